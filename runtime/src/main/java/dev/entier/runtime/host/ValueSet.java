package dev.entier.runtime.host;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.WrongKind;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Values in the order of their arrival, which are found as {@code ==} would find them. Nothing changes one that has
 * become part of a value.
 */
public final class ValueSet extends AbstractSet<Value> {
    public static final int BYTES_AN_ELEMENT = 32;

    private final boolean ordered;
    private final ValueHash hashed = new ValueHash();
    private final Set<BusinessKind> kinds = EnumSet.noneOf(BusinessKind.class);
    private Value[] elements = new Value[8];
    private int size;

    /** For each bucket, its newest link. A link is three words: a hash, an element's index, and the link before. */
    private int[] buckets = new int[16];

    private int[] links = new int[27];

    /** The first three words are no link, so that 0 can stand for none. */
    private int linked = 3;

    /** Finds what the comparator of the set that this copies would. */
    private @Nullable TreeMap<Object, Integer> compared;

    /** Starts a set whose order is part of its meaning, or is not. */
    public ValueSet(boolean ordered) {
        this.ordered = ordered;
    }

    /** Returns the keys of maps that a built-in function makes. */
    public static ValueSet of(String... texts) {
        ValueSet set = new ValueSet(true);
        for (String text : texts) {
            set.append(Context.ofHost(), new TextValue(text));
        }
        return set;
    }

    public Value get(int index) {
        return elements[index];
    }

    @Override
    public int size() {
        return size;
    }

    /** Returns the index of the element that equals a value, which is added if there is none. */
    public int include(Context context, Value value) {
        if (value instanceof TextValue text) {
            int index = inChain(context, text.text());
            return index >= 0 ? index : append(context, value, text.text().hashCode());
        }

        int hash = hashed.of(context, value);
        int index = indexOf(context, value, hash, hashed, 0);
        return index >= 0 ? index : append(context, value, hash);
    }

    /** Adds a value, even if it equals another. */
    public void append(Context context, Value value) {
        append(context, value, hashed.of(context, value));
    }

    private int append(Context context, Value value, int hash) {
        context.checkLength(size + 1L);
        context.allocate(BYTES_AN_ELEMENT);
        if (size == elements.length) {
            elements = Arrays.copyOf(elements, 2 * size);
        }
        elements[size] = value;
        kinds.add(BusinessKind.of(value));
        link(hash, size);
        if (value instanceof ObjectValue object && hashed.isByEither(object)) {
            link(ValueHash.ofOriginal(object), size);
        }
        return size++;
    }

    private void link(int hash, int index) {
        if (linked == links.length) {
            links = Arrays.copyOf(links, 2 * linked);
            buckets = new int[2 * buckets.length];
            for (int at = 3; at < linked; at += 3) {
                chain(at);
            }
        }
        links[linked] = hash;
        links[linked + 1] = index;
        chain(linked);
        linked += 3;
    }

    private void chain(int link) {
        links[link + 2] = buckets[bucket(links[link])];
        buckets[bucket(links[link])] = link;
    }

    private int bucket(int hash) {
        return ValueHash.mix(hash) & (buckets.length - 1);
    }

    /** Has texts and objects also found by a comparator, which null is the natural one. */
    void compareBy(@Nullable Comparator<Object> order) {
        TreeMap<Object, Integer> sorted = new TreeMap<>(order);
        for (int i = 0; i < size; i++) {
            Object key = comparand(elements[i]);
            if (key == null) {
                return;
            }
            try {
                sorted.putIfAbsent(key, i);
            } catch (ClassCastException readAsAnotherType) {
                return;
            }
        }
        compared = sorted;
    }

    boolean hasComparator() {
        return compared != null;
    }

    @Nullable
    Comparator<Object> comparator() {
        return compared == null ? null : compared.comparator();
    }

    private static @Nullable Object comparand(Value value) {
        return value instanceof TextValue text
                ? text.text()
                : value instanceof ObjectValue object && object.map() == null ? BeanCopy.originalOf(object) : null;
    }

