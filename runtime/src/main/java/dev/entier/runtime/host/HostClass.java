package dev.entier.runtime.host;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.TimeValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the objects of one Java class read as in the business dialect. That is decided here, and once.
 *
 * <p>HotSpot trusts the fields of a record, so generated code that has one of these as a constant inlines its
 * conversion.
 *
 * @param conversion gives the object that one of a {@link Reading#CONVERTED} class stands for
 * @param keepsOrigin whether it has properties, although it reads as something that has none
 */
public record HostClass(Class<?> type, Reading reading, Conversion conversion, boolean keepsOrigin) {
    /** Turns an object into one that is nearer to a value. */
    public interface Conversion {
        @Nullable
        Object apply(Object object);
    }

    /** How an object becomes a value. */
    public enum Reading {
        /** One of the classes that {@link HostReader} knows on sight. */
        PLAIN,
        VALUE,
        BIG_INTEGER,
        FLOAT,
        /** A {@code Number} that is known only by its text. */
        NUMERAL,
        /** A {@code CharSequence}, which may be long. */
        CHARACTERS,
        CONVERTED,
        COLLECTION,
        MAP,
        /** A record or a bean, which may be an {@code Iterable} as well. */
        BEAN,
        /** An {@code Iterable} that has no properties. */
        ITERABLE,
        /** A {@code Supplier} that has no properties. */
        SUPPLIER,
        UNSUPPORTED
    }

    private static final ClassCache<HostClass> KNOWN = new ClassCache<>(HostClass::classify);

    private static final Set<Class<?>> PLAIN =
            Set.of(Long.class, Integer.class, Double.class, BigDecimal.class, String.class, Boolean.class);

    public static HostClass of(Class<?> type) {
        return KNOWN.get(type);
    }

    private static HostClass classify(Class<?> type) {
        Conversion conversion = Value.class.isAssignableFrom(type) ? null : conversion(type);
        Reading reading = conversion != null ? Reading.CONVERTED : reading(type);
        boolean hasProperties =
                ZoneId.class.isAssignableFrom(type) || (reading == Reading.NUMERAL && hasProperties(type));
        return new HostClass(type, reading, conversion != null ? conversion : object -> object, hasProperties);
    }

    private static @Nullable Conversion conversion(Class<?> type) {
        Conversion known = JdkConversions.find(type);
        return known != null ? known : LibraryConversions.find(type);
    }

    private static Reading reading(Class<?> type) {
        if (PLAIN.contains(type)
                || TimeValue.CLASSES.contains(type)
                || is(type, Enum.class)
                || is(type, BigDecimal.class)) {
            return Reading.PLAIN;
        } else if (is(type, Value.class)) {
            return Reading.VALUE;
        } else if (is(type, BigInteger.class) || type == BigInt.class) {
            return Reading.BIG_INTEGER;
        } else if (is(type, Number.class)) {
            return type == Float.class ? Reading.FLOAT : Reading.NUMERAL;
        } else if (is(type, CharSequence.class)) {
            return Reading.CHARACTERS;
        } else if (is(type, Map.class)) {
            return Reading.MAP;
        } else if (is(type, Collection.class)) {
            return Reading.COLLECTION;
        } else if (isIterable(type) && !hasProperties(type)) {
            return Reading.ITERABLE;
        } else if (is(type, Supplier.class) && !hasProperties(type)) {
            return Reading.SUPPLIER;
        }
        return Members.mayBeRead(type) ? Reading.BEAN : Reading.UNSUPPORTED;
    }

    private static boolean is(Class<?> type, Class<?> supertype) {
        return supertype.isAssignableFrom(type);
    }

    /** The elements of a path are paths, without end. */
    public static boolean isIterable(Class<?> type) {
        return is(type, Iterable.class) && !is(type, Path.class);
    }

    private static boolean hasProperties(Class<?> type) {
        return Members.mayBeRead(type) && !Members.of(type).names().isEmpty();
    }

    /** Returns what an object of this class stands for. */
    public @Nullable Object convert(Object object) {
        return conversion.apply(object);
    }

    /** Tells whether a declared class is that of a JSON tree's nodes, or of its objects. */
    public static boolean isJsonTree(Class<?> type) {
        return LibraryConversions.isJsonTree(type);
    }

    /**
     * Returns the class of the objects in a JSON tree whose nodes are of a class, or null if none has to be converted.
     */
    public static @Nullable Class<?> jsonObjects(Class<?> type) {
        return LibraryConversions.jsonObjects(type);
    }
}
