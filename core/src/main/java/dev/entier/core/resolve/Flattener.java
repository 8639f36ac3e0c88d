package dev.entier.core.resolve;

import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.runtime.Place;
import dev.entier.runtime.tcl.operator.Unary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a heavy tree into light parts that pass values through temporaries, so that no later pass recurses deeply and no
 * method grows too large.
 *
 * <p>Temporaries are used like a stack of registers. Code under a heavy condition becomes steps that each test a guard,
 * a register that holds 0 or 1. This pass keeps its own stack, since its input may be a million nodes deep.
 */
public final class Flattener {
    /** Leaves room in a part for the store and the guard around a light tree. */
    private static final int LIGHT = Program.PART_WEIGHT - 24;

    private static final int UNGUARDED = -1;

    private final Scope scope;
    private final Place place;
    private final List<Node.Load> registers = new ArrayList<>();
    private final Map<Integer, Node> tests = new HashMap<>();
    private final List<Node> steps = new ArrayList<>();
    private final Deque<Runnable> tasks = new ArrayDeque<>();

    /**
     * Where a value goes.
     *
     * @param target the register for it
     * @param free the first register that is not in use
     * @param guard the register that says whether to compute it
     * @param ownsGuard whether nothing else will read that register
     */
    private record Goal(int target, int free, int guard, boolean ownsGuard) {
        Goal sharingGuard() {
            return new Goal(target, free, guard, false);
        }
    }

    private Flattener(Scope scope, Place place) {
        this.scope = scope;
        this.place = place;
    }

    public static List<Node> parts(Node tree, Scope scope, Place place) {
        return tree.weight() <= Program.PART_WEIGHT ? List.of(tree) : new Flattener(scope, place).cut(tree);
    }

    /** Returns a tree as it is if a pass with a stack of its own may recurse over it, and otherwise as its parts. */
    public static Node bounded(Node tree, Scope scope, Place place) {
        return tree.weight() <= Program.WHOLE_WEIGHT ? tree : new Node.Sequence(parts(tree, scope, place));
    }

    private List<Node> cut(Node tree) {
        tasks.push(() -> flatten(tree, new Goal(0, 1, UNGUARDED, false)));
        while (!tasks.isEmpty()) {
            tasks.pop().run();
        }
        steps.add(load(0));
        List<Node> parts = new ArrayList<>();
        List<Node> part = new ArrayList<>();
        int weight = 0;
        for (Node step : steps) {
            if (weight + step.weight() > Program.PART_WEIGHT - 2 && !part.isEmpty()) {
                part.add(Node.Constant.ZERO);
                parts.add(new Node.Sequence(List.copyOf(part)));
                part.clear();
                weight = 0;
            }
            part.add(step);
            weight += step.weight();
        }
        parts.add(new Node.Sequence(List.copyOf(part)));
        return List.copyOf(parts);
    }

    private void flatten(Node node, Goal goal) {
        List<Runnable> next = new ArrayList<>();
        if (node.weight() <= LIGHT) {
            give(node, goal);
        } else if (node instanceof Node.Call) {
            flattenOperands(node, goal, next);
        } else if (node instanceof Node.Apply apply) {
            Node base = baseOfChain(apply);
            if (base == apply) {
                flattenOperands(apply, goal, next);
            } else {
                next.add(() -> flatten(base, goal.sharingGuard()));
                next.add(() -> give(replace(apply, base, load(goal.target)), goal));
            }
        } else if (node instanceof Node.Choice choice) {
            flattenChoice(choice, goal, next);
        } else if (node instanceof Node.Each each) {
            flattenEach(each, goal, next);
        } else if (node instanceof Node.Store store) {
            next.add(() -> flatten(store.value(), goal.sharingGuard()));
            next.add(() -> emit(new Node.Store(store.slot(), load(goal.target)), goal.guard));
        } else {
            node.children().forEach(child -> next.add(() -> flatten(child, goal.sharingGuard())));
        }
        for (int i = next.size() - 1; i >= 0; i--) {
            tasks.push(next.get(i));
        }
    }

    /** A loop stays in one part, however heavy. Its body becomes shallow steps, with registers of their own. */
    private void flattenEach(Node.Each each, Goal goal, List<Runnable> next) {
        List<Node> children = new ArrayList<>();
        for (int i = 0; i < each.children().size() - 1; i++) {
            Node operand = each.children().get(i);
            Goal register = new Goal(i == 0 ? goal.target : goal.free, goal.free + i, goal.guard, false);
            next.add(() -> flatten(operand, register));
            children.add(load(register.target));
        }
        children.add(new Node.Sequence(parts(each.body(), scope, place)));
        next.add(() -> give(each.with(children), goal));
    }

