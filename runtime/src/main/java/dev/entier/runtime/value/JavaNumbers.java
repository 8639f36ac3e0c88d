package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Numerals;
import dev.entier.runtime.number.Rounding;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.text.DoublePrinter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Converts between exact numbers and Java's {@code BigDecimal}, {@code double} and {@code float}. */
public final class JavaNumbers {
    /** Two decimals of fewer digits than this never read as one double. */
    public static final double DISTINCT_AS_DOUBLES = 1e15;

    /** A decimal with more places than this may well end in zeros that only its column has asked for. */
    public static final int MOST_UNPADDED = 9;

    private static final long NONE = Long.MIN_VALUE;
    private static final int QUICK_PLACES = 8;
    private static final BigDecimal GREATEST_WORD = BigDecimal.valueOf(Long.MAX_VALUE);
    private static final BigDecimal LEAST_WORD = BigDecimal.valueOf(-Long.MAX_VALUE);

    private JavaNumbers() {}

    public static Value of(Context context, BigDecimal decimal) {
        int scale = decimal.scale();
        long digits = scale >= 0 && scale <= MOST_UNPADDED ? digits(decimal) : NONE;
        return digits != NONE ? DecimalValue.of(digits, scale, scale) : ofLong(context, decimal);
    }

    /**
     * Returns the unscaled value of a decimal if that is a word, and otherwise {@link Long#MIN_VALUE}. HotSpot
     * allocates nothing for this, as it would for {@code unscaledValue}. Comparing at one scale counts no digits, as
     * {@code precision} and {@code longValue} do for seconds in a huge decimal.
     */
    public static long digits(BigDecimal decimal) {
        BigDecimal whole = decimal.scaleByPowerOfTen(decimal.scale());
        return whole.compareTo(GREATEST_WORD) <= 0 && whole.compareTo(LEAST_WORD) >= 0 ? whole.longValue() : NONE;
    }

    private static Value ofLong(Context context, BigDecimal decimal) {
        BigInteger unscaled = decimal.unscaledValue();
        int scale = decimal.scale();
        if (unscaled.bitLength() < Long.SIZE && scale >= 0 && scale <= Tens.MOST) {
            return DecimalValue.of(unscaled.longValue(), scale, scale);
        }
        context.checkBits(unscaled.bitLength());
        return Exact.of(Numerals.of(context, BigInt.of(unscaled), scale));
    }

    /** Returns the shortest decimal that reads back as a finite double. */
    public static Value of(Context context, double real) {
        int scale = shortScale(real);
        return scale >= 0
                ? DecimalValue.of((long) Math.rint(real * Tens.word(scale)), scale, scale)
                : of(context, real < 0, DoublePrinter.shortestDigits(Math.abs(real)));
    }

    /** Returns the scale of that decimal if it has few digits and few places, and otherwise -1. */
    public static int shortScale(double real) {
        for (int places = 0; places <= QUICK_PLACES; places++) {
            double digits = Math.rint(real * Tens.word(places));
            if (digits / Tens.word(places) == real && Math.abs(digits) < DISTINCT_AS_DOUBLES) {
                return places;
            }
        }
        return -1;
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
        return Exact.of(Numerals.of(
                context, BigInt.of(negative ? -digits : digits), number.digits().length() - 1L - number.exponent()));
    }

    /** Returns a number as it is written. */
    public static BigDecimal toBigDecimal(Context context, Value number) {
        long unscaled = Exact.unscaled(number);
        if (unscaled != Long.MIN_VALUE && Exact.scale(number) >= Exact.places(number)) {
            return BigDecimal.valueOf(unscaled, Exact.scale(number));
        }
        Fraction x = Numerals.written(context, Exact.fraction(number));
        return new BigDecimal(
                Tens.raise(context, x.numerator(), x.places() - x.scale()).toBigInteger(), x.places());
    }

    /** Returns a number at a scale, rounded once. */
    public static BigDecimal toBigDecimal(Context context, Value number, int scale, RoundingMode mode) {
        BigInt digits = Rounding.scaled(context, Exact.fraction(number), Tens.check(context, scale), mode);
        return new BigDecimal(digits.toBigInteger(), scale);
    }

    /** Returns the nearest double, ties to even, or an infinity. */
    public static double toDouble(Context context, Value number) {
        long unscaled = Exact.unscaled(number);
        if (unscaled > -(1L << 53) && unscaled < 1L << 53 && Exact.scale(number) <= Tens.MOST) {
            return unscaled / (double) Tens.word(Exact.scale(number));
        }
        return Exact.fraction(number).toDouble(context);
    }
}
