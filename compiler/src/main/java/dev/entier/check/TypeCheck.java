package dev.entier.check;

import dev.entier.core.program.DeepStack;
import dev.entier.core.program.Definition;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.MapLiteral;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.LongValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows what each part of a program may give, through its steps, lambdas and calls, and finds what must fail. */
public final class TypeCheck {
    /** Calls are followed so deep, and until a formula has taken so many steps. */
    private static final int DEEPEST_CALL = 32;

    private static final int MOST_STEPS = 50_000;

    private final Program program;
    private final VariableTypes variables;
    private final Findings findings;
    private final DeclaredTypes types;
    private final Trial trial;
    private final CallCheck calls;
    private final Map<Integer, StaticType> slots = new HashMap<>();
    private final Map<Definition, StaticType> formulas = new HashMap<>();
    private final Set<Definition> called = new HashSet<>();
    private int conditions;
    private int openCalls;
    private int steps;

    public TypeCheck(Program program, VariableTypes variables) {
        this.program = program;
        this.variables = variables;
        this.findings = new Findings(program.settings().newContext());
        this.types = new DeclaredTypes(program.settings().reader());
        this.trial = new Trial(findings);
        this.calls = new CallCheck(trial, types, findings);
    }

    /** Checks a formula or a script, and that its result can be of a Java type. */
    public List<Findings.Finding> ofSource(Class<?> result) {
        return deeply(() -> {
            StaticType last = StaticType.ANYTHING;
            for (Node part : program.parts()) {
                last = follow(part);
            }
            calls.fit(new Site(new Wanted(result), program.place(), List.of()), last, JavaType.of(result));
            program.definitions().forEach(this::followIfNeverCalled);
            return findings.take();
        });
    }

    /** Checks a set, and reports what it finds with the name of the formula or function that it was following. */
    public void ofSet(BiConsumer<String, Findings.Finding> report) {
        deeply(() -> {
            for (Definition definition : program.definitions()) {
                steps = 0;
                if (definition.isFormula()) {
                    formulas.put(definition, follow(definition.body()));
                }
                findings.take().forEach(finding -> report.accept(definition.name(), finding));
            }
            for (Definition definition : program.definitions()) {
                followIfNeverCalled(definition);
                findings.take().forEach(finding -> report.accept(definition.name(), finding));
            }
            return this;
        });
    }

    /** Names the type of a result in an error. */
    private record Wanted(Class<?> type) implements Operation {
        @Override
        public String label() {
            return type.getSimpleName();
        }

        @Override
        public Value apply(Context context, Value[] operands) {
            return operands[0];
        }
    }

    private <T> T deeply(Supplier<T> work) {
        long heaviest = Stream.concat(
                        program.parts().stream(), program.definitions().stream().map(Definition::body))
                .mapToInt(Node::height)
                .max()
                .orElse(0);
        return DeepStack.over(
                heaviest <= Interpreter.TALLEST
                        ? 0
                        : Math.min(heaviest, (DEEPEST_CALL + 1L) * Program.WHOLE_WEIGHT / 2) + Program.SHALLOW_WEIGHT,
                work);
    }

    private void followIfNeverCalled(Definition function) {
        if (!function.isFormula() && called.add(function)) {
            for (int slot : function.slots()) {
                slots.put(slot, StaticType.ANYTHING);
            }
            follow(function.body());
        }
    }

    private StaticType follow(Node node) {
        steps++;
        if (node instanceof Node.Constant constant) {
            return StaticType.of(constant.value());
        } else if (node instanceof Node.Load load) {
            StaticType known = slots.get(load.slot());
            return known != null
                    ? known
                    : load.input() < 0
                            ? StaticType.ANYTHING
                            : variables.type(load, program.settings().language(), types, findings);
        } else if (node instanceof Node.Store store) {
            StaticType value = follow(store.value());
            return slots.merge(
                    store.slot(),
                    value,
                    (before, now) ->
                            conditions > 0 && program.slots().resident().get(store.slot()) ? before.or(now) : now);
        } else if (node instanceof Node.Choice choice) {
            return choice(choice);
        } else if (node instanceof Node.Each each) {
            return each(each);
        } else if (node instanceof Node.Need need) {
            return formulas.getOrDefault(need.formula(), StaticType.ANYTHING);
        }
        List<StaticType> operands = new ArrayList<>();
        for (Node child : node.children()) {
            operands.add(follow(child));
        }
        if (node instanceof Node.Apply apply) {
            return program.settings().language() == Language.BUSINESS
                    ? apply(apply.site(), operands)
                    : StaticType.ANYTHING;
        }
        return node instanceof Node.Call call ? call(call, operands) : operands.get(operands.size() - 1);
    }

