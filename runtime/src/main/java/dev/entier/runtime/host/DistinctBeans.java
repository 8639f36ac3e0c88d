package dev.entier.runtime.host;

import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.WrongKind;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Finds the distinct items of a list of records or beans of one class, with no value for each. */
public final class DistinctBeans {
    private DistinctBeans() {}

    /** Returns null unless a {@link PropertyHash} takes every item. */
    public static @Nullable ListValue of(Context context, ListValue list) {
        int size = list.items().size();
        Object first = size == 0 || !(list.items() instanceof RandomAccess && list.items() instanceof List<?> items)
                ? null
                : items.get(0);
        MethodHandle hasher =
                first == null || !((HostReader) list.reader()).isPlain() ? null : PropertyHash.of(first.getClass());
        if (first == null || hasher == null || size > context.limits().maxLength()) {
            return null;
        }
        context.checkRoom(40L * size);
        List<Object> kept = new ArrayList<>(size);

        // A slot has a hash in its high half, and one more than an index among those kept in its low half.
        long[] slots = new long[Integer.highestOneBit(size) * 4];
        for (Object item : list.items()) {
            long hash = item == null || item.getClass() != first.getClass() ? -1 : PropertyHash.apply(hasher, item);
            if (item == null || hash < 0 || kept.size() == size) {
                return null;
            }
            context.spend(16);
            int at = ValueHash.mix((int) hash) & (slots.length - 1);
            while (slots[at] != 0
                    && !((int) (slots[at] >> 32) == (int) hash
                            && areEqual(context, list, item, kept.get((int) slots[at] - 1)))) {
                context.spend(1);
                at = (at + 1) & (slots.length - 1);
            }
            if (slots[at] == 0) {
                kept.add(item);
                slots[at] = hash << 32 | kept.size();
            }
        }
        return list.with(context, kept);
    }

    private static boolean areEqual(Context context, ListValue list, Object a, Object b) {
        try {
            return Equality.holds(context, list.read(context, a), list.read(context, b));
        } catch (WrongKind inSomePart) {
            return false;
        }
    }
}
