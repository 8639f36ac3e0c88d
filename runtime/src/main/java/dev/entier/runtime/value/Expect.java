package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads an operand as the kind that an operation needs, or throws {@link WrongKind}. */
public final class Expect {
    private Expect() {}

    /** Returns an exact number or a double. */
    public static Value number(Value value) {
        if (!BusinessKind.of(value).isNumeric()) {
            throw new WrongKind(value, BusinessKind.NUMBER);
        }
        return value;
    }

    /** Returns an exact number: for a double, its shortest decimal. */
    public static Value exact(Context context, Value value) {
        return number(value) instanceof DoubleValue real ? JavaNumbers.of(context, real.value()) : value;
    }

    /** Returns a {@code LongValue} or a {@code BigValue}. */
    public static Value whole(Context context, Value value) {
        Value whole = Exact.whole(context, exact(context, value));
        if (whole == null) {
            throw Errors.of(
                    "expected a whole number but got " + Errors.describe(value) + ": round it first",
                    "ENTIER",
                    "WHOLE");
        }
        return whole;
    }

    /** Returns a whole number, or the nearest {@code int} to one that is larger. */
    public static int count(Context context, Value value) {
        return (int) Readings.nearestDouble(whole(context, value));
    }

    /** Returns the nearest double, which may be an infinity. */
    public static double real(Context context, Value value) {
        return number(value) instanceof DoubleValue real ? real.value() : JavaNumbers.toDouble(context, value);
    }

    public static double finite(Context context, Value value) {
        double real = real(context, value);
        if (Double.isInfinite(real)) {
            throw Errors.tooLarge().note(Errors.describe(value) + " does not fit a double");
        }
        return real;
    }

    public static String text(Value value) {
        if (value instanceof TextValue text) {
            return text.text();
        }
        throw new WrongKind(value, BusinessKind.TEXT);
    }

    public static boolean truth(Value value) {
        if (value instanceof BooleanValue truth) {
            return truth.value();
        }
        throw new WrongKind(value, BusinessKind.BOOLEAN);
    }

    public static Comparable<?> time(Value value, BusinessKind kind) {
        if (value instanceof TimeValue time && time.businessKind() == kind) {
            return time.time();
        }
        throw new WrongKind(value, kind);
    }

    /** Returns a list, or the elements of an object that has some. */
    public static ListValue list(Context context, Value value) {
        ListValue list = asList(context, value);
        if (list == null) {
            throw new WrongKind(value, BusinessKind.LIST);
        }
        return list;
    }

    /** Does the same, and gives null for any other value. */
    public static @Nullable ListValue asList(Context context, Value value) {
        if (value instanceof ListValue list) {
            return list;
        }
        return value instanceof ObjectValue object ? object.reader().elements(object, context) : null;
    }

    public static ObjectValue object(Value value) {
        if (value instanceof ObjectValue object) {
            return object;
        }
        throw new WrongKind(value, BusinessKind.OBJECT);
    }

    /** Finds a mode by its name in any letter case. */
    public static RoundingMode mode(String name) {
        for (RoundingMode mode : RoundingMode.values()) {
            if (mode.name().equalsIgnoreCase(name)) {
                return mode;
            }
        }
        throw Errors.of(
                "unknown rounding mode " + Errors.quote(name) + ": use "
                        + Arrays.toString(RoundingMode.values())
                                .replaceAll("[\\[\\]]", "")
                                .toLowerCase(Locale.ROOT),
                "ENTIER",
                "ROUNDING");
    }
}
