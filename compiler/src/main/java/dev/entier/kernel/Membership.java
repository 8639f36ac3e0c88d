package dev.entier.kernel;

import dev.entier.runtime.host.Search;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * Tcl's {@code in} on one of the host's collections, without copying it to a list.
 *
 * <p>The operator compares spellings, and refuses a collection that has a null. So a set may be asked only once it is
 * known to hold nothing but strings, or integers, under plain equality. One pass shows that, and is trusted for as long
 * as the set is the same object and of the same size.
 */
public final class Membership {
    /** What a test gives when the runtime must decide. */
    public static final int UNDECIDED = 2;

    /** Going through a longer list is work that the clock must hear of. */
    private static final int MOST_SEARCHED = 1 << 12;

    /** A set that is no larger is searched each time. */
    private static final int SMALL = 4;

    /** What was last found of a set. Its fields are final, so threads may race. */
    private record Survey(
            WeakReference<Set<?>> set, int size, @Nullable Class<?> elements) {}

    private @Nullable Survey last;

    public int hasText(@Nullable Object collection, String text) {
        return has(collection, text, String.class);
    }

    public int hasWord(@Nullable Object collection, long word) {
        int found = has(collection, word, Long.class);
        return found == UNDECIDED && word == (int) word ? has(collection, (int) word, Integer.class) : found;
    }

    private int has(@Nullable Object collection, Object sought, Class<?> type) {
        Survey known = last;
        if (known != null
                && collection != null
                && known.set.get() == collection
                && known.size == ((Set<?>) collection).size()) {
            return known.elements != type ? UNDECIDED : ((Set<?>) collection).contains(sought) ? 1 : 0;
        }
        if (collection instanceof Set<?> set && set.size() > SMALL) {
            known = new Survey(new WeakReference<>(set), set.size(), elementsOf(set));
            last = known;
            return known.elements != type ? UNDECIDED : set.contains(sought) ? 1 : 0;
        }
        return collection instanceof Collection<?> items && !(items instanceof Map) && items.size() <= MOST_SEARCHED
                ? search(items, sought, type)
                : UNDECIDED;
    }

    private static int search(Collection<?> items, Object sought, Class<?> type) {
        int found = 0;
        for (Object item : items) {
            if (item == null || item.getClass() != type) {
                return UNDECIDED;
            }
            found |= item.equals(sought) ? 1 : 0;
        }
        return found;
    }

    /**
     * Returns the one class of all the elements, if that is {@code String}, {@code Long} or {@code Integer} and the set
     * goes by equality.
     */
    private static @Nullable Class<?> elementsOf(Set<?> set) {
        Object first = Search.sample(set);
        if (!(first instanceof String || first instanceof Long || first instanceof Integer) || !goesByEquality(set)) {
            return null;
        }
        for (Object item : set) {
            if (item == null || item.getClass() != first.getClass()) {
                return null;
            }
        }
        return first.getClass();
    }

    /** A set of the host's own making may ignore case, as may one with a comparator. So may a view of either. */
    private static boolean goesByEquality(Set<?> set) {
        Spliterator<?> parts = set.spliterator();
        if (parts.hasCharacteristics(Spliterator.SORTED)) {
            return parts.getComparator() == null;
        }
        String name = set.getClass().getName();
        String source = parts.getClass().getName();
        return name.startsWith("java.util.ImmutableCollections$")
                || set.getClass() == LinkedHashSet.class
                || name.startsWith("java.util.LinkedHashMap$")
                || (name.startsWith("com.google.common.collect.") && name.endsWith("ImmutableSet"))
                || (name.startsWith("java.util.")
                        && (source.startsWith("java.util.HashMap$")
                                || source.startsWith("java.util.concurrent.ConcurrentHashMap$")));
    }
}
