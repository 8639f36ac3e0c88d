package dev.entier.match;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which rules one subject lets through, for each rank that it may have. From one rank to the next only a few rules
 * change, so this keeps those changes, and a whole bit set only after half as many of them as that has words.
 */
final class Attribute {
    private static final int[] NO_EDGES = {};

    private final Ranks ranks;
    /** The rules that test the subject. */
    private final long[] testers;
    /** The rules that change, by rank, and for each rank where its changes end. */
    private final int[] changes;

    private final int[] ends;
    /** For each rank, the latest bit set at or before it. */
    private final Passing[] latestAt;

    /** The rules that are let through after so many changes. */
    private record Passing(long[] rules, int changes) {}

    /** Takes each rule's test at its index, and null for a rule that has none. */
    Attribute(@Nullable BusinessKind kind, @Nullable Test[] tests, int words, Context context) {
        List<Test> leaves = new ArrayList<>();
        Stream.of(tests).filter(Objects::nonNull).forEach(test -> leaves.addAll(test.leaves()));
        this.ranks = new Ranks(kind, leaves, context);
        this.testers = new long[words];
        this.ends = new int[ranks.count() + 1];
        int[][] edges = new int[tests.length][];
        for (int rule = 0; rule < tests.length; rule++) {
            Test test = tests[rule];
            testers[rule >> 6] |= test == null ? 0 : 1L << rule;
            edges[rule] = test == null ? NO_EDGES : ranks.edges(test, context);
            for (int rank : edges[rule]) {
                ends[rank + 1]++;
            }
        }
        for (int rank = 1; rank < ends.length; rank++) {
            ends[rank] += ends[rank - 1];
        }
        this.changes = new int[ends[ranks.count()]];
        for (int rule = 0; rule < tests.length; rule++) {
            for (int rank : edges[rule]) {
                changes[ends[rank]++] = rule;
            }
        }
        this.latestAt = new Passing[ranks.count()];
        Passing latest = new Passing(Arrays.stream(testers).map(word -> ~word).toArray(), 0);
        for (int rank = 0; rank < latestAt.length; rank++) {
            if (ends[rank] - latest.changes > words / 2) {
                latest = new Passing(advance(latest, rank, new long[words]), ends[rank]);
            }
            latestAt[rank] = latest;
        }
    }

    private long[] advance(Passing from, int rank, long[] into) {
        System.arraycopy(from.rules, 0, into, 0, into.length);
        for (int i = from.changes; i < ends[rank]; i++) {
            into[changes[i] >> 6] ^= 1L << changes[i];
        }
        return into;
    }

    int rank(Value subject, Context context) {
        return ranks.of(subject, context);
    }

    /** Removes the rules whose test of the subject is false. */
    void narrow(int rank, long[] candidates, long[] scratch) {
        Passing from = latestAt[rank];
        long[] passing = from.changes == ends[rank] ? from.rules : advance(from, rank, scratch);
        for (int i = 0; i < candidates.length; i++) {
            candidates[i] &= passing[i];
        }
    }

    void addTesters(long[] rules) {
        for (int i = 0; i < rules.length; i++) {
            rules[i] |= testers[i];
        }
    }
}
