package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TimeValue;
import dev.entier.runtime.value.WrongKind;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The operators on times and durations. Nothing is rounded, so a duration must be a whole number of nanoseconds. */
public final class TimeArithmetic {
    private static final Value NANOS_A_SECOND = Value.of(1_000_000_000);

    private TimeArithmetic() {}

    /** Returns null if neither operand is a time that the operator could take. */
    static @Nullable Value apply(Context context, Arithmetic operator, Value a, Value b) {
        Object x = a instanceof TimeValue time ? time.time() : a;
        Object y = b instanceof TimeValue time ? time.time() : b;
        try {
            return switch (operator) {
                case ADD ->
                    y instanceof Duration span
                            ? moved(a, x, span)
                            : x instanceof Duration span ? moved(b, y, span) : null;
                case SUBTRACT -> y instanceof Duration span ? moved(a, x, span.negated()) : between(a, x, b, y);
                case MULTIPLY ->
                    x instanceof Duration span
                            ? scaled(context, span, b)
                            : y instanceof Duration span ? scaled(context, span, a) : null;
                case DIVIDE ->
                    !(x instanceof Duration span)
                            ? null
                            : y instanceof Duration unit
                                    ? Exact.divide(context, seconds(context, span), seconds(context, unit))
                                    : new TimeValue(ofSeconds(
                                            context,
                                            Exact.divide(context, seconds(context, span), Expect.exact(context, b))));
                case POWER, MODULO, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR -> null;
            };
        } catch (DateTimeException | ArithmeticException e) {
            throw Errors.of(Errors.quote(operator.label()) + " has no answer: " + e.getMessage(), "ENTIER", "DATE");
        }
    }

    private static Value moved(Value value, Object time, Duration span) {
        if (time instanceof Duration other) {
            return new TimeValue(other.plus(span));
        }
        if (!(time instanceof Temporal point) || time instanceof LocalDate) {
            throw new WrongKind(value, BusinessKind.DURATION);
        }
        return new TimeValue((Comparable<?>) point.plus(span));
    }

    private static @Nullable Value between(Value a, Object to, Value b, Object from) {
        if (to instanceof Duration) {
            throw new WrongKind(b, BusinessKind.DURATION);
        }
        if (!(to instanceof Temporal end)
                || !(from instanceof Temporal start)
                || to instanceof LocalDate
                || from instanceof LocalDate) {
            return null;
        }
        if (to.getClass() != from.getClass()) {
            throw WrongKind.between(a, b);
        }
        return new TimeValue(Duration.between(start, end));
    }

    private static Value scaled(Context context, Duration span, Value factor) {
        return new TimeValue(
                ofSeconds(context, Exact.multiply(context, seconds(context, span), Expect.exact(context, factor))));
    }

    private static Value seconds(Context context, Duration span) {
        return Exact.add(context, Value.of(span.getSeconds()), DecimalValue.of(span.getNano(), 9, 0));
    }

    /** Returns the duration of an exact number of seconds. */
    public static Duration ofSeconds(Context context, Value seconds) {
        Value whole = Exact.round(context, seconds, 0, RoundingMode.FLOOR);
        Value nanos =
                Exact.whole(context, Exact.multiply(context, Exact.subtract(context, seconds, whole), NANOS_A_SECOND));
        if (nanos == null || !(whole instanceof LongValue count)) {
            throw Errors.of(
                    "a duration of " + Errors.describe(seconds) + " seconds is "
                            + (nanos == null
                                    ? "finer than a nanosecond: divide by duration(1, 'seconds') first, and"
                                            + " round that number"
                                    : "too long"),
                    "ENTIER",
                    "DATE");
        }
        return Duration.ofSeconds(count.value(), nanos.toLong());
    }
}
