package dev.entier.runtime.typed;

import dev.entier.runtime.Value;
import dev.entier.runtime.exact.Exact;
import dev.entier.runtime.exact.JavaNumbers;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Readings;
import java.time.temporal.Temporal;

/** Reads an operand as the kind that an operation needs, or throws {@link WrongKind}. */
public final class Expect {
    private Expect() {}

    /** Returns an exact number or a double. */
    public static Value number(Value value) {
        if (!Sort.of(value).isNumeric()) {
            throw new WrongKind(value, Sort.NUMBER);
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
        if (value instanceof StringValue text) {
            return text.text();
        }
        throw new WrongKind(value, Sort.TEXT);
    }

    public static boolean truth(Value value) {
        if (value instanceof BooleanValue truth) {
            return truth.value();
        }
        throw new WrongKind(value, Sort.BOOLEAN);
    }

    public static Temporal time(Value value, Sort sort) {
        if (value instanceof TimeValue time && time.sort() == sort) {
            return time.time();
        }
        throw new WrongKind(value, sort);
    }

    public static SequenceValue list(Value value) {
        if (value instanceof SequenceValue list) {
            return list;
        }
        throw new WrongKind(value, Sort.LIST);
    }
}
