package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Magnitudes.ONE;
import static dev.entier.runtime.magnitude.Magnitudes.add;
import static dev.entier.runtime.magnitude.Magnitudes.compare;
import static dev.entier.runtime.magnitude.Magnitudes.join;
import static dev.entier.runtime.magnitude.Magnitudes.lowBits;
import static dev.entier.runtime.magnitude.Magnitudes.shiftLeft;
import static dev.entier.runtime.magnitude.Magnitudes.shiftRight;
import static dev.entier.runtime.magnitude.Magnitudes.subtract;

/** The floor of a square root, and what it leaves. */
public record SquareRoot(long[] root, long[] remainder) {
    /**
     * Takes a root by Zimmermann's Karatsuba method. The root s of the top half gives the root's high bits, and its
     * remainder over 2s gives the k low ones. With s at least 2^k that overshoots by one at most.
     */
    public static SquareRoot of(long[] a) {
        int bits = Magnitudes.bitLength(a);
        if (bits <= 2 * Limbs.BITS) {
            return ofTwoWords(Magnitudes.word(a, Long.SIZE), Magnitudes.word(a, 0));
        }
        int k = (bits - 1) / 4;
        SquareRoot top = of(shiftRight(a, 2 * k));
        long[] bottom = lowBits(a, 2 * k);
        Quotient step = Division.divide(join(top.remainder, k, shiftRight(bottom, k)), shiftLeft(top.root, 1));
        long[] root = join(top.root, k, step.quotient());
        long[] rest = join(step.remainder(), k, lowBits(bottom, k));
        long[] owed = Multiplication.multiply(step.quotient(), step.quotient());
        if (compare(rest, owed) < 0) {
            long[] lower = subtract(root, ONE);
            return new SquareRoot(lower, subtract(add(add(rest, root), lower), owed));
        }
        return new SquareRoot(root, subtract(rest, owed));
    }

    /** Improves the floating-point root of at most 120 bits by a step of Newton's, which never falls short. */
    private static SquareRoot ofTwoWords(long high, long low) {
        long root = (long) Math.sqrt(((double) high + (double) (low >>> 63)) * 0x1p64 + (double) low);
        if (root != 0) {
            root = (root + TwoWords.floorDivide(high, low, root)) >> 1;
        }
        while (low - root * root < 0) {
            root--;
        }
        return new SquareRoot(Magnitudes.of(root), Magnitudes.of(low - root * root));
    }

    /** Returns the floor of the root of a natural number. */
    public static long of(long a) {
        long root = (long) Math.sqrt((double) a);
        return root + ((a - root * root) >> 63);
    }
}
