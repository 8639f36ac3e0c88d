package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.ValueMap;
import dev.entier.runtime.host.ValueSet;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.RepresentedValue;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a list keeps of its items, and of what its turns give. All else that a turn allocates is
 * forgotten.
 */
public final class Kept {
    private static final ValueSet KEY_AND_ITEMS = ValueSet.of("key", "items");
    private static final long[] NO_WORDS = {};
    private static final int TEXT_KEY_BYTES = 96;

    private final Context context;
    private final ListValue list;
    private final long memory;

    /** Some of the list's items, as it holds them, or else groups of them. */
    private final List<@Nullable Object> items = new ArrayList<>();

    private final List<Value> results = new ArrayList<>();
    private long[] ranks = NO_WORDS;
    private @Nullable ValueSet keys;

    /** Stands in for the keys in a pass whose keys are all texts. */
    private @Nullable Map<String, List<@Nullable Object>> byText;

    private long bytes;

    public Kept(Context context, ListValue list) {
        this.context = context;
        this.list = list;
        this.memory = context.memory();
    }

    /** Starts a pass for generated code, which knows that it has a list. */
    public static Kept of(Context context, Value list) {
        return new Kept(context, (ListValue) list);
    }

    /** Returns the memory that outlasts a turn. */
    public long memory() {
        return memory + bytes;
    }

    public void item(@Nullable Object item) {
        item(item, items);
    }

    private void item(@Nullable Object item, List<@Nullable Object> among) {
        context.checkLength(among.size() + 1L);
        hold(list.bytesToKeep(), list.bytesToKeep());
        among.add(item);
    }

    public void result(Value value) {
        context.checkLength(results.size() + 1L);
        hold(RepresentedValue.uncounted(value) + 8, RepresentedValue.footprint(value) + 8);
        results.add(value);
    }

    /** Keeps an item that is to be sorted by a value. */
    public void ranked(@Nullable Object item, Value key) {
        item(item);
        result(key);
    }

    /** Does the same in a pass whose keys are all words. */
    public void ranked(@Nullable Object item, long key) {
        if (items.size() == ranks.length) {
            ranks = Arrays.copyOf(ranks, 4 * ranks.length + 32);
        }
        ranks[items.size()] = key;
        hold(40, 40);
        item(item);
    }

    /** Keeps an item unless one before it had its key. */
    public void distinct(@Nullable Object item, Value key) {
        if (include(key) == items.size()) {
            item(item);
        }
    }

    /** Does the same in a pass whose keys are all texts. */
    public void distinct(@Nullable Object item, String key) {
        if (byText(key).putIfAbsent(key, items) == null) {
            hold(TEXT_KEY_BYTES, TEXT_KEY_BYTES + 2L * key.length());
            item(item);
        }
    }

    @SuppressWarnings("unchecked") // A pass that groups keeps nothing but groups.
    public void grouped(@Nullable Object item, Value key) {
        int index = include(key);
        item(
                item,
                index == items.size()
                        ? newGroup(key)
                        : (List<@Nullable Object>) Objects.requireNonNull(items.get(index)));
    }

    public void grouped(@Nullable Object item, String key) {
        List<@Nullable Object> group = byText(key).get(key);
        if (group == null) {
            hold(TEXT_KEY_BYTES, TEXT_KEY_BYTES + 2L * key.length());
            group = newGroup(new TextValue(key));
            byText(key).put(key, group);
        }
        item(item, group);
    }

    private Map<String, List<@Nullable Object>> byText(String sought) {
        context.spend(sought.length() >> 3);
        if (byText == null) {
            byText = new HashMap<>();
        }
        return byText;
    }

    private List<@Nullable Object> newGroup(Value key) {
        List<@Nullable Object> group = new ArrayList<>();
        hold(Context.ELEMENT_BYTES, Context.ELEMENT_BYTES);
        items.add(group);
        results.add(key);
        return group;
    }

    void entry(Value key, Value value) {
        if (key.isNull() || include(key) < results.size()) {
            throw Errors.of(
                    key.isNull()
                            ? "a key of \"toMap\" is null"
                            : "\"toMap\" got the key " + Errors.describe(key)
                                    + " twice: groupBy collects all that have one key",
                    "ENTIER",
                    "KEY");
        }
        result(value);
    }

    /** Returns the index of a key, which is the last if it is new. */
    private int include(Value key) {
        int before = keys().size();
        int index = keys().include(context, key);
        if (index == before) {
            hold(RepresentedValue.uncounted(key), RepresentedValue.footprint(key) + ValueSet.BYTES_AN_ELEMENT);
        }
        return index;
    }

    private ValueSet keys() {
        if (keys == null) {
            keys = new ValueSet(true);
        }
        return keys;
    }

    /** Counts bytes that nothing has counted yet, and lets so many of this turn's outlast it. */
    private void hold(long uncounted, long most) {
        context.allocate(uncounted);
        bytes = Math.min(context.memory() - memory, bytes + most);
    }

    public Value items() {
        return list.with(context, items);
    }

    public Value results() {
        return ListValue.counted(context, results, HostReader.PUBLIC);
    }

    /** Returns the results from the least to the greatest. */
    List<Value> resultsInOrder() {
        return Arrays.stream(Sorting.order(context, results, false))
                .mapToObj(results::get)
                .toList();
    }

    public Value sorted(boolean descending) {
        int[] order = ranks.length > 0
                ? Sorting.order(context, ranks, items.size(), descending)
                : Sorting.order(context, results, descending);
        Object[] sorted = new Object[order.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = items.get(order[i]);
        }
        return list.with(context, Arrays.asList(sorted));
    }

    public Value groups() {
        Value[] groups = new Value[items.size()];
        for (int i = 0; i < groups.length; i++) {
            groups[i] = ValueMap.object(context, KEY_AND_ITEMS, new Value[] {
                results.get(i), list.with(context, (List<?>) Objects.requireNonNull(items.get(i)))
            });
        }
        return ListValue.of(context, Arrays.asList(groups), HostReader.PUBLIC);
    }

    Value map() {
        return ValueMap.object(context, keys(), results.toArray(new Value[0]));
    }
}
