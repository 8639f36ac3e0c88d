package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.host.ResultType;
import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Hosts;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.LongValue;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a formula's variables from what its method takes, and converts its result to what that gives. */
final class Boundary {
    private static final Intrinsic VARIABLE =
            Intrinsic.of(Hosts.class, "variable", Object.class, Object.class, Map.class, String.class);
    private static final Intrinsic ARGUMENT =
            Intrinsic.of(Hosts.class, "argument", Object.class, Object[].class, int.class);
    private static final Intrinsic DECIMAL =
            Intrinsic.of(Decimals.class, "toBigDecimal", BigDecimal.class, long.class, int.class, int.class);
    private static final Intrinsic CONVERT = Intrinsic.method(ResultType.class, "convert", Object.class, Value.class);

    private final Program program;
    private final Signature signature;
    private final Inputs inputs;
    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final ObjectRules objects;
    private final List<Term> parameters = new ArrayList<>();
    private final Map<Integer, Integer> inputOfSlot = new HashMap<>();

    Boundary(
            Program program,
            Signature signature,
            Inputs inputs,
            Graph graph,
            Data data,
            Ratios ratios,
            ObjectRules objects) {
        this.program = program;
        this.signature = signature;
        this.inputs = inputs;
        this.graph = graph;
        this.data = data;
        this.ratios = ratios;
        this.objects = objects;
        for (Signature.Parameter parameter : signature.parameters()) {
            Term term = Graph.holding(Opcode.PARAMETER, parameter.kind().carrier());
            parameters.add(term.detail(new Detail.Index(parameters.size())).within(parameter.range()));
        }
        int[] slots = program.slots().inputSlots();
        for (int i = 0; i < slots.length; i++) {
            inputOfSlot.put(slots[i], i);
        }
    }

    Datum variable(Node.Load load, Shape shape) {
        int input = Objects.requireNonNull(inputOfSlot.get(load.slot()));
        String name = program.slots().names().get(load.slot());
        if (inputs instanceof Inputs.Arguments arguments) {
            int position = arguments.positions()[input];
            return data.ofDeclared(parameters.get(position), arguments.types().get(position), shape, name);
        } else if (inputs instanceof Inputs.Cells cells) {
            return cell(parameters.get(input), signature.parameters().get(input).kind(), cells.scales()[input]);
        }
        Term holder = parameters.get(0);
        if (inputs instanceof Inputs.InArray array) {
            return data.ofHost(graph.invoke(ARGUMENT, holder, graph.constant(array.positions()[input])), shape, name);
        } else if (inputs instanceof Inputs.InBean bean) {
            graph.guard(graph.invoke(Intrinsic.of(Objects.class, "nonNull", boolean.class, Object.class), holder));
            return Objects.requireNonNull(objects.property(holder, bean.type(), name, shape, name, load.place()));
        }
        // The host's key is usually a literal, and the map then needs no comparison of characters.
        Term key = graph.object(name.intern());
        Term found = graph.invoke(ObjectRules.GET, holder, key);
        return data.ofHost(
                load.fallback() != null && load.flat() == null ? found : graph.invoke(VARIABLE, found, holder, key),
                shape,
                name);
    }

    private Ratio cell(Term cell, Signature.Passing kind, int scale) {
        if (kind == Signature.Passing.DOUBLE) {
            return data.ofDouble(cell, scale);
        }
        Term digits =
                kind == Signature.Passing.TAGGED ? ratios.integer(Binary.SHIFT_RIGHT, cell, graph.constant(1)) : cell;
        return new Ratio(digits, null, scale, graph.constant(scale));
    }

    Term result(Datum given, Output output) {
        Datum datum = given instanceof Known known ? data.unpack(known) : given;
        Ratio number = datum instanceof Ratio ratio ? ratio : null;
        if (output instanceof Output.Java java) {
            return result(datum, number, java.type());
        }
        if (number != null && output instanceof Output.Unscaled unscaled) {
            return ratios.exactlyAt(number, unscaled.scale());
        }
        if (number != null
                && output instanceof Output.Tagged tagged
                && number.denominator() == null
                && number.places().constant() instanceof LongValue places
                && places.value() <= Tens.MOST) {
            tagged.places = (int) places.value();
            Term digits = ratios.exactlyAt(number, tagged.places);
            return ratios.integer(Binary.BIT_OR, ratios.integer(Binary.ADD, digits, digits), graph.constant(1));
        }
        graph.guard(graph.constant(0));
        return graph.constant(0);
    }

    private Term result(Datum datum, @Nullable Ratio number, JavaType type) {
        Class<?> wanted = type.erasure();
        if (wanted == Value.class) {
            return data.box(datum);
        } else if (wanted == boolean.class && datum instanceof Truth truth) {
            return truth.term();
        } else if (number != null && (wanted == long.class || wanted == int.class)) {
            Term whole = ratios.exactlyAt(number, 0);
            return wanted == long.class
                    ? whole
                    : graph.expect(Graph.calling(Intrinsic.onWords(Words.class, "toInt", 1), whole));
        } else if (wanted == double.class && NumberRules.isNumber(datum)) {
            return ratios.real(datum);
        } else if (wanted == BigDecimal.class
                && number != null
                && number.denominator() == null
                && number.numerator().opcode() != Opcode.NARROW) {
            return graph.invoke(DECIMAL, number.numerator(), graph.constant(number.scale()), number.places());
        }
        Term object = graph.perform(CONVERT, graph.object(new ResultType(type, program)), data.box(datum));
        Class<?> carrier = signature.returns().carrier();
        if (wanted == boolean.class) {
            return graph.invoke(Intrinsic.method(Boolean.class, "booleanValue", boolean.class), object);
        }
        return carrier.isPrimitive()
                ? graph.invoke(Intrinsic.method(Number.class, carrier.getName() + "Value", carrier), object)
                : object;
    }
}
