package dev.entier.runtime.host;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.FractionValue;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.RepresentedValue;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TextValue;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * Copies what a value reads in place, so that it no longer changes with the host's collections. A copy means what its
 * original did: a set stays a set, a map keeps its way of finding keys, and a bean refuses a name that it lacks.
 */
public final class Snapshot {
    /** So many keys are tried for one that has letters. */
    private static final int MOST_PROBES = 8;

    private final Context context;
    private final boolean beans;

    /** A lower bound on the length of the spelling. Sharing can make that far more than the memory. */
    private long length;

    private boolean inValueObject;

    private Snapshot(Context context, boolean beans) {
        this.context = context;
        this.beans = beans;
    }

    /** Copies lists and maps. A record or a bean stays the host's own object. */
    public static Value of(Context context, Value value) {
        return value instanceof ListValue || value instanceof ObjectValue
                ? new Snapshot(context, false).copy(value, 0)
                : settled(context, value);
    }

    /** Also copies the properties of each record or bean. */
    public static Value whole(Context context, Value value) {
        return new Snapshot(context, true).copy(value, 0);
    }

    /** Returns the entries of a map as they are now. Looking into a map that is in access order reorders it. */
    public static List<Map.Entry<?, ?>> entries(Map<?, ?> map) {
        List<Map.Entry<?, ?>> entries = new ArrayList<>(map.size());
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            entries.add(new AbstractMap.SimpleImmutableEntry<>(entry));
        }
        return entries;
    }

    private static Value settled(Context context, Value value) {
        return value instanceof FractionValue large && large.origin() == null ? Exact.settle(context, value) : value;
    }

    private Value copy(Value value, int depth) {
        length += depth == 0 ? 0 : TclList.leastLength(value);
        context.checkLength(length);
        if (value instanceof ListValue list) {
            return BusinessValue.withOrigin(list(list, Context.deeper(depth)), list.origin());
        }
        if (!(value instanceof ObjectValue object)) {
            return settled(context, value);
        }
        Map<?, ?> map = object.map();
        boolean kept = map == null && (!beans || object.isCalendarValue() || object.host() instanceof BeanCopy);
        return kept
                ? value
                : BusinessValue.withOrigin(
                        map != null ? map(object, map, Context.deeper(depth)) : bean(object, Context.deeper(depth)),
                        object.origin());
    }

    private ListValue list(ListValue list, int depth) {
        if (list.items() instanceof Set<?> set) {
            ValueSet copy = new ValueSet(Equality.hasOrder(set));
            set.forEach(item -> copy.append(context, copy(list.read(context, item), depth)));
            keepLookups(set, set, copy);
            return ListValue.of(context, copy, HostReader.PUBLIC);
        }
        if (isFinished(list)) {
            return list;
        }
        List<Value> elements = new ArrayList<>(
                list.items() instanceof RandomAccess ? Math.min(list.items().size(), 1 << 16) : 4);
        for (Object item : list.items()) {
            Value element = copy(list.read(context, item), depth);
            context.allocate(element == item ? list.bytesToKeep() : RepresentedValue.uncounted(element));
            elements.add(element);
        }
        return ListValue.counted(context, elements, HostReader.PUBLIC);
    }

    /** Tells whether a list is one that the evaluation has made, of nothing but short numbers. */
    private boolean isFinished(ListValue list) {
        if (!list.isOwn() || !(list.items() instanceof List<?> items)) {
            return false;
        }
        long least = 0;
        for (int i = 0; i < items.size(); i++) {
            if (!(items.get(i) instanceof DecimalValue || items.get(i) instanceof LongValue)) {
                return false;
            }
            least += TclList.leastLength((Value) items.get(i));
        }
        context.spend(items.size());
        length += least;
        context.checkLength(length);
        return true;
    }

    private ObjectValue map(ObjectValue object, Map<?, ?> map, int depth) {
        if (map instanceof ValueMap own && own.keySet().hasOnlyScalars()) {
            Value[] values = new Value[own.size()];
            boolean same = object.reader() == HostReader.PUBLIC;
            for (int i = 0; i < values.length; i++) {
                values[i] = copy(own.value(i), depth);
                same &= values[i] == own.value(i);
            }
            return same ? object : ValueMap.object(context, own.keySet(), values);
        }
        ValueSet keys = new ValueSet(true);
        List<Value> values = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            context.allocate(24);
            keys.append(context, copy(object.read(context, entry.getKey()), depth));
            values.add(copy(object.read(context, entry.getValue()), depth));
        }
        keepLookups(map, map.keySet(), keys);
        return ValueMap.object(context, keys, values.toArray(new Value[0]));
    }

    /**
     * A wrapper hides a comparator, and a map that ignores case may have none. So such a one is found out by asking.
     */
    @SuppressWarnings("unchecked") // A comparator that is given another type throws, and that is caught.
    private static void keepLookups(Object owner, Set<?> original, ValueSet copy) {
        if (copy.isEmpty() || !(copy.get(0) instanceof TextValue || copy.get(0) instanceof ObjectValue)) {
            return;
        }
        Comparator<?> order = owner instanceof SortedMap<?, ?> map
                ? map.comparator()
                : original instanceof SortedSet<?> set
                        ? set.comparator()
                        : original instanceof ValueSet own ? own.comparator() : null;
        boolean sorted = owner instanceof SortedMap
                || original instanceof SortedSet
                || (original instanceof ValueSet own && own.hasComparator());
        if (order != null || (sorted && copy.get(0) instanceof ObjectValue)) {
            copy.compareBy((Comparator<Object>) order);
        } else if (!sorted && ignoresCase(original, copy)) {
            copy.compareBy((Comparator<Object>) (Comparator<?>) String.CASE_INSENSITIVE_ORDER);
        }
    }

    /** Tells whether a set finds one of the texts in another letter case, in which they do not have it. */
    static boolean ignoresCase(Set<?> set, ValueSet texts) {
        for (int i = 0; i < Math.min(texts.size(), MOST_PROBES) && texts.get(i) instanceof TextValue key; i++) {
            String upper = key.text().toUpperCase(Locale.ROOT);
            String other = upper.equals(key.text()) ? upper.toLowerCase(Locale.ROOT) : upper;
            if (!other.equals(key.text()) && other.equalsIgnoreCase(key.text())) {
                return Search.has(set, other)
                        && texts.stream().noneMatch(text -> text.toString().equals(other));
            }
        }
        return false;
    }

    /** A value object whose getters lead everywhere, as a protobuf message's do, stays the host's own. */
    private Value bean(ObjectValue object, int depth) {
        BeanClass type = BeanClass.of(Proxies.target(object.host()).getClass());
        boolean outermost = !inValueObject;
        inValueObject |= type.identity() == BeanClass.Identity.EQUALS;
        try {
            Map<String, Value> properties = new LinkedHashMap<>();
            object.reader().properties(object.host()).forEach((name, property) -> {
                context.allocate(64);
                properties.put(name, copy(object.read(context, property), depth));
            });
            ListValue elements = Expect.asList(context, object);
            BeanCopy copy =
                    new BeanCopy(type, properties, elements == null ? null : list(elements, depth), object.host());
            return ObjectValue.of(context, copy, properties.values(), HostReader.PUBLIC);
        } catch (EntierException e) {
            if (type.identity() != BeanClass.Identity.EQUALS || e instanceof LimitException || !outermost) {
                throw e;
            }
            return object;
        } finally {
            inValueObject = !outermost;
        }
    }
}
