package dev.entier.kernel;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TclText;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Moves between words and objects.
 *
 * <p>Exact code holds a value that may not be a {@code long} as a word and a spill. The spill is null while the word is
 * the value, and is the value otherwise.
 */
public final class Boxes {
    private Boxes() {}

    public static Value box(long word, @Nullable Value spill) {
        return spill == null ? new LongValue(word) : spill;
    }

    public static long word(Value value) {
        return value instanceof LongValue small ? small.value() : 0;
    }

    public static @Nullable Value spill(Value value) {
        return value instanceof LongValue ? null : value;
    }

    public static Value text(String text, Dialect dialect) {
        return new TclText(text, dialect);
    }

    public static boolean isLong(@Nullable Object object) {
        return object instanceof Long
                || object instanceof Integer
                || object instanceof LongValue
                || object instanceof Boolean;
    }

    public static long asLong(Object object) {
        if (object instanceof Long boxed) {
            return boxed;
        }
        if (object instanceof Integer boxed) {
            return boxed.longValue();
        }
        return object instanceof LongValue small ? small.value() : (Boolean) object ? 1 : 0;
    }

    public static boolean isDouble(@Nullable Object object) {
        return object instanceof Double || object instanceof DoubleValue;
    }

    public static double asDouble(Object object) {
        return object instanceof Double boxed ? boxed : ((DoubleValue) object).value();
    }

    public static boolean isString(@Nullable Object object) {
        return object instanceof String || object instanceof Enum;
    }

    public static String asString(Object object) {
        return object instanceof String text ? text : ((Enum<?>) object).name();
    }

    public static boolean isOther(@Nullable Object object) {
        return !isLong(object) && !isDouble(object) && !isString(object) && !isInteger(object);
    }

    public static boolean isInteger(@Nullable Object object) {
        return object instanceof BigInteger || object instanceof BigInt;
    }

    /**
     * Returns a {@code BigInteger} or a {@code BigInt} that fits a word, and {@link Words#FAILED} for anything else.
     */
    public static long wordOf(@Nullable Object object) {
        if (object instanceof BigInteger integer) {
            return integer.bitLength() < Long.SIZE ? integer.longValue() : Words.FAILED;
        }
        return object instanceof BigInt integer && integer.bitLength() < Long.SIZE ? integer.longValue() : Words.FAILED;
    }

    /** Testing for a class is cheaper than for an interface. */
    public static Map<?, ?> asMap(@Nullable Object object) {
        return object instanceof AbstractMap || object instanceof Map ? (Map<?, ?>) object : Map.of();
    }
}
