package dev.entier.run;

import dev.entier.host.ResultType;
import dev.entier.ir.Signature;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.WideColumn;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * Where the results of a call over columns go.
 *
 * @param out a {@code long[]}, a {@code double[]} or a {@link WideColumn}
 * @param places of the results, if they are words
 * @param sink takes the result of a row that no loop has computed
 */
record ColumnTarget(Object out, Signature.Returns returns, int places, Sink sink) {
    /** Puts the result for a row, or throws if it does not fit. */
    interface Sink {
        void put(int row, Value value);
    }

    static ColumnTarget of(double[] out) {
        return new ColumnTarget(out, Signature.Returns.DOUBLE, 0, (row, value) -> out[row] = value.toDouble());
    }

    static ColumnTarget of(long[] out, ResultType whole) {
        return new ColumnTarget(
                out,
                Signature.Returns.LONG,
                0,
                (row, value) -> out[row] = (Long) Objects.requireNonNull(whole.convert(value)));
    }

    static ColumnTarget of(long[] out, int places) {
        return new ColumnTarget(
                out,
                Signature.Returns.LONG,
                places,
                (row, value) -> out[row] = unscaled(value, places).toLong());
    }

    static ColumnTarget of(WideColumn out) {
        return new ColumnTarget(
                out,
                Signature.Returns.LONG,
                out.places(),
                (row, value) -> out.set(row, unscaled(value, out.places()).toBigInt()));
    }

    private static Value unscaled(Value value, int places) {
        Context context = Context.ofHost();
        Value number = Readings.exact(value);
        Value rounded = Exact.round(context, number, places, RoundingMode.DOWN);
        if (Exact.compare(context, rounded, number) != 0) {
            throw Errors.of(
                    "the result " + Errors.describe(value) + " needs more than " + places
                            + " places: round it in the formula",
                    "ARITH",
                    "INEXACT");
        }
        Fraction x = Exact.fraction(rounded);
        return Value.of(Tens.raise(context, x.numerator(), places - x.scale()));
    }

    boolean isWide() {
        return out instanceof WideColumn;
    }

    /** Returns an array in which loops can leave a block of results. */
    Object newBlock(int size) {
        return out instanceof double[] ? new double[size] : new long[size];
    }

    /** Copies a stretch of such a block, whose first row is at an offset and whose words have a scale. */
    void copy(Object block, int from, int to, int offset, int scale) {
        if (!(out instanceof WideColumn wide)) {
            System.arraycopy(block, from, out, offset + from, to - from);
            return;
        }
        long[] words = (long[]) block;
        for (int row = from; row < to; row++) {
            wide.set(offset + row, words[row], scale);
        }
    }
}
