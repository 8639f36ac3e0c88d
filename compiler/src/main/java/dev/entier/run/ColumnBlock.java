package dev.entier.run;

import dev.entier.kernel.Words;
import dev.entier.runtime.Column;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.DoubleColumn;
import dev.entier.runtime.value.LongColumn;
import dev.entier.runtime.value.TaggedColumn;
import dev.entier.runtime.value.WideColumn;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A block of rows from each input, copied to arrays that generated loops take. A decimal of 128 bits is copied without
 * the zeros at its end, at the scale that nearly all its neighbours need.
 */
final class ColumnBlock {
    /** So many rows show how many places the rest are likely to need. */
    private static final int SAMPLE = 64;

    private final Column[] inputs;
    private final Object[] arrays;
    private final int[] scales;

    /** The rows of the block that its arrays do not hold. */
    private final BitSet missing = new BitSet();

    /** Takes the scale of each input. That of a wide one is only where to start. */
    ColumnBlock(Column[] inputs, int[] scales, int size) {
        this.inputs = inputs;
        this.scales = scales;
        this.arrays = new Object[inputs.length];
        Arrays.setAll(arrays, i -> inputs[i] instanceof DoubleColumn ? new double[size] : new long[size]);
    }

    /** Returns the array behind a column that is not wide. */
    static Object array(Column column) {
        if (column instanceof TaggedColumn tagged) {
            return tagged.words();
        }
        return column instanceof LongColumn longs ? longs.values() : ((DoubleColumn) column).values();
    }

    /** Returns the least scale at which most of a sample of some rows are words. */
    static int scale(WideColumn column, int from, int count) {
        int sampled = Math.min(SAMPLE, count);
        int best = column.leastScale();
        int most = 0;
        for (int scale = best; scale <= Math.min(column.places(), Tens.MOST) && most < sampled; scale++) {
            int words = 0;
            for (int i = 0; i < sampled; i++) {
                words += column.word(from + i * (count / sampled), scale) == Words.FAILED ? 0 : 1;
            }
            best = words > most + sampled / 32 ? scale : best;
            most = best == scale ? words : most;
        }
        return best;
    }

    Object[] arrays() {
        return arrays;
    }

    int[] scales() {
        return scales;
    }

    BitSet missing() {
        return missing;
    }

    /** Copies so many rows, and tells whether that has changed a scale. */
    boolean load(int from, int count) {
        boolean changed = false;
        missing.clear();
        for (int i = 0; i < inputs.length; i++) {
            if (!(inputs[i] instanceof WideColumn wide)) {
                System.arraycopy(array(inputs[i]), from, arrays[i], 0, count);
                continue;
            }
            long[] words = (long[]) arrays[i];
            int failed = unpad(wide, scales[i], from, count, words);
            int better = failed > count / 16 ? scale(wide, from, count) : scales[i];
            if (better != scales[i]) {
                scales[i] = better;
                changed = true;
                failed = unpad(wide, better, from, count, words);
            }
            for (int row = 0; failed > 0 && row < count; row++) {
                if (words[row] == Words.FAILED) {
                    words[row] = 0;
                    missing.set(row);
                }
            }
        }
        return changed;
    }

    /** Returns how many rows were no words. */
    private static int unpad(WideColumn column, int scale, int from, int count, long[] words) {
        int failed = 0;
        for (int row = 0; row < count; row++) {
            words[row] = column.word(from + row, scale);
            failed += words[row] == Words.FAILED ? 1 : 0;
        }
        return failed;
    }
}
