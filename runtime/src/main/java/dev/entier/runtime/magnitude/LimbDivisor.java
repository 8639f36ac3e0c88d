package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;

/** Division by one limb, through multiplication by its reciprocal. */
public final class LimbDivisor {
    /** How far the divisor moves left to fill a limb. */
    final int shift;

    private final long normal;
    private final long reciprocal;

    public LimbDivisor(long divisor) {
        shift = Long.numberOfLeadingZeros(divisor) - (Long.SIZE - BITS);
        normal = divisor << shift;
        reciprocal = TwoWords.floorDivide((1L << 58) - 1, -1, normal);
    }

    /**
     * Divides two limbs by the shifted divisor, which must exceed the high one. The reciprocal is {@code (2^122 - 1) /
     * normal}. Its rounding and the dividend's dropped bits each cost under a quarter, so the guess is at most one
     * short.
     */
    long quotient(long high, long low) {
        long guess = Math.multiplyHigh((high << 3) | (low >>> (BITS - 3)), reciprocal) >>> 1;
        return guess + ((normal - 1 - remainder(high, low, guess)) >>> 63);
    }

    /** Divides two limbs by the divisor itself, which must exceed the high one. */
    public long next(long rest, long limb) {
        return quotient(rest << shift | limb >>> (BITS - shift), (limb << shift) & MASK);
    }

    /** Returns what a quotient leaves of two limbs, which must fit a word. */
    long remainder(long high, long low, long quotient) {
        return (high << BITS) + low - quotient * normal;
    }

    /** Divides the first n limbs of a into q, which may be a, and returns the remainder. */
    long divide(long[] q, long[] a, int n) {
        long rest = 0;
        for (int i = n - 1; i >= 0; i--) {
            long high = rest | (a[i] >>> (BITS - shift));
            long low = (a[i] << shift) & MASK;
            long guess = Math.multiplyHigh((high << 3) | (low >>> (BITS - 3)), reciprocal) >>> 1;
            long over = remainder(high, low, guess) - normal;
            q[i] = guess + 1 + (over >> 63);
            rest = over + (normal & (over >> 63));
        }
        return rest >>> shift;
    }
}
