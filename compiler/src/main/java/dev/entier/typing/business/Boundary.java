package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.core.program.SlotFrame;
import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.kernel.Hosts;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.LongValue;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Ratio;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads a formula's variables from what its method takes, and converts its result to what that gives. */
final class Boundary {
    private static final Intrinsic VARIABLE =
            Intrinsic.of(Hosts.class, "variable", Object.class, Object.class, Map.class, Node.Load.class);
    private static final Intrinsic ARGUMENT =
            Intrinsic.of(Hosts.class, "argument", Object.class, Object[].class, int.class);
    private static final Intrinsic HOLDER = Intrinsic.method(SlotFrame.class, "variables", Object.class);
    private static final Intrinsic LOAD = Intrinsic.method(SlotFrame.class, "load", Value.class, Node.Load.class);

    private final Signature signature;
    private final Inputs inputs;
    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final ObjectRules objects;
    private final JavaObjects java;
    private final List<Term> parameters = new ArrayList<>();

    /** Whether an effect might change a variable, which must then keep the value that it was first read with. */
    private final boolean keepsVariables;

    /** The slots that this code has had the frame read. */
    private final Set<Integer> framed = new HashSet<>();

    private boolean untouched = true;

    Boundary(Signature signature, Inputs inputs, boolean hasEffects, Rules rules) {
        this.signature = signature;
        this.inputs = inputs;
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.objects = new ObjectRules(rules);
        this.java = new JavaObjects(rules);
        this.keepsVariables = hasEffects;
        for (Signature.Parameter parameter : signature.parameters()) {
            Term term = Graph.holding(Opcode.PARAMETER, parameter.kind().carrier());
            parameters.add(term.detail(new Detail.Index(parameters.size())).within(parameter.range()));
        }
    }

    /** Tells whether the caller of {@link #load} may keep a variable in the frame's stead. */
    boolean mayKeep(Node.Load load) {
        return keepsVariables
                && untouched
                && load.input() >= 0
                && load.fallback() == null
                && load.flat() == null
                && !framed.contains(load.slot());
    }

    /** Notes that something else has run on the frame, and may have read any variable into it. */
    void touch() {
        untouched = false;
    }

    /** Reads a variable, or a slot that something before this code has assigned. */
    Datum load(Node.Load load, Shape shape, boolean kept) {
        if (inputs instanceof Inputs.InFrame frame) {
            boolean fixed = frame.holder() instanceof Inputs.Arguments given
                    && load.input() >= 0
                    && given.isFixed(load.input());
            if (load.input() >= 0 && (!keepsVariables || fixed || kept)) {
                return inHolder(frame.holder(), graph.invoke(HOLDER, data.frame()), load, shape);
            }
            framed.add(load.slot());
            return data.ofValue(
                    graph.add(Graph.calling(LOAD, data.frame(), graph.object(load))
                            .pin()),
                    shape);
        } else if (inputs instanceof Inputs.Arguments arguments) {
            int position = arguments.positions()[load.input()];
            return data.ofDeclared(parameters.get(position), arguments.types().get(position), shape, load.name());
        } else if (inputs instanceof Inputs.Cells cells) {
            return cell(
                    parameters.get(load.input()),
                    signature.parameters().get(load.input()).kind(),
                    cells.scales().get(load.input()),
                    cells.places().get(load.input()));
        }
        return inHolder(
                inputs,
                inputs instanceof Inputs.InTree tree ? members(tree.objects()) : parameters.get(0),
                load,
                shape);
    }

    /** The view of a JSON object is made here, where HotSpot can see through it. */
    private Term members(Class<?> objects) {
        graph.guard(data.isOf(parameters.get(0), objects));
        return graph.invoke(Data.CONVERT, graph.object(HostClass.of(objects)), parameters.get(0));
    }

    private Datum inHolder(Inputs kind, Term holder, Node.Load load, Shape shape) {
        int[] positions = kind instanceof Inputs.InArray array
                ? array.positions()
                : kind instanceof Inputs.Arguments given ? given.positions() : null;
        if (positions != null) {
            return data.ofHost(
                    graph.invoke(ARGUMENT, holder, graph.constant(positions[load.input()])), shape, load.name());
        } else if (kind instanceof Inputs.InBean bean) {
            graph.guard(graph.invoke(Data.NON_NULL, holder));
            return Objects.requireNonNull(objects.property(holder, bean.type(), load.name(), shape, load.name()));
        }
        Term found = graph.invoke(ObjectRules.GET, holder, graph.object(load.name()));
        return data.ofHost(graph.invoke(VARIABLE, found, holder, graph.object(load)), shape, load.name());
    }

    private Ratio cell(Term cell, Signature.Passing kind, int scale, int places) {
        if (kind == Signature.Passing.DOUBLE) {
            return data.ofDouble(cell, scale);
        }
        Term digits =
                kind == Signature.Passing.TAGGED ? ratios.integer(Binary.SHIFT_RIGHT, cell, graph.constant(1)) : cell;
        return new Ratio(digits, null, scale, graph.constant(places));
    }

    Term result(Datum given, Output output) {
        Datum datum = given instanceof Known known ? data.unpack(known) : given;
        Ratio number = datum instanceof Ratio ratio ? ratio : null;
        if (output instanceof Output.None) {
            return graph.nothing();
        } else if (output instanceof Output.Java wanted) {
            return wanted.type().target() == JavaType.Target.VALUE
                    ? data.box(datum)
                    : java.convert(datum, wanted.type());
        } else if (number != null && output instanceof Output.Unscaled unscaled) {
            return ratios.exactlyAt(number, unscaled.scale());
        } else if (number != null && output instanceof Output.Tagged tagged && places(number) == tagged.places()) {
            Term digits = ratios.exactlyAt(number, tagged.places());
            return ratios.integer(Binary.BIT_OR, ratios.integer(Binary.ADD, digits, digits), graph.constant(1));
        }
        graph.guard(graph.constant(0));
        return graph.constant(0);
    }

    /** Returns the places that a decimal always has, or -1. */
    static int places(Datum datum) {
        return datum instanceof Ratio number
                        && number.denominator() == null
                        && number.places().constant() instanceof LongValue places
                        && places.value() <= Tens.MOST
                ? (int) places.value()
                : -1;
    }
}
