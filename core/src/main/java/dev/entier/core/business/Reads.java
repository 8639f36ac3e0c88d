package dev.entier.core.business;

import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.business.library.Lazy;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows the host's data through steps, lambdas and functions, to find the paths that a formula may read. */
final class Reads {
    /** Bounds on what is followed. Beyond them a value counts as used whole, and a function is entered only once. */
    private static final int MOST_ALIASES = 32;

    private static final int LONGEST_PATH = 64;
    private static final int MOST_VISITS = 2_000_000;
    private static final int DEEPEST_CALL = 50;

    /** The functions that give some of a list's elements in a list, and those that give one. */
    private static final Set<String> SUBLISTS =
            Set.of("filter", "sort", "sortDescending", "distinct", "reverse", "take", "drop");

    private static final Set<String> ELEMENTS = Set.of("first", "last");

    /** Hears of each variable and each link of a path that has a constant key. */
    interface Listener {
        void read(Formula.Name variable);

        /** Takes what the container may be. */
        void read(Formula.Path path, int link, String key, Set<Alias> containers);
    }

    private final Lowering lowering;
    private final @Nullable Listener listener;
    /** Each path that has been reached, and whether its value is used whole. */
    private final Map<List<String>, Boolean> paths = new LinkedHashMap<>();

    private final IdentityHashMap<Formula, Set<Alias>> bound = new IdentityHashMap<>();
    private final Set<Formula> entered = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Formula.Function> postponed = new ArrayDeque<>();
    private final Function<Formula, @Nullable Formula> binders;
    private int visits;
    private int calls;

    /** Takes what gives the step, parameter, function or formula of a set that a name or a call means, if any. */
    Reads(Lowering lowering, Function<Formula, @Nullable Formula> binders, @Nullable Listener listener) {
        this.lowering = lowering;
        this.binders = binders;
        this.listener = listener;
    }

    /** Follows a result. */
    void follow(Formula formula) {
        whole(valueOf(formula));
        while (!postponed.isEmpty()) {
            Formula.Function function = postponed.remove();
            function.parameters().forEach(parameter -> bound.put(parameter, Set.of(Alias.ANY)));
            whole(visit(function.body()));
        }
    }

    /** Notes that a step which has been followed is an output. */
    void use(Formula step) {
        whole(bound.getOrDefault(step, Set.of()));
    }

    /** Only a formula of a set can be mentioned before it has been followed. */
    private Set<Alias> valueOf(Formula binder) {
        Set<Alias> value = bound.get(binder);
        if (value == null) {
            value = binder instanceof Formula.Block ? visit(binder) : Set.of();
            bound.put(binder, value);
        }
        return value;
    }

