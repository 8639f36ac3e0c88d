package dev.entier.match;

import com.google.common.primitives.Ints;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Places a value among the constants that one subject is compared with. A null has rank 0. Each constant has an even
 * rank, and whatever lies before, between or after them an odd one. Every test gives one answer for a whole rank.
 */
final class Ranks {
    /** The rank of a value for which some test might fail. */
    static final int UNKNOWN = -1;

    private final @Nullable BusinessKind kind;
    private final boolean refusesNull;
    private final Value[] constants;
    private final Map<String, Integer> texts = new HashMap<>();
    /** The digits of the constants at one scale, if they are all numbers that fit a word so. */
    private final long @Nullable [] words;

    private final int scale;

    /** Takes the kind of the constants other than null, if there are any, and the leaves of all the tests. */
    Ranks(@Nullable BusinessKind kind, List<Test> leaves, Context context) {
        this.kind = kind;
        List<Value> all = new ArrayList<>(leaves.size());
        boolean refuses = false;
        int most = 0;
        for (Test leaf : leaves) {
            refuses |= leaf instanceof Test.Truth || (leaf instanceof Test.Relation relation && relation.orders());
            for (Value constant : leaf.constants()) {
                if (!constant.isNull()) {
                    all.add(constant);
                    most = Math.max(most, Exact.scale(constant));
                }
            }
        }
        this.refusesNull = refuses;
        this.scale = most;
        long[] digits = new long[all.size()];
        Arrays.setAll(digits, i -> Exact.at(all.get(i), scale));
        Arrays.sort(digits);
        this.words = digits.length > 0 && digits[0] != Words.FAILED ? distinct(digits) : null;
        if (words != null) {
            this.constants = new Value[words.length];
            Arrays.setAll(constants, i -> DecimalValue.of(digits[i], scale, scale));
        } else {
            Set<Value> sorted = new TreeSet<>((a, b) -> order(context, a, b));
            sorted.addAll(all);
            this.constants = sorted.toArray(new Value[0]);
        }
        for (int i = 0; i < constants.length && kind == BusinessKind.TEXT; i++) {
            texts.put(constants[i].toString(), 2 * i + 2);
        }
    }

    /**
     * Returns the one kind of a test's constants, {@code NULL} if it has no others, or null if it cannot be indexed.
     */
    static @Nullable BusinessKind kindOf(Test test) {
        BusinessKind only = BusinessKind.NULL;
        for (Test leaf : test.leaves()) {
            boolean orders = leaf instanceof Test.Relation relation && relation.orders();
            for (Value constant : leaf.constants()) {
                BusinessKind kind = BusinessKind.of(constant);
                boolean ranked = kind == BusinessKind.NUMBER
                        || kind == BusinessKind.TEXT
                        || kind.isTime()
                        || (!orders
                                && (kind == BusinessKind.BOOLEAN
                                        || (kind == BusinessKind.NULL && !(leaf instanceof Test.Among))));
                if (!ranked
                        || BusinessValue.originOf(constant) != null
                        || (kind != BusinessKind.NULL && only != BusinessKind.NULL && kind != only)) {
                    return null;
                }
                only = kind == BusinessKind.NULL ? only : kind;
            }
        }
        return only;
    }

    /** Moves the distinct words of a sorted array to its start, and returns a copy of those. */
    private static long[] distinct(long[] sorted) {
        int count = 0;
        for (long word : sorted) {
            if (count == 0 || word != sorted[count - 1]) {
                sorted[count++] = word;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private int order(Context context, Value a, Value b) {
        return kind == BusinessKind.BOOLEAN ? Boolean.compare(a.toBoolean(), b.toBoolean()) : Order.of(context, a, b);
    }

    int count() {
        return 2 * constants.length + 2;
    }

    int of(Value value, Context context) {
        if (value.isNull() || kind == null) {
            return !value.isNull() ? 1 : refusesNull ? UNKNOWN : 0;
        } else if (BusinessKind.of(value) != kind) {
            return UNKNOWN;
        } else if (kind == BusinessKind.TEXT && (!refusesNull || texts.containsKey(value.toString()))) {
            return texts.getOrDefault(value.toString(), 1);
        }
        long word = words == null ? Words.FAILED : Exact.at(value, scale);
        int at = words != null && word != Words.FAILED
                ? Arrays.binarySearch(words, word)
                : Arrays.binarySearch(constants, value, (a, b) -> order(context, a, b));
        return at >= 0 ? 2 * at + 2 : 2 * ~at + 1;
    }

    /** Returns the ranks at which a test starts or stops holding, in order. Before the first it does not hold. */
    int[] edges(Test test, Context context) {
        if (test instanceof Test.Not not) {
            return complement(edges(not.test(), context));
        } else if (test instanceof Test.Both both) {
            return both(edges(both.first(), context), edges(both.second(), context));
        } else if (!(test instanceof Test.Relation relation)) {
            long[] ranks = new long[test.constants().size()];
            Arrays.setAll(ranks, i -> of(test.constants().get(i), context));
            Arrays.sort(ranks);
            int[] edges = new int[2 * distinct(ranks).length];
            Arrays.setAll(edges, i -> (int) ranks[i / 2] + i % 2);
            return edges;
        } else {
            int rank = relation.constant().isNull() ? 0 : of(relation.constant(), context);
            return switch (relation.outcomes()) {
                case 0b001 -> new int[] {0, rank};
                case 0b011 -> new int[] {0, rank + 1};
                case 0b100 -> new int[] {rank + 1};
                case 0b110 -> new int[] {rank};
                case Test.Relation.EQUAL -> new int[] {rank, rank + 1};
                default -> complement(new int[] {rank, rank + 1});
            };
        }
    }

    private static int[] complement(int[] edges) {
        return edges.length > 0 && edges[0] == 0
                ? Arrays.copyOfRange(edges, 1, edges.length)
                : Ints.concat(new int[] {0}, edges);
    }

    private static int[] both(int[] a, int[] b) {
        int[] edges = new int[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int rank = Math.min(i < a.length ? a[i] : Integer.MAX_VALUE, j < b.length ? b[j] : Integer.MAX_VALUE);
            i += i < a.length && a[i] == rank ? 1 : 0;
            j += j < b.length && b[j] == rank ? 1 : 0;
            if ((i & j & 1) != (count & 1)) {
                edges[count++] = rank;
            }
        }
        return Arrays.copyOf(edges, count);
    }
}
