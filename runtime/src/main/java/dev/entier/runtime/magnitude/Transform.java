package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;
import static dev.entier.runtime.magnitude.PrimeField.FIRST;
import static dev.entier.runtime.magnitude.PrimeField.SECOND;

/**
 * The product of huge magnitudes. The factors are cut into digits and multiplied as polynomials modulo two primes.
 *
 * <p>A coefficient sums at most k products of two w-bit digits, where k is the shorter factor's length. With {@code 2w
 * + log2(k) <= 121} it is below the product of the primes, so the Chinese remainder theorem recovers it exactly.
 *
 * <p>A floating-point transform with a proven error bound could use only 13 bits a point at a million digits, and is no
 * faster there.
 */
final class Transform {
    private static final int COEFFICIENT_BITS = 121;
    private static final long FIRST_INVERSE = SECOND.constant(SECOND.reciprocal(FIRST.prime % SECOND.prime));

    private Transform() {}

    /** Multiplies nonzero magnitudes. */
    static long[] multiply(long[] a, long[] b) {
        int aBits = Magnitudes.bitLength(a);
        int bBits = Magnitudes.bitLength(b);
        int width = BITS - 1;
        while (digits(Math.min(aBits, bBits), width) > 1L << (COEFFICIENT_BITS - 2 * width)) {
            width--;
        }
        int terms = digits(aBits, width) + digits(bBits, width) - 1;
        int length = Math.max(16, Integer.highestOneBit(2 * terms - 1));

        long[] first = cut(a, width, length);
        long[] second = first.clone();
        long[] other = a == b ? first : cut(b, width, length);
        long[] otherCopy = a == b ? second : other.clone();
        Convolution.multiplyInPlace(FIRST, first, other, terms);
        Convolution.multiplyInPlace(SECOND, second, otherCopy, terms);
        return assemble(first, second, terms, width, Magnitudes.size(a) + Magnitudes.size(b));
    }

    private static int digits(int bits, int width) {
        return (bits - 1) / width + 1;
    }

    private static long[] cut(long[] a, int width, int length) {
        long[] digits = new long[length];
        int count = digits(Magnitudes.bitLength(a), width);
        long mask = (1L << width) - 1;
        int limb = 0;
        int skip = 0;
        for (int i = 0; i < count; i++) {
            digits[i] = ((a[limb] >>> skip) | (Magnitudes.limb(a, limb + 1) << (BITS - skip))) & mask;
            skip += width;
            int crossed = (BITS - 1 - skip) >> 31;
            limb -= crossed;
            skip -= BITS & crossed;
        }
        return digits;
    }

    /** Recovers each coefficient from its two residues, carries, and packs the digits into limbs. */
    private static long[] assemble(long[] first, long[] second, int terms, int width, int size) {
        long firstScale = scale(FIRST, first.length);
        long secondScale = scale(SECOND, first.length);
        long mask = (1L << width) - 1;
        long[] product = new long[size + 1];
        long high = 0;
        long low = 0;
        int limb = 0;
        int skip = 0;
        for (int i = 0; limb < size; i++) {
            if (i < terms) {
                long residue = FIRST.natural(FIRST.multiply(first[i], firstScale));
                long gap = SECOND.multiply(second[i], secondScale) - residue;
                long multiple = SECOND.natural(SECOND.multiply(gap, FIRST_INVERSE));
                long term = multiple * FIRST.prime;
                high += Math.multiplyHigh(multiple, FIRST.prime) + TwoWords.carry(term, residue);
                term += residue;
                high += TwoWords.carry(low, term);
                low += term;
            }
            long digit = low & mask;
            low = (low >>> width) | (high << -width);
            high >>>= width;
            product[limb] |= (digit << skip) & MASK;
            product[limb + 1] = digit >>> (BITS - skip);
            skip += width;
            int crossed = (BITS - 1 - skip) >> 31;
            limb -= crossed;
            skip -= BITS & crossed;
        }
        return product;
    }

    /** Returns the constant that undoes a convolution's factor of {@code length / 2^64}. */
    private static long scale(PrimeField field, int length) {
        return field.constant(field.constant(-(field.prime - 1) / length));
    }
}
