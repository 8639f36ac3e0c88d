package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Magnitudes.add;
import static dev.entier.runtime.magnitude.Magnitudes.compare;
import static dev.entier.runtime.magnitude.Magnitudes.join;
import static dev.entier.runtime.magnitude.Magnitudes.size;
import static dev.entier.runtime.magnitude.Magnitudes.slice;
import static dev.entier.runtime.magnitude.Magnitudes.subtract;

/** Chooses the algorithm for a division, and reduces the middle sizes recursively as Burnikel and Ziegler do. */
public final class Division {
    private Division() {}

    /** Divides by a nonzero magnitude. */
    public static Quotient divide(long[] a, long[] b) {
        int n = size(a);
        int m = size(b);
        if (n < m) {
            return new Quotient(Magnitudes.ZERO, a);
        }
        if (m == 1) {
            long[] quotient = new long[n];
            return new Quotient(quotient, new long[] {new LimbDivisor(b[0]).divide(quotient, a, n)});
        }
        int excess = n - m;
        if (Math.min(m, excess) < Thresholds.RECURSIVE_DIVISION) {
            return LongDivision.divide(a, n, b, m);
        }
        Watch.poll();
        if (excess + 2 < m) {
            return byTopLimbs(a, b, m - excess - 2);
        }
        if (m >= Thresholds.NEWTON_DIVISION) {
            return new Reciprocal(b, Math.min(m, excess / 2 + 1) * BITS).divide(a);
        }
        return inHalves(a, b, excess / 2);
    }

    /** Ignoring low limbs of both gives a quotient at most one too large, as it is shorter than the divisor's rest. */
    private static Quotient byTopLimbs(long[] a, long[] b, int ignored) {
        Quotient top = divide(slice(a, ignored, a.length), slice(b, ignored, b.length));
        long[] rest = join(top.remainder(), ignored * BITS, slice(a, 0, ignored));
        long[] owed = Multiplication.multiply(top.quotient(), slice(b, 0, ignored));
        if (compare(rest, owed) >= 0) {
            return new Quotient(top.quotient(), subtract(rest, owed));
        }
        return new Quotient(subtract(top.quotient(), Magnitudes.ONE), subtract(add(rest, b), owed));
    }

    /** Finds the quotient's high limbs, and then its low ones from what those leave. */
    private static Quotient inHalves(long[] a, long[] b, int lowLimbs) {
        Quotient high = divide(slice(a, lowLimbs, a.length), b);
        Quotient low = divide(join(high.remainder(), lowLimbs * BITS, slice(a, 0, lowLimbs)), b);
        return new Quotient(join(high.quotient(), lowLimbs * BITS, low.quotient()), low.remainder());
    }
}
