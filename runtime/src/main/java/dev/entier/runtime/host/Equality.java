package dev.entier.runtime.host;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.Order;
import dev.entier.runtime.value.WrongKind;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;

/**
 * Compares values by what they hold. Null compares with anything, and other unlike kinds are an error.
 *
 * <p>The answer does not depend on which side is which. So among parts that have no order, one that differs wins over
 * one that cannot be compared.
 */
public final class Equality {
    private Equality() {}

    public static boolean holds(Context context, Value a, Value b) {
        return holds(context, a, b, 0);
    }

    static boolean holds(Context context, Value a, Value b, int depth) {
        if (a.isNull() || b.isNull()) {
            return a.isNull() && b.isNull();
        }
        BusinessKind kind = BusinessKind.of(a);
        if (!kind.isLike(BusinessKind.of(b))) {
            ListValue first = Expect.asList(context, a);
            ListValue second = first == null ? null : Expect.asList(context, b);
            if (first == null || second == null) {
                throw WrongKind.between(a, b);
            }
            return ofLists(context, first, second, Context.deeper(depth));
        }
        return switch (kind) {
            case NUMBER, DOUBLE, DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION -> Order.of(context, a, b) == 0;
            case TEXT -> context.text(a).equals(Expect.text(b));
            case BOOLEAN -> Expect.truth(a) == Expect.truth(b);
            case NULL -> true;
            case LIST -> ofLists(context, (ListValue) a, (ListValue) b, Context.deeper(depth));
            case OBJECT -> ofObjects(context, (ObjectValue) a, (ObjectValue) b, Context.deeper(depth));
        };
    }

    private static boolean ofLists(Context context, ListValue a, ListValue b, int depth) {
        boolean sets = a.items() instanceof Set && b.items() instanceof Set;
        if (!sets && !(hasOrder(a.items()) && hasOrder(b.items()))) {
            throw Errors.of(
                    "a set that has no order cannot be compared with a list: write sort(a) == sort(b), or"
                            + " all(a, x -> x in b)",
                    "ENTIER",
                    "ORDER");
        }
        if (a.items().size() != b.items().size()) {
            return false;
        }
        if (sets) {
            return isWithin(context, a, b, depth) && isWithin(context, b, a, depth);
        }
        Iterator<?> others = b.items().iterator();
        long memory = context.memory();
        for (Object item : a.items()) {
            if (!holds(context, a.read(context, item), b.read(context, others.next()), depth)) {
                return false;
            }
            context.release(memory);
        }
        return true;
    }

    /** Tells whether a collection is no set, or a set whose order is part of its meaning. */
    static boolean hasOrder(Collection<?> items) {
        return !(items instanceof Set)
                || items instanceof EnumSet
                || items.spliterator().hasCharacteristics(Spliterator.ORDERED);
    }

    private static boolean isWithin(Context context, ListValue part, ListValue whole, int depth) {
        for (Object item : part.items()) {
            if (Search.find(
                            context,
                            part.read(context, item),
                            whole.items(),
                            (Set<?>) whole.items(),
                            whole.reader(),
                            depth)
                    == Lookups.MISSING) {
                return false;
            }
        }
        return true;
    }

    private static boolean ofObjects(Context context, ObjectValue a, ObjectValue b, int depth) {
        if (a.map() != null || b.map() != null) {
            Map<?, ?> first = a.entries();
            Map<?, ?> second = b.entries();
            boolean blank = first.isEmpty() && (a.map() == null || b.map() == null);
            return !blank && ofEntries(context, a, first, b, second, depth);
        }
        Object x = BeanCopy.originalOf(a);
        Object y = BeanCopy.originalOf(b);
        if (a.host() == b.host() || (x != null && y != null && areEqual(x, y))) {
            return true;
        }
        BeanClass one = x == null ? BeanClass.ofObject(a.host()) : BeanClass.ofObject(Proxies.target(x));
        BeanClass other = y == null ? BeanClass.ofObject(b.host()) : BeanClass.ofObject(Proxies.target(y));
        if (!one.isRelatedTo(other)) {
            return false;
        }
        if (one.identity() == BeanClass.Identity.EQUALS || other.identity() == BeanClass.Identity.EQUALS) {
            if (x == null || y == null) {
                throw incomparable(one, "it was stored without the state that its equals needs: make it Serializable");
            }
            return false;
        }
        ListValue elements = Expect.asList(context, a);
        ListValue others = Expect.asList(context, b);
        if (elements != null && others != null && !ofLists(context, elements, others, depth)) {
            return false;
        }
        if (one.properties().isEmpty() && other.properties().isEmpty() && elements == null) {
            if (one.identity() == BeanClass.Identity.PROPERTIES) {
                throw incomparable(one, "it has neither properties nor an equals: give it one, or an adapter");
            }
            return false;
        }
        return ofEntries(context, a, a.entries(), b, b.entries(), depth);
    }

    /** A proxy is asked first, since that may not need to load its entity. */
    private static boolean areEqual(Object x, Object y) {
        try {
            if (x == y || x.equals(y) || y.equals(x)) {
                return true;
            }
        } catch (RuntimeException e) {
            throw Errors.thrownBy("the equals of " + x.getClass().getName(), e);
        }
        Object first = Proxies.target(x);
        Object second = Proxies.target(y);
        return (first != x || second != y) && areEqual(first, second);
    }

    private static EntierException incomparable(BeanClass type, String why) {
        return Errors.of("can't compare a " + type.name() + ": " + why, "ENTIER", "EQUALS");
    }

    /** Lists and objects come last: among entities they often lead back, and an id has settled it by then. */
    private static boolean ofEntries(
            Context context, ObjectValue a, Map<?, ?> first, ObjectValue b, Map<?, ?> second, int depth) {
        if (first.size() != second.size()) {
            return false;
        }
        Deque<Value[]> pairs = new ArrayDeque<>();
        for (Map.Entry<?, ?> entry : Snapshot.entries(first)) {
            Object other = Search.entry(context, a.read(context, entry.getKey()), second, b.reader(), depth);
            if (other == Lookups.MISSING) {
                return false;
            }
            Value[] pair = {a.read(context, entry.getValue()), b.read(context, other)};
            if (pair[0] instanceof ListValue || pair[0] instanceof ObjectValue) {
                pairs.addLast(pair);
            } else {
                pairs.addFirst(pair);
            }
        }
        for (Map.Entry<?, ?> entry : Snapshot.entries(second)) {
            if (Search.find(context, b.read(context, entry.getKey()), first, first.keySet(), a.reader(), depth)
                    == Lookups.MISSING) {
                return false;
            }
        }
        return allHold(context, pairs, depth);
    }

    private static boolean allHold(Context context, Collection<Value[]> pairs, int depth) {
        WrongKind unlike = null;
        for (Value[] pair : pairs) {
            try {
                if (!holds(context, pair[0], pair[1], depth)) {
                    return false;
                }
            } catch (WrongKind e) {
                unlike = e;
            }
        }
        if (unlike != null) {
            throw unlike;
        }
        return true;
    }
}
