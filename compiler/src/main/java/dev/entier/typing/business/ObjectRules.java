package dev.entier.typing.business;

import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.kernel.Hosts;
import dev.entier.runtime.Place;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.NullValue;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import java.lang.invoke.MethodHandle;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The fast paths that look into objects, lists, texts and dates. A method returns null where there is none. */
final class ObjectRules {
    static final Intrinsic GET = Intrinsic.method(Map.class, "get", Object.class, Object.class);
    private static final Intrinsic ENTRY =
            Intrinsic.of(Hosts.class, "entry", Object.class, Object.class, Map.class, String.class, boolean.class);
    private static final Intrinsic ELEMENT =
            Intrinsic.of(Hosts.class, "element", Object.class, Collection.class, long.class, boolean.class);

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final HostReader reader;

    ObjectRules(Graph graph, Data data, Ratios ratios, Joins joins, HostReader reader) {
        this.graph = graph;
        this.data = data;
        this.ratios = ratios;
        this.joins = joins;
        this.reader = reader;
    }

    @Nullable
    Datum access(Access access, Shape shape, Datum container, Datum key, Function<List<Datum>, Datum> call) {
        if (access.lenient()
                && container instanceof Known known
                && known.value().isNull()) {
            return container;
        }
        if (access.lenient() && key instanceof Plain nullable && nullable.nullable()) {
            return unlessNull(nullable, present -> orCall(access, shape, container, present, call));
        }
        if (access.lenient() && container instanceof Plain nullable && nullable.nullable()) {
            return unlessNull(nullable, present -> orCall(access, shape, present, key, call));
        }
        if (!(data.operand(container) instanceof Plain object)) {
            return null;
        }
        Datum index = data.operand(key);
        Term lenient = graph.constant(access.lenient() && access.flat() == null ? 1 : 0);
        if (object.kind() == BusinessKind.LIST && index instanceof Ratio number) {
            return data.ofHost(
                    graph.invoke(ELEMENT, object.term(), ratios.exactlyAt(number, 0), lenient),
                    shape,
                    access.toString());
        }
        if (object.kind() != BusinessKind.OBJECT
                || !(index instanceof Plain name)
                || name.kind() != BusinessKind.TEXT) {
            return null;
        }
        if (object.shape().isAlwaysMap()) {
            if (!(key instanceof Known)) {
                data.spend(name);
            }
            Term found = graph.invoke(GET, object.term(), name.term());
            return data.ofHost(
                    graph.invoke(ENTRY, found, object.term(), name.term(), lenient), shape, access.toString());
        }
        Class<?> bean = object.shape().beanClass();
        return bean != null && key instanceof Known known
                ? property(object.term(), bean, known.value().toString(), shape, access.toString(), access.place())
                : null;
    }

    private Datum unlessNull(Plain nullable, UnaryOperator<Datum> otherwise) {
        return joins.choose(
                data.isNull(nullable), () -> new Known(NullValue.NULL), () -> otherwise.apply(nullable.withoutNull()));
    }

    private Datum orCall(Access access, Shape shape, Datum container, Datum key, Function<List<Datum>, Datum> call) {
        Datum fast = access(access, shape, container, key, call);
        return fast != null ? fast : call.apply(List.of(container, key));
    }

    /** Reads a property of an object that is known to be of a class. */
    @Nullable
    Datum property(Term object, Class<?> type, String name, Shape shape, String subject, Place place) {
        MethodHandle getter = Members.of(type).has(name) ? reader.getters().find(type, name) : null;
        if (getter == null) {
            return null;
        }
        Class<?> declared = getter.type().returnType();
        Class<?> held = Data.isCarried(declared) ? declared : Object.class;
        Detail.Getter detail = new Detail.Getter(
                type,
                name,
                getter.asType(getter.type().changeReturnType(held)),
                thrown -> Getters.failure(subject, thrown).at(place));
        Term read = graph.add(
                Graph.holding(Opcode.GETTER, held, object).detail(detail).pin());
        return data.ofDeclared(read, declared, shape, subject);
    }

    @Nullable
    Datum apply(Builtin function, List<Datum> arguments) {
        Plain x = function.label().equals("size") ? plain(arguments.get(0)) : null;
        return x != null && (x.kind() == BusinessKind.LIST || x.shape().isAlwaysMap())
                ? ratios.whole(graph.invoke(
                        Intrinsic.method(
                                x.kind() == BusinessKind.LIST ? Collection.class : Map.class, "size", int.class),
                        x.term()))
                : null;
    }

    private @Nullable Plain plain(Datum datum) {
        return data.operand(datum) instanceof Plain plain ? plain : null;
    }
}
