package dev.entier.typing.business;

import dev.entier.core.program.Frame;
import dev.entier.core.program.JournaledCall;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.kernel.Folds;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.business.library.Borrowed;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.NullValue;
import dev.entier.typing.Typing;
import dev.entier.typing.business.Datum.Boxed;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Types a whole formula of the business dialect for one speculative mode. An operation with no fast path calls the
 * runtime.
 */
public final class BusinessTyper {
    private static final Intrinsic APPLY =
            Intrinsic.method(Site.class, "apply", Value.class, Context.class, Value[].class);
    private static final Intrinsic APPLY_ONE =
            Intrinsic.method(Site.class, "apply", Value.class, Context.class, Value.class);
    private static final Intrinsic APPLY_TWO =
            Intrinsic.method(Site.class, "apply", Value.class, Context.class, Value.class, Value.class);
    private static final Intrinsic ATTEMPT =
            Intrinsic.of(Folds.class, "attempt", Object.class, Site.class, Context.class, Value[].class);
    private static final Intrinsic FOLD =
            Intrinsic.of(Folds.class, "ofList", Value.class, Site.class, Context.class, Value.class);
    private static final Intrinsic REMEMBERING = Intrinsic.method(Frame.class, "remembering", Frame.class);

    /** The array for a call with more would crowd its method. */
    private static final int MOST_OPERANDS = 240;

    private final Graph graph;
    private final Profile profile;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final NumberRules numbers;
    private final RelationRules relations;
    private final ObjectRules objects;
    private final LoopRules loops;
    private final Boundary boundary;

    /** What makes the datum of each step, temporary and lambda's parameter. */
    private final Map<Integer, Supplier<Datum>> assigned = new HashMap<>();

    /** The objects that the conditions which lead here have shown not to be null. */
    private final Set<Term> present = new HashSet<>();

    /** Whether calls run in another order than the interpreter's, which must then say which error came first. */
    private boolean outOfTurn;

    private BusinessTyper(Unit unit, Signature signature, Inputs inputs, Assumptions assumptions, Graph graph) {
        this.graph = graph;
        this.profile = assumptions.profile();
        this.data = new Data(graph, assumptions);
        this.ratios = new Ratios(graph, unit.program().place());
        this.joins = new Joins(graph, data, ratios);
        this.numbers = new NumberRules(graph, data, ratios, joins);
        this.relations = new RelationRules(graph, data, ratios);
        this.objects = new ObjectRules(graph, data, ratios, joins, assumptions.reader());
        this.loops = new LoopRules(graph, data, ratios, joins, profile);
        this.boundary = new Boundary(unit.program(), signature, inputs, graph, data, ratios, objects);
    }

    /** Returns what types a unit that has a body. */
    public static Typing of(Unit unit, Signature signature, Inputs inputs, Output output, Assumptions assumptions) {
        return (mode, inputBits) -> unit.deeply(() -> {
            Graph graph = new Graph(mode, inputBits, unit.program().settings());
            BusinessTyper typer = new BusinessTyper(unit, signature, inputs, assumptions, graph);
            Datum value = typer.joins
                    .reach(() -> typer.type(Objects.requireNonNull(unit.body())))
                    .orElse(new Known(NullValue.NULL));
            Term result = typer.boundary.result(value, output);
            return new TypedCode(unit, signature, graph, result, result);
        });
    }

    private Datum type(Node node) {
        if (node instanceof Node.Constant constant) {
            return new Known(constant.value());
        } else if (node instanceof Node.Load load) {
            Supplier<Datum> known = assigned.get(load.slot());
            return refined(known != null ? known.get() : boundary.variable(load, profile.of(load.slot())));
        } else if (node instanceof Node.Store store) {
            Datum value = type(store.value());
            assigned.put(store.slot(), () -> value);
            return value;
        } else if (node instanceof Node.Choice choice) {
            return choice(choice);
        }
        Pipeline pipeline = Pipeline.endingAt(node);
        if (pipeline != null) {
            return pipeline(pipeline);
        } else if (node instanceof Node.Each each) {
            return loops.each(each, type(each.list()), lambda(each));
        }
        List<Datum> values = new ArrayList<>();
        for (Node child : node.children()) {
            values.add(type(child));
        }
        return node instanceof Node.Apply apply ? refined(apply(apply.site(), values)) : values.get(values.size() - 1);
    }

    private LoopRules.Lambda lambda(Node.Each each) {
        return parameter -> {
            assigned.put(each.slot(), parameter);
            return type(each.body());
        };
    }

