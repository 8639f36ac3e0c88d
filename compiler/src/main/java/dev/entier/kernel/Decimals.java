package dev.entier.kernel;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.magnitude.TwoWords;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads, rounds and boxes decimals that are held in words. A method that cannot answer returns {@link Words#FAILED}.
 */
public final class Decimals {
    private static final long FAILED = Words.FAILED;

    private Decimals() {}

    /** Returns a number times {@code 10^scale}, if that is a whole word. */
    public static long unscaled(@Nullable Object number, int scale) {
        if (number instanceof BigDecimal decimal) {
            return decimal.scale() == scale ? JavaNumbers.digits(decimal) : ofDecimal(decimal, scale);
        }
        if (number instanceof Integer whole) {
            return Tens.raise(whole, scale);
        }
        if (number instanceof Long whole) {
            return Tens.raise(whole, scale);
        }
        return number instanceof Double real ? ofDouble(real, scale) : ofOther(number, scale);
    }

    /** Returns the digits of a {@code BigDecimal} that has exactly so many places. */
    public static long ofPlaces(@Nullable BigDecimal decimal, int places) {
        if (decimal != null && decimal.scale() == places) {
            return JavaNumbers.digits(decimal);
        }
        return decimal != null && places == 0 && decimal.scale() < 0 ? ofDecimal(decimal, 0) : FAILED;
    }

    /** Does for a {@code BigDecimal} what {@link #unscaled} does. */
    public static long ofDecimal(@Nullable BigDecimal decimal, int scale) {
        if (decimal == null) {
            return FAILED;
        }
        int own = decimal.scale();
        return own > scale
                ? unpadded(decimal, scale)
                : own < scale - Tens.MOST ? FAILED : Tens.raise(JavaNumbers.digits(decimal), scale - own);
    }

    /** Reads a decimal whose digits beyond a scale are all zeros, as those of a {@code DECIMAL(38, 18)} mostly are. */
    private static long unpadded(BigDecimal decimal, int scale) {
        BigInteger unscaled = decimal.unscaledValue();
        int bits = unscaled.bitLength();
        long low = unscaled.longValue();
        return bits >= 2 * Long.SIZE || decimal.scale() - scale > Tens.MOST
                ? FAILED
                : Tens.lower(
                        bits < Long.SIZE ? low >> 63 : TwoWords.highWord(unscaled, bits, low),
                        low,
                        decimal.scale() - scale);
    }

    public static long ofDouble(double real, int scale) {
        double unit = (double) Tens.word(scale);
        double digits = Math.rint(real * unit);
        if (Math.abs(digits) < JavaNumbers.DISTINCT_AS_DOUBLES) {
            return digits / unit == real ? (long) digits : FAILED;
        }
        return Math.abs(digits) < 0x1p63 ? ofValue(JavaNumbers.of(Context.ofHost(), real), scale) : FAILED;
    }

    private static long ofOther(@Nullable Object number, int scale) {
        if (number instanceof BigInteger whole) {
            return whole.bitLength() < Long.SIZE ? Tens.raise(whole.longValue(), scale) : FAILED;
        }
        Value value = Hosts.valueOf(number);
        return value == null ? FAILED : ofValue(value, scale);
    }

    /**
     * Equal values may be held at different scales, so one that is not a word at this scale may yet be lowered to it.
     */
    private static long ofValue(Value value, int scale) {
        long digits = Exact.unscaled(value);
        if (Exact.places(value) > JavaNumbers.MOST_PLACES) {
            return FAILED;
        } else if (digits != FAILED && Exact.scale(value) <= scale) {
            return Tens.raise(digits, scale - Exact.scale(value));
        }
        Wide wide = Wides.unscaled(value, scale);
        return wide == null ? FAILED : wide.toWord();
    }

    /** Returns the places of a number that {@link #unscaled} has read. */
    public static int places(@Nullable Object number, long unscaled, int scale) {
        if (number instanceof BigDecimal decimal) {
            return Math.max(0, decimal.scale());
        }
        if (number instanceof Integer || number instanceof Long || number instanceof BigInteger) {
            return 0;
        }
        return (number instanceof Double || number instanceof Float)
                ? placesNeeded(unscaled, scale)
                : Exact.places(Objects.requireNonNull(Hosts.valueOf(number)));
    }

    public static int placesNeeded(long unscaled, int scale) {
        int places = scale;
        for (long digits = unscaled; places > 0 && digits % 10 == 0; digits /= 10) {
            places--;
        }
        return places;
    }

    /**
     * Returns a decimal of two more places that rounds to so many as the shortest decimal of a double does: that
     * decimal if it is short, and otherwise one that lies between the same two short ones.
     */
    public static long standIn(double real, int places) {
        long exact = ofDouble(real, places + 1);
        if (exact != FAILED) {
            return exact * 10;
        }
        double scaled = real * Tens.word(places + 1);
        boolean clear = Math.abs(scaled - Math.rint(scaled)) > Math.abs(scaled) * 0x1p-50;
        return clear ? (long) Math.floor(scaled) * 10 + 5 : FAILED;
    }

    /** Returns the size of a divisor. */
    public static long size(long divisor) {
        return divisor == 0 ? FAILED : Math.abs(divisor);
    }

    // Each of these takes the floor of a quotient, what that leaves and the divisor, and gives 1 to round up.

    public static long halfUp(long floor, long rest, long divisor) {
        return (divisor - rest - rest - 1 - (floor >> 63)) >>> 63;
    }

    public static long halfDown(long floor, long rest, long divisor) {
        return (divisor - rest - rest + (floor >> 63)) >>> 63;
    }

    public static long halfEven(long floor, long rest, long divisor) {
        return (divisor - rest - rest - (floor & 1)) >>> 63;
    }

    public static long ceiling(long floor, long rest, long divisor) {
        return -rest >>> 63;
    }

    public static long up(long floor, long rest, long divisor) {
        return (-rest & ~floor) >>> 63;
    }

    public static long down(long floor, long rest, long divisor) {
        return (-rest & floor) >>> 63;
    }

    /** Returns the nearest double to a quotient, or NaN if converting either part would round already. */
    public static double toDouble(long numerator, long denominator) {
        return Words.isWithin(numerator, 53) && Words.isWithin(denominator, 53)
                ? (double) numerator / (double) denominator
                : Double.NaN;
    }

    /** Makes NaN of an infinity, and zero of a negative zero. */
    public static double finite(double real) {
        return real * 0 + real + 0.0;
    }

    public static Value ofWords(long high, long low, int scale, int places) {
        return high == low >> 63
                ? DecimalValue.of(low, scale, places)
                : Exact.of(Fraction.decimal(BigInt.ofWords(high, low), scale, places));
    }

    public static BigDecimal toBigDecimal(long unscaled, int scale, int places) {
        return scale == places ? BigDecimal.valueOf(unscaled, scale) : rescaled(unscaled, scale, places);
    }

    private static BigDecimal rescaled(long unscaled, int scale, int places) {
        long digits = unscaled;
        int written = scale;
        for (; written > places && digits % 10 == 0; written--) {
            digits /= 10;
        }
        BigDecimal decimal = BigDecimal.valueOf(digits, written);
        return written < places ? decimal.setScale(places) : decimal;
    }

    /** Does the same for a quotient. */
    public static BigDecimal toBigDecimal(long numerator, long denominator, int scale, int places) {
        BigDecimal endless = JavaNumbers.ofEndless(numerator, denominator, scale);
        return endless != null
                ? endless
                : JavaNumbers.toBigDecimal(Context.ofHost(), Exact.quotient(numerator, denominator, scale, places));
    }

    /** Returns the value of what {@link Hosts#number} gave. */
    public static Value box(Context context, @Nullable Object number) {
        return HostReader.PUBLIC.read(number, "a number", context);
    }
}
