package dev.entier.runtime.magnitude;

import java.util.Arrays;

/**
 * Arithmetic modulo a prime just under 2^61 with roots of unity of order 2^30. Residues are signed and only loosely
 * reduced; constants are held in Montgomery's form, times 2^64, and within half the prime of zero.
 */
final class PrimeField {
    static final PrimeField FIRST = new PrimeField(0x1FFFFFF980000001L);
    static final PrimeField SECOND = new PrimeField(0x1FFFFFF900000001L);

    private static final int LOG_ORDER = 30;

    /** The longest table of roots that is kept: 2 MB, which serves every product of up to 2^25 bits. */
    private static final int KEPT_ROOTS = 1 << 18;

    final long prime;

    /** The prime's inverse modulo 2^64. */
    final long inverse;

    private final long generator;
    private volatile long[] keptRoots;

    private PrimeField(long prime) {
        this.prime = prime;
        this.inverse = Montgomery.inverse(prime);
        long nonResidue = 2;
        while (power(nonResidue, (prime - 1) / 2) == 1) {
            nonResidue++;
        }
        this.generator = power(nonResidue, (prime - 1) >> LOG_ORDER);
        this.keptRoots = new long[] {constant(1)};
    }

    /**
     * Returns {@code x * w / 2^64}, given {@code scaled = w * inverse}. For a constant w and any x, that is at most 3/4
     * of the prime in size.
     */
    static long multiply(long x, long w, long scaled, long prime) {
        return Math.multiplyHigh(x, w) - Math.multiplyHigh(x * scaled, prime);
    }

    /** Returns {@code x * y / 2^64}. */
    long multiply(long x, long y) {
        return multiply(x, y, y * inverse, prime);
    }

    /** Brings a residue of under 3.5 primes to barely over half of one. */
    static long reduce(long x, long prime) {
        return x - ((x + (1L << 60)) >> 61) * prime;
    }

    /** Brings a residue of under one prime into {@code [0, prime)}. */
    long natural(long x) {
        return x + (prime & (x >> 63));
    }

    /** Returns x in the form of a constant. */
    long constant(long x) {
        return centre(TwoWords.floorModulo(x, 0, prime));
    }

    /** Returns the plain inverse of a plain residue. */
    long reciprocal(long x) {
        return power(x, prime - 2);
    }

    /**
     * Returns at least n roots of unity, for n a power of two, in the order where {@code w[2j]} and {@code w[2j + 1]}
     * are the square roots of {@code w[j]} and {@code -w[j]}. Every table is a prefix of the longer ones.
     */
    long[] roots(int n) {
        long[] kept = keptRoots;
        if (kept.length >= n) {
            return kept;
        }
        long[] roots = Arrays.copyOf(kept, n);
        for (int filled = kept.length; filled < n; filled *= 2) {
            long step = constant(power(generator, (1L << LOG_ORDER) / (4L * filled)));
            for (int j = 0; j < filled; j++) {
                roots[filled + j] = centre(natural(multiply(roots[j], step)));
            }
        }
        if (n <= KEPT_ROOTS) {
            keptRoots = roots;
        }
        return roots;
    }

    private long centre(long natural) {
        return natural > prime / 2 ? natural - prime : natural;
    }

    private long power(long base, long exponent) {
        long power = 1;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            power = plainProduct(power, power);
            if ((exponent & bit) != 0) {
                power = plainProduct(power, base);
            }
        }
        return power;
    }

    private long plainProduct(long x, long y) {
        return TwoWords.floorModulo(Math.multiplyHigh(x, y), x * y, prime);
    }
}
