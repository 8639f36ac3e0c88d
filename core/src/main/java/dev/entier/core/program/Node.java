package dev.entier.core.program;

import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.host.FlatKeys;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.ExactFunction;
import dev.entier.runtime.value.LongValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step of a resolved program. Nodes are evaluated from left to right.
 *
 * <p>A node's weight is a measure of the code that it becomes. It also bounds the depth of the tree, so a pass may
 * recurse over anything that is light enough.
 */
public sealed interface Node {

    default int weight() {
        return 1;
    }

    default List<Node> children() {
        return List.of();
    }

    record Constant(Value value) implements Node {
        public static final Constant ZERO = new Constant(LongValue.ZERO);
        public static final Constant ONE = new Constant(LongValue.ONE);
    }

    /** Reads a slot. A variable that is missing is looked for among any flat keys, and then gives its fallback or fails. */
    record Load(
            int slot,
            Place place,
            @Nullable Value fallback,
            @Nullable FlatKeys flat) implements Node {
        public Load(int slot, Place place, @Nullable Value fallback) {
            this(slot, place, fallback, null);
        }
    }

    /** Writes a slot, and gives the value. */
    record Store(int slot, Node value, int weight) implements Node {
        public Store(int slot, Node value) {
            this(slot, value, value.weight() + 2);
        }

        @Override
        public List<Node> children() {
            return List.of(value);
        }
    }

    record Apply(Site site, List<Node> children, int weight) implements Node {
        /** A small power becomes several products. */
        private static final int POWER = 8;

        public Apply(Site site, List<Node> operands) {
            this(site, operands, total(operands) + ownWeight(site.operation(), operands.size()));
        }

        private static int ownWeight(Operation operation, int count) {
            return operation == Binary.POWER || operation == ExactFunction.POW ? POWER : Math.max(2, count);
        }
    }

    /** Evaluates one arm. The condition gives 0 or 1. */
    record Choice(Node condition, Node then, Node otherwise, int weight) implements Node {
        public Choice(Node condition, Node then, Node otherwise) {
            this(condition, then, otherwise, condition.weight() + then.weight() + otherwise.weight() + 2);
        }

        @Override
        public List<Node> children() {
            return List.of(condition, then, otherwise);
        }
    }

    /** Evaluates one or more nodes, and gives the value of the last. */
    record Sequence(List<Node> children, int weight) implements Node {
        public Sequence(List<Node> children) {
            this(children, total(children) + 1);
        }
    }

    /** Goes through a list for the site's {@link Fold}, and evaluates the body with each element in a slot. */
    record Each(Site site, Node list, int slot, Node body, int weight) implements Node {
        public Each(Site site, Node list, int slot, Node body) {
            this(site, list, slot, body, list.weight() + body.weight() + 8);
        }

        public Fold fold() {
            return (Fold) site.operation();
        }

        @Override
        public List<Node> children() {
            return List.of(list, body);
        }
    }

    private static int total(List<Node> nodes) {
        int total = 0;
        for (int i = 0; i < nodes.size(); i++) {
            total += nodes.get(i).weight();
        }
        return total;
    }
}
