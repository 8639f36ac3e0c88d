package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.Representation;
import dev.entier.runtime.value.TimeValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives values of the business dialect to the host. */
public final class HostWriter {
    private HostWriter() {}

    /** Returns the object that the host would have passed for a value. */
    public static @Nullable Object toObject(Context context, Value value) {
        return toObject(context, value, 0);
    }

    private static @Nullable Object toObject(Context context, Value value, int depth) {
        return switch (Representation.of(value)) {
            case LONG, BIG, DOUBLE, TCL_TEXT, TCL_LIST -> TclReader.toObject(value);
            case DECIMAL, FRACTION -> {
                Value settled = Exact.settle(context, value);
                yield settled instanceof BusinessValue
                        ? JavaNumbers.toBigDecimal(context, settled)
                        : TclReader.toObject(settled);
            }
            case TEXT -> value.toString();
            case BOOLEAN -> value.toBoolean();
            case NULL -> null;
            case TIME -> ((TimeValue) value).time();
            case LIST -> toList(context, (ListValue) value, HostReader.deeper(depth));
            case OBJECT -> toMapOrBean(context, (ObjectValue) value, HostReader.deeper(depth));
        };
    }

    private static List<@Nullable Object> toList(Context context, ListValue list, int depth) {
        List<@Nullable Object> objects = new ArrayList<>();
        for (Object item : list.items()) {
            context.allocate(24);
            objects.add(toObject(context, list.read(context, item), depth));
        }
        return Collections.unmodifiableList(objects);
    }

    private static Object toMapOrBean(Context context, ObjectValue object, int depth) {
        if (!(object.host() instanceof Map<?, ?> map)) {
            return object.host();
        }
        Map<@Nullable Object, @Nullable Object> objects = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            context.allocate(64);
            objects.put(
                    key(context, object.read(context, entry.getKey())),
                    toObject(context, object.read(context, entry.getValue()), depth));
        }
        return Collections.unmodifiableMap(objects);
    }

    /** Returns what a map of Entier's own holds as a key. */
    public static @Nullable Object key(Context context, Value key) {
        return toObject(context, key);
    }
}
