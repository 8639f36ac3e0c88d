package dev.entier.core.program;

import dev.entier.runtime.Value;
import java.util.List;

/** Evaluates nodes by walking them. This is the reference to which every other level of execution is held. */
public final class Interpreter {
    /** The tallest tree that is evaluated by recursion. */
    public static final int TALLEST = 100;

    private Interpreter() {}

    /** Evaluates parts in turn, and gives the value of the last. */
    public static Value run(List<Node> parts, Frame frame) {
        for (int i = 0; i < parts.size() - 1; i++) {
            evaluate(parts.get(i), frame);
            frame.endPart();
        }
        return evaluate(parts.get(parts.size() - 1), frame);
    }

    public static Value evaluate(Node node, Frame frame) {
        return node.height() > TALLEST ? Walk.evaluate(node, frame) : recursively(node, frame);
    }

    static Value recursively(Node node, Frame frame) {
        if (node instanceof Node.Apply apply) {
            return frame.observed(apply.site(), apply(apply.site(), apply.children(), frame));
        } else if (node instanceof Node.Load load) {
            Value value = frame.load(load);
            Observer observer = frame.observer();
            if (observer != null) {
                observer.loaded(load, value);
            }
            return value;
        } else if (node instanceof Node.Constant constant) {
            return constant.value();
        } else if (node instanceof Node.Choice choice) {
            return recursively(
                    recursively(choice.condition(), frame).toLong() != 0 ? choice.then() : choice.otherwise(), frame);
        } else if (node instanceof Node.Store store) {
            return frame.store(store.slot(), recursively(store.value(), frame));
        } else if (node instanceof Node.Compiled compiled) {
            return compiled.code().apply(frame);
        }
        return Walk.Task.of(node, frame).finish();
    }

    private static Value apply(Site site, List<Node> operands, Frame frame) {
        if (operands.size() == 1) {
            return site.apply(frame, recursively(operands.get(0), frame));
        }
        if (operands.size() == 2) {
            return site.apply(frame, recursively(operands.get(0), frame), recursively(operands.get(1), frame));
        }
        Value[] values = new Value[operands.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = recursively(operands.get(i), frame);
        }
        return site.apply(frame, values);
    }
}
