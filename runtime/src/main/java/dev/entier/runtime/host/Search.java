package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.number.Tens;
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
import dev.entier.runtime.value.ValueReader;
import dev.entier.runtime.value.WrongKind;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value in a list or a set, or among the keys of a map, as {@code ==} would.
 *
 * <p>The host's set is asked first. If its answer cannot settle it, the set is searched, and indexed when the same
 * evaluation searches it again, or for a list or an object. A value that is not there is an error if nothing there is
 * of its kind.
 */
public final class Search {
    /** What {@link #probe} gives when only a search can tell. */
    private static final Object UNKNOWN = new Object();

    /** A set that is no larger is searched each time, so that it may hold any mix of types of number. */
    private static final int SMALL = 16;

    private static final int INDEX_BYTES_AN_ELEMENT = 96;

    /** The elements of a host's set as values, and as they were. */
    private record Index(ValueSet values, Object[] elements) {}

    private Search() {}

    public static boolean isIn(Context context, Value sought, Value container) {
        if (container instanceof ObjectValue object && object.map() != null) {
            Map<?, ?> map = object.entries();
            return find(context, sought, map, map.keySet(), object.reader(), 0) != Lookups.MISSING;
        }
        ListValue list = Expect.list(context, container);
        return list.items() instanceof Set<?> set
                ? find(context, sought, set, set, list.reader(), 0) != Lookups.MISSING
                : indexOf(context, sought, list) >= 0;
    }

    /** Returns the index of the first element that equals a value, or -1. */
    public static int indexOf(Context context, Value sought, ListValue list) {
        long memory = context.memory();
        int index = 0;
        for (Object item : list.items()) {
            if (Equality.holds(context, sought, list.read(context, item))) {
                return index;
            }
            context.release(memory);
            index++;
        }
        return -1;
    }

    /** Returns what a map holds under a key, or {@link Lookups#MISSING}. */
    public static @Nullable Object entry(Context context, Value key, Map<?, ?> map, ValueReader reader) {
        return entry(context, key, map, reader, 0);
    }

    static @Nullable Object entry(Context context, Value key, Map<?, ?> map, ValueReader reader, int depth) {
        if (map instanceof ValueMap own) {
            int index = own.keySet().require(context, key, depth);
            return index < 0 ? Lookups.MISSING : own.value(index);
        }
        if (key instanceof TextValue name && !adaptsKeys(reader, name.text())) {
            Object found = Lookups.entry(map, context.text(name));
            if (found != Lookups.MISSING) {
                return found;
            }
        }
        Object held = find(context, key, map, map.keySet(), reader, depth);
        return held == Lookups.MISSING ? held : under(held, map);
    }

    /** A map may fail to find its own key, if that has changed or is a proxy. */
    private static @Nullable Object under(@Nullable Object key, Map<?, ?> map) {
        Object value = map.get(key);
        if (value != null || map.containsKey(key)) {
            return value;
        }
        return map.entrySet().stream()
                .filter(entry -> entry.getKey() == key)
                .findFirst()
                .map(Map.Entry::getValue)
                .orElse(null);
    }

    /** Returns the object under which a set holds a value, or {@link Lookups#MISSING}. Its owner is it, or its map. */
    static @Nullable Object find(
            Context context, Value sought, Object owner, Set<?> set, ValueReader reader, int depth) {
        if (set instanceof ValueSet own) {
            int index = own.require(context, sought, depth);
            return index < 0 ? Lookups.MISSING : own.get(index);
        }
        Object found = probe(context, sought, set, reader);
        if (found != UNKNOWN) {
            return found;
        }
        ListValue list = ListValue.view(set, "a set or a map", reader);
        boolean composite = sought instanceof ListValue || sought instanceof ObjectValue;
        Index index = composite || set.size() > SMALL ? index(context, owner, list, composite) : null;
        if (index == null) {
            return scan(context, sought, list, depth);
        }
        int at = index.values.require(context, sought, depth);
        return at < 0 ? Lookups.MISSING : index.elements[at];
    }