    /** An arm that cannot be reached has no errors, but its variables must exist. */
    private StaticType choice(Node.Choice choice) {
        Value known = follow(choice.condition()).constant();
        if (known instanceof LongValue bit && program.settings().language() == Language.BUSINESS) {
            Node.all(bit.value() == 0 ? choice.then() : choice.otherwise()).stream()
                    .filter(node -> node instanceof Node.Load load && load.input() >= 0)
                    .forEach(this::follow);
            return follow(bit.value() == 0 ? choice.otherwise() : choice.then());
        }
        conditions++;
        StaticType either = follow(choice.then()).or(follow(choice.otherwise()));
        conditions--;
        return either;
    }

    private StaticType each(Node.Each each) {
        StaticType list = follow(each.list());
        Node given = each.start();
        StaticType start = given == null ? StaticType.ANYTHING : follow(given);
        slots.put(each.slot(), list.elements().loosened());
        slots.put(each.totalSlot(), start.is(BusinessKind.NULL) ? StaticType.ANYTHING : start.loosened());
        return calls.follow(each, list, follow(each.body()), start);
    }

    private StaticType call(Node.Call call, List<StaticType> arguments) {
        if (openCalls == DEEPEST_CALL || steps > MOST_STEPS) {
            return StaticType.ANYTHING;
        }
        called.add(call.function());
        for (int i = 0; i < arguments.size(); i++) {
            slots.put(call.function().slots()[i], arguments.get(i));
        }
        openCalls++;
        StaticType result =
                findings.inCall(call.place(), () -> follow(call.function().body()));
        openCalls--;
        return result;
    }

    private StaticType apply(Site site, List<StaticType> x) {
        Operation operation = site.operation();
        if (operation instanceof Access access) {
            return new AccessCheck(trial, types, findings).follow(site, access, x.get(0), x.get(1));
        } else if (operation instanceof Builtin function) {
            return calls.follow(site, function, x);
        } else if (operation instanceof HostFunction function) {
            return calls.follow(site, function, x);
        } else if (operation instanceof Fold fold) {
            return calls.follow(site, fold, x);
        } else if (operation instanceof MapLiteral literal) {
            return StaticType.mapOf(IntStream.range(0, x.size())
                    .boxed()
                    .collect(Collectors.toMap(i -> literal.keys().get(i).toString(), x::get, StaticType::or)));
        } else if (operation == Structure.PAIR) {
            return StaticType.entry(x.get(0), x.get(1));
        } else if (operation instanceof Structure || operation instanceof Outputs) {
            return operation == Structure.RESULT
                    ? x.get(0)
                    : operation == Structure.LIST
                            ? StaticType.listOf(x.stream()
                                    .reduce(StaticType::or)
                                    .orElse(StaticType.ANYTHING)
                                    .loosened())
                            : StaticType.ANYTHING;
        }
        if (operation instanceof Comparison
                && x.get(0).is(BusinessKind.LIST)
                && x.get(1).is(BusinessKind.LIST)
                && (operation == Comparison.EQUAL || operation == Comparison.NOT_EQUAL)) {
            // Lists of unlike sizes differ before any element is looked at.
            findings.doubting(() -> trial.attempt(site, x, values -> operation.apply(Trial.context(), values)));
            return StaticType.of(Set.of(BusinessKind.BOOLEAN));
        }
        StaticType result = trial.attempt(site, x, values -> operation.apply(Trial.context(), values));
        return result.is(BusinessKind.LIST) && result.constant() == null
                ? StaticType.listOf(x.get(0).or(x.get(1)).elements())
                : result;
    }
}
