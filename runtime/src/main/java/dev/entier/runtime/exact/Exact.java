package dev.entier.runtime.exact;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.Lehmer;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on exact numbers. Short decimals stay in words here, and the rest goes to {@link Fractions}. */
public final class Exact {
    private static final long NONE = Long.MIN_VALUE;

    private Exact() {}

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
        return number instanceof FractionValue fraction ? fraction.places() : 0;
    }

    private static long at(Value number, int scale) {
        long unscaled = unscaled(number);
        return unscaled == NONE ? NONE : Tens.raise(unscaled, scale - scale(number));
    }

    public static Value add(Context context, Value a, Value b) {
        int scale = Math.max(scale(a), scale(b));
        long x = at(a, scale);
        long y = at(b, scale);
        long sum = x + y;
        return x == NONE || y == NONE || ((x ^ sum) & (y ^ sum)) < 0
                ? Fractions.add(context, FractionValue.of(a), FractionValue.of(b))
                : DecimalValue.of(sum, scale, Math.max(places(a), places(b)));
    }

    public static Value subtract(Context context, Value a, Value b) {
        return add(context, a, negate(context, b));
    }

    public static Value negate(Context context, Value a) {
        if (unscaled(a) != NONE) {
            return DecimalValue.of(-unscaled(a), scale(a), places(a));
        }
        FractionValue x = FractionValue.of(a);
        return Fractions.make(context, x.numerator().negate(), x.denominator(), x.scale(), x.places());
    }

    public static Value multiply(Context context, Value a, Value b) {
        long x = unscaled(a);
        long y = unscaled(b);
        int places = Tens.check(context, (long) places(a) + places(b));
        int scale = scale(a) + scale(b);
        return x == NONE || y == NONE || scale > Tens.MOST || Math.multiplyHigh(x, y) != (x * y) >> 63
                ? Fractions.multiply(context, FractionValue.of(a), FractionValue.of(b), places)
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
                ? Fractions.divide(context, FractionValue.of(a), FractionValue.of(b), places)
                : quotient(x, y, Math.max(0, scale(a) - scale(b)), places);
    }

    /** Returns {@code x / (y * 10^scale)}, as a decimal if it is a short one. The divisor is neither 0 nor -2^63. */
    public static Value quotient(long x, long y, int scale, int places) {
        if (x == NONE) {
            return new FractionValue(
                    BigInt.of(x).multiply(BigInt.of(Long.signum(y))), BigInt.of(Math.abs(y)), scale, places);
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
        return new FractionValue(BigInt.of(top), BigInt.of(bottom), scale, places);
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
        return Rounding.round(context, divide(context, a, b), 0, RoundingMode.FLOOR);
    }

    public static int sign(Value number) {
        long unscaled = unscaled(number);
        return unscaled == NONE ? FractionValue.of(number).numerator().signum() : Long.signum(unscaled);
    }

    public static int compare(Context context, Value a, Value b) {
        int scale = Math.max(scale(a), scale(b));
        long x = at(a, scale);
        long y = at(b, scale);
        return x == NONE || y == NONE
                ? Fractions.compare(context, FractionValue.of(a), FractionValue.of(b))
                : Long.compare(x, y);
    }

    /** Returns the {@code LongValue} or {@code BigValue} that a number equals, or null if it has a fraction. */
    public static @Nullable Value whole(Context context, Value number) {
        if (number instanceof LongValue || number instanceof BigValue) {
            return number;
        }
        Value floor = Rounding.round(context, number, 0, RoundingMode.FLOOR);
        return compare(context, floor, number) == 0 ? floor : null;
    }
}
