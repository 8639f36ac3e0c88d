package dev.entier.runtime.magnitude;

/** Arithmetic modulo a positive word. */
public final class WordModulus {
    /** A product of two residues below this fits a word. */
    private static final long SHORT = 3_037_000_499L;

    /** No composite below 4,759,123,141 passes the strong test to these bases (Jaeschke). */
    private static final long[] BASES_OF_SHORT = {2, 7, 61};

    /** None below 2^64 passes it to these (Sinclair). */
    private static final long[] BASES = {2, 325, 9_375, 28_178, 450_775, 9_780_504, 1_795_265_022};

    /** The primes below 64, as a set of bits. */
    private static final long SMALL_PRIMES = 0x28208A20A08A28ACL;

    /** Odd. A residue x is held as {@code x * 2^64}, in Montgomery's form. */
    private final long modulus;

    private final long inverse;
    private final long one;

    private WordModulus(long odd) {
        long guess = (3 * odd) ^ 2;
        for (int bits = 5; bits < Long.SIZE; bits *= 2) {
            guess *= 2 - odd * guess;
        }
        this.modulus = odd;
        this.inverse = guess;
        this.one = enter(1);
    }

    private long enter(long residue) {
        return TwoWords.floorModulo(residue, 0, modulus);
    }

    /** The low words of the two products are equal, so their difference is that of the high words. */
    private long multiply(long a, long b) {
        long multiple = a * b * inverse;
        long rest = Math.multiplyHigh(a, b) - Math.multiplyHigh(multiple, modulus) - (modulus & (multiple >> 63));
        return rest + (modulus & (rest >> 63));
    }

    private long power(long base, long exponent) {
        long result = one;
        long square = base;
        for (long bits = exponent; bits != 0; bits >>>= 1) {
            result = multiply(result, one + ((square - one) & -(bits & 1)));
            square = multiply(square, square);
        }
        return result;
    }

    /** Returns a power, for an exponent of 0 or more and a positive modulus. */
    public static long power(long base, long exponent, long modulus) {
        long residue = Math.floorMod(base, modulus);
        if ((modulus & 1) == 1) {
            WordModulus ring = new WordModulus(modulus);
            return ring.multiply(ring.power(ring.enter(residue), exponent), 1);
        }
        long result = 1;
        for (long bits = exponent; bits != 0; bits >>>= 1) {
            result = (bits & 1) == 0 ? result : product(result, residue, modulus);
            residue = product(residue, residue, modulus);
        }
        return result;
    }

    private static long product(long a, long b, long modulus) {
        return modulus <= SHORT ? a * b % modulus : TwoWords.floorModulo(Math.multiplyHigh(a, b), a * b, modulus);
    }

    /** Returns the inverse modulo a positive modulus, or -1 if there is none. */
    public static long inverse(long a, long modulus) {
        long larger = modulus;
        long smaller = Math.floorMod(a, modulus);
        long largerFactor = 0;
        long smallerFactor = 1;
        while (smaller != 0) {
            long quotient = larger / smaller;
            long rest = larger - quotient * smaller;
            long factor = largerFactor - quotient * smallerFactor;
            larger = smaller;
            smaller = rest;
            largerFactor = smallerFactor;
            smallerFactor = factor;
        }
        return larger == 1 ? Math.floorMod(largerFactor, modulus) : -1;
    }

    public static boolean isPrime(long n) {
        if (n < Long.SIZE) {
            return n > 0 && (SMALL_PRIMES >>> n & 1) == 1;
        }
        if (n % 2 == 0
                || n % 3 == 0
                || n % 5 == 0
                || n % 7 == 0
                || n % 11 == 0
                || n % 13 == 0
                || n % 17 == 0
                || n % 19 == 0) {
            return false;
        }
        WordModulus ring = new WordModulus(n);
        for (long base : n <= SHORT ? BASES_OF_SHORT : BASES) {
            if (!ring.passes(base)) {
                return false;
            }
        }
        return true;
    }

    /** The strong test of Miller and Rabin, to a base below the modulus. */
    private boolean passes(long base) {
        int twos = Long.numberOfTrailingZeros(modulus - 1);
        long x = power(enter(base), (modulus - 1) >> twos);
        if (x == one) {
            return true;
        }
        for (int i = 1; i < twos && x != modulus - one; i++) {
            x = multiply(x, x);
        }
        return x == modulus - one;
    }
}
