package dev.entier.runtime.host;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.Representation;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TclText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between the host's objects and Tcl's values. It calls nothing on an object of any other type. */
public final class TclReader {
    /** Stops a collection that contains itself. */
    private static final int DEEPEST = 100;

    private static final String IN_BUSINESS = ", which only the business dialect can read";

    private TclReader() {}

    /** Converts an object, or throws an error that calls it {@code subject}. */
    public static Value convert(@Nullable Object object, String subject, Context context) {
        return convert(object, subject, context, 0);
    }

    /** Converts the commonest types, and returns null for the rest. */
    public static @Nullable Value convertScalar(@Nullable Object object, Context context) {
        if (object instanceof Long || object instanceof Integer) {
            return new LongValue(((Number) object).longValue());
        }
        if (object instanceof Double real) {
            return new DoubleValue(real);
        }
        if (object instanceof String text) {
            return new TclText(text, context.dialect());
        }

        boolean tcl = object instanceof LongValue
                || object instanceof DoubleValue
                || object instanceof TclText
                || object instanceof BigValue
                || object instanceof TclList;
        return tcl ? (Value) object : null;
    }

    private static Value convert(@Nullable Object object, String subject, Context context, int depth) {
        Value scalar = convertScalar(object, context);
        if (scalar != null) {
            return scalar;
        } else if (object == null) {
            throw unusable(subject, depth, "null" + IN_BUSINESS);
        } else if (object instanceof Short || object instanceof Byte) {
            return Value.of(((Number) object).longValue());
        } else if (object instanceof Float real) {
            return Value.of(real.doubleValue());
        } else if (object instanceof Boolean truth) {
            return Value.of(truth.booleanValue());
        } else if (object instanceof BigInt integer) {
            return context.integer(integer);
        } else if (object instanceof BigInteger integer) {
            context.checkBits(integer.bitLength());
            return context.integer(BigInt.of(integer));
        } else if (object instanceof BigDecimal decimal) {
            context.checkLength(Math.abs((long) decimal.scale()));
            return context.string(decimal.toPlainString());
        } else if (object instanceof Character || object instanceof CharSequence) {
            return context.string(object.toString());
        } else if (object instanceof Enum<?> constant) {
            return new TclText(constant.name(), context.dialect());
        } else if (object instanceof BusinessValue typed) {
            return convert(JavaType.toObject(context, typed), subject, context, depth);
        }
        return convertElements(object, subject, context, depth);
    }

    private static Value convertElements(Object object, String subject, Context context, int depth) {
        if (depth == DEEPEST) {
            throw unusable(subject, 0, "nested more than " + DEEPEST + " deep");
        }
        Collection<?> elements = object instanceof Map<?, ?> map ? pairs(map) : elements(object);
        if (elements == null) {
            boolean typed = HostClass.of(object.getClass()).reading() != HostClass.Reading.UNSUPPORTED;
            throw unusable(
                    subject, depth, "of unsupported type " + object.getClass().getName() + (typed ? IN_BUSINESS : ""));
        }
        context.checkLength(elements.size());
        context.allocate(32L * elements.size());
        List<Value> values = new ArrayList<>(elements.size());
        for (Object element : elements) {
            values.add(convert(element, subject, context, depth + 1));
        }
        return TclList.of(values, context);
    }

    private static List<@Nullable Object> pairs(Map<?, ?> map) {
        List<@Nullable Object> pairs = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            pairs.add(entry.getKey());
            pairs.add(entry.getValue());
        }
        return pairs;
    }

    /** Returns a collection as it is, a view of an array, or null for anything else. */
    public static @Nullable Collection<?> elements(Object object) {
        if (!object.getClass().isArray()) {
            return object instanceof Collection<?> collection ? collection : null;
        }
        return new ArrayView(object);
    }

    private static EntierException unusable(String subject, int depth, String why) {
        return Errors.of((depth > 0 ? "an element of " : "") + subject + " is " + why, "ENTIER", "VALUE");
    }

    /** Returns a {@code Long}, {@code BigInteger}, {@code Double} or {@code String}, by how the value is held. */
    public static Object toObject(Value value) {
        return switch (Representation.of(value)) {
            case LONG -> value.toLong();
            case BIG -> value.toBigInteger();
            case DOUBLE -> ((DoubleValue) value).value();
            case TCL_TEXT, TCL_LIST -> textToObject(value);
            case DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                throw new AssertionError(Representation.of(value) + " is not Tcl's");
        };
    }

    /** Text is a number to the host only where that loses nothing: "007" from format stays a string. */
    private static Object textToObject(Value value) {
        Value number = Readings.ownNumber(value);
        return number != null && number.equals(value) ? toObject(number) : value.toString();
    }
}
