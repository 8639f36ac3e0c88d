package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.ValueMap;
import dev.entier.runtime.host.ValueSet;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.Order;
import dev.entier.runtime.value.RepresentedValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass of a fold over a list. What each turn allocates is forgotten, but for what the result keeps. */
public final class FoldRun {
    private static final ValueSet KEY_AND_ITEMS = ValueSet.of("key", "items");

    private final Fold fold;
    private final Context context;
    private final ListValue list;
    private final Iterator<?> rest;
    private final long memory;
    /** Some of the list's items, as it holds them. */
    private final List<@Nullable Object> items = new ArrayList<>();
    /** What the turns have given. */
    private final List<Value> results = new ArrayList<>();

    private final List<List<@Nullable Object>> groups = new ArrayList<>();
    private @Nullable ValueSet keys;
    private @Nullable Object item;
    private Value total;
    private long keptBytes;
    private long count;
    private boolean decided;

    /** Starts a pass, from a value if the fold takes one. */
    public FoldRun(Fold fold, Context context, ListValue list, @Nullable Value start) {
        this.fold = fold;
        this.context = context;
        this.list = list;
        this.rest = list.items().iterator();
        this.memory = context.memory();
        this.total = start != null ? start : fold == Fold.PRODUCT ? LongValue.ONE : LongValue.ZERO;
    }

    public boolean hasNext() {
        return !decided && rest.hasNext();
    }

    /** Returns what the turns so far have come to. */
    public Value total() {
        return total;
    }

    public Value next() {
        return list.read(context, nextItem());
    }

    /** Returns the next element as the list holds it. */
    public @Nullable Object nextItem() {
        item = rest.next();
        return item;
    }

    /** Takes what the lambda made of the last element. */
    public void add(Value result) {
        switch (fold) {
            case SUM, AVG -> total = Fold.plus(context, total, result);
            case PRODUCT -> total = Arithmetic.MULTIPLY.apply(context, total, Expect.number(result));
            case MIN ->
                total = Order.of(context, result, count == 0 ? result : total) < 0 || count == 0 ? result : total;
            case MAX ->
                total = Order.of(context, result, count == 0 ? result : total) > 0 || count == 0 ? result : total;
            case REDUCE -> total = result;
            case MAP -> keep(result);
            case MEDIAN -> keep(BusinessKind.of(result) == BusinessKind.DURATION ? result : Expect.number(result));
            case SORT, SORT_DESCENDING -> {
                keepItem(items);
                keep(result);
            }
            case DISTINCT, GROUP_BY -> group(result);
            case TO_MAP -> associate((List<?>) ((ListValue) result).items());
            case FILTER, COUNT, ANY, ALL, FIRST, LAST -> test(Expect.truth(result));
        }
        count++;
        context.release(memory + keptBytes + RepresentedValue.footprint(total));
    }

    private void test(boolean holds) {
        decided = fold == Fold.ALL ? !holds : holds && (fold == Fold.ANY || fold == Fold.FIRST);
        if (holds && fold == Fold.COUNT) {
            total = Value.of(total.toLong() + 1);
        } else if (holds && (fold == Fold.FILTER || fold == Fold.FIRST || fold == Fold.LAST)) {
            if (fold == Fold.LAST) {
                items.clear();
                keptBytes = 0;
            }
            keepItem(items);
        }
    }

    private void keepItem(List<@Nullable Object> among) {
        context.checkLength(among.size() + 1L);
        hold(list.bytesToKeep(), list.bytesToKeep());
        among.add(item);
    }

    private void keep(Value value) {
        context.checkLength(results.size() + 1L);
        hold(RepresentedValue.uncounted(value) + 8, RepresentedValue.footprint(value) + 8);
        results.add(value);
    }

    /** Counts bytes that nothing has counted yet, and lets so many of this turn's outlast it. */
    private void hold(long uncounted, long most) {
        context.allocate(uncounted);
        keptBytes = Math.min(context.memory() - memory, keptBytes + most);
    }

    /** Returns the index of a key among those so far, or -1 if it is new. */
    private int include(Value key) {
        keys = keys == null ? new ValueSet(true) : keys;
        int before = keys.size();
        int index = keys.include(context, key);
        if (index == before) {
            hold(RepresentedValue.uncounted(key), RepresentedValue.footprint(key) + ValueSet.BYTES_AN_ELEMENT);
        }
        return index == before ? -1 : index;
    }

    private void group(Value key) {
        int index = include(key);
        if (fold == Fold.GROUP_BY && index < 0) {
            hold(Context.ELEMENT_BYTES, Context.ELEMENT_BYTES);
            groups.add(new ArrayList<>());
        }
        if (fold == Fold.GROUP_BY || index < 0) {
            keepItem(fold == Fold.DISTINCT ? items : groups.get(index < 0 ? groups.size() - 1 : index));
        }
    }

    private void associate(List<?> pair) {
        Value key = (Value) pair.get(0);
        if (key.isNull() || include(key) >= 0) {
            throw Errors.of(
                    key.isNull()
                            ? "a key of \"toMap\" is null"
                            : "\"toMap\" got the key " + Errors.describe(key)
                                    + " twice: groupBy collects all that have one key",
                    "ENTIER",
                    "KEY");
        }
        keep((Value) pair.get(1));
    }

    public Value finish() {
        if (count == 0 && (fold == Fold.MIN || fold == Fold.MAX || fold == Fold.AVG || fold == Fold.MEDIAN)) {
            throw Errors.of(
                    Errors.quote(fold.label()) + " of an empty list has no value: test its size first",
                    "ENTIER",
                    "EMPTY");
        }
        return switch (fold) {
            case SUM, PRODUCT, MIN, MAX, COUNT, REDUCE -> total;
            case AVG -> Arithmetic.DIVIDE.apply(context, total, Value.of(count));
            case MEDIAN -> median();
            case MAP -> ListValue.counted(context, results, HostReader.PUBLIC);
            case FILTER, DISTINCT -> list.with(context, items);
            case ANY, ALL -> BooleanValue.of(decided == (fold == Fold.ANY));
            case FIRST, LAST -> items.isEmpty() ? NullValue.NULL : list.read(context, items.get(0));
            case SORT, SORT_DESCENDING -> sorted();
            case GROUP_BY -> grouped();
            case TO_MAP ->
                ValueMap.object(context, keys == null ? new ValueSet(true) : keys, results.toArray(new Value[0]));
        };
    }

    private Value median() {
        int[] order = Sorting.order(context, results, false);
        Value upper = results.get(order[order.length / 2]);
        return order.length % 2 == 1
                ? upper
                : Arithmetic.DIVIDE.apply(
                        context,
                        Arithmetic.ADD.apply(context, results.get(order[order.length / 2 - 1]), upper),
                        Value.of(2));
    }

    private Value sorted() {
        int[] order = Sorting.order(context, results, fold == Fold.SORT_DESCENDING);
        Object[] sorted = new Object[order.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = items.get(order[i]);
        }
        return list.with(context, Arrays.asList(sorted));
    }

    private Value grouped() {
        List<Value> all = new ArrayList<>(groups.size());
        for (List<@Nullable Object> group : groups) {
            all.add(ValueMap.object(context, KEY_AND_ITEMS, new Value[] {
                Objects.requireNonNull(keys).get(all.size()), list.with(context, group)
            }));
        }
        return ListValue.of(context, all, HostReader.PUBLIC);
    }
}
