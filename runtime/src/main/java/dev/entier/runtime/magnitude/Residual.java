package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Magnitudes.add;
import static dev.entier.runtime.magnitude.Magnitudes.bitLength;
import static dev.entier.runtime.magnitude.Magnitudes.compare;
import static dev.entier.runtime.magnitude.Magnitudes.lowBits;
import static dev.entier.runtime.magnitude.Magnitudes.shiftLeft;
import static dev.entier.runtime.magnitude.Magnitudes.shiftRight;
import static dev.entier.runtime.magnitude.Magnitudes.subtract;

import org.jspecify.annotations.Nullable;

/**
 * Finds {@code a - q * d} when that is known to be short, without the whole product.
 *
 * <p>A transform that is too short for a product gives it modulo {@code 2^k - 1}. If the difference may have a few more
 * than k bits, a product of just so many low bits gives it modulo a power of two, and the two residues fix it.
 */
final class Residual {
    private final long[] divisor;
    private final @Nullable Transform wrapped;
    private final int extraBits;

    /** A difference, as its size and its sign. */
    record Difference(long[] size, boolean negative) {}

    /** Prepares for factors of so many bits, and differences of fewer than so many. */
    Residual(long[] divisor, int factorBits, int differenceBits) {
        this.divisor = divisor;
        boolean huge = Math.min(bitLength(divisor), factorBits) >= Thresholds.TRANSFORM * Limbs.BITS / 2;
        Transform candidate = huge ? Transform.cyclic(divisor, differenceBits + 2) : null;
        this.wrapped = candidate != null && candidate.period() < bitLength(divisor) + factorBits ? candidate : null;
        this.extraBits = wrapped == null ? 0 : Math.max(0, differenceBits + 2 - wrapped.period());
    }

    Difference of(long[] a, long[] q) {
        if (wrapped == null) {
            return difference(a, Multiplication.multiply(q, divisor));
        }
        int k = wrapped.period();
        long[] modulus = subtract(shiftLeft(Magnitudes.ONE, k), Magnitudes.ONE);
        long[] rest = fold(subtract(add(fold(a, k), modulus), fold(wrapped.times(fold(q, k)), k)), k);
        rest = compare(rest, modulus) == 0 ? Magnitudes.ZERO : rest;
        if (extraBits > 0) {
            // Adding t times the modulus takes t from the low bits.
            long[] product = Multiplication.multiply(lowBits(q, extraBits), lowBits(divisor, extraBits));
            long[] surplus = add(
                    add(lowBits(rest, extraBits), lowBits(product, extraBits)), shiftLeft(Magnitudes.ONE, extraBits));
            long[] t = lowBits(subtract(surplus, lowBits(a, extraBits)), extraBits);
            rest = subtract(add(rest, shiftLeft(t, k)), t);
        }
        return bitLength(rest) < k + extraBits
                ? new Difference(rest, false)
                : difference(rest, shiftLeft(modulus, extraBits));
    }

    private static Difference difference(long[] a, long[] b) {
        return compare(a, b) >= 0 ? new Difference(subtract(a, b), false) : new Difference(subtract(b, a), true);
    }

    /** Returns a number of at most k bits that is congruent modulo {@code 2^k - 1}. */
    static long[] fold(long[] a, int k) {
        long[] rest = a;
        while (bitLength(rest) > k) {
            rest = add(lowBits(rest, k), shiftRight(rest, k));
        }
        return rest;
    }
}
