package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.core.program.Observer;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.DecimalValue;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;

/** The shapes that the interpreter has seen. Threads may lose each other's notes, which costs only another miss. */
public final class Profile implements Observer {
    private final IdentityHashMap<Site, Shape> results = new IdentityHashMap<>();
    private final Shape[] variables;
    private boolean changed;

    public Profile(Program program) {
        variables = new Shape[program.slots().names().size()];
        Arrays.setAll(variables, slot -> new Shape());
        Deque<Node> nodes = new ArrayDeque<>(program.parts());
        while (!nodes.isEmpty()) {
            Node node = nodes.pop();
            if (node instanceof Node.Apply apply) {
                results.put(apply.site(), new Shape());
            } else if (node instanceof Node.Each each) {
                results.put(each.site(), new Shape());
            }
            nodes.addAll(node.children());
        }
    }

    /** Returns the profile in which each variable that an operator takes is a number with two places. */
    public static Profile guessed(Program program) {
        Profile profile = new Profile(program);
        Deque<Node> nodes = new ArrayDeque<>(program.parts());
        while (!nodes.isEmpty()) {
            Node node = nodes.pop();
            Operation operation =
                    node instanceof Node.Apply apply ? apply.site().operation() : null;
            for (Node child : node.children()) {
                if (child instanceof Node.Load load
                        && (operation instanceof Arithmetic
                                || operation instanceof Comparison
                                || operation instanceof Builtin)) {
                    profile.loaded(load.slot(), DecimalValue.of(1, 2, 2));
                }
                nodes.push(child);
            }
        }
        return profile;
    }

    @Override
    public void computed(Site site, Value result) {
        if (of(site).see(result)) {
            changed = true;
        }
    }

    @Override
    public void loaded(int slot, Value value) {
        if (variables[slot].see(value)) {
            changed = true;
        }
    }

    /** Tells whether anything new has been seen since this was last asked. */
    public boolean takeChange() {
        boolean was = changed;
        changed = false;
        return was;
    }

    Shape of(Site site) {
        return Objects.requireNonNull(results.get(site));
    }

    Shape of(int slot) {
        return variables[slot];
    }
}
