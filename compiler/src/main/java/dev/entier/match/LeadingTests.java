package dev.entier.match;

import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Traits;
import dev.entier.host.HostFunction;
import dev.entier.ir.Facts;
import dev.entier.ir.Folder;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.ListValue;
import dev.entier.typing.business.RelationRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tests against constants with which a rule starts, and all of which must hold for it to. */
final class LeadingTests {
    /** A heavier rule is left to be evaluated, so that this may recurse. */
    private static final int HEAVIEST = 400;

    /** A test, and its subject under a key that every subject of the same meaning has. */
    record Found(String key, Node subject, Test test) {}

    private final Settings settings;
    private final List<Found> found = new ArrayList<>(4);
    /** The subjects of a chain of comparisons, under the slots that keep them. */
    private final Map<Integer, Node> chained = new HashMap<>(0);

    private final boolean whole;

    LeadingTests(Node rule, Settings settings) {
        this.settings = settings;
        this.whole = rule.weight() <= HEAVIEST && require(rule, true);
    }

    List<Found> found() {
        return found;
    }

    /** Tells whether the rule is nothing but these tests. */
    boolean areWhole() {
        return whole;
    }

    /** Adds what must hold for a node to have a truth. Returns false once something else has been met. */
    private boolean require(Node node, boolean truth) {
        Node condition = bare(node);
        if (condition instanceof Node.Apply apply && apply.site().operation() == Prefix.NOT) {
            return require(apply.children().get(0), !truth);
        }
        Node rest = condition instanceof Node.Choice choice ? second(choice, truth) : null;
        if (rest != null) {
            return require(((Node.Choice) condition).condition(), truth) && require(rest, truth);
        }
        Found test = test(condition, truth);
        return test != null && found.add(test);
    }

    private static Node bare(Node node) {
        return node instanceof Node.Apply apply
                        && (apply.site().operation() == Prefix.TEST
                                || apply.site().operation() == Prefix.BOOLEAN)
                ? bare(apply.children().get(0))
                : node;
    }

    /** Returns the second operand of an {@code and}, or for false of an {@code or}, if that is what a choice is. */
    private static @Nullable Node second(Node.Choice choice, boolean and) {
        boolean tests =
                choice.condition() instanceof Node.Apply apply && apply.site().operation() == Prefix.TEST;
        return tests
                        && (and ? choice.otherwise() : choice.then()) instanceof Node.Constant decided
                        && decided.value() == BooleanValue.of(!and)
                ? (and ? choice.then() : choice.otherwise())
                : null;
    }

    /** Returns the test that holds when a condition on one subject has a truth, or null for any other node. */
    private @Nullable Found test(Node node, boolean truth) {
        Node condition = bare(node);
        if (condition instanceof Node.Choice choice) {
            boolean and = second(choice, true) != null;
            Node rest = second(choice, and);
            Found a = rest == null ? null : test(choice.condition(), and);
            Found b = rest == null || a == null ? null : test(rest, and);
            return a == null || b == null || !a.key.equals(b.key)
                    ? null
                    : new Found(a.key, a.subject, signed(new Test.Both(a.test, b.test), and == truth));
        }
        Operation operation =
                condition instanceof Node.Apply apply ? apply.site().operation() : null;
        if (operation == Prefix.NOT) {
            return test(condition.children().get(0), !truth);
        } else if (operation instanceof Comparison comparison) {
            return comparison((Node.Apply) condition, RelationRules.relation(comparison), truth);
        } else if (operation instanceof Builtin function
                && function.label().equals("contains")
                && constant(condition.children().get(0)) instanceof ListValue list) {
            return among((Node.Apply) condition, 1, list, truth);
        }
        return about(
                condition,
                condition instanceof Node.Apply apply ? apply.site().place() : null,
                signed(new Test.Truth(), truth));
    }

    private static Test signed(Test test, boolean truth) {
        return truth ? test : new Test.Not(test);
    }

    private @Nullable Found comparison(Node.Apply apply, Binary relation, boolean truth) {
        Value right = constant(apply.children().get(1));
        if (relation == Binary.IN || relation == Binary.NOT_IN) {
            return right instanceof ListValue list ? among(apply, 0, list, truth == (relation == Binary.IN)) : null;
        }
        Value constant = right != null ? right : constant(apply.children().get(0));
        return constant == null
                ? null
                : operand(
                        apply,
                        right != null ? 0 : 1,
                        signed(
                                new Test.Relation(
                                        Facts.outcomes(right != null ? relation : Facts.mirrored(relation)), constant),
                                truth));
    }

    /** A set of the host's may find its elements in a way of its own. */
    private @Nullable Found among(Node.Apply apply, int subject, ListValue list, boolean truth) {
        return list.items() instanceof List
                ? operand(apply, subject, signed(new Test.Among(list.toList()), truth))
                : null;
    }

    private @Nullable Found operand(Node.Apply apply, int index, Test test) {
        Node operand = apply.children().get(index);
        if (operand instanceof Node.Store store) {
            operand = store.value();
            chained.put(store.slot(), operand);
        } else if (operand instanceof Node.Load load && load.input() < 0) {
            operand = chained.getOrDefault(load.slot(), operand);
        }
        return about(operand, apply.site().operandPlaces().get(index), test);
    }

    /** In a set one text has one meaning, but for whether what is absent may be. */
    private static @Nullable Found about(Node subject, @Nullable Place place, Test test) {
        if (subject instanceof Node.Load load) {
            return load.input() < 0
                    ? null
                    : new Found((load.fallback() == null ? "$" : "?$") + load.name(), subject, test);
        } else if (subject instanceof Node.Need need) {
            return need.formula().traits().effects()
                    ? null
                    : new Found("$" + need.formula().name(), subject, test);
        }
        boolean lenient = subject instanceof Node.Apply apply
                && apply.site().operation() instanceof Access access
                && access.lenient();
        boolean comparesWithNull = test.leaves().stream()
                .anyMatch(leaf -> leaf instanceof Test.Relation relation
                        && relation.constant().isNull());
        return place == null
                        || (comparesWithNull && !lenient)
                        || Traits.of(subject).effects()
                ? null
                : new Found(
                        (lenient ? "? " : " ") + place.source().substring(place.start(), place.end()), subject, test);
    }

    private @Nullable Value constant(Node node) {
        if (node instanceof Node.Apply apply
                && apply.weight() < 16
                && !(apply.site().operation() instanceof HostFunction)
                && apply.children().stream().allMatch(child -> constant(child) != null)) {
            return new Folder(settings).fold(node, Map.of()) instanceof Node.Constant folded ? folded.value() : null;
        }
        return node instanceof Node.Constant constant ? constant.value() : null;
    }
}
