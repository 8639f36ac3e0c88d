package dev.entier.kernel;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.LongValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads, divides and boxes decimals whose digits are {@link Wide}. A method that cannot answer gives null. */
public final class Wides {
    /** The most places, and the greatest scale, that such a decimal has. */
    public static final int MOST_PLACES = 72;

    private Wides() {}

    /** Returns any of the host's numbers, or an exact value, times {@code 10^scale}, if that is whole. */
    public static @Nullable Wide unscaled(@Nullable Object number, int scale) {
        if (number instanceof BigDecimal decimal) {
            return decimal.scale() < 0 || decimal.scale() > scale
                    ? ofValue(decimal.scale() <= MOST_PLACES ? decimal : null, scale)
                    : raised(Wide.of(decimal.unscaledValue()), scale - decimal.scale());
        }
        return ofValue(number, scale);
    }

    private static @Nullable Wide raised(@Nullable Wide digits, int exponent) {
        return digits == null
                ? null
                : exponent < 0 ? digits.divide(1, -exponent, RoundingMode.UNNECESSARY) : digits.raise(exponent);
    }

    private static @Nullable Wide ofValue(@Nullable Object number, int scale) {
        Value value = value(number);
        if (value == null || Math.max(Exact.places(value), Exact.scale(value)) > MOST_PLACES) {
            return null;
        }
        if (Exact.unscaled(value) != Words.FAILED) {
            return raised(Wide.of(Exact.unscaled(value)), scale - Exact.scale(value));
        }
        Fraction x = Exact.fraction(value);
        return x.isDecimal() && x.bits() < Wide.BITS && x.scale() <= 2 * MOST_PLACES
                ? raised(Wide.of(x.numerator().toBigInteger()), scale - x.scale())
                : null;
    }

    /** Returns the exact number that an object is, unless it is none or may be huge. */
    private static @Nullable Value value(@Nullable Object number) {
        if (number instanceof Integer || number instanceof Long) {
            return new LongValue(((Number) number).longValue());
        } else if (number instanceof Double real) {
            return Double.isFinite(real) ? JavaNumbers.of(Context.ofHost(), real) : null;
        } else if (number instanceof BigDecimal decimal) {
            return Math.abs(decimal.scale()) <= MOST_PLACES
                            && decimal.unscaledValue().bitLength() < Wide.BITS
                    ? JavaNumbers.of(Context.ofHost(), decimal)
                    : null;
        } else if (number instanceof BigInteger whole) {
            return whole.bitLength() < Wide.BITS ? Value.of(whole) : null;
        }
        Value value = number instanceof BigValue big ? big : Hosts.valueOf(number);
        return value != null && BusinessKind.of(value) == BusinessKind.NUMBER && BusinessValue.originOf(value) == null
                ? value
                : null;
    }

    /** Returns the places of a number that {@link #unscaled} has read. */
    public static int places(@Nullable Object number) {
        return number instanceof BigDecimal decimal
                ? Math.max(0, decimal.scale())
                : Exact.places(Objects.requireNonNull(value(number)));
    }

    /** Returns a quotient over {@code 10^exponent}, rounded once. */
    public static @Nullable Wide divide(Wide top, Wide bottom, int exponent, RoundingMode mode) {
        if ((bottom.b() | bottom.c() | bottom.d()) == 0) {
            return bottom.a() == 0
                    ? null
                    : (bottom.a() < 0 ? top.negate() : top).divide(Math.abs(bottom.a()), exponent, mode);
        }
        Wide divisor = bottom.raise(exponent);
        return divisor == null ? null : top.over(divisor, mode);
    }

    public static Value box(Wide digits, int scale, int places) {
        long word = digits.toWord();
        return word != Words.FAILED
                ? DecimalValue.of(word, scale, places)
                : Exact.of(Fraction.decimal(digits.toBigInt(), scale, places));
    }

    public static Value box(Wide top, Wide bottom, int scale, int places) {
        return Exact.of(new Fraction(
                (bottom.signum() < 0 ? top.negate() : top).toBigInt(),
                top.signum() == 0 ? BigInt.ONE : bottom.abs().toBigInt(),
                scale,
                places));
    }

    public static BigDecimal toBigDecimal(Wide digits, int scale, int places) {
        long word = digits.toWord();
        if (word != Words.FAILED) {
            return Decimals.toBigDecimal(word, scale, places);
        }
        return scale == places
                ? new BigDecimal(digits.toBigInteger(), scale)
                : JavaNumbers.toBigDecimal(Context.ofHost(), box(digits, scale, places));
    }

    /** Reads a {@code BigInteger} or a {@code BigInt}, if two words hold it. */
    public static @Nullable Wide integer(@Nullable Object object) {
        if (object instanceof BigInteger whole) {
            return whole.bitLength() < 2 * Long.SIZE ? Wide.of(whole) : null;
        }
        return object instanceof BigInt whole && whole.bitLength() < 2 * Long.SIZE
                ? Wide.of(whole.shiftRight(Long.SIZE).longValue(), whole.longValue())
                : null;
    }

    public static @Nullable Wide floorDivide(Wide top, Wide bottom) {
        return divide(top, bottom, 0, RoundingMode.FLOOR);
    }

    public static Value box(Wide integer) {
        long word = integer.toWord();
        return word != Words.FAILED ? new LongValue(word) : Value.of(integer.toBigInt());
    }
}
