package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.ValueMap;
import dev.entier.runtime.host.ValueSet;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.RepresentedValue;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions on lists and maps that take no lambda. */
public final class ListFunctions {
    private static final ValueSet KEY_AND_VALUE = ValueSet.of("key", "value");

    private ListFunctions() {}

    @AlsoCalled("reversed")
    public static ListValue reverse(Context context, ListValue list) {
        List<@Nullable Object> items = part(context, list, 0, Integer.MAX_VALUE);
        Collections.reverse(items);
        return list.with(context, items);
    }

    @AlsoCalled({"limit", "top"})
    public static ListValue take(Context context, ListValue list, int count) {
        return list.with(context, part(context, list, 0, counted("take", count)));
    }

    @AlsoCalled({"skip", "tail"})
    public static ListValue drop(Context context, ListValue list, int count) {
        return list.with(context, part(context, list, counted("drop", count), Integer.MAX_VALUE));
    }

    static int counted(String function, int count) {
        if (count < 0) {
            throw Errors.argument(function, "count", "0 or more", count);
        }
        return count;
    }

    private static List<@Nullable Object> part(Context context, ListValue list, int from, int to) {
        List<@Nullable Object> items = new ArrayList<>();
        Iterator<?> rest = list.items().iterator();
        for (int index = 0; index < to && rest.hasNext(); index++) {
            Object item = rest.next();
            context.spend(2);
            if (index >= from) {
                context.checkLength(items.size() + 1L);
                context.allocate(list.bytesToKeep());
                items.add(item);
            }
        }
        return items;
    }

    /** An element that is no list stays as it is. */
    @AlsoCalled({"flat", "flatmap"})
    public static ListValue flatten(Context context, ListValue list) {
        List<ListValue> parts = new ArrayList<>();
        long memory = context.memory();
        for (Object item : list.items()) {
            Value element = list.read(context, item);
            context.allocate(Context.ELEMENT_BYTES);
            parts.add(
                    element instanceof ListValue inner
                            ? inner
                            : ListValue.view(List.of(element), "a list", HostReader.PUBLIC));
        }
        context.release(memory);
        return Arithmetic.joined(context, parts);
    }

    @AlsoCalled("keyset")
    public static ListValue keys(Context context, ObjectValue object) {
        return ofEntries(context, object, entry -> object.read(context, entry.getKey()));
    }

    public static ListValue values(Context context, ObjectValue object) {
        return ofEntries(context, object, entry -> object.read(context, entry.getValue()));
    }

    @AlsoCalled({"entryset", "topairs", "items"})
    @Holds(BusinessKind.OBJECT)
    public static ListValue entries(Context context, ObjectValue object) {
        return ofEntries(
                context,
                object,
                entry -> ValueMap.object(context, KEY_AND_VALUE, new Value[] {
                    object.read(context, entry.getKey()), object.read(context, entry.getValue())
                }));
    }

    private static ListValue ofEntries(Context context, ObjectValue object, Function<Map.Entry<?, ?>, Value> part) {
        List<Value> parts = new ArrayList<>();
        for (Map.Entry<?, ?> entry : object.entries().entrySet()) {
            parts.add(part.apply(entry));
            context.allocate(RepresentedValue.uncounted(parts.get(parts.size() - 1)));
        }
        return ListValue.counted(context, parts, HostReader.PUBLIC);
    }

    /** Short decimals are not kept: each is made when it is read. */
    @AlsoCalled({"range", "seq", "series"})
    @Holds(BusinessKind.NUMBER)
    public static ListValue sequence(
            Context context,
            @Holds(BusinessKind.NUMBER) Value first,
            @Holds(BusinessKind.NUMBER) Value last,
            @Default("1") @Holds(BusinessKind.NUMBER) Value step) {
        Value start = Expect.exact(context, first);
        Value stride = Expect.exact(context, step);
        if (Exact.sign(stride) == 0) {
            throw Errors.argument("sequence", "step", "positive or negative", step);
        }
        Value strides = Exact.round(
                context,
                Exact.divide(context, Exact.subtract(context, Expect.exact(context, last), start), stride),
                0,
                RoundingMode.FLOOR);
        long count = Math.max(0, Expect.count(context, strides) + 1L);
        context.checkLength(count);
        IntFunction<Value> element =
                index -> Exact.add(context, start, Exact.multiply(context, Value.of(index), stride));
        int scale = Math.max(Exact.scale(start), Exact.scale(stride));
        long from = Exact.at(start, scale);
        long by = Exact.at(stride, scale);
        if (from != Long.MIN_VALUE
                && by != Long.MIN_VALUE
                && scale <= Tens.MOST
                && Exact.at(element.apply((int) count), scale) != Long.MIN_VALUE) {
            return ListValue.computed(
                    new Steps(from, by, scale, Math.max(Exact.places(start), Exact.places(stride)), (int) count),
                    HostReader.PUBLIC);
        }
        return ListValue.counted(
                context,
                IntStream.range(0, (int) count)
                        .mapToObj(element)
                        .map(value -> {
                            context.allocate(RepresentedValue.uncounted(value));
                            return value;
                        })
                        .toList(),
                HostReader.PUBLIC);
    }

    /** Decimals at equal distances, by their digits at one scale. */
    private static final class Steps extends AbstractList<Value> implements RandomAccess {
        private final long first;
        private final long step;
        private final int scale;
        private final int places;
        private final int size;

        Steps(long first, long step, int scale, int places, int size) {
            this.first = first;
            this.step = step;
            this.scale = scale;
            this.places = places;
            this.size = size;
        }

        @Override
        public Value get(int index) {
            return DecimalValue.of(first + Objects.checkIndex(index, size) * step, scale, places);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
