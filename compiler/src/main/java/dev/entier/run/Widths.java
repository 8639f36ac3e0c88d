package dev.entier.run;

import dev.entier.ir.Range;
import dev.entier.ir.Signature;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A bound on the words of each integer column: so many bits and a sign. */
final class Widths {
    private static final int WIDEST = 62;
    private static final int HALF = ColumnEvaluator.BLOCK / 2;

    private final Signature signature;
    private final int[] bits;

    /** The indices of the columns that hold words. */
    private final int[] integers;

    private Widths(Signature signature, int[] bits) {
        this.signature = signature;
        this.bits = bits;
        this.integers = IntStream.range(0, bits.length)
                .filter(i -> kind(i) != Signature.Passing.DOUBLE)
                .toArray();
    }

    /** Returns the least widths that admit a block. */
    static Widths measure(Signature signature, Object[] columns, int from, int to) {
        int[] bits = new int[columns.length];
        Arrays.setAll(bits, i -> columns[i] instanceof long[] words ? width(words, from, to) : 0);
        return new Widths(signature, bits);
    }

    private static int width(long[] words, int from, int to) {
        long used = 1;
        for (int i = from; i < to; i++) {
            used |= words[i] ^ (words[i] >> 63);
        }
        return Long.SIZE - Long.numberOfLeadingZeros(used);
    }

    Widths plus(int step) {
        return new Widths(
                signature,
                Arrays.stream(bits)
                        .map(n -> Math.max(n, Math.min(WIDEST, n + step)))
                        .toArray());
    }

    boolean areWithin(Widths wider) {
        return Arrays.stream(integers).allMatch(i -> bits[i] <= wider.bits[i]);
    }

    Signature narrowedSignature() {
        return new Signature(
                IntStream.range(0, bits.length)
                        .mapToObj(i -> new Signature.Parameter(kind(i), Range.signed(bits[i])))
                        .toList(),
                signature.returns());
    }

    /** Tells whether every word of a block is within its width, and has its tag if it should. */
    boolean admit(Object[] columns, int from, int to) {
        int last = integers.length - 1;
        for (int i = 0; i <= last; i += 3) {
            if (!admit(
                    columns, integers[i], integers[Math.min(i + 1, last)], integers[Math.min(i + 2, last)], from, to)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Adding a bias makes the words in range exactly those with no high bit, and taking one off clears a tag. HotSpot
     * vectorises this for three columns at once, and finds the work on one alone too little to be worth it.
     */
    private boolean admit(Object[] columns, int i, int j, int k, int from, int to) {
        long[] x = (long[]) columns[i];
        long[] y = (long[]) columns[j];
        long[] z = (long[]) columns[k];
        long strays = to - from == 2 * HALF
                ? strays(x, bias(i), mask(i), y, bias(j), mask(j), z, bias(k), mask(k), from)
                : strays(i, x, from, to) | strays(j, y, from, to) | strays(k, z, from, to);
        return strays == 0;
    }

    private long strays(int column, long[] words, int from, int to) {
        long bias = bias(column);
        long used = 0;
        for (int row = from; row < to; row++) {
            used |= words[row] + bias;
        }
        return used & mask(column);
    }

    /**
     * HotSpot 17 folds a vector into a word in every turn, which costs most. So a turn reads both halves of a block.
     */
    private static long strays(
            long[] x,
            long xBias,
            long xMask,
            long[] y,
            long yBias,
            long yMask,
            long[] z,
            long zBias,
            long zMask,
            int from) {
        long strays = 0;
        for (int row = from; row < from + HALF; row++) {
            strays |= (((x[row] + xBias) | (x[row + HALF] + xBias)) & xMask)
                    | (((y[row] + yBias) | (y[row + HALF] + yBias)) & yMask)
                    | (((z[row] + zBias) | (z[row + HALF] + zBias)) & zMask);
        }
        return strays;
    }

    private long bias(int column) {
        return (1L << bits[column]) - tag(column);
    }

    private long mask(int column) {
        return (-2L << bits[column]) | tag(column);
    }

    private long tag(int column) {
        return kind(column) == Signature.Passing.TAGGED ? 1 : 0;
    }

    private Signature.Passing kind(int column) {
        return signature.parameters().get(column).kind();
    }
}
