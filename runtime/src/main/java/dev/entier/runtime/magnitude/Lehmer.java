package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;
import static dev.entier.runtime.magnitude.Magnitudes.size;

import java.util.Arrays;

/**
 * Lehmer's greatest common divisor. Euclid's steps are run on the leading words for as long as they are sure to match
 * those of the whole numbers, and then applied to these as one matrix.
 */
public final class Lehmer {
    private static final int LEADING_BITS = 62;

    private final boolean extended;
    private long[] u;
    private long[] v;

    // The sizes of the multiples of the first operand in u and v. Their signs alternate with each step.
    private long[] uFactor = {1};
    private long[] vFactor = {0};
    private boolean negative;

    /** A greatest common divisor, congruent modulo b to a times the factor, or times its negative. */
    public record Extended(long[] gcd, long[] factor, boolean negative) {}

    private Lehmer(long[] a, long[] b, boolean extended) {
        this.u = a;
        this.v = b;
        this.extended = extended;
    }

    /** Returns the greatest common divisor. */
    public static long[] gcd(long[] a, long[] b) {
        return new Lehmer(a, b, false).run().gcd;
    }

    /** Returns the greatest common divisor and the least multiple of a that gives it. */
    public static Extended extendedGcd(long[] a, long[] b) {
        return new Lehmer(a, b, true).run();
    }

    /** Returns the greatest common divisor of two natural numbers, by Stein's binary method. */
    public static long gcd(long a, long b) {
        if (a == 0 || b == 0) {
            return a | b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long difference = b - a;
            a += difference & (difference >> 63);
            b = Math.abs(difference);
        }
        return a << twos;
    }

    private Extended run() {
        u = u.clone();
        v = v.clone();
        while (size(v) > 0) {
            if (!extended && size(u) <= 1 && size(v) <= 1) {
                u = Magnitudes.of(gcd(Magnitudes.limb(u, 0), v[0]));
                break;
            }
            if (u.length > Thresholds.KARATSUBA) {
                Watch.poll();
            }
            if (size(v) >= Thresholds.HALF_GCD) {
                halve();
                divisionStep();
            } else if (Magnitudes.compare(u, v) < 0 || !matrixStep()) {
                divisionStep();
            }
        }
        return new Extended(u, uFactor, negative);
    }

    /** The factors have opposite signs, as do the terms of each new number, so their sizes add. */
    private void halve() {
        HalfGcd half = HalfGcd.of(u, v, extended);
        if (half == null) {
            return;
        }
        u = half.x;
        v = half.y;
        if (extended) {
            long[][] terms = Products.ofMatrix(new long[][] {half.m11, half.m01, half.m10, half.m00}, uFactor, vFactor);
            uFactor = Magnitudes.add(terms[0], terms[1]);
            vFactor = Magnitudes.add(terms[2], terms[3]);
        }
    }

    private void divisionStep() {
        Quotient step = Division.divide(u, v);
        u = v;
        v = step.remainder();
        if (extended) {
            long[] next = Magnitudes.add(uFactor, Multiplication.multiply(step.quotient(), vFactor));
            uFactor = vFactor;
            vFactor = next;
            negative = !negative;
        }
    }

    /**
     * Returns false if not even one quotient is sure. By Jebelean's condition a step is sure while the new remainder is
     * at least its cofactor, and falls by at least the sum of the last two.
     */
    private boolean matrixStep() {
        int position = Math.max(0, Magnitudes.bitLength(u) - LEADING_BITS);
        long x = Magnitudes.word(u, position);
        long y = Magnitudes.word(v, position);
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        boolean odd = false;
        while (y != 0) {
            long quotient = x / y;
            long rest = x - quotient * y;
            long nextC = a + quotient * c;
            long nextD = b + quotient * d;
            if (rest < nextD || y - rest < nextD + d) {
                break;
            }
            x = y;
            y = rest;
            a = c;
            b = d;
            c = nextC;
            d = nextD;
            odd = !odd;
        }
        if (b == 0) {
            return false;
        }
        int n = size(u);
        v = v.length < n ? Arrays.copyOf(v, n) : v;
        long sign = odd ? -1 : 1;
        combine(u, v, n, sign * a, -sign * b, -sign * c, sign * d);
        if (u.length > n + 16) {
            u = Arrays.copyOf(u, n);
            v = Arrays.copyOf(v, n);
        }
        if (extended) {
            int m = Math.max(size(uFactor), size(vFactor)) + 1;
            uFactor = Arrays.copyOf(uFactor, m);
            vFactor = Arrays.copyOf(vFactor, m);
            combine(uFactor, vFactor, m, a, b, c, d);
            negative ^= odd;
        }
        return true;
    }

    /** Sets {@code (x, y) = (ax + by, cx + dy)} for multipliers of 31 bits. The results are natural and fit. */
    static void combine(long[] x, long[] y, int n, long a, long b, long c, long d) {
        long xCarry = 0;
        long yCarry = 0;
        for (int i = 0; i < n; i++) {
            long xLow = x[i] & (MASK >> 30);
            long xHigh = x[i] >> 30;
            long yLow = y[i] & (MASK >> 30);
            long yHigh = y[i] >> 30;
            long first = a * xLow + b * yLow + xCarry;
            long second = a * xHigh + b * yHigh + (first >> 30);
            x[i] = (first & (MASK >> 30)) | ((second << 30) & MASK);
            xCarry = second >> (BITS - 30);
            first = c * xLow + d * yLow + yCarry;
            second = c * xHigh + d * yHigh + (first >> 30);
            y[i] = (first & (MASK >> 30)) | ((second << 30) & MASK);
            yCarry = second >> (BITS - 30);
        }
    }
}
