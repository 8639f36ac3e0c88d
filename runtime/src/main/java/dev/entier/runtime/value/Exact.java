package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.Lehmer;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Fractions;
import dev.entier.runtime.number.Numerals;
import dev.entier.runtime.number.Rounding;
import dev.entier.runtime.number.Tens;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on exact numbers. Short decimals stay in words here, and the rest goes to {@link Fractions}. */
public final class Exact {
    private static final long NONE = Long.MIN_VALUE;

    private Exact() {}

    /** Returns a number in the smallest representation that holds its parts as they are. */
    public static Value of(Fraction x) {
        if (x.isDecimal() && x.numerator().bitLength() < Long.SIZE) {
            return DecimalValue.of(x.numerator().longValue(), x.scale(), x.places());
        }
        return x.isDecimal() && (x.scale() | x.places()) == 0 ? new BigValue(x.numerator()) : new FractionValue(x);
    }

    /** Returns an exact number in the general form. */
    public static Fraction fraction(Value number) {
        return switch (Representation.of(number)) {
            case LONG, BIG -> Fraction.decimal(Readings.big(number), 0, 0);
            case DECIMAL -> Fraction.decimal(BigInt.of(unscaled(number)), scale(number), places(number));
            case FRACTION -> ((FractionValue) number).fraction();
            case DOUBLE, TCL_TEXT, TCL_LIST, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                throw new WrongKind(number, BusinessKind.NUMBER);
        };
    }

    /** Returns the number that a decimal numeral spells, or null for any other text. */
    public static @Nullable Value parse(Context context, String text) {
        Fraction x = Numerals.parse(context, text);
        return x == null ? null : of(x);
    }

    /** Writes a number in plain digits. */
    public static String print(Context context, Value number) {
        return unscaled(number) == NONE
                ? Numerals.print(context, fraction(number))
                : Numerals.print(context, unscaled(number), scale(number), places(number));
    }

    /** Returns a fraction that ends as a decimal with no needless zeros, and any other value as it is. */
    public static Value settle(Context context, Value value) {
        return value instanceof FractionValue large ? of(Fractions.settle(context, large.fraction())) : value;
    }

    /** Returns the digits of a number that is held in a word, or else {@link Long#MIN_VALUE}. */
    public static long unscaled(Value number) {
        if (number instanceof LongValue whole) {
            return whole.value();
        }
        return number instanceof DecimalValue decimal ? decimal.unscaled() : NONE;
    }

    /** Returns the power of ten that divides {@link #unscaled}. */
    public static int scale(Value number) {
        return number instanceof DecimalValue decimal ? decimal.scale() : 0;
    }

    public static int places(Value number) {
        if (number instanceof DecimalValue decimal) {
            return decimal.places();
        }
        return number instanceof FractionValue large ? large.fraction().places() : 0;
    }

    /**
     * Returns the digits of a number at a scale no less than its own, if they fit a word, or else {@link
     * Long#MIN_VALUE}.
     */
    public static long at(Value number, int scale) {
        long unscaled = unscaled(number);
        return unscaled == NONE || scale < scale(number) ? NONE : Tens.raise(unscaled, scale - scale(number));
    }

    public static Value add(Context context, Value a, Value b) {
        int scale = Math.max(scale(a), scale(b));
        long x = at(a, scale);
        long y = at(b, scale);
        long sum = x + y;
        return x == NONE || y == NONE || ((x ^ sum) & (y ^ sum)) < 0
                ? of(Fractions.add(context, fraction(a), fraction(b)))
                : DecimalValue.of(sum, scale, Math.max(places(a), places(b)));
    }

    public static Value subtract(Context context, Value a, Value b) {
        return add(context, a, negate(context, b));
    }

    public static Value negate(Context context, Value a) {
        if (unscaled(a) != NONE) {
            return DecimalValue.of(-unscaled(a), scale(a), places(a));
        }
        Fraction x = fraction(a).negate();
        context.allocate(x.footprint());
        return of(x);
    }

    public static Value multiply(Context context, Value a, Value b) {
        long x = unscaled(a);
        long y = unscaled(b);
        int places = Tens.check(context, (long) places(a) + places(b));
        int scale = scale(a) + scale(b);
        return x == NONE || y == NONE || scale > Tens.MOST || Math.multiplyHigh(x, y) != (x * y) >> 63
                ? of(Fractions.multiply(context, fraction(a), fraction(b), places))
                : DecimalValue.of(x * y, scale, places);
    }