    private int byComparator(@Nullable Object key) {
        return compared != null && key != null && Lookups.entry(compared, key) instanceof Integer index ? index : -1;
    }

    /** Returns the index of a text, or -1. */
    public int indexOf(String text) {
        int hash = text.hashCode();
        int found = -1;
        for (int at = buckets[bucket(hash)]; at != 0; at = links[at + 2]) {
            if (links[at] == hash
                    && elements[links[at + 1]] instanceof TextValue element
                    && element.text().equals(text)) {
                found = links[at + 1];
            }
        }
        return found >= 0 || compared == null ? found : byComparator(text);
    }

    /** Tells whether a text that this lacks is merely absent, and not of the wrong kind. */
    public boolean admitsTexts() {
        return size == 0 || kinds.contains(BusinessKind.TEXT);
    }

    boolean hasOnlyScalars() {
        return !kinds.contains(BusinessKind.LIST) && !kinds.contains(BusinessKind.OBJECT);
    }

    /** Returns the index of the first element that equals a value, or -1. It throws if none is of that value's kind. */
    int require(Context context, Value sought, int depth) {
        ValueHash hasher = new ValueHash();
        int index = indexOf(context, sought, hasher.of(context, sought), hasher, depth);
        index = index >= 0 ? index : byComparator(comparand(sought));
        if (index < 0 && !sought.isNull() && !kinds.contains(BusinessKind.of(sought))) {
            List<Value> others = stream().filter(element -> !element.isNull()).toList();
            if (!others.isEmpty() && others.stream().noneMatch(element -> areAlike(sought, element))) {
                throw WrongKind.between(sought, others.get(0));
            }
        }
        return index;
    }

    static boolean areAlike(Value a, Value b) {
        return BusinessKind.of(a).isLike(BusinessKind.of(b));
    }

    private int indexOf(Context context, Value sought, int hash, ValueHash hasher, int depth) {
        if (hasher.mayMiss(hashed)) {
            for (int i = 0; i < size; i++) {
                if (matches(context, sought, i, depth)) {
                    return i;
                }
            }
            return -1;
        }
        int index = inChain(context, sought, hash, depth);
        return index < 0 && sought instanceof ObjectValue object && hasher.isByEither(object)
                ? inChain(context, sought, ValueHash.ofOriginal(object), depth)
                : index;
    }

    /** An element that is found wins over one that cannot be compared. */
    private int inChain(Context context, Value sought, int hash, int depth) {
        int found = -1;
        EntierException failure = null;
        for (int at = buckets[bucket(hash)]; at != 0; at = links[at + 2]) {
            try {
                found = links[at] == hash && matches(context, sought, links[at + 1], depth) ? links[at + 1] : found;
            } catch (EntierException e) {
                if (!e.errorCode().contains("EQUALS")) {
                    throw e;
                }
                failure = e;
            }
        }
        if (found < 0 && failure != null) {
            throw failure;
        }
        return found;
    }

    /** A text equals nothing but a text. */
    private int inChain(Context context, String text) {
        int hash = text.hashCode();
        int found = -1;
        for (int at = buckets[bucket(hash)]; at != 0; at = links[at + 2]) {
            if (links[at] == hash && elements[links[at + 1]] instanceof TextValue element) {
                context.spend(4 + (text.length() >> 3));
                found = element.text().equals(text) ? links[at + 1] : found;
            }
        }
        return found;
    }

    private boolean matches(Context context, Value sought, int index, int depth) {
        context.spend(4);
        try {
            return areAlike(sought, elements[index]) && Equality.holds(context, sought, elements[index], depth);
        } catch (WrongKind inSomePart) {
            return false;
        }
    }

    @Override
    public boolean contains(Object sought) {
        return sought instanceof String text && indexOf(text) >= 0;
    }

    @Override
    public Iterator<Value> iterator() {
        return Collections.unmodifiableList(Arrays.asList(elements).subList(0, size))
                .iterator();
    }

    @Override
    public Spliterator<Value> spliterator() {
        return Spliterators.spliterator(elements, 0, size, ordered ? Spliterator.ORDERED : 0);
    }
}
