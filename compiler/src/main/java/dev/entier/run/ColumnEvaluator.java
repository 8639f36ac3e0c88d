package dev.entier.run;

import dev.entier.ir.Signature;
import dev.entier.runtime.Column;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleColumn;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongColumn;
import dev.entier.runtime.value.TaggedColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression over columns: by generated loops where they can, and row by row where they cannot. */
public final class ColumnEvaluator {
    /** A block of a few columns stays in the first-level cache between its two passes. */
    private static final int BLOCK = 1024;

    /** Bounds the classes of one expression. Any further mix of column types goes row by row. */
    private static final int MOST_PLANS = 16;

    private final Evaluator evaluator;
    private final Binding binding;
    private final int[] positions;
    private final Map<Shape, ColumnPlan> plans = new ConcurrentHashMap<>();

    private record Shape(List<Signature.Kind> kinds, Signature.Returns returns) {}

    /** Puts the result for a row, or throws if it does not fit. */
    private interface Sink {
        void put(int row, Value value);
    }

    public ColumnEvaluator(Evaluator evaluator, Binding binding) {
        this.evaluator = evaluator;
        this.binding = binding;
        this.positions = binding.positions();
    }

    public Column evaluate(Column[] columns) {
        int rows = rows(columns, columns.length == 0 ? 0 : columns[0].size());
        ColumnPlan exact = plan(columns, Signature.Returns.TAGGED);
        if (exact != null && exact.isReal()) {
            double[] reals = new double[rows];
            evaluate(reals, columns);
            return Column.of(reals);
        }
        TaggedColumn results = new TaggedColumn(new long[rows], new ArrayList<>());
        run(exact, columns, results.words(), rows, results::set);
        return results;
    }

    public void evaluate(long[] out, Column[] columns) {
        long[] target = isInput(out, columns) ? new long[out.length] : out;
        Sink sink = (row, value) -> target[row] = value.toLong();
        fill(out, target, rows(columns, out.length), Signature.Returns.LONG, columns, sink);
    }

    public void evaluate(double[] out, Column[] columns) {
        double[] target = isInput(out, columns) ? new double[out.length] : out;
        Sink sink = (row, value) -> target[row] = value.toDouble();
        fill(out, target, rows(columns, out.length), Signature.Returns.DOUBLE, columns, sink);
    }

    /** Results that replace an input go to a copy first, so that an error loses nothing. */
    private void fill(Object out, Object target, int rows, Signature.Returns returns, Column[] columns, Sink sink) {
        run(plan(columns, returns), columns, target, rows, sink);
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

    private @Nullable ColumnPlan plan(Column[] columns, Signature.Returns returns) {
        List<Signature.Kind> kinds = new ArrayList<>(positions.length);
        for (int position : positions) {
            Column column = columns[position];
            Signature.Kind integers = column instanceof TaggedColumn ? Signature.Kind.TAGGED : Signature.Kind.LONG;
            kinds.add(column instanceof DoubleColumn ? Signature.Kind.DOUBLE : integers);
        }
        Shape shape = new Shape(kinds, returns);
        ColumnPlan known = plans.get(shape);
        if (known != null || binding.isNested() || evaluator.wholeUnit().body() == null || plans.size() >= MOST_PLANS) {
            return known;
        }
        Signature signature =
                new Signature(kinds.stream().map(Signature.Parameter::new).toList(), returns);
        return plans.computeIfAbsent(shape, key -> new ColumnPlan(evaluator.wholeUnit(), signature));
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
            arguments[i] = columns[i].get(row);
        }
        try {
            Context.checkInterrupt();
            sink.put(row, evaluator.evaluateGenerated(binding.fromArguments(arguments)));
        } catch (EntierException e) {
            throw e.at(evaluator.program().place()).note("in row " + row);
        }
    }

    private static Object array(Column column) {
        if (column instanceof TaggedColumn tagged) {
            return tagged.words();
        }
        return column instanceof LongColumn longs ? longs.values() : ((DoubleColumn) column).values();
    }
}