    public static Value divide(Context context, Value a, Value b) {
        if (sign(b) == 0) {
            throw Errors.divideByZero();
        }
        int places = Math.max(0, places(a) - places(b));
        long x = at(a, Math.max(scale(a), scale(b)));
        long y = unscaled(b);
        return x == NONE || y == NONE
                ? of(Fractions.divide(context, fraction(a), fraction(b), places))
                : quotient(x, y, Math.max(0, scale(a) - scale(b)), places);
    }

    /** Returns {@code x / (y * 10^scale)}, as a decimal if it is a short one. The divisor is neither 0 nor -2^63. */
    public static Value quotient(long x, long y, int scale, int places) {
        if (x == NONE) {
            return of(new Fraction(
                    BigInt.of(x).multiply(BigInt.of(Long.signum(y))), BigInt.of(Math.abs(y)), scale, places));
        }
        long common = Lehmer.gcd(Math.abs(x), Math.abs(y)) * Long.signum(y);
        long top = x / common;
        long bottom = y / common;
        int shift = digitsToEnd(bottom);
        if (shift >= 0 && scale + shift <= Tens.MOST) {
            long factor = Tens.word(shift) / bottom;
            if (Math.multiplyHigh(top, factor) == (top * factor) >> 63) {
                return DecimalValue.of(top * factor, scale + shift, places);
            }
        }
        return new FractionValue(new Fraction(BigInt.of(top), BigInt.of(bottom), scale, places));
    }

    /** Returns how many places the reciprocal of a positive word has, or -1 if it never ends. */
    public static int digitsToEnd(long denominator) {
        int twos = Long.numberOfTrailingZeros(denominator);
        int fives = 0;
        long rest = denominator >> twos;
        for (; rest % 5 == 0; rest /= 5) {
            fives++;
        }
        return rest == 1 ? Math.max(twos, fives) : -1;
    }

    /** Returns what is left after the floor of the quotient, which has the sign of the divisor. */
    public static Value modulo(Context context, Value a, Value b) {
        int scale = Math.max(scale(a), scale(b));
        long x = at(a, scale);
        long y = at(b, scale);
        return x == NONE || y == NONE || y == 0
                ? subtract(context, a, multiply(context, b, floorOfQuotient(context, a, b)))
                : DecimalValue.of(Math.floorMod(x, y), scale, Math.max(places(a), places(b)));
    }

    private static Value floorOfQuotient(Context context, Value a, Value b) {
        return round(context, divide(context, a, b), 0, RoundingMode.FLOOR);
    }

    public static int sign(Value number) {
        long unscaled = unscaled(number);
        return unscaled == NONE ? fraction(number).numerator().signum() : Long.signum(unscaled);
    }

    public static int compare(Context context, Value a, Value b) {
        int scale = Math.max(scale(a), scale(b));
        long x = at(a, scale);
        long y = at(b, scale);
        return x == NONE || y == NONE ? Fractions.compare(context, fraction(a), fraction(b)) : Long.compare(x, y);
    }

    /** Returns the {@code LongValue} or {@code BigValue} that a number equals, or null if it has a fraction. */
    public static @Nullable Value whole(Context context, Value number) {
        if (number instanceof LongValue || number instanceof BigValue) {
            return number;
        }
        Value floor = round(context, number, 0, RoundingMode.FLOOR);
        return compare(context, floor, number) == 0 ? floor : null;
    }

    /** Raises a number to a whole power. */
    public static Value power(Context context, Value base, Value exponent) {
        if (sign(base) == 0 && sign(exponent) < 0) {
            throw Errors.divideByZero();
        }
        return of(Fractions.power(context, fraction(base), Readings.big(exponent)));
    }

    /** Rounds to so many places, or for a negative count to a multiple of a power of ten. */
    public static Value round(Context context, Value number, long places, RoundingMode mode) {
        int wanted = Tens.check(context, places);
        long unscaled = unscaled(number);
        int dropped = scale(number) - wanted;
        if (unscaled == NONE || wanted < 0 || dropped > Tens.MOST) {
            return of(Rounding.round(context, fraction(number), wanted, mode));
        }
        return dropped <= 0
                ? DecimalValue.of(unscaled, scale(number), wanted)
                : DecimalValue.of(Rounding.quotient(unscaled, Tens.word(dropped), mode), wanted, wanted);
    }

    /** Returns a number with only the places that it needs. */
    public static Value withoutPlaces(Value number) {
        if (number instanceof FractionValue large) {
            Fraction x = large.fraction();
            return of(new Fraction(x.numerator(), x.denominator(), x.scale(), 0));
        }
        return number instanceof DecimalValue decimal
                ? DecimalValue.of(decimal.unscaled(), decimal.scale(), 0)
                : number;
    }
}
