package dev.entier.typing.tcl;

import dev.entier.core.program.ElementAccess;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Site;
import dev.entier.ir.Detail;
import dev.entier.ir.Facts;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Mode;
import dev.entier.ir.Opcode;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.kernel.Boxes;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.typing.Typing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Types a unit for one signature and mode. A variable is the term that was last assigned to it. */
public final class Typer {
    private static final Intrinsic GATHER = Intrinsic.of(Outputs.class, "of", Value.class, Value[].class);
    private static final Intrinsic WORD_OF = Intrinsic.of(Boxes.class, "wordOf", long.class, Object.class);

    private final Unit unit;
    private final Graph graph;
    private final OperatorRules operators;
    private final FunctionRules functions;
    private final HostRules hosts;
    private final Place whole;

    /** The map in which a variable may hide an element. */
    private Term host;

    /** The parameter of each slot, as it arrives. */
    private final Map<Integer, Term> given = new HashMap<>();

    private Map<Integer, Term> variables = new HashMap<>();
    private Set<Integer> assigned = new LinkedHashSet<>();

    private Typer(Unit unit, Mode mode, int inputBits) {
        this.unit = unit;
        this.graph = new Graph(mode, inputBits, unit.program().settings());
        this.operators = new OperatorRules(graph);
        this.functions = new FunctionRules(graph);
        this.hosts = new HostRules(graph, unit.program());
        this.whole = unit.program().place();
        this.host = graph.object(Map.of());
    }

    /** Returns what types a unit that has a body. */
    public static Typing of(Unit unit, Signature signature) {
        return (mode, inputBits) -> unit.deeply(() -> type(new Typer(unit, mode, inputBits), signature));
    }

    private static TypedCode type(Typer typer, Signature signature) {
        Unit unit = typer.unit;
        for (int i = 0; i < unit.slots().length; i++) {
            typer.variables.put(
                    unit.slots()[i], typer.parameter(i, signature.parameters().get(i)));
        }
        typer.given.putAll(typer.variables);
        if (signature.parameters().size() > unit.slots().length) {
            typer.host =
                    typer.parameter(unit.slots().length, signature.parameters().get(unit.slots().length));
        }
        Term value = typer.type(Objects.requireNonNull(unit.body()));
        if (unit.part()) {
            typer.assigned.forEach(slot -> typer.write(slot, Objects.requireNonNull(typer.variables.get(slot))));
        }
        return typer.finish(signature, value);
    }

    /** Types only the conversion of a result that arrives boxed, as the one parameter. */
    public static TypedCode boxed(Unit unit, Signature signature) {
        Typer typer = new Typer(unit, Mode.BOXED, 0);
        return typer.finish(signature, new Term(Opcode.PARAMETER, Type.ANY).detail(new Detail.Index(0)));
    }

    private TypedCode finish(Signature signature, Term value) {
        Term result = new ResultRules(graph, signature, whole).convert(value);
        return new TypedCode(unit, signature, graph, value, result);
    }

    private Term parameter(int index, Signature.Parameter parameter) {
        Type type = switch (parameter.kind()) {
            case LONG, TAGGED -> Type.INTEGER;
            case DOUBLE -> Type.DOUBLE;
            case STRING, OBJECT, INTEGER -> Type.HOST;
        };
        Term term =
                new Term(Opcode.PARAMETER, type).detail(new Detail.Index(index)).within(parameter.range());
        return switch (parameter.kind()) {
            case TAGGED ->
                operators.apply(Binary.SHIFT_RIGHT, new Site(Binary.SHIFT_RIGHT, whole), term, graph.constant(1));
            case STRING ->
                graph.add(new Term(
                                Opcode.INTRINSIC,
                                Type.ANY,
                                term,
                                graph.object(graph.context().dialect()))
                        .detail(ComparisonRules.TEXT));
            case LONG -> graph.input(term);
            case INTEGER ->
                graph.mode().isSpeculative() ? graph.input(graph.expect(Graph.calling(WORD_OF, term))) : term;
            case DOUBLE, OBJECT -> term;
        };
    }

