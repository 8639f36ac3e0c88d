package dev.entier.runtime.host;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.Representation;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Reads the host's objects as values of the business dialect. Collections, maps and beans are not copied. */
public final class HostReader {
    /** No walk goes deeper, which stops data that contains itself. */
    private static final int DEEPEST = 100;

    /** Which classes are maps, records or beans. Testing each object for the interfaces that it lacks is slow. */
    private static final ClassValue<Boolean> IS_OBJECT = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return !Value.class.isAssignableFrom(type)
                    && !CharSequence.class.isAssignableFrom(type)
                    && (Map.class.isAssignableFrom(type)
                            || (!type.isArray()
                                    && !Collection.class.isAssignableFrom(type)
                                    && Members.mayBeRead(type)));
        }
    };

    private HostReader() {}

    /** Converts an object, or throws an error that calls it {@code subject}. */
    public static Value read(@Nullable Object object, String subject, Context context) {
        return read(object, subject, context, context.getters());
    }

    /** Converts an element of a list. Only an error is worth the words that say so. */
    public static Value readElement(@Nullable Object object, String list, Context context) {
        try {
            return read(object, list, context);
        } catch (EntierException e) {
            throw e.errorCode().equals(List.of("ENTIER", "VALUE"))
                    ? new EntierException("an element of " + e.reason(), e.errorCode())
                    : e;
        }
    }

    public static Value read(@Nullable Object given, String subject, Context context, Getters getters) {
        Object object = given instanceof Optional ? content(given) : given;
        if (object instanceof Long || object instanceof Integer) {
            return new LongValue(((Number) object).longValue());
        } else if (object instanceof LongValue
                || object instanceof TextValue
                || (object instanceof DecimalValue small
                        && small.places() <= Tens.MOST
                        && small.scale() <= Tens.MOST)) {
            return (Value) object;
        } else if (object instanceof BigDecimal decimal) {
            return JavaNumbers.of(context, decimal);
        } else if (object instanceof String text) {
            return new TextValue(text);
        } else if (object instanceof Double real) {
            return JavaNumbers.of(context, finite(real, subject));
        } else if (object instanceof Boolean truth) {
            return BooleanValue.of(truth);
        } else if (object instanceof Enum<?> constant) {
            return new TextValue(constant.name());
        } else if (object instanceof LocalDate || object instanceof LocalDateTime || object instanceof Instant) {
            return new TimeValue((Temporal) object);
        } else if (object instanceof AbstractCollection<?> items) {
            return ListValue.view(items, subject);
        } else if (object == null) {
            return NullValue.NULL;
        } else if (object instanceof AbstractMap) {
            return new ObjectValue(object, getters, 32);
        } else if (object instanceof ObjectValue known) {
            return known;
        }
        Value rare = rareScalar(object, subject, context);
        return rare != null ? rare : ofInterface(object, subject, context, getters);
    }

    /** Returns what any number of {@code Optional}s hold. */
    public static @Nullable Object content(@Nullable Object object) {
        Object content = object;
        while (content instanceof Optional<?> optional) {
            content = optional.orElse(null);
        }
        return content;
    }

    private static @Nullable Value rareScalar(Object object, String subject, Context context) {
        if (object instanceof Float real) {
            return JavaNumbers.ofFloat(context, (float) finite(real, subject));
        } else if (object instanceof Short
                || object instanceof Byte
                || object instanceof AtomicInteger
                || object instanceof AtomicLong) {
            return new LongValue(((Number) object).longValue());
        } else if (object instanceof BigInteger || object instanceof BigInt) {
            return TclReader.convert(object, subject, context);
        } else if (object instanceof Character || object instanceof UUID) {
            return TextValue.of(context, object.toString());
        } else if (object instanceof OffsetDateTime || object instanceof ZonedDateTime) {
            return new TimeValue(Instant.from((Temporal) object));
        } else if (object instanceof OptionalInt optional) {
            return optional.isEmpty() ? NullValue.NULL : new LongValue(optional.getAsInt());
        } else if (object instanceof OptionalLong optional) {
            return optional.isEmpty() ? NullValue.NULL : new LongValue(optional.getAsLong());
        } else if (object instanceof OptionalDouble optional) {
            return optional.isEmpty() ? NullValue.NULL : read(optional.getAsDouble(), subject, context);
        }
        return null;
    }

    private static Value ofInterface(Object object, String subject, Context context, Getters getters) {
        if (IS_OBJECT.get(object.getClass())) {
            return new ObjectValue(object, getters, 32);
        } else if (object instanceof Value value) {
            return adopt(value, subject, context);
        } else if (!object.getClass().isArray() && object instanceof CharSequence) {
            return TextValue.of(context, object.toString());
        }
        Collection<?> items = TclReader.elements(object);
        if (items == null) {
            String advice = object instanceof java.util.Date ? ": pass a LocalDate or an Instant" : "";
            throw Errors.of(
                    subject + " is of unsupported type " + object.getClass().getName() + advice, "ENTIER", "VALUE");
        }
        return ListValue.view(items, subject);
    }

    /** Tcl's text stays text, whatever it spells. */
    private static Value adopt(Value value, String subject, Context context) {
        return switch (Representation.of(value)) {
            case TCL_TEXT -> new TextValue(value.toString());
            case TCL_LIST -> ListValue.view(value.toList(), subject);
            case DOUBLE -> new DoubleValue(finite(((DoubleValue) value).value(), subject) + 0.0);
            case BIG, DECIMAL, FRACTION -> {
                Tens.check(context, Math.max(Exact.scale(value), Exact.places(value)));
                context.checkBits(
                        value instanceof DecimalValue
                                ? 0
                                : Exact.fraction(value).bits());
                yield value;
            }
            case LONG, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT -> value;
        };
    }

    private static double finite(double real, String subject) {
        if (!Double.isFinite(real)) {
            throw Errors.of(subject + " is " + real + ", which is not a number", "ENTIER", "VALUE");
        }
        return real;
    }

    /** Returns the depth of what is inside a list or an object, unless a walk has gone too deep. */
    public static int deeper(int depth) {
        if (depth == DEEPEST) {
            throw Errors.of(
                    "a list or an object is nested more than " + DEEPEST + " deep, or contains itself",
                    "ENTIER",
                    "VALUE");
        }
        return depth + 1;
    }
}
