package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.time.temporal.Temporal;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value in a list, or among the keys of a map. A set is asked, and searched only if its answer cannot settle
 * it.
 */
public final class Search {
    /** What {@link #probe} gives when only a search can tell. */
    static final Object UNKNOWN = new Object();

    /** A set of numbers that is no larger is searched, so that it may hold any mix of their types. */
    private static final int SMALL = 16;

    private Search() {}

    static boolean isIn(Context context, Value sought, Value container) {
        if (container instanceof ObjectValue object && object.host() instanceof Map<?, ?> map) {
            return find(context, sought, map.keySet()) != Lookups.MISSING;
        }
        ListValue list = Expect.list(container);
        return (list.items() instanceof Set<?> set
                        ? find(context, sought, set)
                        : Equality.scan(context, sought, list, 0))
                != Lookups.MISSING;
    }

    /** Returns the object under which a set holds a value, or {@link Lookups#MISSING}. */
    static @Nullable Object find(Context context, Value sought, Set<?> set) {
        Object found = probe(context, sought, set);
        return found == UNKNOWN ? Equality.scan(context, sought, ListValue.view(set, "a set or a map"), 0) : found;
    }

    /** One element tells what type all the others have. */
    static @Nullable Object probe(Context context, Value sought, Set<?> set) {
        context.spend(TclList.leastLength(sought));
        if (sought instanceof TextValue text && has(set, text.text())) {
            return text.text();
        }
        Object sample = sample(set);
        if (sample == null) {
            return UNKNOWN;
        }
        return switch (BusinessKind.of(sought)) {
            case TEXT -> text(Expect.text(sought), set, sample);
            case NUMBER -> number(context, sought, set, sample);
            case DATE, LOCAL_DATE_TIME, INSTANT -> {
                Temporal time = ((TimeValue) sought).time();
                yield sample.getClass() == time.getClass() ? first(set, time) : UNKNOWN;
            }
            case DOUBLE, BOOLEAN, NULL, LIST, OBJECT -> UNKNOWN;
        };
    }

    private static Object text(String text, Set<?> set, Object sample) {
        if (sample instanceof UUID) {
            try {
                UUID id = UUID.fromString(text);
                return id.toString().equals(text) ? first(set, id) : Lookups.MISSING;
            } catch (IllegalArgumentException notAnId) {
                return Lookups.MISSING;
            }
        }
        return sample instanceof String ? Lookups.MISSING : UNKNOWN;
    }

    private static Object number(Context context, Value number, Set<?> set, Object sample) {
        if (!(sample instanceof Long || sample instanceof Integer)
                || !(Exact.whole(context, number) instanceof LongValue whole)) {
            return UNKNOWN;
        }
        long n = whole.value();
        Object found = n == (int) n && has(set, (int) n) ? (Object) (int) n : first(set, n);
        return found == Lookups.MISSING && set.size() <= SMALL ? UNKNOWN : found;
    }

    private static Object first(Set<?> set, Object candidate) {
        return has(set, candidate) ? candidate : Lookups.MISSING;
    }

    /** Returns the first element, or null if there is none. */
    public static @Nullable Object sample(Set<?> set) {
        Iterator<?> elements = set.iterator();
        return elements.hasNext() ? elements.next() : null;
    }

    private static boolean has(Set<?> set, Object candidate) {
        try {
            return set.contains(candidate);
        } catch (ClassCastException keysOfAnotherType) {
            return false;
        }
    }
}
