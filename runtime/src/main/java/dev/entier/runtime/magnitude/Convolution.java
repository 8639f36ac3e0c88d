package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.PrimeField.multiply;
import static dev.entier.runtime.magnitude.PrimeField.reduce;

/**
 * The product of two polynomials modulo one prime, by a number-theoretic transform.
 *
 * <p>Block j of a level holds a remainder modulo {@code x^2h - w[j]^2}, and splits into blocks 2j and 2j + 1: the
 * remainders modulo {@code x^h - w[j]} and {@code x^h + w[j]}. So a block needs one root, and nothing is permuted.
 * Blocks are split, multiplied and merged depth first, while they are in the cache.
 *
 * <p>Bounds, in primes: a split takes and gives at most 2, a product and a merge give at most 1, and no sum passes 3.5.
 */
final class Convolution {
    /** Blocks up to this length are done level by level. A power of four. */
    private static final int LEAF = 1024;

    private final PrimeField field;
    private final long[] roots;
    private final long[] x;
    private final long[] y;

    /** Whether y is still to be split, as it is not if it is x or has been in a product already. */
    private final boolean splitsY;

    private Convolution(PrimeField field, long[] x, long[] y, boolean splitsY) {
        this.splitsY = splitsY;
        this.field = field;
        this.roots = field.roots(x.length / 2);
        this.x = x;
        this.y = y;
    }

    /**
     * Replaces x by {@code x * y * length / 2^64}, modulo {@code x^length - 1}, and leaves y transformed. That may be
     * x. The length is a power of two from 16 up, and the product has at most {@code terms} coefficients.
     */
    static void multiplyInPlace(PrimeField field, long[] x, long[] y, boolean transformed, int terms) {
        Convolution convolution = new Convolution(field, x, y, y != x && !transformed);
        if (terms > x.length / 4 * 3) {
            convolution.block(0, x.length, 0);
        } else {
            convolution.threeQuarters();
        }
    }

    /** Skips the fourth remainder: it is whatever makes the product's top quarter zero. */
    private void threeQuarters() {
        int quarter = x.length / 4;
        split(x, 0, quarter, 0);
        if (splitsY) {
            split(y, 0, quarter, 0);
        }
        for (int j = 0; j < 3; j++) {
            block(j * quarter, quarter, j);
        }
        for (int i = 0; i < quarter; i++) {
            long turned = field.multiply(x[i] - x[i + quarter], roots[1]);
            x[i + 3 * quarter] = reduce(x[i + 2 * quarter] - turned, field.prime);
        }
        merge(0, quarter, 0);
    }

    private void block(int from, int length, int j) {
        if (Integer.numberOfTrailingZeros(length) % 2 == 1) {
            halves(from, length / 2, j);
        } else if (length <= LEAF) {
            leaf(from, length, j);
        } else {
            Watch.poll();
            int quarter = length / 4;
            split(x, from, quarter, j);
            if (splitsY) {
                split(y, from, quarter, j);
            }
            for (int k = 0; k < 4; k++) {
                block(from + k * quarter, quarter, 4 * j + k);
            }
            merge(from, quarter, j);
        }
    }

    private void halves(int from, int half, int j) {
        splitInTwo(x, from, half, j);
        if (splitsY) {
            splitInTwo(y, from, half, j);
        }
        block(from, half, 2 * j);
        block(from + half, half, 2 * j + 1);
        long p = field.prime;
        long w = inverseRoot(j);
        long scaled = w * field.inverse;
        for (int i = from; i < from + half; i++) {
            long a = x[i];
            long b = x[i + half];
            x[i] = reduce(a + b, p);
            x[i + half] = multiply(a - b, w, scaled, p);
        }
    }

    private void splitInTwo(long[] v, int from, int half, int j) {
        long p = field.prime;
        long w = roots[j];
        long scaled = w * field.inverse;
        for (int i = from; i < from + half; i++) {
            long a = reduce(v[i], p);
            long b = multiply(v[i + half], w, scaled, p);
            v[i] = a + b;
            v[i + half] = a - b;
        }
    }

