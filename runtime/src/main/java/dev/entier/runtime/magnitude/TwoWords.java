package dev.entier.runtime.magnitude;

import java.math.BigInteger;

/**
 * Signed 128-bit integers, held as a signed high word and an unsigned low word.
 *
 * <p>Generated code calls these methods. They avoid branches, because every formula in a JVM shares their profiles.
 */
public final class TwoWords {
    /** What {@link #floorDivide} returns when it cannot vouch for the quotient. */
    public static final long NO_QUOTIENT = Long.MIN_VALUE;

    /** Adding this and taking the low bits rounds a small double to the nearest integer. */
    private static final double ROUNDER = 0x1.8p52;

    private TwoWords() {}

    /** Returns the carry out of the unsigned sum {@code a + b}. */
    public static long carry(long a, long b) {
        return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
    }

    /** Returns the borrow out of the unsigned difference {@code a - b}. */
    public static long borrow(long a, long b) {
        return ((~a & b) | ((~a | b) & (a - b))) >>> 63;
    }

    /** Returns a number with the sign of {@code a - b}. */
    public static long compare(long aHigh, long aLow, long bHigh, long bLow) {
        long high = aHigh - bHigh - borrow(aLow, bLow);
        long overflowed = (aHigh ^ bHigh) & (aHigh ^ high);
        long differs = (aHigh ^ bHigh) | (aLow ^ bLow);
        return ((high ^ overflowed) & Long.MIN_VALUE) | ((differs | -differs) >>> 63);
    }

    /** Returns the low word of an arithmetic shift by 0 to 127 places. */
    public static long shiftRightLow(long high, long low, int count) {
        long pastWord = -(long) (count >> 6);
        return (((low >>> count) | (high << 1 << ~count)) & ~pastWord) | ((high >> count) & pastWord);
    }

    /** Returns the high word of an arithmetic shift by 0 to 127 places. */
    public static long shiftRightHigh(long high, int count) {
        return high >> (count | -(count >> 6));
    }

    /**
     * Returns the floor of the quotient by a nonzero divisor, or {@link #NO_QUOTIENT} if that is not above {@code
     * Long.MIN_VALUE} and within a {@code long}.
     *
     * <p>A floating-point quotient is right to 50 bits. The exact remainder of that guess is under 2^21 divisors, so a
     * second floating-point quotient, rounded to nearest, leaves just over half a divisor at most. That fits one word,
     * and its sign gives the last correction.
     */
    public static long floorDivide(long high, long low, long divisor) {
        double inverse = 1.0 / (double) divisor;
        double estimate = approximate(high, low) * inverse;
        if (Math.abs(estimate) > 0x1p63 + 0x1p20) {
            return NO_QUOTIENT;
        }
        long guess = (long) estimate;
        long product = guess * divisor;
        long rest = low - product;
        long step = nearest(high - Math.multiplyHigh(guess, divisor) - borrow(low, product), rest, inverse);
        step += opposed(rest - step * divisor, divisor);
        long quotient = guess + step;
        return ((guess ^ quotient) & (step ^ quotient)) < 0 ? NO_QUOTIENT : quotient;
    }

    /** Returns the remainder, with the sign of the nonzero divisor, by the method of {@link #floorDivide}. */
    public static long floorModulo(long high, long low, long divisor) {
        double inverse = 1.0 / (double) divisor;
        double dividend = approximate(high, low);
        double estimate = dividend * inverse;
        if (Math.abs(estimate) < 0x1p62 && Math.abs(dividend) < 0x1p110 && Math.abs(inverse) > 0x1p-61) {
            // The guess is off by under 2^60 and a divisor, so its remainder is all in the low word.
            long guess = (long) estimate;
            return Math.floorMod(low - guess * divisor, divisor);
        }
        return floorModulo(high, low, divisor, inverse);
    }

    private static long floorModulo(long high, long low, long divisor, double inverse) {
        double estimate = approximate(high, low) * inverse;
        if (Math.abs(estimate) > 0x1p64) {
            high %= divisor;
            estimate = approximate(high, low) * inverse;
        }
        long quarter = (long) (estimate * 0.25);
        long quarterLow = quarter * divisor;
        long productHigh = (Math.multiplyHigh(quarter, divisor) << 2) | (quarterLow >>> 62);
        long product = quarterLow << 2;
        long rest = low - product;
        rest -= nearest(high - productHigh - borrow(low, product), rest, inverse) * divisor;
        return rest + (divisor & opposed(rest, divisor));
    }

    /** Reads the low word as signed, so that small negative numbers lose nothing to cancellation. */
    private static double approximate(long high, long low) {
        return ((double) high + (double) (low >>> 63)) * 0x1p64 + (double) low;
    }

    private static long nearest(long high, long low, double inverse) {
        double quotient = ((double) (high + (low >>> 63)) * 0x1p64 + (double) low) * inverse;
        return (int) Double.doubleToRawLongBits(quotient + ROUNDER);
    }

    /** Returns -1 if the remainder is nonzero and of the other sign than the divisor, and 0 otherwise. */
    private static long opposed(long remainder, long divisor) {
        return ((remainder ^ divisor) & (remainder | -remainder)) >> 63;
    }

    /**
     * Returns the high word of an integer of under 128 bits, given its length and its low word. Up to 112 bits a double
     * tells it, with no copy of the integer.
     */
    public static long highWord(BigInteger integer, int bits, long low) {
        return bits <= 112
                ? (long) Math.rint((integer.doubleValue() - (double) low) * 0x1p-64) + (low >> 63)
                : integer.shiftRight(Long.SIZE).longValue();
    }
}
