package dev.entier.run;

import com.google.common.primitives.Ints;
import dev.entier.core.program.Language;
import dev.entier.emit.Failures;
import dev.entier.host.ResultType;
import dev.entier.ir.Signature;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Words;
import dev.entier.runtime.Column;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleColumn;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongColumn;
import dev.entier.runtime.value.TaggedColumn;
import dev.entier.runtime.value.WideColumn;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression over columns: by generated loops where they can, and row by row where they cannot. */
public final class ColumnEvaluator {
    /** A block of a few columns stays in the first-level cache between its two passes. */
    static final int BLOCK = 1024;

    /** Bounds the classes of one expression. Any further mix of column types goes row by row. */
    private static final int MOST_PLANS = 16;

    /** So many doubles show how many places the rest are likely to need. */
    private static final int SAMPLE = 64;

    private final CodeRunner runner;
    private final Binding binding;
    private final int[] positions;
    private final Map<ColumnShape, Optional<ColumnPlan>> plans = new ConcurrentHashMap<>();

    public ColumnEvaluator(CodeRunner runner) {
        this.runner = runner;
        this.binding = runner.binding();
        this.positions = binding.positions();
    }

    public Column evaluate(Column[] columns) {
        int rows = rows(columns, columns.length == 0 ? 0 : columns[0].size());
        Column[] inputs = inputs(columns);
        ColumnPlan exact = plan(inputs, scales(inputs), Signature.Returns.TAGGED, 0, false);
        if (exact != null && exact.isReal()) {
            return evaluateReals(columns, rows);
        }
        TaggedColumn results = new TaggedColumn(new long[rows], new ArrayList<>(), exact == null ? 0 : exact.places());
        run(columns, rows, new ColumnTarget(results.words(), Signature.Returns.TAGGED, results.places(), results::set));
        return results;
    }

    /** The loops give doubles. A row that they leave may be of any kind, and the column must then hold every kind. */
    private Column evaluateReals(Column[] columns, int rows) {
        double[] reals = new double[rows];
        Map<Integer, Value> others = new HashMap<>();
        run(columns, rows, new ColumnTarget(reals, Signature.Returns.DOUBLE, 0, (row, value) -> {
            if (value instanceof DoubleValue real) {
                reals[row] = real.value();
            } else {
                others.put(row, value);
            }
        }));
        if (others.isEmpty()) {
            return Column.of(reals);
        }
        TaggedColumn mixed = new TaggedColumn(new long[rows], new ArrayList<>(), 0);
        for (int row = 0; row < rows; row++) {
            mixed.set(row, others.getOrDefault(row, Value.of(reals[row])));
        }
        return mixed;
    }

    public void evaluate(long[] out, Column[] columns) {
        long[] target = isInput(out, columns) ? new long[out.length] : out;
        fill(
                out,
                out.length,
                columns,
                ColumnTarget.of(target, new ResultType(JavaType.of(long.class), runner.program())));
    }

    /** Puts the digits of each result at so many places. */
    public void evaluate(long[] out, int places, Column[] columns) {
        fill(out, out.length, columns, ColumnTarget.of(isInput(out, columns) ? new long[out.length] : out, places));
    }

    public void evaluate(double[] out, Column[] columns) {
        fill(out, out.length, columns, ColumnTarget.of(isInput(out, columns) ? new double[out.length] : out));
    }

    /** Two buffers do not tell whether they view the same memory, but they cannot unless they hold the same. */
    public void evaluate(WideColumn out, Column[] columns) {
        if (out.bytes().isReadOnly()) {
            throw new IllegalArgumentException("the buffer for the results is read-only");
        }
        boolean mayBeInput = Stream.of(columns)
                .anyMatch(column ->
                        column instanceof WideColumn wide && wide.bytes().equals(out.bytes()));
        WideColumn target =
                mayBeInput ? WideColumn.of(ByteBuffer.allocate(out.bytes().limit()), out.places()) : out;
        run(columns, rows(columns, out.size()), ColumnTarget.of(target));
        if (mayBeInput) {
            out.bytes().put(0, target.bytes(), 0, target.bytes().limit());
        }
    }

    /** Results that replace an input go to a copy first, so that an error loses nothing. */
    private void fill(Object out, int rows, Column[] columns, ColumnTarget target) {
        run(columns, rows(columns, rows), target);
        if (target.out() != out) {
            System.arraycopy(target.out(), 0, out, 0, rows);
        }
    }

    private static boolean isInput(Object out, Column[] columns) {
        for (Column column : columns) {
            if (!(column instanceof WideColumn) && ColumnBlock.array(column) == out) {
                return true;
            }
        }
        return false;
    }

    private int rows(Column[] columns, int rows) {
        binding.checkCount(columns.length, "columns");
        for (int i = 0; i < columns.length; i++) {
            if (columns[i].size() != rows) {
                throw Errors.of(
                        "columns of unequal length: "
                                + Errors.quote(binding.variables().get(i)) + " has " + columns[i].size() + " rows, not "
                                + rows,
                        "ENTIER",
                        "COLUMNS");
            }
        }
        return rows;
    }

    private Column[] inputs(Column[] columns) {
        Column[] inputs = new Column[positions.length];
        Arrays.setAll(inputs, i -> columns[positions[i]]);
        return inputs;
    }

