package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Order;
import dev.entier.runtime.value.RepresentedValue;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass of a fold over a list. What each turn allocates is forgotten, but for what the result keeps. */
public final class FoldRun {
    private final Fold fold;
    private final Context context;
    private final ListValue list;
    private final Iterator<?> rest;
    private final Kept kept;
    private @Nullable Object item;

    /** The item that {@code first} or {@code last} has found. */
    private @Nullable Object found;

    private Value total;
    private long count;
    private boolean decided;

    /** Starts a pass, from a value if the fold takes one. */
    public FoldRun(Fold fold, Context context, ListValue list, @Nullable Value start) {
        this.fold = fold;
        this.context = context;
        this.list = list;
        this.rest = list.items().iterator();
        this.kept = new Kept(context, list);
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
            case MAP -> kept.result(result);
            case MEDIAN ->
                kept.result(BusinessKind.of(result) == BusinessKind.DURATION ? result : Expect.number(result));
            case SORT, SORT_DESCENDING -> kept.ranked(item, result);
            case DISTINCT -> kept.distinct(item, result);
            case GROUP_BY -> kept.grouped(item, result);
            case TO_MAP -> {
                List<?> pair = (List<?>) ((ListValue) result).items();
                kept.entry((Value) pair.get(0), (Value) pair.get(1));
            }
            case FILTER, COUNT, ANY, ALL, FIRST, LAST -> test(Expect.truth(result));
        }
        count++;
        context.release(kept.memory() + RepresentedValue.footprint(total));
    }

    private void test(boolean holds) {
        decided = fold == Fold.ALL ? !holds : holds && (fold == Fold.ANY || fold == Fold.FIRST);
        if (holds && fold == Fold.COUNT) {
            total = Value.of(total.toLong() + 1);
        } else if (holds && fold == Fold.FILTER) {
            kept.item(item);
        } else if (holds) {
            found = item;
        }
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
            case MEDIAN -> median(kept.resultsInOrder());
            case MAP -> kept.results();
            case FILTER, DISTINCT -> kept.items();
            case ANY, ALL -> BooleanValue.of(decided == (fold == Fold.ANY));
            case FIRST, LAST -> list.read(context, found);
            case SORT, SORT_DESCENDING -> kept.sorted(fold == Fold.SORT_DESCENDING);
            case GROUP_BY -> kept.groups();
            case TO_MAP -> kept.map();
        };
    }

    private Value median(List<Value> sorted) {
        Value upper = sorted.get(sorted.size() / 2);
        return sorted.size() % 2 == 1
                ? upper
                : Arithmetic.DIVIDE.apply(
                        context, Arithmetic.ADD.apply(context, sorted.get(sorted.size() / 2 - 1), upper), Value.of(2));
    }
}
