package dev.entier.typing.business;

import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Handles;
import dev.entier.kernel.Hosts;
import dev.entier.kernel.Thrown;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.business.library.Declared;
import dev.entier.runtime.business.library.Overload;
import dev.entier.runtime.business.library.Preparation;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ListValue;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Real;
import dev.entier.typing.business.Datum.Truth;
import dev.entier.typing.word.DoubleRules;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls functions straight from generated code, on plain Java types. A method returns null where it cannot. */
final class CallRules {
    private static final Intrinsic PREPARE = Intrinsic.method(Preparation.class, "apply", Object.class, String.class);
    private static final Intrinsic MADE = Intrinsic.of(Hosts.class, "made", void.class, Context.class, String.class);
    private static final Intrinsic SPEND = Intrinsic.method(Context.class, "spend", void.class, long.class);
    private static final Intrinsic NOTE_EFFECT = Intrinsic.method(Context.class, "noteEffect", void.class);
    private static final Intrinsic IS_NOT_THROWN = Intrinsic.of(Thrown.class, "isNot", boolean.class, Object.class);

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final JavaObjects java;

    CallRules(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.java = new JavaObjects(rules);
    }

    /** Calls the method of a built-in function that the interpreter would choose, if the kinds tell which that is. */
    @Nullable
    Datum call(Builtin function, Site site, Shape shape, List<Datum> arguments) {
        for (Overload overload : function.overloads()) {
            int[] fits = IntStream.range(0, arguments.size())
                    .map(i -> overload.takes(arguments.size()) ? fit(overload.parameter(i), arguments.get(i)) : -1)
                    .sorted()
                    .toArray();
            if (overload.takes(arguments.size()) && (fits.length == 0 || fits[0] >= 0)) {
                return (fits.length > 0 && fits[0] == 0) || overload.method().isVarArgs()
                        ? null
                        : call(overload, site, shape, arguments);
            }
        }
        return null;
    }

    /**
     * Returns 1 if a parameter takes an argument that is not null, -1 if it does not, and 0 if only the run can tell.
     */
    private int fit(Declared parameter, Datum argument) {
        BusinessKind kind = Data.kind(argument);
        if (kind == null) {
            return parameter.kinds().size() == BusinessKind.values().length ? 1 : 0;
        }
        boolean mayIterate = kind == BusinessKind.OBJECT && parameter.type() == ListValue.class;
        return parameter.takes(kind) ? 1 : mayIterate ? 0 : -1;
    }

    private @Nullable Datum call(Overload overload, Site site, Shape shape, List<Datum> arguments) {
        List<Term> terms = new ArrayList<>(overload.takesContext() ? List.of(data.frame()) : List.of());
        for (int i = 0; i < arguments.size(); i++) {
            Object prepared = overload.prepared()[i];
            Term term = prepared != null ? graph.object(prepared) : argument(overload.parameter(i), arguments.get(i));
            if (term == null) {
                return null;
            }
            terms.add(term);
        }
        overload.defaults()
                .forEach(given -> terms.add(
                        given instanceof Integer || given instanceof Long
                                ? graph.constant(((Number) given).longValue())
                                : given instanceof Double real
                                        ? graph.constant(Value.of((double) real))
                                        : graph.object(given)));
        Method method = overload.method();
        Class<?> type = method.getReturnType();
        Intrinsic called = Intrinsic.of(method.getDeclaringClass(), method.getName(), type, method.getParameterTypes());
        Term result = graph.perform(called, terms.toArray(new Term[0]));
        if (type == double.class) {
            return new Real(new DoubleRules(graph).call(Decimals.class, "finite", site, result));
        } else if (type.isPrimitive()) {
            return type == boolean.class ? new Truth(result) : ratios.whole(result);
        } else if (Value.class.isAssignableFrom(type)) {
            return data.ofValue(result, shape);
        } else if (type == String.class) {
            graph.perform(MADE, data.frame(), result);
        }
        BusinessKind kind = Objects.requireNonNull(Data.PLAIN_KINDS.get(type));
        return new Plain(kind, result, false, shape, "", null);
    }

