package dev.entier.run;

import dev.entier.core.program.Language;
import dev.entier.emit.Failures;
import dev.entier.host.ResultType;
import dev.entier.ir.Signature;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Words;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.Column;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleColumn;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.LongColumn;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TaggedColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression over columns: by generated loops where they can, and row by row where they cannot. */
public final class ColumnEvaluator {
    /** A block of a few columns stays in the first-level cache between its two passes. */
    private static final int BLOCK = 1024;

    /** Bounds the classes of one expression. Any further mix of column types goes row by row. */
    private static final int MOST_PLANS = 16;

    /** So many doubles show how many places the rest are likely to need. */
    private static final int SAMPLE = 64;

    private final CodeRunner runner;
    private final Binding binding;
    private final int[] positions;
    private final Map<ColumnShape, Optional<ColumnPlan>> plans = new ConcurrentHashMap<>();

    /** Puts the result for a row, or throws if it does not fit. */
    private interface Sink {
        void put(int row, Value value);
    }

    public ColumnEvaluator(CodeRunner runner) {
        this.runner = runner;
        this.binding = runner.binding();
        this.positions = binding.positions();
    }

    public Column evaluate(Column[] columns) {
        int rows = rows(columns, columns.length == 0 ? 0 : columns[0].size());
        ColumnPlan exact = plan(columns, Signature.Returns.TAGGED, 0);
        if (exact != null && exact.isReal()) {
            return evaluateReals(columns, rows);
        }
        TaggedColumn results = new TaggedColumn(new long[rows], new ArrayList<>(), exact == null ? 0 : exact.places());
        run(exact, columns, results.words(), rows, results::set);
        return results;
    }

    /** The loops give doubles. A row that they leave may be of any kind, and the column must then hold every kind. */
    private Column evaluateReals(Column[] columns, int rows) {
        double[] reals = new double[rows];
        Map<Integer, Value> others = new HashMap<>();
        run(plan(columns, Signature.Returns.DOUBLE, 0), columns, reals, rows, (row, value) -> {
            if (value instanceof DoubleValue real) {
                reals[row] = real.value();
            } else {
                others.put(row, value);
            }
        });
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
        ResultType whole = new ResultType(JavaType.of(long.class), runner.program());
        Sink sink = (row, value) -> target[row] = (Long) Objects.requireNonNull(whole.convert(value));
        fill(out, target, rows(columns, out.length), plan(columns, Signature.Returns.LONG, 0), columns, sink);
    }

    /** Puts the digits of each result at so many places. */
    public void evaluate(long[] out, int places, Column[] columns) {
        long[] target = isInput(out, columns) ? new long[out.length] : out;
        Sink sink = (row, value) -> target[row] = unscaled(value, places);
        fill(out, target, rows(columns, out.length), plan(columns, Signature.Returns.LONG, places), columns, sink);
    }

    private static long unscaled(Value value, int places) {
        Context context = Context.ofHost();
        Value digits =
                Exact.whole(context, Exact.multiply(context, Readings.exact(value), Value.of(BigInt.TEN.pow(places))));
        if (digits == null) {
            throw Errors.of(
                    "the result " + Errors.describe(value) + " needs more than " + places
                            + " places: round it in the formula",
                    "ARITH",
                    "INEXACT");
        }
        return digits.toLong();
    }

    public void evaluate(double[] out, Column[] columns) {
        double[] target = isInput(out, columns) ? new double[out.length] : out;
        Sink sink = (row, value) -> target[row] = value.toDouble();
        fill(out, target, rows(columns, out.length), plan(columns, Signature.Returns.DOUBLE, 0), columns, sink);
    }

    /** Results that replace an input go to a copy first, so that an error loses nothing. */
    private void fill(Object out, Object target, int rows, @Nullable ColumnPlan plan, Column[] columns, Sink sink) {
        run(plan, columns, target, rows, sink);
        if (target != out) {
            System.arraycopy(target, 0, out, 0, rows);
        }
    }

    private static boolean isInput(Object out, Column[] columns) {
        for (Column column : columns) {
            if (array(column) == out) {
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

    private @Nullable ColumnPlan plan(Column[] columns, Signature.Returns returns, int places) {
        List<Signature.Passing> kinds = new ArrayList<>(positions.length);
        List<Integer> scales = new ArrayList<>(positions.length);
        for (int position : positions) {
            Column column = columns[position];
            Signature.Passing integers =
                    column instanceof TaggedColumn ? Signature.Passing.TAGGED : Signature.Passing.LONG;
            kinds.add(column instanceof DoubleColumn ? Signature.Passing.DOUBLE : integers);
            scales.add(scale(column));
        }
        ColumnShape shape = new ColumnShape(kinds, scales, returns, places);
        if (plans.size() >= MOST_PLANS && !plans.containsKey(shape)) {
            return null;
        }
        return plans.computeIfAbsent(
                        shape, key -> Failures.orElse(() -> Optional.ofNullable(runner.plan(key)), Optional.empty()))
                .orElse(null);
    }

    private int scale(Column column) {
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

    private void run(@Nullable ColumnPlan plan, Column[] columns, Object out, int rows, Sink sink) {
        Object[] arrays = new Object[positions.length];
        Arrays.setAll(arrays, i -> array(columns[positions[i]]));
        for (int row = 0; row < rows; ) {
            int end = row + Math.min(BLOCK, rows - row);
            row = plan == null ? row : plan.runBlock(arrays, out, row, end);
            while (row < end) {
                runRow(columns, row, sink);
                row = plan == null ? row + 1 : plan.resume(arrays, out, row + 1, end);
            }
        }
    }

    private void runRow(Column[] columns, int row, Sink sink) {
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

    private static Object array(Column column) {
        if (column instanceof TaggedColumn tagged) {
            return tagged.words();
        }
        return column instanceof LongColumn longs ? longs.values() : ((DoubleColumn) column).values();
    }
}