    private Term type(Node node) {
        if (node instanceof Node.Constant constant) {
            return graph.constant(constant.value());
        } else if (node instanceof Node.Load load) {
            return load(load);
        } else if (node instanceof Node.Choice choice) {
            return choice(choice);
        }
        Term direct = node instanceof Node.Apply apply ? onHostObject(apply) : null;
        if (direct != null) {
            return direct;
        }
        Term[] values = new Term[node.children().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = type(node.children().get(i));
        }
        if (node instanceof Node.Apply apply) {
            return apply(apply.site(), values);
        }
        if (node instanceof Node.Store store) {
            store(store.slot(), values[0]);
        }
        return values[values.length - 1];
    }

    private Term choice(Node.Choice choice) {
        Term looked = new TclTables(graph, this::type, this::arm).lookUp(choice);
        if (looked != null) {
            return looked;
        }
        Term condition = type(choice.condition());
        return graph.choose(
                condition, () -> arm(choice.then(), condition, true), () -> arm(choice.otherwise(), condition, false));
    }

    /** Types an operation that can use the host's object as it is, or returns null. */
    private @Nullable Term onHostObject(Node.Apply apply) {
        Site site = apply.site();
        if (site.operation() instanceof ElementAccess access && !unit.part()) {
            Term container = given.get(unit.program().slots().byName().get(access.name()));
            return container == null
                    ? null
                    : hosts.element(
                            site, access, container, type(apply.children().get(0)), host);
        }
        boolean among = site.operation() == Binary.IN || site.operation() == Binary.NOT_IN;
        if (!among || !(apply.children().get(1) instanceof Node.Load list) || isInFrame(list.slot())) {
            return null;
        }
        Term sought = type(apply.children().get(0));
        Term object = Objects.requireNonNull(variables.get(list.slot()));
        Supplier<Term> converting = () -> apply(site, new Term[] {sought, arm(list)});
        return object.type() == Type.HOST ? hosts.among(site, sought, object, converting) : converting.get();
    }

    private Term apply(Site site, Term[] operands) {
        if (site.operation() == Outputs.GATHER) {
            Term[] boxes = Arrays.stream(operands).map(hosts::boxed).toArray(Term[]::new);
            return graph.invoke(GATHER, graph.add(new Term(Opcode.ARRAY, Type.HOST, boxes)));
        }
        if (site.operation() instanceof Binary operator) {
            return operators.apply(operator, site, operands[0], operands[1]);
        }
        return site.operation() instanceof Unary operator
                ? operators.apply(operator, site, operands[0])
                : functions.apply(site, operands);
    }

    private Term arm(Node node, Term condition, boolean truth) {
        new Facts(graph).assume(condition, truth);
        return arm(node);
    }

    /** What an arm assigns outside the frame is a temporary that nothing after the arm reads. */
    private Term arm(Node node) {
        Map<Integer, Term> outerVariables = variables;
        Set<Integer> outerAssigned = assigned;
        variables = new HashMap<>(variables);
        assigned = new HashSet<>();
        Term value = type(node);
        variables = outerVariables;
        assigned = outerAssigned;
        return value;
    }

    private boolean isInFrame(int slot) {
        return unit.part() && unit.program().slots().resident().get(slot);
    }

    private Term load(Node.Load load) {
        if (isInFrame(load.slot())) {
            return graph.call(new Site(new FrameAccess.Read(load), load.place()));
        }
        Term term = Objects.requireNonNull(variables.get(load.slot()));
        if (term.type() == Type.HOST) {
            term = graph.append(new Term(Opcode.READ, Type.ANY, term)
                    .detail(new Detail.Variable(load))
                    .pin());
            if (load.fallback() == null) {
                variables.put(load.slot(), term);
            }
        }
        return term;
    }

    private void store(int slot, Term value) {
        if (isInFrame(slot)) {
            write(slot, value);
        } else {
            variables.put(slot, value);
            assigned.add(slot);
        }
    }

    private void write(int slot, Term value) {
        graph.call(new Site(new FrameAccess.Write(slot), whole), value);
    }
}
