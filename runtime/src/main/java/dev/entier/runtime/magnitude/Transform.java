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

    private final int width;
    private final int length;
    private final int terms;
    private final int size;

    /** The factor's digits for each prime, which the first product leaves transformed. */
    private final long[] first;

    private final long[] second;
    private boolean transformed;

    private Transform(long[] factor, int width, int length, int terms) {
        this.width = width;
        this.length = length;
        this.terms = terms;
        this.size = (int) (((long) terms * width + COEFFICIENT_BITS) / BITS) + 1;
        this.first = cut(factor, width, length);
        this.second = first.clone();
    }

    /** Multiplies nonzero magnitudes. */
    static long[] multiply(long[] a, long[] b) {
        Transform transform = whole(b, Magnitudes.bitLength(a));
        return a == b ? transform.finish(transform.first, transform.second) : transform.times(a);
    }

    /** Prepares a nonzero factor for products with others of up to so many bits. */
    static Transform whole(long[] factor, int otherBits) {
        int bits = Magnitudes.bitLength(factor);
        int width = BITS - 1;
        while (digits(Math.min(bits, otherBits), width) > 1L << (COEFFICIENT_BITS - 2 * width)) {
            width--;
        }
        int terms = digits(bits, width) + digits(otherBits, width) - 1;
        return new Transform(factor, width, Math.max(16, Integer.highestOneBit(2 * terms - 1)), terms);
    }

    /** Prepares a factor for products modulo {@code 2^period - 1}, with a period of at least 70% of so many bits. */
    static Transform cyclic(long[] factor, int bits) {
        int twos = 4;
        while (((long) widest(twos) << twos) < bits * 0.7) {
            twos++;
        }
        return new Transform(Residual.fold(factor, widest(twos) << twos), widest(twos), 1 << twos, 1 << twos);
    }

    private static int widest(int twos) {
        return (COEFFICIENT_BITS - twos) / 2;
    }

    int period() {
        return width * length;
    }

    /** Returns the product, or for a cyclic transform a number that is congruent to it. */
    long[] times(long[] other) {
        if (Magnitudes.size(other) == 0) {
            return Magnitudes.ZERO;
        }
        long[] digits = cut(other, width, length);
        return finish(digits, digits.clone());
    }

    private long[] finish(long[] forFirst, long[] forSecond) {
        Convolution.multiplyInPlace(FIRST, forFirst, first, transformed, terms);
        Convolution.multiplyInPlace(SECOND, forSecond, second, transformed, terms);
        transformed = true;
        return assemble(forFirst, forSecond, terms, width, size);
    }

    private static int digits(int bits, int width) {
        return (bits - 1) / width + 1;
    }

    private static long[] cut(long[] a, int width, int length) {
        long[] digits = new long[length];
        int count = Magnitudes.size(a) == 0 ? 0 : digits(Magnitudes.bitLength(a), width);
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