    private @Nullable Term argument(Declared parameter, Datum given) {
        Class<?> type = parameter.type();
        if (type == Value.class && parameter.takes(BusinessKind.NULL)) {
            return data.box(given);
        }
        Datum datum = data.operand(given);
        if (Value.class.isAssignableFrom(type)) {
            return data.box(datum);
        } else if (type.isPrimitive()) {
            return datum instanceof Ratio || datum instanceof Truth || (datum instanceof Real && type == double.class)
                    ? java.convert(datum, JavaType.of(type))
                    : null;
        }
        if (!(datum instanceof Plain plain)) {
            return null;
        } else if (plain.kind() == BusinessKind.TEXT) {
            data.spend(plain);
        }
        Preparation preparation = parameter.preparation();
        return preparation == null ? plain.term() : graph.perform(PREPARE, graph.object(preparation), plain.term());
    }

    /** Calls a host's function that is pure, and so may be called again if the code gives up. */
    @Nullable
    Datum call(HostFunction function, Shape shape, List<Datum> arguments) {
        if (function.parameters() == null) {
            return null;
        }
        Term[] terms = arguments(function, arguments);
        Class<?> declared = function.handle().type().returnType();
        Class<?> held = Data.isCarried(declared) ? declared : Object.class;
        Detail.Handle call = new Detail.Handle(
                function,
                "call " + function.label(),
                carrying(function).asType(carrying(function).type().changeReturnType(held)));
        graph.perform(SPEND, data.frame(), graph.constant(HostFunction.WORK));
        return data.ofDeclared(
                graph.add(Graph.holding(Opcode.HOST_CALL, held, terms)
                        .detail(call)
                        .pin()),
                declared,
                shape,
                function.label());
    }

    /** Converts the arguments of a host's function: for one that takes a list of values, to that list. */
    Term[] arguments(HostFunction function, List<Datum> arguments) {
        List<JavaType> types = function.parameters();
        if (types == null) {
            Term array = graph.append(new Term(
                    Opcode.ARRAY, Type.HOST, arguments.stream().map(data::box).toArray(Term[]::new)));
            return new Term[] {
                graph.perform(
                        Intrinsic.of(HostFunction.class, "finished", List.class, Context.class, Value[].class),
                        data.frame(),
                        array)
            };
        }
        return IntStream.range(0, types.size())
                .mapToObj(i -> java.convert(arguments.get(i), types.get(i)))
                .toArray(Term[]::new);
    }

    /** Calls a host's function once, as the effect of a statement. */
    Datum effect(HostFunction function, Shape shape, int statement, Term[] arguments) {
        MethodHandle boxing =
                carrying(function).asType(carrying(function).type().changeReturnType(Object.class));
        MethodHandle catching = MethodHandles.catchException(
                boxing,
                Throwable.class,
                Handles.ofStatic(Thrown.class, "of", Object.class, Throwable.class, Object[].class)
                        .asCollector(Object[].class, arguments.length)
                        .asType(boxing.type().insertParameterTypes(0, Throwable.class)));
        Term outcome = graph.effect(
                data.frame(), statement, new Detail.Handle(function, "call " + function.label(), catching), arguments);
        graph.perform(NOTE_EFFECT, data.frame());
        graph.perform(SPEND, data.frame(), graph.constant(HostFunction.WORK));
        graph.guard(graph.invoke(IS_NOT_THROWN, outcome));
        return data.ofHost(outcome, shape, function.label());
    }

    private static MethodHandle carrying(HostFunction function) {
        MethodType type = function.handle().type();
        for (int i = 0; i < type.parameterCount(); i++) {
            type = Data.isCarried(type.parameterType(i)) ? type : type.changeParameterType(i, Object.class);
        }
        return function.handle().asType(type);
    }
}