    private int[] scales(Column[] inputs) {
        int[] scales = new int[inputs.length];
        Arrays.setAll(scales, i -> scale(inputs[i]));
        return scales;
    }

    /** Returns null for loops whose results would have other places than the target's. */
    private @Nullable ColumnPlan plan(Column[] inputs, int[] scales, ColumnTarget target) {
        boolean tagged = target.returns() == Signature.Returns.TAGGED;
        ColumnPlan plan = plan(inputs, scales, target.returns(), tagged ? 0 : target.places(), target.isWide());
        return tagged && plan != null && plan.places() != target.places() ? null : plan;
    }

    private @Nullable ColumnPlan plan(
            Column[] inputs, int[] scales, Signature.Returns returns, int places, boolean padded) {
        List<Signature.Passing> kinds = new ArrayList<>(inputs.length);
        List<Integer> written = new ArrayList<>(inputs.length);
        for (int i = 0; i < inputs.length; i++) {
            Signature.Passing integers =
                    inputs[i] instanceof TaggedColumn ? Signature.Passing.TAGGED : Signature.Passing.LONG;
            kinds.add(inputs[i] instanceof DoubleColumn ? Signature.Passing.DOUBLE : integers);
            written.add(inputs[i] instanceof WideColumn wide ? wide.places() : scales[i]);
        }
        ColumnShape shape = new ColumnShape(kinds, Ints.asList(scales.clone()), written, returns, places, padded);
        if (plans.size() >= MOST_PLANS && !plans.containsKey(shape)) {
            return null;
        }
        return plans.computeIfAbsent(
                        shape, key -> Failures.orElse(() -> Optional.ofNullable(runner.plan(key)), Optional.empty()))
                .orElse(null);
    }

    private int scale(Column column) {
        if (column instanceof WideColumn wide) {
            return ColumnBlock.scale(wide, 0, Math.min(BLOCK, wide.size()));
        }
        if (!(column instanceof DoubleColumn reals)) {
            return column instanceof TaggedColumn tagged ? tagged.places() : ((LongColumn) column).places();
        }
        int scale = 0;
        for (int row = 0; row < Math.min(SAMPLE, reals.size()) && language() == Language.BUSINESS; row++) {
            int needed = scale;
            while (needed <= Tens.MOST / 2 && Decimals.ofDouble(reals.values()[row], needed) == Words.FAILED) {
                needed++;
            }
            scale = needed > Tens.MOST / 2 ? scale : needed;
        }
        return scale;
    }

    private Language language() {
        return runner.program().settings().language();
    }

    private void run(Column[] columns, int rows, ColumnTarget target) {
        Column[] inputs = inputs(columns);
        if (target.isWide() || Stream.of(inputs).anyMatch(WideColumn.class::isInstance)) {
            runByCopies(columns, inputs, rows, target);
            return;
        }
        ColumnPlan plan = plan(inputs, scales(inputs), target);
        Object[] arrays = new Object[inputs.length];
        Arrays.setAll(arrays, i -> ColumnBlock.array(inputs[i]));
        IntConsumer byRow = row -> runRow(columns, row, target.sink());
        for (int from = 0; from < rows; from += Math.min(BLOCK, rows - from)) {
            runBlock(plan, arrays, target.out(), from, from + Math.min(BLOCK, rows - from), byRow);
        }
    }

    private static void runBlock(
            @Nullable ColumnPlan plan, Object[] arrays, Object out, int from, int to, IntConsumer leftOver) {
        for (int row = plan == null ? from : plan.runBlock(arrays, out, from, to); row < to; ) {
            leftOver.accept(row);
            row = plan == null ? row + 1 : plan.resume(arrays, out, row + 1, to);
        }
    }

    /** Loops take only arrays. Results are still written in the order of their rows, up to any error. */
    private void runByCopies(Column[] columns, Column[] inputs, int rows, ColumnTarget target) {
        ColumnBlock block = new ColumnBlock(inputs, scales(inputs), Math.min(BLOCK, rows));
        Object results = target.newBlock(Math.min(BLOCK, rows));
        ColumnPlan plan = plan(inputs, block.scales(), target);
        for (int from = 0; from < rows; from += Math.min(BLOCK, rows - from)) {
            int count = Math.min(BLOCK, rows - from);
            plan = block.load(from, count) ? plan(inputs, block.scales(), target) : plan;
            runBlock(plan, block.arrays(), results, 0, count, block.missing()::set);
            block.missing().set(count);
            for (int row = 0; row < count; ) {
                int missing = block.missing().nextSetBit(row);
                target.copy(results, row, missing, from, plan == null ? 0 : plan.places());
                if (missing < count) {
                    runRow(columns, from + missing, target.sink());
                }
                row = missing + 1;
            }
        }
    }

    private void runRow(Column[] columns, int row, ColumnTarget.Sink sink) {
        Object[] arguments = new Object[columns.length];
        for (int i = 0; i < arguments.length; i++) {
            // To the business dialect the host's double is a decimal, and only a value that is a double stays one.
            arguments[i] = columns[i] instanceof DoubleColumn reals ? reals.values()[row] : columns[i].get(row);
        }
        try {
            Context.checkInterrupt();
            sink.put(row, runner.evaluateRow(arguments));
        } catch (EntierException e) {
            throw e.at(runner.program().place()).note("in row " + row);
        }
    }
}