    private void leaf(int from, int length, int j) {
        splitFully(x, from, length, j);
        if (splitsY) {
            splitFully(y, from, length, j);
        }
        long p = field.prime;
        for (int i = from; i < from + length; i++) {
            long w = reduce(y[i], p);
            x[i] = multiply(x[i], w, w * field.inverse, p);
        }
        int blocks = length / 4;
        for (int k = 0; k < blocks; k++) {
            mergeColumn(from + 4 * k, j * blocks + k);
        }
        for (int quarter = 4; quarter < length; quarter *= 4) {
            blocks /= 4;
            for (int k = 0; k < blocks; k++) {
                merge(from + 4 * k * quarter, quarter, j * blocks + k);
            }
        }
    }

    private void splitFully(long[] v, int from, int length, int j) {
        int blocks = 1;
        for (int quarter = length / 4; quarter > 1; quarter /= 4, blocks *= 4) {
            for (int k = 0; k < blocks; k++) {
                split(v, from + 4 * k * quarter, quarter, j * blocks + k);
            }
        }
        for (int k = 0; k < blocks; k++) {
            int index = j * blocks + k;
            splitColumn(v, from + 4 * k, 1, roots[index], roots[2 * index], roots[2 * index + 1]);
        }
    }

    /** Splits block j into four, two levels at once. */
    private void split(long[] v, int from, int quarter, int j) {
        long w = roots[j];
        long left = roots[2 * j];
        long right = roots[2 * j + 1];
        for (int i = from; i < from + quarter; i++) {
            splitColumn(v, i, quarter, w, left, right);
        }
    }

    private void splitColumn(long[] v, int i, int quarter, long w, long left, long right) {
        long p = field.prime;
        long inverse = field.inverse;
        long a = reduce(v[i], p);
        long b = v[i + quarter];
        long c = multiply(v[i + 2 * quarter], w, w * inverse, p);
        long d = multiply(v[i + 3 * quarter], w, w * inverse, p);
        long e = multiply(b + d, left, left * inverse, p);
        long f = multiply(b - d, right, right * inverse, p);
        v[i] = a + c + e;
        v[i + quarter] = a + c - e;
        v[i + 2 * quarter] = a - c + f;
        v[i + 3 * quarter] = a - c - f;
    }

    /** Undoes {@link #split}, but for a factor of four. */
    private void merge(int from, int quarter, int j) {
        long w = inverseRoot(j);
        long left = inverseRoot(2 * j);
        long right = inverseRoot(2 * j + 1);
        for (int i = from; i < from + quarter; i++) {
            mergeColumn(i, quarter, w, left, right);
        }
    }

    private void mergeColumn(int i, int j) {
        mergeColumn(i, 1, inverseRoot(j), inverseRoot(2 * j), inverseRoot(2 * j + 1));
    }

    private void mergeColumn(int i, int quarter, long w, long left, long right) {
        long p = field.prime;
        long inverse = field.inverse;
        long a = x[i];
        long b = x[i + quarter];
        long c = x[i + 2 * quarter];
        long d = x[i + 3 * quarter];
        long e = multiply(a - b, left, left * inverse, p);
        long f = multiply(c - d, right, right * inverse, p);
        x[i] = reduce(a + b + c + d, p);
        x[i + quarter] = reduce(e + f, p);
        x[i + 2 * quarter] = multiply(a + b - c - d, w, w * inverse, p);
        x[i + 3 * quarter] = multiply(e - f, w, w * inverse, p);
    }

    /** The roots between two powers of two, read backwards and negated, are their own inverses. */
    private long inverseRoot(int j) {
        return j == 0 ? roots[0] : -roots[j ^ (Integer.highestOneBit(j) - 1)];
    }
}
