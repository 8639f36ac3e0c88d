package dev.entier.kernel;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.host.Search;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.FractionValue;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the host's objects in place for generated code of the business dialect.
 *
 * <p>Each method that is named after a kind gives an object of that kind in its one plain Java type, null for whatever
 * reads as null, and {@link #OTHER} for the rest.
 */
public final class Hosts {
    /** Also stands for a variable that is absent, and so is of no kind. */
    public static final Object OTHER = Lookups.MISSING;

    /** What a search gives when the runtime must decide. */
    public static final int UNDECIDED = 2;

    /** Searching more than this is work that the clock must hear of. */
    private static final int MOST_SEARCHED = 256;

    private Hosts() {}

    public static boolean isKnown(@Nullable Object object) {
        return object != OTHER;
    }

    public static @Nullable Object text(@Nullable Object object) {
        if (object instanceof String || object == null) {
            return object;
        }
        if (object instanceof Enum<?> constant) {
            return constant.name();
        }
        return object instanceof Character || object instanceof UUID
                ? object.toString()
                : rare(object, BusinessKind.TEXT);
    }

    public static @Nullable Object truth(@Nullable Object object) {
        return object instanceof Boolean || object == null ? object : rare(object, BusinessKind.BOOLEAN);
    }

    /** Gives one of the types that {@link Decimals#unscaled} reads. */
    public static @Nullable Object number(@Nullable Object object) {
        boolean plain = object == null
                || object instanceof BigDecimal
                || object instanceof Integer
                || object instanceof Long
                || (object instanceof Double real && Double.isFinite(real));
        return plain
                ? object
                : object instanceof Optional
                        ? number(((Optional<?>) object).orElse(null))
                        : rare(object, BusinessKind.NUMBER);
    }

    public static @Nullable Object date(@Nullable Object object) {
        return object instanceof LocalDate || object == null ? object : rare(object, BusinessKind.DATE);
    }

    public static @Nullable Object localTime(@Nullable Object object) {
        return object instanceof LocalDateTime || object == null ? object : rare(object, BusinessKind.LOCAL_DATE_TIME);
    }

    public static @Nullable Object instant(@Nullable Object object) {
        return object instanceof Instant || object == null ? object : rare(object, BusinessKind.INSTANT);
    }

    /** Testing for a class is far cheaper than for an interface that an object lacks. */
    public static @Nullable Object list(@Nullable Object object) {
        boolean plain = object instanceof AbstractCollection || object == null;
        return plain ? object : rare(object, BusinessKind.LIST);
    }

    public static @Nullable Object map(@Nullable Object object) {
        if (object instanceof AbstractMap || object == null || object instanceof Map) {
            return object;
        }
        Object host = rare(object, BusinessKind.OBJECT);
        return host == null || host instanceof Map ? host : OTHER;
    }

    /** Gives an object of exactly this class, since a subclass may give a name another meaning. */
    public static @Nullable Object bean(@Nullable Object object, Class<?> type) {
        if (object == null || object.getClass() == type) {
            return object;
        }
        Object host = rare(object, BusinessKind.OBJECT);
        return host == null || host.getClass() == type ? host : OTHER;
    }

    public static @Nullable Object nothing(@Nullable Object object) {
        return object == null ? null : rare(object, BusinessKind.NULL);
    }

    private static @Nullable Object rare(@Nullable Object object, BusinessKind kind) {
        Value value = valueOf(object);
        if (value == null
                || BusinessValue.originOf(value) != null
                || (!value.isNull() && BusinessKind.of(value) != kind)) {
            return OTHER;
        }
        return switch (BusinessKind.of(value)) {
            case NULL -> null;
            case NUMBER, DOUBLE -> value;
            case TEXT -> value.toString();
            case BOOLEAN -> value.toBoolean();
            case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION -> ((TimeValue) value).time();
            case LIST -> ((ListValue) value).items();
            case OBJECT -> ((ObjectValue) value).host();
        };
    }

    /** Returns the value of an object, or null if reading it is an error or could take long. */
    static @Nullable Value valueOf(@Nullable Object given) {
        if (given instanceof DecimalValue
                || given instanceof LongValue
                || given instanceof TextValue
                || given instanceof TimeValue
                || given instanceof ObjectValue
                || given instanceof ListValue
                || given instanceof FractionValue) {
            return (Value) given;
        }
        Object object = given;
        try {
            return object == OTHER || isLengthy(object) || object instanceof Supplier
                    ? null
                    : HostReader.PUBLIC.read(object, "", new Context(Dialect.BUSINESS, Brief.LIMITS));
        } catch (EntierException e) {
            return null;
        }
    }

    /** Numbers and times are ruled out first, since a test for an interface that an object lacks is slow. */
    private static boolean isLengthy(@Nullable Object object) {
        return !(object instanceof Number || object instanceof String || object instanceof OffsetDateTime)
                && object instanceof CharSequence text
                && text.length() > MOST_SEARCHED;
    }

    /** The least that any engine allows a number. */
    private static final class Brief {
        static final Limits LIMITS = Limits.DEFAULT.withMaxIntegerBits(Long.SIZE);
    }

    /** Converts an object whose kind is not known ahead, or gives {@link #OTHER}. */
    public static Object read(Context context, @Nullable Object object, String subject) {
        try {
            return object == OTHER ? OTHER : HostReader.of(context).read(object, subject, context);
        } catch (EntierException e) {
            return OTHER;
        }
    }

    /** Boxes a text, a boolean or a time, or a null. */
    public static Value box(@Nullable Object plain) {
        if (plain instanceof String text) {
            return new TextValue(text);
        }
        return plain == null
                ? NullValue.NULL
                : plain instanceof Boolean truth ? BooleanValue.of(truth) : new TimeValue((Comparable<?>) plain);
    }

    /** Finishes reading a variable, given what the map gave for it. */
    public static @Nullable Object variable(@Nullable Object found, Map<?, ?> variables, String name) {
        return found != null || variables.containsKey(name) ? found : OTHER;
    }

    public static @Nullable Object argument(Object[] arguments, int index) {
        return arguments[index];
    }

    /** Finishes reading an entry, given what the map gave for its name. */
    public static @Nullable Object entry(@Nullable Object found, Map<?, ?> map, String name, boolean lenient) {
        return found != null ? found : absentEntry(map, name, lenient);
    }

    private static @Nullable Object absentEntry(Map<?, ?> map, String name, boolean lenient) {
        if (map.containsKey(name)) {
            return null;
        }
        Set<?> keys = map.keySet();
        Object key = keys.isEmpty() || Search.sample(keys) instanceof String ? null : find(keys, name);
        return key == null ? (lenient ? null : OTHER) : key == OTHER ? OTHER : map.get(key);
    }

    public static @Nullable Object element(Collection<?> items, long index, boolean lenient) {
        if (index < 0 || index >= items.size()) {
            return lenient ? null : OTHER;
        }
        return items instanceof RandomAccess && items instanceof List<?> list ? list.get((int) index) : OTHER;
    }

    /** Returns 1 if a collection, or a map's keys, have a text, 0 if not, or {@link #UNDECIDED}. */
    public static int has(Collection<?> items, String text) {
        if (items instanceof AbstractSet || items instanceof Set) {
            try {
                if (items.contains(text)) {
                    return 1;
                }
            } catch (ClassCastException keysOfAnotherType) {
                return UNDECIDED;
            }
            if (Search.sample((Set<?>) items) instanceof String) {
                return 0;
            }
        }
        Object found = find(items, text);
        return found == null ? 0 : found == OTHER ? UNDECIDED : 1;
    }

    /** Searches a few strings or enums. Gives null if none is the text, and {@link #OTHER} if they are not such. */
    private static @Nullable Object find(Collection<?> items, String text) {
        if (items.size() > MOST_SEARCHED || text.length() > MOST_SEARCHED) {
            return OTHER;
        }
        for (Object item : items) {
            if (!(item instanceof String || item instanceof Enum)) {
                return OTHER;
            }
            if (text.equals(text(item))) {
                return item;
            }
        }
        return null;
    }

    public static void spend(Context context, @Nullable String text) {
        context.spend(text == null ? 0 : text.length() >> 3);
    }
}
