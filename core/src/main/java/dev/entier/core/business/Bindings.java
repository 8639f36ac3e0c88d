package dev.entier.core.business;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says of each name and call in a formula where the formula gives it its meaning, if it does. */
final class Bindings {
    /** The names and calls that take their meaning from outside, in the order of the source. */
    private final List<Formula> free = new ArrayList<>();
    /** For each other one its step, function or parameter. */
    private final IdentityHashMap<Formula, Formula> binders = new IdentityHashMap<>(0);

    private final Map<String, Formula> values = new HashMap<>();
    private final Map<String, Formula> functions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Deque<Runnable> unbindings = new ArrayDeque<>(0);

    Bindings(Formula formula) {
        visit(formula);
    }

    List<Formula> free() {
        return free;
    }

    @Nullable
    Formula binder(Formula nameOrCall) {
        return binders.get(nameOrCall);
    }

    private void visit(Formula formula) {
        if (formula instanceof Formula.Name name) {
            use(name, values.get(name.name()));
        } else if (formula instanceof Formula.Call call) {
            use(call, functions.get(call.name()));
        }
        int outer = unbindings.size();
        List<Formula.Name> parameters = formula instanceof Formula.Lambda lambda
                ? lambda.parameters()
                : formula instanceof Formula.Function function ? function.parameters() : List.of();
        parameters.forEach(parameter -> bind(values, parameter.name(), parameter));
        parts(formula).forEach(this::visit);
        while (unbindings.size() > outer) {
            unbindings.pop().run();
        }
        if (formula instanceof Formula.Step step) {
            bind(values, step.name(), step);
        } else if (formula instanceof Formula.Function function) {
            bind(functions, function.name(), function);
        }
    }

    private void use(Formula mention, @Nullable Formula binder) {
        if (binder == null) {
            free.add(mention);
        } else {
            binders.put(mention, binder);
        }
    }

    private void bind(Map<String, Formula> table, String name, Formula binder) {
        Formula hidden = table.put(name, binder);
        unbindings.push(() -> table.compute(name, (key, current) -> hidden));
    }

    /** Returns the formulas directly inside one, in the order of the source. */
    static List<Formula> parts(Formula formula) {
        if (formula instanceof Formula.Literal || formula instanceof Formula.Name) {
            return List.of();
        } else if (formula instanceof Formula.Run run) {
            return run.operands();
        } else if (formula instanceof Formula.Block block) {
            return block.steps();
        } else if (formula instanceof Formula.Call call) {
            return call.arguments();
        } else if (formula instanceof Formula.Path path) {
            return Stream.concat(Stream.of(path.base()), path.links().stream().map(Formula.Link::target))
                    .toList();
        } else if (formula instanceof Formula.Powers powers) {
            return powers.factors().stream().map(Formula.Factor::operand).toList();
        } else if (formula instanceof Formula.Conditional conditional) {
            return conditional.parts();
        } else if (formula instanceof Formula.Bracketed bracketed) {
            return bracketed.elements();
        } else if (formula instanceof Formula.Group group) {
            return List.of(group.inner());
        }
        return List.of(
                formula instanceof Formula.Step step
                        ? step.value()
                        : formula instanceof Formula.Lambda lambda
                                ? lambda.body()
                                : ((Formula.Function) formula).body());
    }

    IdentityHashMap<Formula, Formula> binders() {
        return binders;
    }
}
