package dev.entier.typing.business;

import dev.entier.core.program.Definition;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.ir.Folder;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Folds;
import dev.entier.kernel.Gathered;
import dev.entier.profile.Shape;
import dev.entier.profile.Shapes;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.MapLiteral;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.business.library.Borrowed;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.typing.business.Datum.Boxed;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Types trees that are pure. An operation with no fast path calls the runtime. */
final class NodeTyper {
    private static final Intrinsic APPLY =
            Intrinsic.method(Site.class, "apply", Value.class, Context.class, Value[].class);
    private static final Intrinsic APPLY_ONE =
            Intrinsic.method(Site.class, "apply", Value.class, Context.class, Value.class);
    private static final Intrinsic APPLY_TWO =
            Intrinsic.method(Site.class, "apply", Value.class, Context.class, Value.class, Value.class);
    private static final Intrinsic FOLD =
            Intrinsic.of(Folds.class, "ofList", Value.class, Site.class, Context.class, Value.class);
    private final Rules rules;
    private final Graph graph;
    private final Shapes shapes;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final NumberRules numbers;
    private final RelationRules relations;
    private final ObjectRules objects;
    private final CallRules calls;
    private final LoopRules loops;
    private final Boundary boundary;
    private final Folder folder;

    /** What makes the datum of each step, temporary and parameter. */
    private final Map<Integer, Supplier<Datum>> assigned = new HashMap<>();

    /** What has been assigned in every evaluation, and is not in the frame. */
    private Map<Integer, Datum> assignments = new LinkedHashMap<>();

    /** The objects that the conditions which lead here have shown not to be null. */
    private final Set<Term> present = new HashSet<>();

    private int openCalls;

    NodeTyper(Rules rules, Boundary boundary) {
        this.rules = rules;
        this.graph = rules.graph();
        this.shapes = rules.assumptions().shapes();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.joins = rules.joins();
        this.numbers = new NumberRules(rules);
        this.relations = new RelationRules(rules);
        this.objects = new ObjectRules(rules);
        this.calls = new CallRules(rules);
        this.loops = new LoopRules(rules, this::type, this::lambda);
        this.boundary = boundary;
        this.folder = new Folder(rules.assumptions().settings());
    }

    Datum assign(int slot, Datum value) {
        assigned.put(slot, () -> value);
        if (graph.isOutermost() && openCalls == 0) {
            assignments.put(slot, value);
        }
        return value;
    }

    /** Has a slot read from the frame from now on. */
    void forget(int slot) {
        assigned.remove(slot);
    }

    Map<Integer, Datum> takeAssignments() {
        Map<Integer, Datum> taken = assignments;
        assignments = new LinkedHashMap<>();
        return taken;
    }

    Datum type(Node node) {
        if (node instanceof Node.Constant constant) {
            return new Known(constant.value());
        } else if (node instanceof Node.Load load) {
            Supplier<Datum> known = assigned.get(load.slot());
            return refined(known != null ? known.get() : load(load));
        } else if (node instanceof Node.Store store) {
            return assign(store.slot(), type(store.value()));
        } else if (node instanceof Node.Choice choice) {
            return choice(choice);
        }
        List<Node> texts = TextRules.parts(node, shapes);
        if (!texts.isEmpty()) {
            return TextRules.join(rules, texts.stream().map(this::type).toList());
        }
        Pipeline pipeline = Pipeline.endingAt(node);
        if (pipeline != null) {
            return loops.pipeline(pipeline, list -> apply(pipeline.site(), List.of(list)));
        } else if (node instanceof Node.Each each) {
            return loops.each(each, null);
        }
        if (node instanceof Node.Apply result
                && result.site().operation() == Structure.RESULT
                && result.children().get(0) instanceof Node.Apply map
                && map.site().operation() instanceof MapLiteral literal) {
            return finished(
                    result.site(),
                    map.site(),
                    literal,
                    map.children().stream().map(this::type).toList());
        }
        List<Datum> values = new ArrayList<>();
        for (Node child : node.children()) {
            values.add(type(child));
        }
        if (node instanceof Node.Call call) {
            return pasted(call.function(), values);
        }
        return node instanceof Node.Apply apply ? refined(apply(apply.site(), values)) : values.get(values.size() - 1);
    }

    /**
     * A variable that an effect might change is read once. Like a step, it reaches the frame only if that has to be.
     */
    private Datum load(Node.Load load) {
        boolean kept = graph.isOutermost() && boundary.mayKeep(load);
        Datum datum = boundary.load(load, shapes.of(load), kept);
        if (kept) {
            assigned.put(load.slot(), () -> datum);
            assignments.put(load.slot(), datum);
        }
        return datum;
    }

