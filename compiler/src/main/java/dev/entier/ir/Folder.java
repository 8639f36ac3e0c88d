package dev.entier.ir;

import dev.entier.core.program.Definition;
import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Computes constant parts ahead of time. One that fails, or is too costly, is left to the evaluation that reaches it.
 */
public final class Folder {
    private static final Duration MOST_TIME = Duration.ofMillis(250);

    /** A folded value lives as long as its handle. */
    private static final long MOST_BYTES = 1 << 20;

    private final Context context;
    private boolean exhausted;

    public Folder(Settings settings) {
        Limits limits = settings.limits();
        Limits budget = limits.withMaxMemory(Math.min(limits.maxMemory(), MOST_BYTES))
                .withMaxIntegerBits((int) Math.min(limits.maxIntegerBits(), MOST_BYTES))
                .withMaxLength((int) Math.min(limits.maxLength(), MOST_BYTES))
                .withMaxTime(Collections.min(List.of(limits.maxTime(), MOST_TIME)));
        this.context = new Context(settings.dialect(), budget);
        context.setReader(settings.reader());
    }

    Node fold(Node node) {
        return fold(node, Map.of());
    }

    /** Folds a tree, and has it call the folded twin of each definition. */
    public Node fold(Node node, Map<Definition, Definition> twins) {
        if (node instanceof Node.Need need) {
            return new Node.Need(Objects.requireNonNull(twins.get(need.formula())), need.place());
        }
        if (node.children().isEmpty() && !(node instanceof Node.Apply || node instanceof Node.Call)) {
            return node;
        }
        List<Node> children = new ArrayList<>();
        boolean changed = false;
        for (Node child : node.children()) {
            Node folded = fold(child, twins);
            changed |= folded != child;
            children.add(folded);
        }
        Value value = node instanceof Node.Apply apply ? compute(apply.site().operation(), children) : null;
        if (value != null) {
            return new Node.Constant(value);
        }
        if (node instanceof Node.Choice && children.get(0) instanceof Node.Constant condition) {
            return children.get(condition.value().toBoolean() ? 1 : 2);
        }
        if (node instanceof Node.Call call) {
            return new Node.Call(Objects.requireNonNull(twins.get(call.function())), children, call.place());
        }
        return changed ? node.with(List.copyOf(children)) : node;
    }

    /** Returns what an operation makes of constants, or null if it is not to be known ahead. */
    public @Nullable Value compute(Operation operation, List<Node> operands) {
        Value[] values = new Value[operands.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(operands.get(i) instanceof Node.Constant constant)) {
                return null;
            }
            values[i] = constant.value();
        }
        try {
            // An operation that fails may not have reported its work, so each counts as a sizeable one.
            context.spend(1 << 12);
            return exhausted || !operation.isPure() ? null : operation.apply(context, values);
        } catch (EntierException e) {
            exhausted |= e instanceof LimitException passed && passed.limit() == LimitException.Limit.TIME;
            return null;
        }
    }
}
