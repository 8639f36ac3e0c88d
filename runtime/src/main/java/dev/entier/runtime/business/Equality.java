package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.WrongKind;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares values by what they hold. Null compares with anything, and other unlike kinds are an error. */
final class Equality {
    private Equality() {}

    static boolean holds(Context context, Value a, Value b) {
        return holds(context, a, b, 0);
    }

    private static boolean holds(Context context, Value a, Value b, int depth) {
        if (a.isNull() || b.isNull()) {
            return a.isNull() && b.isNull();
        }
        if (!BusinessKind.of(a).isLike(BusinessKind.of(b))) {
            throw WrongKind.between(a, b);
        }
        return switch (BusinessKind.of(a)) {
            case NUMBER, DOUBLE, DATE, LOCAL_DATE_TIME, INSTANT -> Comparison.order(context, a, b) == 0;
            case TEXT -> context.text(a).equals(Expect.text(b));
            case BOOLEAN -> Expect.truth(a) == Expect.truth(b);
            case NULL -> true;
            case LIST -> ofLists(context, Expect.list(a), Expect.list(b), HostReader.deeper(depth));
            case OBJECT -> ofObjects(context, (ObjectValue) a, (ObjectValue) b, HostReader.deeper(depth));
        };
    }

    /** Two sets have no order to differ in. */
    private static boolean ofLists(Context context, ListValue a, ListValue b, int depth) {
        if (a.items().size() != b.items().size()) {
            return false;
        }
        Set<?> unordered = a.items() instanceof Set && b.items() instanceof Set<?> set ? set : null;
        Iterator<?> others = b.items().iterator();
        long memory = context.memory();
        for (Object item : a.items()) {
            Value element = a.read(context, item);
            Object other = unordered == null ? others.next() : find(context, element, unordered, depth);
            if (other == Lookups.MISSING || !holds(context, element, b.read(context, other), depth)) {
                return false;
            }
            context.release(memory);
        }
        return true;
    }

    private static boolean ofObjects(Context context, ObjectValue a, ObjectValue b, int depth) {
        if (a.host() == b.host() && !(a.host() instanceof Map)) {
            return true;
        }
        Map<?, ?> first = a.entries();
        Map<?, ?> second = b.entries();
        if (first.size() != second.size()) {
            return false;
        }
        for (Map.Entry<?, ?> entry : first.entrySet()) {
            Object key = find(context, a.read(context, entry.getKey()), second.keySet(), depth);
            if (key == Lookups.MISSING
                    || !holds(context, a.read(context, entry.getValue()), b.read(context, second.get(key)), depth)) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Object find(Context context, Value sought, Set<?> set, int depth) {
        Object found = Search.probe(context, sought, set);
        return found == Search.UNKNOWN ? scan(context, sought, ListValue.view(set, "a set"), depth) : found;
    }

    /** Returns the first item that equals a value, or {@link Lookups#MISSING}. */
    static @Nullable Object scan(Context context, Value sought, ListValue list, int depth) {
        long memory = context.memory();
        for (Object item : list.items()) {
            if (holds(context, sought, list.read(context, item), depth)) {
                return item;
            }
            context.release(memory);
        }
        return Lookups.MISSING;
    }
}
