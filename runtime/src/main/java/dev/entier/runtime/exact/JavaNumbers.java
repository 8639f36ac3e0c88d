package dev.entier.runtime.exact;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.text.DoublePrinter;
import dev.entier.runtime.value.Context;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Converts between exact numbers and Java's {@code BigDecimal}, {@code double} and {@code float}. */
public final class JavaNumbers {
    /** Two decimals of fewer digits than this never read as one double. */
    public static final double DISTINCT_AS_DOUBLES = 1e15;

    private static final int QUICK_PLACES = 8;

    private JavaNumbers() {}

    public static Value of(Context context, BigDecimal decimal) {
        BigInteger unscaled = decimal.unscaledValue();
        int scale = decimal.scale();
        if (unscaled.bitLength() < Long.SIZE && scale >= 0 && scale <= Tens.MOST) {
            return DecimalValue.of(unscaled.longValue(), scale, scale);
        }
        context.checkBits(unscaled.bitLength());
        return Numerals.of(context, BigInt.of(unscaled), scale);
    }

    /** Returns the shortest decimal that reads back as a finite double. */
    public static Value of(Context context, double real) {
        for (int places = 0; places <= QUICK_PLACES; places++) {
            double digits = Math.rint(real * Tens.word(places));
            if (digits / Tens.word(places) == real && Math.abs(digits) < DISTINCT_AS_DOUBLES) {
                return DecimalValue.of((long) digits, places, places);
            }
        }
        return of(context, real < 0, DoublePrinter.shortestDigits(Math.abs(real)));
    }

    /** The same for a finite float, which six digits tell from every other decimal of six. */
    public static Value ofFloat(Context context, float real) {
        for (int places = 0; places <= QUICK_PLACES; places++) {
            double digits = Math.rint((double) real * Tens.word(places));
            if ((float) (digits / Tens.word(places)) == real && Math.abs(digits) < 1e6) {
                return DecimalValue.of((long) digits, places, places);
            }
        }
        return of(context, real < 0, DoublePrinter.shortestFloatDigits(Math.abs(real)));
    }

    private static Value of(Context context, boolean negative, DoublePrinter.Scientific number) {
        long digits = Long.parseLong(number.digits());
        return Numerals.of(
                context, BigInt.of(negative ? -digits : digits), number.digits().length() - 1L - number.exponent());
    }

    /** Returns a number as it is written. */
    public static BigDecimal toBigDecimal(Context context, Value number) {
        long unscaled = Exact.unscaled(number);
        if (unscaled != Long.MIN_VALUE && Exact.scale(number) >= Exact.places(number)) {
            return BigDecimal.valueOf(unscaled, Exact.scale(number));
        }
        FractionValue x = Numerals.written(context, number);
        return new BigDecimal(
                Tens.raise(context, x.numerator(), x.places() - x.scale()).toBigInteger(), x.places());
    }

    /** Returns a number at a scale, rounded once. */
    public static BigDecimal toBigDecimal(Context context, Value number, int scale, RoundingMode mode) {
        BigInt digits = Rounding.scaled(context, FractionValue.of(number), Tens.check(context, scale), mode);
        return new BigDecimal(digits.toBigInteger(), scale);
    }

    /** Returns the nearest double, ties to even, or an infinity. */
    public static double toDouble(Context context, Value number) {
        long unscaled = Exact.unscaled(number);
        if (unscaled > -(1L << 53) && unscaled < 1L << 53 && Exact.scale(number) <= Tens.MOST) {
            return unscaled / (double) Tens.word(Exact.scale(number));
        }
        FractionValue x = FractionValue.of(number);
        double size = x.numerator().signum() == 0 ? Double.NEGATIVE_INFINITY : Fractions.log2(x);
        if (Math.abs(size) > 1100) {
            return size < 0 ? 0 : x.numerator().signum() * Double.POSITIVE_INFINITY;
        }
        BigInt top = x.numerator().abs();
        BigInt bottom = Tens.raise(context, x.denominator(), x.scale());
        int leading = top.bitLength() - bottom.bitLength();
        leading -= top.shiftLeft(Math.max(0, -leading)).compareTo(bottom.shiftLeft(Math.max(0, leading))) < 0 ? 1 : 0;
        int unit = Math.max(leading, Double.MIN_EXPONENT) - 52;
        BigInt significand = Rounding.quotient(
                context,
                top.shiftLeft(Math.max(0, -unit)),
                bottom.shiftLeft(Math.max(0, unit)),
                RoundingMode.HALF_EVEN);
        return x.numerator().signum() * Math.scalb(significand.doubleValue(), unit) + 0.0;
    }
}
