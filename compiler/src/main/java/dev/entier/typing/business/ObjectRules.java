package dev.entier.typing.business;

import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.kernel.Hosts;
import dev.entier.runtime.Place;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.DateFunction;
import dev.entier.runtime.business.TextFunction;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.NullValue;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.lang.invoke.MethodHandle;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** Looking for a longer text could take quadratic time. */
    private static final int SHORT_TEXT = 16;

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final Getters getters;

    ObjectRules(Graph graph, Data data, Ratios ratios, Joins joins, Getters getters) {
        this.graph = graph;
        this.data = data;
        this.ratios = ratios;
        this.joins = joins;
        this.getters = getters;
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
        Term lenient = graph.constant(access.lenient() ? 1 : 0);
        if (object.kind() == BusinessKind.LIST && index instanceof Ratio number) {
            return data.ofHost(
                    graph.invoke(ELEMENT, object.term(), ratios.exactlyAt(number, 0), lenient),
                    shape,
                    access.subject());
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
                    graph.invoke(ENTRY, found, object.term(), name.term(), lenient), shape, access.subject());
        }
        Class<?> bean = object.shape().beanClass();
        return bean != null && key instanceof Known known
                ? property(object.term(), bean, known.value().toString(), shape, access.subject(), access.place())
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
        MethodHandle getter = Members.of(type).has(name) ? getters.find(type, name) : null;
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
    Datum apply(TextFunction function, List<Datum> arguments) {
        Plain x = plain(arguments.get(0));
        Plain y = arguments.size() == 2 ? plain(arguments.get(1)) : null;
        boolean texts = x != null && y != null && x.kind() == BusinessKind.TEXT && y.kind() == BusinessKind.TEXT;
        boolean shortOne = texts
                && arguments.get(1) instanceof Known known
                && known.value().toString().length() <= SHORT_TEXT;
        if (x == null || (function != TextFunction.SIZE && (y == null || !texts))) {
            return null;
        }
        return switch (function) {
            case SIZE ->
                x.kind() == BusinessKind.LIST || x.shape().isAlwaysMap()
                        ? ratios.whole(graph.invoke(
                                Intrinsic.method(
                                        x.kind() == BusinessKind.LIST ? Collection.class : Map.class,
                                        "size",
                                        int.class),
                                x.term()))
                        : null;
            case STARTS_WITH, ENDS_WITH -> test(function, String.class, x, Objects.requireNonNull(y));
            case CONTAINS -> shortOne ? test(function, CharSequence.class, x, Objects.requireNonNull(y)) : null;
            case LOWER, UPPER, TRIM, SUBSTRING, REPLACE, SPLIT, JOIN, TEXT, CONCAT -> null;
        };
    }

    private Truth test(TextFunction function, Class<?> parameter, Plain text, Plain other) {
        data.spend(text);
        return new Truth(graph.invoke(
                Intrinsic.method(String.class, function.label(), boolean.class, parameter), text.term(), other.term()));
    }

    @Nullable
    Datum apply(DateFunction function, List<Datum> arguments) {
        Plain x = plain(arguments.get(0));
        if (x == null || x.kind() != BusinessKind.DATE) {
            return null;
        }
        Plain y = arguments.size() == 2 ? plain(arguments.get(1)) : null;
        return switch (function) {
            case YEAR -> ratios.whole(ofDate(x, "getYear", int.class));
            case MONTH -> ratios.whole(ofDate(x, "getMonthValue", int.class));
            case DAY -> ratios.whole(ofDate(x, "getDayOfMonth", int.class));
            case DAYS_IN_MONTH -> ratios.whole(ofDate(x, "lengthOfMonth", int.class));
            case WEEKDAY ->
                ratios.whole(graph.invoke(
                        Intrinsic.method(DayOfWeek.class, "getValue", int.class),
                        ofDate(x, "getDayOfWeek", DayOfWeek.class)));
            case DAYS ->
                y == null || y.kind() != BusinessKind.DATE
                        ? null
                        : ratios.whole(ratios.integer(
                                Binary.SUBTRACT,
                                ofDate(y, "toEpochDay", long.class),
                                ofDate(x, "toEpochDay", long.class)));
            case DATE, DATETIME, ADD_DAYS, ADD_MONTHS, SECONDS -> null;
        };
    }

    private Term ofDate(Plain date, String method, Class<?> result) {
        return graph.invoke(Intrinsic.method(LocalDate.class, method, result), date.term());
    }

    private @Nullable Plain plain(Datum datum) {
        return data.operand(datum) instanceof Plain plain ? plain : null;
    }
}
