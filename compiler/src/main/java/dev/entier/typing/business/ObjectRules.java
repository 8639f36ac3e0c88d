package dev.entier.typing.business;

import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.kernel.Hosts;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import java.lang.invoke.MethodHandle;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The fast paths that look into objects and lists. A method returns null where there is none. */
final class ObjectRules {
    static final Intrinsic GET = Intrinsic.method(Map.class, "get", Object.class, Object.class);

    private static final Intrinsic ENTRY =
            Intrinsic.of(Hosts.class, "entry", Object.class, Object.class, Map.class, String.class, Access.class);
    private static final Intrinsic UNDER_OWN_KEY =
            Intrinsic.of(Hosts.class, "underOwnKey", Object.class, Map.class, Object.class);
    private static final Intrinsic SEARCH =
            Intrinsic.of(Hosts.class, "search", Object.class, Context.class, Map.class, Value.class, Access.class);
    private static final Intrinsic ELEMENT =
            Intrinsic.of(Hosts.class, "element", Object.class, Collection.class, long.class, boolean.class);
    private static final Intrinsic WALK_TO = Intrinsic.of(
            Hosts.class, "walkTo", Object.class, Context.class, Collection.class, long.class, boolean.class);

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final HostReader reader;

    ObjectRules(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.joins = rules.joins();
        this.reader = rules.assumptions().reader();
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
        if (object.kind() == BusinessKind.LIST && data.operand(key) instanceof Ratio number) {
            Term index = ratios.exactlyAt(number, 0);
            Term lenient = graph.constant(access.lenient() ? 1 : 0);
            Term found = object.shape().isSequential()
                    ? graph.perform(WALK_TO, data.frame(), object.term(), index, lenient)
                    : graph.invoke(ELEMENT, object.term(), index, lenient);
            return data.ofHost(found, shape, access.toString());
        }
        if (object.kind() != BusinessKind.OBJECT) {
            return null;
        }
        if (object.shape().isAlwaysMap()) {
            return data.ofHost(entry(access, object, key), shape, access.toString());
        }
        List<Class<?>> beans = object.shape().beanClasses();
        return key instanceof Known known
                        && known.value() instanceof TextValue name
                        && !beans.isEmpty()
                        && beans.stream().allMatch(type -> getter(type, name.text()) != null)
                ? property(object.term(), beans, name.text(), shape, access.toString())
                : null;
    }

    private Term entry(Access access, Plain map, Datum key) {
        Plain name = Data.kind(key) == BusinessKind.TEXT
                        && reader.adapters().isEmpty()
                        && data.operand(key) instanceof Plain text
                ? text
                : null;
        if (name != null && map.shape().hasTextKeys()) {
            if (!(key instanceof Known)) {
                data.spend(name);
            }
            return graph.invoke(
                    ENTRY, graph.invoke(GET, map.term(), name.term()), map.term(), name.term(), graph.object(access));
        }
        Supplier<Term> search =
                () -> graph.perform(SEARCH, data.frame(), map.term(), data.box(key), graph.object(access));
        Term own = name == null ? null : data.sourceOf(name);
        Term found = own == null ? null : graph.invoke(UNDER_OWN_KEY, map.term(), own);
        return found == null ? search.get() : graph.choose(graph.invoke(Data.NON_NULL, found), () -> found, search);
    }

    private Datum unlessNull(Plain nullable, UnaryOperator<Datum> otherwise) {
        return joins.choose(
                data.isNull(nullable), () -> new Known(NullValue.NULL), () -> otherwise.apply(nullable.withoutNull()));
    }

    private Datum orCall(Access access, Shape shape, Datum container, Datum key, Function<List<Datum>, Datum> call) {
        Datum fast = access(access, shape, container, key, call);
        return fast != null ? fast : call.apply(List.of(container, key));
    }

    private Datum property(Term object, List<Class<?>> types, String name, Shape shape, String subject) {
        Supplier<Datum> first = () -> Objects.requireNonNull(property(object, types.get(0), name, shape, subject));
        return types.size() == 1
                ? first.get()
                : joins.choose(
                        data.isOf(object, types.get(0)),
                        first,
                        () -> property(object, types.subList(1, types.size()), name, shape, subject));
    }

    private @Nullable MethodHandle getter(Class<?> type, String name) {
        return Members.of(type).has(name) && HostClass.of(type).reading() != HostClass.Reading.NUMERAL
                ? reader.getters().find(type, name)
                : null;
    }

    /** Reads a property of an object that is known to be of a class. */
    @Nullable
    Datum property(Term object, Class<?> type, String name, Shape shape, String subject) {
        MethodHandle getter = Members.of(type).has(name) ? reader.getters().find(type, name) : null;
        if (getter == null) {
            return null;
        }
        Class<?> declared = getter.type().returnType();
        Class<?> held = Data.isCarried(declared) ? declared : Object.class;
        Detail.Handle detail = new Detail.Handle(
                List.of(type, name), "get " + name, getter.asType(getter.type().changeReturnType(held)));
        return data.ofDeclared(
                graph.add(Graph.holding(Opcode.HOST_CALL, held, object)
                        .detail(detail)
                        .pin()),
                declared,
                shape,
                subject);
    }

    /** Returns the size of a list or a map. */
    @Nullable
    Datum size(Datum container) {
        boolean sized = container instanceof Plain plain
                && (plain.kind() == BusinessKind.LIST || plain.shape().isAlwaysMap());
        return sized && data.operand(container) instanceof Plain x
                ? ratios.whole(graph.invoke(
                        Intrinsic.method(
                                x.kind() == BusinessKind.LIST ? Collection.class : Map.class, "size", int.class),
                        x.term()))
                : null;
    }
}
