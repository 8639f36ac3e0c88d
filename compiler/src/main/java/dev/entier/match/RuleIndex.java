package dev.entier.match;

import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.Traits;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.tree.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which rules cannot hold for some facts, and which hold for certain. */
final class RuleIndex {
    /** A subject that fewer rules test is not worth reading for every call. */
    private static final int LEAST_TESTERS = 4;
    /** Each takes a pass over a bit set. */
    private static final int MOST_ATTRIBUTES = 64;

    private final int rules;
    private final boolean effects;
    private final Attribute[] attributes;
    private final Tree[] subjects;
    /** The rules that are nothing but their indexed tests. */
    private final long[] decided;

    /**
     * What the index makes of some facts, as bit sets.
     *
     * @param possible the rules that may hold or fail
     * @param certain of those, the ones that hold without being evaluated
     */
    record Verdict(long[] possible, long[] certain) {}

    /** With effects among the rules, no formula may run before its turn. */
    RuleIndex(List<Node> bodies, boolean effects, Settings settings, Function<Node, Tree> trees) {
        this.effects = effects;
        this.rules = bodies.size();
        this.decided = new long[(rules + 63) >> 6];
        List<LeadingTests> leading =
                bodies.stream().map(body -> new LeadingTests(body, settings)).toList();
        Map<String, Tally> chosen = choose(leading);
        chosen.values().removeIf(tally -> effects && Traits.of(tally.subject).needs());
        for (int rule = 0; rule < rules; rule++) {
            boolean all = true;
            for (LeadingTests.Found found : leading.get(rule).found()) {
                Tally tally = chosen.get(found.key());
                all = all && tally != null && tally.add(rule, rules, found);
            }
            decided[rule >> 6] |= all && leading.get(rule).areWhole() ? 1L << rule : 0;
        }
        List<Tally> used =
                chosen.values().stream().filter(tally -> tally.tests.length > 0).toList();
        this.attributes = used.stream()
                .map(tally -> new Attribute(tally.kind, tally.tests, decided.length, Context.ofHost()))
                .toArray(Attribute[]::new);
        this.subjects = used.stream().map(tally -> trees.apply(tally.subject)).toArray(Tree[]::new);
    }

    /** The tests of one subject. Those whose constants are of another kind than the first's are left out. */
    private static final class Tally {
        final Node subject;

        @Nullable
        Test[] tests = {};

        @Nullable
        BusinessKind kind;

        int mentions;

        Tally(Node subject) {
            this.subject = subject;
        }

        boolean add(int rule, int rules, LeadingTests.Found found) {
            BusinessKind own = Ranks.kindOf(found.test());
            if (own == null || (own != BusinessKind.NULL && kind != null && own != kind)) {
                return false;
            }
            kind = own == BusinessKind.NULL ? kind : own;
            tests = tests.length == 0 ? new Test[rules] : tests;
            Test earlier = tests[rule];
            tests[rule] = earlier == null ? found.test() : new Test.Both(earlier, found.test());
            return true;
        }
    }

    private static Map<String, Tally> choose(List<LeadingTests> leading) {
        Map<String, Tally> all = new LinkedHashMap<>();
        leading.forEach(tests -> tests.found()
                .forEach(found -> all.computeIfAbsent(found.key(), key -> new Tally(found.subject())).mentions++));
        int least = all.values().stream()
                .map(tally -> tally.mentions + 1)
                .sorted(Comparator.reverseOrder())
                .skip(MOST_ATTRIBUTES)
                .findFirst()
                .orElse(0);
        all.values().removeIf(tally -> tally.mentions < Math.max(LEAST_TESTERS, least));
        return all;
    }

    /** Reads the subjects, and nothing that may be read only once. A rule that tests one in doubt must be evaluated. */
    Verdict consult(SlotFrame frame) {
        long[] possible = new long[decided.length];
        long[] scratch = new long[decided.length];
        long[] doubtful = null;
        Arrays.fill(possible, -1);
        for (int i = 0; i < attributes.length; i++) {
            int rank = rank(i, frame);
            if (rank != Ranks.UNKNOWN) {
                attributes[i].narrow(rank, possible, scratch);
            } else {
                doubtful = doubtful == null ? new long[decided.length] : doubtful;
                attributes[i].addTesters(doubtful);
            }
        }
        for (int i = 0; doubtful != null && i < possible.length; i++) {
            possible[i] |= doubtful[i];
            doubtful[i] = decided[i] & ~doubtful[i];
        }
        if (rules % Long.SIZE != 0) {
            possible[possible.length - 1] &= (1L << rules) - 1;
        }
        return new Verdict(possible, doubtful == null ? decided : doubtful);
    }

    private int rank(int attribute, SlotFrame frame) {
        try {
            return attributes[attribute].rank(subjects[attribute].value(frame.speculating(true)), frame);
        } catch (EntierException metByTheRules) {
            if (!effects) {
                frame.forgetFailures();
            }
            return Ranks.UNKNOWN;
        } finally {
            frame.speculating(false);
        }
    }

    String explain() {
        long[] indexed = new long[decided.length];
        Stream.of(attributes).forEach(attribute -> attribute.addTesters(indexed));
        return "of " + rules + " results, an index on " + attributes.length + " subjects may skip "
                + BitSet.valueOf(indexed).cardinality() + ", and decides "
                + BitSet.valueOf(decided).cardinality() + " without evaluating them.";
    }
}