    private Datum pipeline(Pipeline pipeline) {
        Datum list = type(pipeline.source());
        outOfTurn = true;
        try {
            Datum fused = loops.fuse(pipeline, list, this::lambda);
            if (fused != null) {
                return fused;
            }
        } finally {
            outOfTurn = false;
        }
        for (Node.Each stage : pipeline.stages()) {
            list = loops.each(stage, list, lambda(stage));
        }
        return pipeline.end() instanceof Node.Each ? list : apply(pipeline.site(), List.of(list));
    }

    private Datum refined(Datum datum) {
        return datum instanceof Plain plain && plain.nullable() && present.contains(plain.term())
                ? data.present(plain.withoutNull())
                : datum;
    }

    private Datum choice(Node.Choice choice) {
        Datum looked = new TableRules(graph, data, ratios, joins, this::type).lookUp(choice);
        if (looked != null) {
            return looked;
        }
        if (!(data.operand(type(choice.condition())) instanceof Ratio test)) {
            throw new Unreached();
        }
        Term condition = test.numerator();
        return joins.choose(
                condition, () -> arm(choice.then(), condition, true), () -> arm(choice.otherwise(), condition, false));
    }

    private Datum arm(Node node, Term condition, boolean truth) {
        Term shown = Data.shownPresent(condition, truth);
        boolean added = shown != null && present.add(shown);
        try {
            return type(node);
        } finally {
            if (added) {
                present.remove(shown);
            }
        }
    }

    private Datum apply(Site site, List<Datum> x) {
        Datum fast =
                profile.of(site).isAlwaysHuge() && !(site.operation() instanceof Access) ? null : fastPath(site, x);
        return fast != null ? fast : call(site, x);
    }

    private @Nullable Datum fastPath(Site site, List<Datum> x) {
        Operation operation = site.operation();
        if (operation instanceof Arithmetic operator) {
            return numbers.apply(operator, site, x.get(0), x.get(1));
        } else if (operation instanceof Comparison operator) {
            Term test = relations.apply(operator, site, x.get(0), x.get(1), () -> test(site, x));
            return new Truth(test != null ? test : test(site, x));
        } else if (operation instanceof Prefix operator) {
            return prefix(operator, site, x.get(0));
        } else if (operation instanceof Access access) {
            return objects.access(access, profile.of(site), x.get(0), x.get(1), operands -> call(site, operands));
        } else if (operation instanceof Builtin function) {
            Datum number = numbers.apply(function, site, x);
            return number != null ? number : objects.apply(function, x);
        } else if (operation instanceof Borrowed.OnDoubles borrowed) {
            return numbers.apply(borrowed.function(), site, x);
        } else if (operation instanceof Fold fold) {
            return numbers.apply(fold, x);
        }
        boolean finished = operation == Structure.RESULT
                && !(x.get(0) instanceof Boxed || x.get(0) instanceof Known)
                && !(x.get(0) instanceof Plain plain
                        && (plain.kind() == BusinessKind.LIST || plain.kind() == BusinessKind.OBJECT));
        return finished ? x.get(0) : null;
    }

    private @Nullable Datum prefix(Prefix operator, Site site, Datum x) {
        if (operator == Prefix.IS_NULL) {
            return ratios.whole(data.isNull(x));
        }
        Datum fast = numbers.apply(operator, site, x);
        return fast == null && operator == Prefix.TEST ? ratios.whole(test(site, List.of(x))) : fast;
    }

    /** Calls an operation that gives a boolean, or 0 or 1. */
    private Term test(Site site, List<Datum> operands) {
        return graph.invoke(Intrinsic.method(Value.class, "toBoolean", boolean.class), invoke(site, operands));
    }

    private Datum call(Site site, List<Datum> operands) {
        Term value = invoke(site, operands);
        return site.operation() == Structure.RESULT || site.operation() == Outputs.GATHER
                ? new Boxed(value, profile.of(site))
                : data.ofValue(value, profile.of(site));
    }

    private Term invoke(Site site, List<Datum> operands) {
        if (operands.size() > MOST_OPERANDS) {
            throw new Unreached();
        }
        Term[] values = operands.stream().map(data::box).toArray(Term[]::new);
        Term frame = site.operation() instanceof JournaledCall ? graph.invoke(REMEMBERING, data.frame()) : data.frame();
        if (outOfTurn) {
            Term array = graph.append(new Term(Opcode.ARRAY, Type.HOST, values));
            return data.known(graph.perform(ATTEMPT, graph.object(site), frame, array));
        }
        return switch (values.length) {
            case 1 ->
                graph.perform(
                        site.operation() instanceof Fold ? FOLD : APPLY_ONE, graph.object(site), frame, values[0]);
            case 2 -> graph.perform(APPLY_TWO, graph.object(site), frame, values[0], values[1]);
            default ->
                graph.perform(
                        APPLY, graph.object(site), frame, graph.append(new Term(Opcode.ARRAY, Type.HOST, values)));
        };
    }
}
