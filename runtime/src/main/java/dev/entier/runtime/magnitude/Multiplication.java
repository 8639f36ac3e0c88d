package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Magnitudes.size;

/** Chooses the algorithm for a product. Passing one array twice squares it, which is faster. */
public final class Multiplication {
    private Multiplication() {}

    /** Returns {@code a * b}. */
    public static long[] multiply(long[] a, long[] b) {
        int n = size(a);
        int m = size(b);
        if (n == 0 || m == 0) {
            return Magnitudes.ZERO;
        }
        if (n == 1 || m == 1) {
            return n == 1 ? ShortProducts.byOneLimb(b, m, a[0]) : ShortProducts.byOneLimb(a, n, b[0]);
        }
        if (n <= 3 && m <= 3) {
            return n <= 2 && m <= 2 ? ShortProducts.ofTwoLimbs(a, b) : ShortProducts.ofThreeLimbs(a, b);
        }
        return n >= m ? multiply(a, n, b, m) : multiply(b, m, a, n);
    }

    private static long[] multiply(long[] a, int n, long[] b, int m) {
        if (m >= (a == b ? Thresholds.KARATSUBA_SQUARE : Thresholds.KARATSUBA)) {
            return subquadratic(a, n, b, m);
        }
        if (m == 4 || m == 5) {
            return ShortProducts.byFiveLimbs(a, n, b);
        }
        long[] product = new long[n + m];
        if (a == b) {
            Schoolbook.square(product, 0, a, 0, n);
        } else {
            Schoolbook.multiply(product, 0, a, 0, n, b, 0, m);
        }
        return product;
    }

    private static long[] subquadratic(long[] a, int n, long[] b, int m) {
        Watch.poll();
        if (m >= Thresholds.TRANSFORM) {
            return n <= 16L * m ? Transform.multiply(a, b) : inPieces(a, n, b, m, 8 * m);
        }
        if (m >= Thresholds.TOOM && 3L * n <= 4L * m) {
            return Toom3.multiply(a, n, b, m);
        }
        if (n > m) {
            return inPieces(a, n, b, m, m);
        }
        long[] product = new long[2 * n];
        Karatsuba.multiply(product, 0, a, 0, b, 0, n, Karatsuba.scratch(n), 0);
        return product;
    }

    /** Cuts the longer factor into pieces that suit the shorter one. */
    private static long[] inPieces(long[] a, int n, long[] b, int m, int piece) {
        long[] product = new long[n + m];
        for (int from = 0; from < n; from += piece) {
            long[] part = multiply(Magnitudes.slice(a, from, from + piece), b);
            Limbs.accumulate(product, from, part, size(part));
        }
        return product;
    }

    /** Returns a power of a nonzero base, whose factors of two become one shift. */
    public static long[] power(long[] base, int exponent) {
        int twos = Magnitudes.trailingZeros(base);
        long[] odd = twos == 0 ? base : Magnitudes.shiftRight(base, twos);
        long[] power = exponent == 0 ? Magnitudes.ONE : odd;
        int bit = Integer.highestOneBit(exponent) >> 1;
        if (size(odd) == 1 && exponent > 0) {
            long word = odd[0];
            for (int bits = Magnitudes.bitLength(odd);
                    bit > 0 && word >>> ((Long.SIZE - 1 - bits) / 2) == 0;
                    bit >>= 1) {
                word *= (exponent & bit) == 0 ? word : word * odd[0];
            }
            power = Magnitudes.of(word);
        }
        for (; bit > 0; bit >>= 1) {
            power = multiply(power, power);
            if ((exponent & bit) != 0) {
                power = multiply(power, odd);
            }
        }
        return twos == 0 ? power : Magnitudes.shiftLeft(power, twos * exponent);
    }
}