    /** Returns the paths in the order of their first use, but for those that only lead to others. */
    List<List<String>> paths() {
        Set<List<String>> stems = new HashSet<>();
        paths.keySet().forEach(path -> IntStream.range(1, path.size()).forEach(end -> stems.add(path.subList(0, end))));
        return paths.entrySet().stream()
                .filter(path -> path.getValue() || !stems.contains(path.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Notes a use of all of a value, and returns what may come of that. */
    private Set<Alias> whole(Set<Alias> value) {
        value.stream().filter(alias -> alias.lists() != Alias.LOST).forEach(alias -> paths.put(alias.path(), true));
        return value.size() > MOST_ALIASES ? Set.of(Alias.ANY) : each(value, Alias::lost);
    }

    private static Set<Alias> each(Set<Alias> value, UnaryOperator<Alias> change) {
        return value.isEmpty()
                ? value
                : value.stream().map(change).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Set<Alias> either(Set<Alias> a, Set<Alias> b) {
        if (a.isEmpty() || b.isEmpty()) {
            return a.isEmpty() ? b : a;
        }
        Set<Alias> both = new LinkedHashSet<>(a);
        both.addAll(b);
        return both.size() > MOST_ALIASES ? whole(both) : both;
    }

    private Set<Alias> wholes(List<Formula> formulas) {
        Set<Alias> all = Set.of();
        for (Formula formula : formulas) {
            all = either(all, whole(visit(formula)));
        }
        return all;
    }

    private Set<Alias> any(List<Formula> formulas) {
        Set<Alias> all = Set.of();
        for (Formula formula : formulas) {
            all = either(all, visit(formula));
        }
        return all;
    }

    private Set<Alias> visit(Formula formula) {
        visits++;
        lowering.context().spend(16);
        if (formula instanceof Formula.Name name) {
            return name(name);
        } else if (formula instanceof Formula.Path path) {
            return path(path);
        } else if (formula instanceof Formula.Call call) {
            return call(call, null);
        } else if (formula instanceof Formula.Step step) {
            bound.put(step, visit(step.value()));
            return Objects.requireNonNull(bound.get(step));
        } else if (formula instanceof Formula.Function function) {
            return listener == null
                    ? Set.of()
                    : enter(function, Collections.nCopies(function.parameters().size(), Set.of()), false);
        } else if (formula instanceof Formula.Conditional conditional) {
            return choice(conditional.parts());
        } else if (formula instanceof Formula.Bracketed list) {
            return list.isMap()
                    ? either(wholes(list.elements()), Set.of(Alias.OWN))
                    : each(any(list.elements()), Alias::inList);
        } else if (formula instanceof Formula.Run run && run.level() == Level.COALESCE) {
            return any(run.operands());
        } else if (formula instanceof Formula.Block || formula instanceof Formula.Group) {
            Set<Alias> last = Set.of();
            for (Formula step : Bindings.parts(formula)) {
                last = visit(step);
            }
            return last;
        }
        return wholes(Bindings.parts(formula));
    }

    private Set<Alias> name(Formula.Name name) {
        Formula binder = binders.apply(name);
        if (binder != null) {
            return valueOf(binder);
        }
        if (listener != null) {
            listener.read(name);
        } else if (lowering.scope().isConstant(name.name())) {
            return Set.of();
        }
        paths.putIfAbsent(List.of(name.name()), false);
        return Set.of(new Alias(List.of(name.name()), 0));
    }

    private Set<Alias> choice(List<Formula> parts) {
        Set<Alias> arms = Set.of();
        for (int i = 0; i < parts.size(); i++) {
            Set<Alias> part = visit(parts.get(i));
            if (i % 2 == 0 && i < parts.size() - 1) {
                whole(part);
            } else {
                arms = either(arms, part);
            }
        }
        return arms;
    }

    private Set<Alias> path(Formula.Path path) {
        Set<Alias> value = visit(path.base());
        for (int i = 0; i < path.links().size(); i++) {
            Formula target = path.links().get(i).target();
            Value key = target instanceof Formula.Literal literal ? literal.value() : null;
            if (path.links().get(i).isCall()) {
                value = call((Formula.Call) target, value);
            } else if (key instanceof TextValue name
                    && value.stream().allMatch(alias -> alias.path().size() < LONGEST_PATH)) {
                if (listener != null) {
                    listener.read(path, i, name.text(), value);
                }
                value = each(value, alias -> alias.lists() == 0 ? alias.then(name.text()) : alias);
                value.stream()
                        .filter(alias -> alias.lists() == 0)
                        .forEach(alias -> paths.putIfAbsent(alias.path(), false));
            } else if (key instanceof LongValue) {
                value = elements(value);
            } else {
                value = listener == null ? whole(value) : elements(value);
                whole(visit(target));
            }
        }
        return value;
    }

    private Set<Alias> elements(Set<Alias> list) {
        return list.stream().anyMatch(alias -> alias.path().size() >= LONGEST_PATH)
                ? whole(list)
                : each(list, Alias::element);
    }

    private Set<Alias> call(Formula.Call call, @Nullable Set<Alias> receiver) {
        Formula binder = binders.apply(call);
        Operation function = binder != null ? null : lowering.functionInAnyCase(call.name());
        if (function == Lazy.IF && receiver == null) {
            return choice(call.arguments());
        }
        List<Set<Alias>> arguments = new ArrayList<>(receiver == null ? List.of() : List.of(receiver));
        List<Set<Alias>> turns = new ArrayList<>();
        for (Formula argument : call.arguments()) {
            if (argument instanceof Formula.Lambda lambda && !arguments.isEmpty()) {
                turns.add(turn(lambda, arguments));
            } else {
                arguments.add(visit(argument));
            }
        }
        if (binder instanceof Formula.Function defined && defined.parameters().size() == arguments.size()) {
            return enter(defined, arguments, true);
        }
        String label = function instanceof Fold || function instanceof Builtin ? function.label() : "";
        if (function == Lazy.COALESCE) {
            return arguments.stream().reduce(Set.of(), this::either);
        }
        if (label.equals("map") && !turns.isEmpty()) {
            return each(turns.get(0), Alias::inList);
        }
        Set<Alias> made = turns.stream().map(this::whole).reduce(Set.of(), this::either);
        boolean passes = !arguments.isEmpty() && (SUBLISTS.contains(label) || ELEMENTS.contains(label));
        boolean comparesElements = turns.isEmpty() && (label.startsWith("sort") || label.equals("distinct"));
        boolean seesOnlyTurns = !turns.isEmpty() && function instanceof Fold && !label.equals("groupBy");
        for (int i = (passes && !comparesElements) || seesOnlyTurns ? 1 : 0; i < arguments.size(); i++) {
            made = either(made, whole(arguments.get(i)));
        }
        return !passes ? made : SUBLISTS.contains(label) ? arguments.get(0) : elements(arguments.get(0));
    }

    /** The first of two parameters is a total, which may be made of anything that the call is given. */
    private Set<Alias> turn(Formula.Lambda lambda, List<Set<Alias>> arguments) {
        List<Formula.Name> parameters = lambda.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            bound.put(parameters.get(i), i == parameters.size() - 1 ? elements(arguments.get(0)) : Set.of(Alias.ANY));
        }
        return visit(lambda.body());
    }

    private Set<Alias> enter(Formula.Function function, List<Set<Alias>> arguments, boolean called) {
        if (visits > MOST_VISITS || calls == DEEPEST_CALL) {
            arguments.forEach(this::whole);

            if (entered.add(function)) {
                postponed.add(function);
            }
            return Set.of(Alias.ANY);
        }
        for (int i = 0; i < arguments.size(); i++) {
            bound.put(function.parameters().get(i), arguments.get(i));
        }
        calls++;
        Set<Alias> result = visit(function.body());
        calls--;
        return called ? result : Set.of();
    }
}
