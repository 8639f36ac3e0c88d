package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.TwoWords;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Numerals;
import dev.entier.runtime.number.Rounding;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.text.DoublePrinter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts between exact numbers and Java's {@code BigDecimal}, {@code double} and {@code float}. */
public final class JavaNumbers {
    /** Two decimals of fewer digits than this never read as one double. */
    public static final double DISTINCT_AS_DOUBLES = 1e15;

    /** A decimal with more places than this may well end in zeros that only its column has asked for. */
    public static final int MOST_UNPADDED = 9;

    /** The most places that a column of 128 bits can have, and that a number in a word is read with. */
    public static final int MOST_PLACES = 38;

    private static final long NONE = Long.MIN_VALUE;
    private static final int QUICK_PLACES = 8;
    private static final BigDecimal[] GREATEST_WORDS = new BigDecimal[MOST_PLACES + 1];
    private static final BigDecimal[] LEAST_WORDS = new BigDecimal[MOST_PLACES + 1];

    static {
        for (int scale = 0; scale <= MOST_PLACES; scale++) {
            GREATEST_WORDS[scale] = BigDecimal.valueOf(Long.MAX_VALUE, scale);
            LEAST_WORDS[scale] = BigDecimal.valueOf(-Long.MAX_VALUE, scale);
        }
    }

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
        int scale = decimal.scale();
        if (scale < 0 || scale > MOST_PLACES) {
            return decimal.unscaledValue().bitLength() < Long.SIZE
                    ? decimal.unscaledValue().longValue()
                    : NONE;
        }
        return decimal.compareTo(GREATEST_WORDS[scale]) <= 0
                        && (decimal.signum() >= 0 || decimal.compareTo(LEAST_WORDS[scale]) >= 0)
                ? decimal.scaleByPowerOfTen(scale).longValue()
                : NONE;
    }

    private static Value ofLong(Context context, BigDecimal decimal) {
        BigInteger unscaled = decimal.unscaledValue();
        int bits = unscaled.bitLength();
        int scale = decimal.scale();
        if (bits < 2 * Long.SIZE && scale > MOST_UNPADDED && scale <= MOST_PLACES) {
            long low = unscaled.longValue();
            Value inWord = inWord(TwoWords.highWord(unscaled, bits, low), low, scale);
            if (inWord != null) {
                return inWord;
            }
        }
        context.checkBits(bits);
        return Exact.of(Numerals.of(context, BigInt.of(unscaled), scale));
    }

    /**
     * Returns the decimal of two words and so many places if it fits one without the zeros at its end, and otherwise
     * null.
     */
    public static @Nullable Value inWord(long high, long low, int places) {
        for (int zeros = Math.min(Math.min(places, Tens.MOST), Long.numberOfTrailingZeros(low));
                zeros >= 0 && places - zeros <= Tens.MOST;
                zeros--) {
            long digits = Tens.lower(high, low, zeros);
            if (digits != NONE) {
                return DecimalValue.of(digits, places - zeros, places);
            }
        }
        return null;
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
        Fraction given = Exact.fraction(number);
        BigDecimal endless = given.bits() < Long.SIZE
                ? ofEndless(given.numerator().longValue(), given.denominator().longValue(), given.scale())
                : null;
        if (endless != null) {
            return endless;
        }
        Fraction x = Numerals.written(context, given);
        return new BigDecimal(
                Tens.raise(context, x.numerator(), x.places() - x.scale()).toBigInteger(), x.places());
    }

    /**
     * Returns {@code top / (bottom * 10^scale)} as it is written, if it never ends and its parts are short. Otherwise
     * null.
     */
    public static @Nullable BigDecimal ofEndless(long top, long bottom, int scale) {
        long rest = bottom >> Long.numberOfTrailingZeros(bottom);
        while (rest % 5 == 0) {
            rest /= 5;
        }
        if (top == NONE || bottom >= Tens.word(Tens.MOST) || top % rest == 0) {
            return null;
        }
        long size = Math.abs(top);
        int longer = Tens.length(size) - Tens.length(bottom);
        long aligned = Tens.raise(longer >= 0 ? bottom : size, Math.abs(longer));
        boolean leadsLower = aligned == NONE || (longer >= 0 ? size < aligned : aligned < bottom);
        int shift = Numerals.SIGNIFICANT - 1 - longer + (leadsLower ? 1 : 0);
        Wide digits = Objects.requireNonNull(Wide.of(top).raise(shift)).divide(bottom, 0, RoundingMode.HALF_EVEN);
        return new BigDecimal(Objects.requireNonNull(digits).toBigInteger(), shift + scale);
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
