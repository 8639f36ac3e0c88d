package dev.entier.core.program;

import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.host.FlatKeys;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.ExactFunction;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A step of a resolved program. Nodes are evaluated from left to right.
 *
 * <p>A node's weight is a measure of the code that it becomes. It also bounds the depth of the tree, so a pass may
 * recurse over anything that is light enough. Its height is how deep evaluating it recurses, through calls too.
 */
public sealed interface Node {
    default int weight() {
        return 1;
    }

    default int height() {
        return 1;
    }

    default List<Node> children() {
        return List.of();
    }

    /** Returns this node with other children. */
    default Node with(List<Node> children) {
        return this;
    }

    record Constant(Value value) implements Node {
        public static final Constant ZERO = new Constant(LongValue.ZERO);
        public static final Constant ONE = new Constant(LongValue.ONE);
    }

    /**
     * Reads a slot. A variable that is missing is looked for among any flat keys, and then gives its fallback or fails.
     *
     * @param name of a variable or a step, and otherwise empty
     * @param input its index among the program's inputs, or -1 if the slot has certainly been assigned
     */
    record Load(
            int slot,
            Place place,
            String name,
            int input,
            @Nullable Value fallback,
            @Nullable FlatKeys flat) implements Node {
        public Load(int slot, Place place) {
            this(slot, place, "", -1, null, null);
        }

        /** Returns the fallback, or throws the error for a variable that a map lacks. */
        public Value absent(Map<String, ?> host, Language language) {
            if (fallback != null) {
                return fallback;
            }
            boolean inObject = language == Language.TCL && Lookups.meetsObject(host, name);
            String hint = "; only the business dialect reads a record or a bean in a map, and here Expression.on does";
            throw Errors.noSuchVariable(name, inObject ? hint : "").at(place);
        }
    }

    /** Writes a slot, and gives the value. */
    record Store(int slot, Node value, int weight, int height) implements Node {
        public Store(int slot, Node value) {
            this(slot, value, value.weight() + 2, value.height() + 1);
        }

        @Override
        public List<Node> children() {
            return List.of(value);
        }

        @Override
        public Node with(List<Node> children) {
            return new Store(slot, children.get(0));
        }
    }

    record Apply(Site site, List<Node> children, int weight, int height) implements Node {
        /** A small power becomes several products. */
        private static final int POWER = 8;

        public Apply(Site site, List<Node> operands) {
            this(site, operands, total(operands) + ownWeight(site.operation(), operands.size()), above(operands));
        }

        private static int ownWeight(Operation operation, int count) {
            return operation == Binary.POWER || operation == ExactFunction.POW ? POWER : Math.max(2, count);
        }

        @Override
        public Node with(List<Node> operands) {
            return new Apply(site, operands);
        }
    }

    /** Evaluates one arm. The condition gives 0 or 1. */
    record Choice(Node condition, Node then, Node otherwise, int weight, int height) implements Node {
        public Choice(Node condition, Node then, Node otherwise) {
            this(
                    condition,
                    then,
                    otherwise,
                    condition.weight() + then.weight() + otherwise.weight() + 2,
                    Math.max(condition.height(), Math.max(then.height(), otherwise.height())) + 1);
        }

        @Override
        public List<Node> children() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public Node with(List<Node> children) {
            return new Choice(children.get(0), children.get(1), children.get(2));
        }
    }

    /** Evaluates one or more nodes, and gives the value of the last. */
    record Sequence(List<Node> children, int weight, int height) implements Node {
        public Sequence(List<Node> children) {
            this(children, total(children) + 1, above(children));
        }

        @Override
        public Node with(List<Node> steps) {
            return new Sequence(steps);
        }
    }

    /**
     * Goes through a list for the site's {@link Fold}, and evaluates the body with each element in a slot.
     *
     * @param children the list, the value to start from if the fold takes one, and the body
     * @param totalSlot gets what the turns before have come to, or is -1
     */
    record Each(Site site, List<Node> children, int slot, int totalSlot, int weight, int height) implements Node {
        public Each(Site site, List<Node> children, int slot, int totalSlot) {
            this(site, children, slot, totalSlot, total(children) + 8, above(children) + 1);
        }

        public Fold fold() {
            return (Fold) site.operation();
        }

        public Node list() {
            return children.get(0);
        }

        public @Nullable Node start() {
            return children.size() > 2 ? children.get(1) : null;
        }

        public Node body() {
            return children.get(children.size() - 1);
        }

        @Override
        public Node with(List<Node> parts) {
            return new Each(site, parts, slot, totalSlot);
        }
    }

    /**
     * Evaluates its arguments, puts them in the slots of a function's parameters, and evaluates that function's body.
     */
    record Call(Definition function, List<Node> children, Place place, int weight, int height) implements Node {
        public Call(Definition function, List<Node> arguments, Place place) {
            this(
                    function,
                    arguments,
                    place,
                    total(arguments) + arguments.size() + 2,
                    Math.max(above(arguments), function.body().height() + 2));
        }

        @Override
        public Node with(List<Node> arguments) {
            return new Call(function, arguments, place);
        }
    }

    /** Gives the value of a formula of a set, which runs if it has not yet. */
    record Need(Definition formula, Place place, int height) implements Node {
        public Need(Definition formula, Place place) {
            this(formula, place, formula.body().height() + 2);
        }

        /** Returns the slot in which the value is kept, or -1 if nothing else needs it. */
        public int slot() {
            return formula.slots()[0];
        }
    }

    /** Stands for a tree that has been made into something quicker. */
    record Compiled(Function<Frame, Value> code, int weight, int height) implements Node {}

    /** Returns the nodes of a tree, each before its children and those from left to right. That takes no stack. */
    static List<Node> all(Node tree) {
        List<Node> all = new ArrayList<>();
        Deque<Node> rest = new ArrayDeque<>();
        for (Node node = tree; node != null; node = rest.poll()) {
            all.add(node);
            List<Node> children = node.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                rest.push(children.get(i));
            }
        }
        return all;
    }

    private static int total(List<Node> nodes) {
        int total = 0;
        for (int i = 0; i < nodes.size(); i++) {
            total += nodes.get(i).weight();
        }
        return total;
    }

    private static int above(List<Node> nodes) {
        int tallest = 0;
        for (int i = 0; i < nodes.size(); i++) {
            tallest = Math.max(tallest, nodes.get(i).height());
        }
        return tallest + 1;
    }
}
