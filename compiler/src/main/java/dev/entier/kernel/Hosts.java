package dev.entier.kernel;

import dev.entier.core.program.Node;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.host.FlatKeys;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.JsonObjectView;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.host.Search;
import dev.entier.runtime.host.ValueMap;
import dev.entier.runtime.host.ValueSet;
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
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads the host's objects in place for generated code of the business dialect.
 *
 * <p>Each method that is named after a kind gives an object of that kind in its one plain Java type, null for whatever
 * reads as null, and {@link #OTHER} for the rest. An object of a class that has to be converted is among the rest: code
 * converts those classes that its profile has seen before it asks.
 */
public final class Hosts {
    /** Also stands for a variable that is absent, and so is of no kind. */
    public static final Object OTHER = Lookups.MISSING;

    /** What a search gives when the runtime must decide. */
    public static final int UNDECIDED = 2;

    /** Searching more than this is work that the clock must hear of. */
    private static final int MOST_SEARCHED = 256;

    /** The least that any engine allows a number. */
    private static final Limits BRIEF = Limits.DEFAULT.withMaxIntegerBits(Long.SIZE);

    private Hosts() {}

    public static boolean isKnown(@Nullable Object object) {
        return object != OTHER;
    }

    public static boolean isOf(@Nullable Object object, Class<?> type) {
        return object != null && object.getClass() == type;
    }

    /** Converts an object of any class that has to be, once. */
    public static @Nullable Object converted(@Nullable Object object) {
        HostClass type = object == null ? null : HostClass.of(object.getClass());
        return object == null || type == null || type.keepsOrigin() ? object : type.convert(object);
    }

    public static @Nullable Object text(@Nullable Object object) {
        if (object instanceof String || object == null) {
            return object;
        }
        return object instanceof Enum<?> constant ? constant.name() : rare(object, BusinessKind.TEXT);
    }

    public static @Nullable Object truth(@Nullable Object object) {
        return object instanceof Boolean || object == null ? object : rare(object, BusinessKind.BOOLEAN);
    }

    /** Gives one of the types that {@link Decimals#unscaled} reads. */
    public static @Nullable Object number(@Nullable Object object) {
        boolean plain = object instanceof BigDecimal
                || object instanceof Integer
                || object instanceof Long
                || (object instanceof Double real && Double.isFinite(real));
        return plain || object == null ? object : rare(object, BusinessKind.NUMBER);
    }

    /** Gives a time of one of {@link TimeValue#CLASSES}. */
    public static @Nullable Object time(@Nullable Object object, Class<?> type) {
        if (object == null || object.getClass() == type || object instanceof NullValue) {
            return object instanceof NullValue ? null : object;
        }
        return object instanceof TimeValue time
                        && time.origin() == null
                        && time.time().getClass() == type
                ? time.time()
                : OTHER;
    }

    /** Testing for a class is far cheaper than for an interface that an object lacks. */
    public static @Nullable Object list(@Nullable Object object) {
        return object instanceof AbstractCollection || object == null ? object : rare(object, BusinessKind.LIST);
    }

    public static @Nullable Object map(@Nullable Object object) {
        if (object instanceof AbstractMap || object == null) {
            return object;
        }
        Object host = rare(object, BusinessKind.OBJECT);
        return host == null || host instanceof Map ? host : OTHER;
    }

    /** Gives an object of exactly one of these classes, since a subclass may give a name another meaning. */
    public static @Nullable Object bean(@Nullable Object object, Class<?> first, Class<?> second, Class<?> third) {
        if (object == null || object.getClass() == first || object.getClass() == second || object.getClass() == third) {
            return object;
        }
        Object host = rare(object, BusinessKind.OBJECT);
        return host == null || host.getClass() == first || host.getClass() == second || host.getClass() == third
                ? host
                : OTHER;
    }

    public static @Nullable Object nothing(@Nullable Object object) {
        return object == null || object instanceof NullValue ? null : OTHER;
    }

    private static @Nullable Object rare(Object object, BusinessKind kind) {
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

    /** Returns the value of an object, or null if reading it is an error, could take long or could be noticed. */
    static @Nullable Value valueOf(@Nullable Object object) {
        if (object instanceof DecimalValue
                || object instanceof LongValue
                || object instanceof TextValue
                || object instanceof BooleanValue
                || object instanceof ObjectValue
                || object instanceof ListValue
                || object instanceof NullValue
                || object instanceof FractionValue) {
            return (Value) object;
        }
        boolean readable = object != null
                && switch (HostClass.of(object.getClass()).reading()) {
                    case VALUE, BIG_INTEGER, FLOAT, NUMERAL, COLLECTION, MAP, BEAN -> true;
                    case CHARACTERS -> ((CharSequence) object).length() <= MOST_SEARCHED;
                    case PLAIN, CONVERTED, ITERABLE, SUPPLIER, UNSUPPORTED -> false;
                };
        try {
            return readable ? HostReader.PUBLIC.read(object, "", new Context(Dialect.BUSINESS, BRIEF)) : null;
        } catch (EntierException e) {
            return null;
        }
    }

    /** Converts an object whose kind is not known ahead. */
    public static Value read(Context context, @Nullable Object object, String subject) {
        return HostReader.of(context).read(object, subject, context);
    }

    /** Returns the value of a list or an object that has been read already, so that no adapter sees it again. */
    public static Value view(Context context, @Nullable Object plain, String subject, boolean isList) {
        if (plain == null) {
            return NullValue.NULL;
        }
        return isList
                ? ListValue.view((Collection<?>) plain, subject, HostReader.of(context))
                : ObjectValue.view(plain, HostReader.of(context));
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
    public static @Nullable Object variable(@Nullable Object found, Map<?, ?> variables, Node.Load load) {
        return found != null ? found : absentVariable(variables, load.name(), load.flat(), load.fallback() != null);
    }

    private static @Nullable Object absentVariable(
            Map<?, ?> variables, String name, @Nullable FlatKeys flat, boolean lenient) {
        if (lenient && flat == null && variables instanceof AbstractMap) {
            return null;
        }
        Object found = Lookups.withDefaults(variables, name);
        found = found == OTHER && flat != null ? flat.find(variables) : found;
        return found == OTHER && lenient ? null : found;
    }

    public static @Nullable Object argument(Object[] arguments, int index) {
        return arguments[index];
    }

    /** Tells whether a text that a map does not find is simply absent. */
    public static boolean hasTextKeys(Map<?, ?> map) {
        if (map instanceof ValueMap own) {
            return own.keySet().admitsTexts();
        }
        return map instanceof JsonObjectView || map.isEmpty() || Search.sample(map.keySet()) instanceof String;
    }

    /** Finishes reading an entry, given what the map gave for its name. */
    public static @Nullable Object entry(@Nullable Object found, Map<?, ?> map, String name, Access access) {
        return found != null ? found : absentEntry(map, name, access);
    }

    private static @Nullable Object absentEntry(Map<?, ?> map, String name, Access access) {
        if (map.containsKey(name)) {
            return null;
        }
        return hasTextKeys(map) ? absent(map, access) : OTHER;
    }

    private static @Nullable Object absent(Map<?, ?> map, Access access) {
        Object found = access.flat() == null ? OTHER : access.flat().find(map);
        return found == OTHER && access.lenient() ? null : found;
    }

    /** Returns what a map holds under the host's own key if that is an id or a constant, and otherwise null. */
    public static @Nullable Object underOwnKey(Map<?, ?> map, @Nullable Object key) {
        Object found = key instanceof UUID || key instanceof Enum ? Lookups.entry(map, key) : null;
        return found == OTHER ? null : found;
    }

    /** Reads an entry under a key of any kind. */
    public static @Nullable Object search(Context context, Map<?, ?> map, Value key, Access access) {
        Object found =
                key.isNull() && access.lenient() ? null : Search.entry(context, key, map, HostReader.of(context));
        return found == OTHER ? absent(map, access) : found;
    }

    public static @Nullable Object element(Collection<?> items, long index, boolean lenient) {
        if (index < 0 || index >= items.size()) {
            return lenient ? null : OTHER;
        }
        return items instanceof RandomAccess && items instanceof List<?> list ? list.get((int) index) : OTHER;
    }

    /** Does the same in any collection. */
    public static @Nullable Object walkTo(Context context, Collection<?> items, long index, boolean lenient) {
        return index < 0 || index >= items.size()
                ? (lenient ? null : OTHER)
                : Access.walkTo(context, items, (int) index);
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
            if (items instanceof ValueSet own ? own.admitsTexts() : Search.sample((Set<?>) items) instanceof String) {
                return 0;
            }
        }
        if (items.size() > MOST_SEARCHED || text.length() > MOST_SEARCHED) {
            return UNDECIDED;
        }
        for (Object item : items) {
            if (!(item instanceof String || item instanceof Enum)) {
                return UNDECIDED;
            }
            if (text.equals(text(item))) {
                return 1;
            }
        }
        return 0;
    }

    public static void spend(Context context, @Nullable String text) {
        context.spend(text == null ? 0 : text.length() >> 3);
    }

    /** Holds a text that a function has made to the limits. */
    public static void made(Context context, String text) {
        context.checkLength(text.length());
        context.allocate(2L * text.length());
    }

    /** Joins texts within the limits. */
    public static String join(Context context, String first, String second, String third, String fourth) {
        long length = (long) first.length() + second.length() + third.length() + fourth.length();
        context.checkLength(length);
        context.allocate(2 * length);
        return third.isEmpty() && fourth.isEmpty() ? first.concat(second) : first + second + third + fourth;
    }
}