    /** A result that is a map of decimals and truths has nothing to copy, and needs no frame. */
    private Datum finished(Site result, Site map, MapLiteral literal, List<Datum> values) {
        boolean plain = 64L * values.size() <= graph.context().limits().maxLength()
                && values.stream()
                        .allMatch(value ->
                                value instanceof Truth || (value instanceof Ratio x && x.denominator() == null));
        return plain
                ? new Boxed(
                        graph.invoke(
                                Intrinsic.method(MapLiteral.class, "of", Value.class, Value[].class),
                                graph.object(literal),
                                array(values)),
                        shapes.of(result))
                : apply(result, List.of(apply(map, values)));
    }

    private Datum pasted(Definition function, List<Datum> arguments) {
        openCalls++;
        try {
            for (int i = 0; i < arguments.size(); i++) {
                assign(function.slots()[i], arguments.get(i));
            }
            return type(function.body());
        } finally {
            openCalls--;
        }
    }

    private LoopRules.Lambda lambda(Node.Each each) {
        return (parameter, total) -> {
            assigned.put(each.slot(), parameter);
            assigned.put(each.totalSlot(), total);
            return type(each.body());
        };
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
        Value folded = x.stream().allMatch(Known.class::isInstance)
                ? folder.compute(
                        site.operation(),
                        x.stream()
                                .<Node>map(known -> new Node.Constant(((Known) known).value()))
                                .toList())
                : null;
        if (folded != null) {
            return new Known(folded);
        }
        boolean huge = shapes.of(site).hasHuge()
                && site.operation() instanceof Fold
                && x.stream().noneMatch(Broad.class::isInstance);
        Datum fast = huge ? null : fastPath(site, x);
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
            return objects.access(access, shapes.of(site), x.get(0), x.get(1), operands -> call(site, operands));
        } else if (operation instanceof Builtin function) {
            Datum special = function.label().equals("size") ? objects.size(x.get(0)) : numbers.apply(function, site, x);
            return special != null ? special : calls.call(function, site, shapes.of(site), x);
        } else if (operation instanceof Borrowed.OnDoubles borrowed) {
            return numbers.apply(borrowed.function(), site, x);
        } else if (operation instanceof Fold fold) {
            return numbers.apply(fold, x);
        } else if (operation instanceof HostFunction function) {
            return calls.call(function, shapes.of(site), x);
        } else if (operation == Outputs.GATHER) {
            return gathered(x);
        }
        BusinessKind kind = operation == Structure.RESULT && !(x.get(0) instanceof Known) ? Data.kind(x.get(0)) : null;
        return kind == null || kind == BusinessKind.LIST || kind == BusinessKind.OBJECT ? null : x.get(0);
    }

    private Datum gathered(List<Datum> results) {
        Term all = graph.perform(
                Intrinsic.of(Gathered.class, "of", Gathered.class, int.class), graph.constant(results.size()));
        for (int i = 0; i < results.size(); i++) {
            if (results.get(i) instanceof Ratio x
                    && x.denominator() == null
                    && x.numerator().opcode() != Opcode.NARROW) {
                graph.perform(
                        Intrinsic.method(
                                Gathered.class, "put", void.class, int.class, long.class, long.class, long.class),
                        all,
                        graph.constant(i),
                        x.numerator(),
                        graph.constant(x.scale()),
                        x.places());
            } else {
                graph.perform(
                        Intrinsic.method(Gathered.class, "put", void.class, int.class, Value.class),
                        all,
                        graph.constant(i),
                        data.box(results.get(i)));
            }
        }
        return new Boxed(graph.perform(Intrinsic.method(Gathered.class, "finish", Value.class), all), Shape.EMPTY);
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
        return site.operation() == Structure.RESULT
                ? new Boxed(value, shapes.of(site))
                : data.ofValue(value, shapes.of(site));
    }

    private Term array(List<Datum> values) {
        return graph.append(
                new Term(Opcode.ARRAY, Type.HOST, values.stream().map(data::box).toArray(Term[]::new)));
    }

    private Term invoke(Site site, List<Datum> x) {
        return switch (x.size()) {
            case 1 ->
                graph.perform(
                        site.operation() instanceof Fold ? FOLD : APPLY_ONE,
                        graph.object(site),
                        data.frame(),
                        data.box(x.get(0)));
            case 2 ->
                graph.perform(APPLY_TWO, graph.object(site), data.frame(), data.box(x.get(0)), data.box(x.get(1)));
            default -> graph.perform(APPLY, graph.object(site), data.frame(), array(x));
        };
    }
}
