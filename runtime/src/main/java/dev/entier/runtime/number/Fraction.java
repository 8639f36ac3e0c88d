package dev.entier.runtime.number;

import dev.entier.runtime.BigInt;
import java.math.RoundingMode;

/**
 * The number {@code numerator / (denominator * 10^scale)}, which need not be in lowest terms.
 *
 * @param denominator positive, and 1 for a decimal
 * @param places the fewest digits that are written after the point
 */
public record Fraction(BigInt numerator, BigInt denominator, int scale, int places) {
    /** What this record, its two integers and their arrays take besides the limbs. */
    private static final int OVERHEAD = 160;

    public static Fraction decimal(BigInt unscaled, int scale, int places) {
        return new Fraction(unscaled, BigInt.ONE, scale, places);
    }

    public boolean isDecimal() {
        return denominator.bitLength() == 1;
    }

    /** Returns the size of the longer of the numerator and the denominator. */
    public int bits() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    /** Estimates the bytes that this holds. */
    public long footprint() {
        return ((long) numerator.bitLength() + denominator.bitLength()) / 7 + OVERHEAD;
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator, scale, places);
    }

    /** Returns the logarithm of the size of a number other than zero, to within 1. */
    double log2() {
        return numerator.abs().bitLength() - denominator.bitLength() - scale * Tens.BITS_A_DIGIT;
    }

    /** Returns the nearest double, ties to even, or an infinity. */
    public double toDouble(Budget budget) {
        double size = numerator.signum() == 0 ? Double.NEGATIVE_INFINITY : log2();
        if (Math.abs(size) > 1100) {
            return size < 0 ? 0 : numerator.signum() * Double.POSITIVE_INFINITY;
        }
        BigInt top = numerator.abs();
        BigInt bottom = Tens.raise(budget, denominator, scale);
        int leading = top.bitLength() - bottom.bitLength();
        leading -= top.shiftLeft(Math.max(0, -leading)).compareTo(bottom.shiftLeft(Math.max(0, leading))) < 0 ? 1 : 0;
        int unit = Math.max(leading, Double.MIN_EXPONENT) - 52;
        BigInt significand = Rounding.quotient(
                budget, top.shiftLeft(Math.max(0, -unit)), bottom.shiftLeft(Math.max(0, unit)), RoundingMode.HALF_EVEN);
        return numerator.signum() * Math.scalb(significand.doubleValue(), unit) + 0.0;
    }
}
