package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.Order;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the order of keys, as their indexes. Equal keys keep the order that they have. */
public final class Sorting {
    private static final int INSERTED = 8;

    /** Comparing every pair of so few words costs less than the branches that a sort would miss. */
    private static final int COUNTED = 32;

    private Sorting() {}

    static int[] order(Context context, List<Value> keys, boolean descending) {
        context.checkRoom(24L * keys.size());
        context.spend(16L * keys.size());
        long[] words = asWords(keys, descending ? -1 : 1);
        if (words != null) {
            return order(words);
        }
        Value[] all = keys.toArray(new Value[0]);
        if (all.length == 1) {
            compare(context, all[0], all[0], 0);
        }
        return order(all.length, (a, b) -> compare(context, all[descending ? b : a], all[descending ? a : b], 0));
    }

    /** Does the same for the first so many words of an array, none of which is the least. */
    static int[] order(Context context, long[] keys, int count, boolean descending) {
        context.checkRoom(24L * count);
        context.spend(16L * count);
        long[] words = Arrays.copyOf(keys, count);
        for (int i = 0; descending && i < count; i++) {
            words[i] = -words[i];
        }
        return order(words);
    }

    /** Returns words in the order of the keys, if those are all short decimals or all dates. */
    private static long @Nullable [] asWords(List<Value> keys, int sign) {
        boolean dates = !keys.isEmpty() && keys.get(0) instanceof TimeValue;
        int scale = 0;
        for (int i = 0; i < keys.size(); i++) {
            scale = Math.max(scale, Exact.scale(keys.get(i)));
        }
        long[] words = new long[keys.size()];
        for (int i = 0; i < words.length; i++) {
            long word = !dates
                    ? Exact.at(keys.get(i), scale)
                    : keys.get(i) instanceof TimeValue time && time.time() instanceof LocalDate date
                            ? date.toEpochDay()
                            : Long.MIN_VALUE;
            if (word == Long.MIN_VALUE) {
                return null;
            }
            words[i] = sign * word;
        }
        return words;
    }

    /** A word that has room for its index is sorted together with it. */
    public static int[] order(long[] keys) {
        if (keys.length <= COUNTED) {
            return byCounting(keys);
        }

        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.length);
        long[] packed = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            packed[i] = keys[i] << bits | i;
            if (packed[i] >> bits != keys[i]) {
                return order(keys.length, (a, b) -> Long.compare(keys[a], keys[b]));
            }
        }
        Arrays.sort(packed);
        int[] order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = (int) (packed[i] & (1L << bits) - 1);
        }
        return order;
    }

    private static int[] byCounting(long[] keys) {
        int[] ranks = new int[keys.length];
        for (int i = 1; i < keys.length; i++) {
            int rank = i;
            for (int earlier = 0; earlier < i; earlier++) {
                long difference = keys[i] - keys[earlier];
                int passed = (int) ((difference ^ ((keys[i] ^ keys[earlier]) & (difference ^ keys[i]))) >>> 63);
                ranks[earlier] += passed;
                rank -= passed;
            }
            ranks[i] = rank;
        }
        int[] order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[ranks[i]] = i;
        }
        return order;
    }

    /** Merges, and so ends whatever the comparison says: a double may equal two exact numbers that differ. */
    public static int[] order(int count, IntBinaryOperator comparison) {
        int[] order = new int[count];
        Arrays.setAll(order, i -> i);
        sort(order.clone(), order, 0, count, comparison);
        return order;
    }

    /** Takes two arrays that hold the same in a stretch, and leaves it sorted in the second. */
    private static void sort(int[] spare, int[] into, int from, int to, IntBinaryOperator comparison) {
        if (to - from <= INSERTED) {
            for (int next = from + 1; next < to; next++) {
                int index = into[next];
                int at = next;
                for (; at > from && comparison.applyAsInt(into[at - 1], index) > 0; at--) {
                    into[at] = into[at - 1];
                }
                into[at] = index;
            }
            return;
        }
        int middle = (from + to) >>> 1;
        sort(into, spare, from, middle, comparison);
        sort(into, spare, middle, to, comparison);
        for (int at = from, left = from, right = middle; at < to; at++) {
            into[at] = right == to || (left < middle && comparison.applyAsInt(spare[left], spare[right]) <= 0)
                    ? spare[left++]
                    : spare[right++];
        }
    }

    /** Lists compare from their start, and one that ends first comes first. */
    private static int compare(Context context, Value a, Value b, int depth) {
        context.spend(4);
        if (a instanceof TextValue x && b instanceof TextValue y) {
            context.spend(x.text().length() >> 3);
            return Order.byCodePoints(x.text(), y.text());
        }
        if (!(a instanceof ListValue first) || !(b instanceof ListValue second)) {
            return Order.of(context, a, b);
        }
        Iterator<?> others = second.items().iterator();
        for (Object item : first.items()) {
            int order = others.hasNext()
                    ? compare(
                            context,
                            first.read(context, item),
                            second.read(context, others.next()),
                            Context.deeper(depth))
                    : 1;
            if (order != 0) {
                return order;
            }
        }
        return others.hasNext() ? -1 : 0;
    }
}
