package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.TclText;
import java.util.List;

/** Evaluates nodes by walking them. This is the reference to which generated code is held. */
public final class Interpreter {
    private Interpreter() {}

    public static Value evaluate(Node node, Frame frame) {
        if (node instanceof Node.Apply apply) {
            return frame.observed(apply.site(), apply(apply.site(), apply.children(), frame));
        } else if (node instanceof Node.Load load) {
            return frame.load(load);
        } else if (node instanceof Node.Constant constant) {
            return constant.value();
        } else if (node instanceof Node.Choice choice) {
            return evaluate(
                    evaluate(choice.condition(), frame).toLong() != 0 ? choice.then() : choice.otherwise(), frame);
        } else if (node instanceof Node.Store store) {
            return frame.store(store.slot(), evaluate(store.value(), frame));
        } else if (node instanceof Node.Each each) {
            return frame.observed(each.site(), each(each, frame));
        }
        Value last = TclText.EMPTY;
        for (Node step : node.children()) {
            last = evaluate(step, frame);
        }
        return last;
    }

    private static Value each(Node.Each each, Frame frame) {
        Pass pass = new Pass(each, frame, evaluate(each.list(), frame));
        while (pass.hasNext()) {
            frame.store(each.slot(), pass.next());
            pass.add(evaluate(each.body(), frame));
        }
        return pass.finish();
    }

    private static Value apply(Site site, List<Node> operands, Frame frame) {
        if (operands.size() == 1) {
            return site.apply(frame, evaluate(operands.get(0), frame));
        }
        if (operands.size() == 2) {
            return site.apply(frame, evaluate(operands.get(0), frame), evaluate(operands.get(1), frame));
        }
        Value[] values = new Value[operands.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = evaluate(operands.get(i), frame);
        }
        return site.apply(frame, values);
    }
}