    /**
     * Follows first operands for as many links as fit one step, so that a long sum needs few steps and one register.
     */
    private static Node baseOfChain(Node.Apply top) {
        Node base = top;
        while (base instanceof Node.Apply link
                && link.weight() > LIGHT
                && top.weight() - link.children().get(0).weight() < LIGHT) {
            base = link.children().get(0);
        }
        return base;
    }

    private static Node replace(Node chain, Node base, Node replacement) {
        if (chain == base) {
            return replacement;
        }
        Node[] operands = chain.children().toArray(new Node[0]);
        operands[0] = replace(operands[0], base, replacement);
        return new Node.Apply(((Node.Apply) chain).site(), List.of(operands));
    }

    /** The last operands stay in place as far as they fit. */
    private void flattenOperands(Node apply, Goal goal, List<Runnable> next) {
        List<Node> operands = new ArrayList<>(apply.children());
        int kept = operands.size();
        for (int room = LIGHT - 2 * kept - 8; kept > 0 && operands.get(kept - 1).weight() <= room; kept--) {
            room -= operands.get(kept - 1).weight();
        }
        int target = goal.target;
        int free = goal.free;
        for (int i = 0; i < kept; i++) {
            Node operand = operands.get(i);
            if (!(operand instanceof Node.Constant)) {
                Goal register = new Goal(target, free, goal.guard, false);
                next.add(() -> flatten(operand, register));
                operands.set(i, load(target));
                target = free++;
            }
        }
        next.add(() -> give(apply.with(List.copyOf(operands)), goal));
    }

    private void flattenChoice(Node.Choice choice, Goal goal, List<Runnable> next) {
        if (choice.then().weight() + choice.otherwise().weight() <= LIGHT) {
            next.add(() -> flatten(choice.condition(), goal.sharingGuard()));
            next.add(() -> give(new Node.Choice(test(goal.target), choice.then(), choice.otherwise()), goal));
            return;
        }
        Goal rest = goal.ownsGuard ? goal : new Goal(goal.target, goal.free + 1, goal.free, true);
        if (!goal.ownsGuard) {
            emit(store(rest.guard, goal.guard == UNGUARDED ? Node.Constant.ONE : load(goal.guard)), UNGUARDED);
        }
        if (choice.condition().weight() + choice.then().weight() <= LIGHT) {
            Node arm = new Node.Sequence(
                    List.of(store(goal.target, choice.then()), store(rest.guard, Node.Constant.ZERO)));
            emit(new Node.Choice(choice.condition(), arm, Node.Constant.ZERO), rest.guard);
        } else {
            int taken = rest.free;
            next.add(() -> flatten(choice.condition(), rest.sharingGuard()));
            next.add(() -> {
                emit(store(taken, new Node.Choice(test(rest.guard), test(goal.target), Node.Constant.ZERO)), UNGUARDED);
                emit(store(rest.guard, Node.Constant.ZERO), taken);
                flatten(choice.then(), new Goal(goal.target, taken + 1, taken, true));
            });
        }
        next.add(() -> flatten(choice.otherwise(), rest));
    }

    private void give(Node value, Goal goal) {
        emit(store(goal.target, value), goal.guard);
    }

    private void emit(Node step, int guard) {
        if (guard != UNGUARDED) {
            keepStoresInFrame(step);
        }
        steps.add(guard == UNGUARDED ? step : new Node.Choice(test(guard), step, Node.Constant.ZERO));
    }

    private void keepStoresInFrame(Node node) {
        if (node instanceof Node.Store store) {
            scope.keepInFrame(store.slot());
        }
        node.children().forEach(this::keepStoresInFrame);
    }

    private Node test(int register) {
        return tests.computeIfAbsent(
                register, key -> new Node.Apply(new Site(Unary.TRUTH, place), List.of(load(register))));
    }

    private Node store(int register, Node value) {
        return new Node.Store(load(register).slot(), value);
    }

    private Node.Load load(int register) {
        while (registers.size() <= register) {
            registers.add(new Node.Load(scope.temporary(), place));
        }
        return registers.get(register);
    }
}
