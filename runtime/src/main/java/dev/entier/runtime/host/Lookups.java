package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.LongValue;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Finds variables and elements in the host's maps, lists and arrays. */
public final class Lookups {
    /** Stands for a variable that was not given. Null is one that was given as null. */
    public static final Object MISSING = new Object();

    private Lookups() {}

    /** Finds a variable under its whole name, or else through nested maps at its dots. */
    public static @Nullable Object variable(Map<?, ?> variables, String name) {
        Object found = entry(variables, name);
        return found == MISSING && name.indexOf('.') > 0 ? path(variables, name, 0) : found;
    }

    /** Follows the part of a dotted name from an index, through nested maps. */
    public static @Nullable Object path(@Nullable Object root, String name, int from) {
        Object found = root;
        for (int start = from; start <= name.length(); ) {
            if (!(found instanceof Map<?, ?> map)) {
                return found == null ? null : MISSING;
            }
            int dot = name.indexOf('.', start);
            int end = dot < 0 ? name.length() : dot;
            found = entry(map, name.substring(start, end));
            start = end + 1;
        }
        return found;
    }

    /** Tells whether {@link #element} can look inside an object. */
    public static boolean isContainer(@Nullable Object object) {
        return object instanceof AbstractList
                || (object != null && object.getClass().isArray())
                || object instanceof Map
                || object instanceof List;
    }

    /** Finds an element by the text of its key, or by the integer that this reads as. */
    public static @Nullable Object element(Object container, String key, @Nullable Value number) {
        Long index = number instanceof LongValue small ? small.value() : null;
        if (!(container instanceof AbstractList) && container instanceof Map<?, ?> map) {
            Object found = entry(map, key);
            return found != MISSING ? found : index == null ? underEnum(map, key) : underInteger(map, index);
        }
        List<?> list = (List<?>) Objects.requireNonNull(TclReader.elements(container));
        return index != null && index >= 0 && index < list.size() ? list.get(index.intValue()) : MISSING;
    }

    private static @Nullable Object underInteger(Map<?, ?> map, Long key) {
        Object found = entry(map, key);
        return found == MISSING && key.intValue() == key ? entry(map, key.intValue()) : found;
    }

    private static @Nullable Object underEnum(Map<?, ?> map, String name) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (!(entry.getKey() instanceof Enum<?> key)) {
                break;
            }
            if (key.name().equals(name)) {
                return entry.getValue();
            }
        }
        return MISSING;
    }

    /** Returns what a map holds under a key, or {@link #MISSING}. */
    public static @Nullable Object entry(Map<?, ?> map, Object key) {
        try {
            Object value = map.get(key);
            return value != null || map.containsKey(key) ? value : MISSING;
        } catch (ClassCastException keysOfAnotherType) {
            return MISSING;
        }
    }

    /** Tells whether a dotted name meets a record or a bean where Tcl needs a map. */
    public static boolean meetsObject(Map<?, ?> variables, String name) {
        Object found = variables;
        for (String step : name.split("\\.", -1)) {
            if (!(found instanceof Map<?, ?> map)) {
                return found != null && found != MISSING && Members.mayBeRead(found.getClass());
            }
            found = entry(map, step);
        }
        return false;
    }

    /** Does what {@link #entry} does, and also finds a default among {@code Properties}. */
    public static @Nullable Object withDefaults(Map<?, ?> map, String key) {
        Object found = entry(map, key);
        return found == MISSING && map instanceof Properties properties
                ? Objects.requireNonNullElse(properties.getProperty(key), MISSING)
                : found;
    }
}