    private static @Nullable Index index(Context context, Object owner, ListValue list, boolean atOnce) {
        IdentityHashMap<Object, Object> indexes = context.hostMemory().indexes();
        Object known = indexes.putIfAbsent(owner, UNKNOWN);
        if (known instanceof Index
                || (known == null && !atOnce)
                || (long) list.items().size() * INDEX_BYTES_AN_ELEMENT
                        > context.limits().maxMemory()) {
            return known instanceof Index index ? index : null;
        }
        long memory = context.memory();
        Index index = new Index(new ValueSet(true), list.items().toArray());
        for (Object item : index.elements) {
            index.values.append(context, list.read(context, item));
            context.release(memory);
        }
        if (indexes.size() > SMALL) {
            indexes.clear();
        }
        indexes.put(owner, index);
        return index;
    }

    private static @Nullable Object scan(Context context, Value sought, ListValue list, int depth) {
        long memory = context.memory();
        Value unlike = null;
        boolean alike = sought.isNull();
        for (Object item : list.items().size() > SMALL
                ? list.items()
                : Arrays.asList(list.items().toArray())) {
            Value element = list.read(context, item);
            if (sought.isNull() || element.isNull() || ValueSet.areAlike(sought, element)) {
                if (Equality.holds(context, sought, element, depth)) {
                    return item;
                }
                alike |= !element.isNull();
            } else if (unlike == null) {
                unlike = element;
            }
            context.release(memory);
        }
        if (!alike && unlike != null) {
            throw WrongKind.between(sought, unlike);
        }
        return Lookups.MISSING;
    }

    /** One element tells what type all the others have. */
    private static @Nullable Object probe(Context context, Value sought, Set<?> set, ValueReader reader) {
        context.spend(TclList.leastLength(sought));
        if (sought instanceof TextValue text && !adaptsKeys(reader, text.text()) && has(set, text.text())) {
            return text.text();
        }
        Object sample = sample(set);
        if (sample == null || adaptsKeys(reader, sample)) {
            return UNKNOWN;
        }
        return switch (BusinessKind.of(sought)) {
            case TEXT -> text(Expect.text(sought), set, sample);
            case NUMBER -> number(context, sought, set, sample);
            case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION -> {
                Object time = ((TimeValue) sought).time();
                yield sample.getClass() == time.getClass() ? first(set, time) : UNKNOWN;
            }
            case OBJECT -> bean((ObjectValue) sought, set, sample);
            case DOUBLE, BOOLEAN, NULL, LIST -> UNKNOWN;
        };
    }

    private static boolean adaptsKeys(ValueReader reader, Object key) {
        return reader instanceof HostReader host && !host.adapters().isEmpty() && host.isSpecial(key);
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
        if (sample instanceof BigDecimal decimal && Exact.unscaled(number) != Long.MIN_VALUE && decimal.scale() >= 0) {
            long digits = decimal.scale() < Exact.scale(number)
                    ? Long.MIN_VALUE
                    : Tens.raise(Exact.unscaled(number), decimal.scale() - Exact.scale(number));
            BigDecimal key = BigDecimal.valueOf(digits, decimal.scale());
            return digits != Long.MIN_VALUE && has(set, key) ? key : UNKNOWN;
        }
        if (!(sample instanceof Long || sample instanceof Integer)
                || !(Exact.whole(context, number) instanceof LongValue whole)) {
            return UNKNOWN;
        }
        long n = whole.value();
        Object found = n == (int) n && has(set, (int) n) ? (Object) (int) n : first(set, n);
        return found == Lookups.MISSING && set.size() <= SMALL ? UNKNOWN : found;
    }

    /** A set knows that it lacks an object only if nothing but {@code equals} could make another the same. */
    private static Object bean(ObjectValue sought, Set<?> set, Object sample) {
        Object bean = sought.map() == null ? BeanCopy.originalOf(sought) : null;
        if (bean == null) {
            return UNKNOWN;
        }
        BeanClass type = BeanClass.of(bean.getClass());
        boolean settles = sample.getClass() == bean.getClass()
                && type.identity() == BeanClass.Identity.EQUALS
                && !type.mayHaveProxies()
                && set.size() > SMALL;
        return has(set, bean) ? bean : settles ? Lookups.MISSING : UNKNOWN;
    }

    private static Object first(Set<?> set, Object candidate) {
        return has(set, candidate) ? candidate : Lookups.MISSING;
    }

    /** Returns the first element, or null if there is none. */
    public static @Nullable Object sample(Set<?> set) {
        Iterator<?> elements = set.iterator();
        return elements.hasNext() ? elements.next() : null;
    }

    static boolean has(Set<?> set, Object candidate) {
        try {
            return set.contains(candidate);
        } catch (ClassCastException keysOfAnotherType) {
            return false;
        }
    }
}
