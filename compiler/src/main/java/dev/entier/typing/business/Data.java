package dev.entier.typing.business;

import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Mode;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Hosts;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TimeValue;
import dev.entier.typing.business.Datum.Boxed;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Estimated;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Real;
import dev.entier.typing.business.Datum.Truth;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Moves data between the ways of holding them: from the host's objects to words, and from words to boxes. */
public final class Data {
    private static final Intrinsic IS_KNOWN = Intrinsic.of(Hosts.class, "isKnown", boolean.class, Object.class);
    private static final Intrinsic IS_NULL = Intrinsic.of(Objects.class, "isNull", boolean.class, Object.class);
    static final Intrinsic NON_NULL = Intrinsic.of(Objects.class, "nonNull", boolean.class, Object.class);
    private static final Intrinsic BEAN =
            Intrinsic.of(Hosts.class, "bean", Object.class, Object.class, Class.class, Class.class, Class.class);
    private static final Intrinsic TIME = Intrinsic.of(Hosts.class, "time", Object.class, Object.class, Class.class);
    private static final Intrinsic IS_OF = Intrinsic.of(Hosts.class, "isOf", boolean.class, Object.class, Class.class);
    static final Intrinsic CONVERT = Intrinsic.method(HostClass.class, "convert", Object.class, Object.class);
    private static final Intrinsic CONVERTED = Intrinsic.of(Hosts.class, "converted", Object.class, Object.class);
    private static final Intrinsic IS_SPECIAL =
            Intrinsic.method(HostReader.class, "isSpecial", boolean.class, Object.class);
    private static final Intrinsic VIEW =
            Intrinsic.of(Hosts.class, "view", Value.class, Context.class, Object.class, String.class, boolean.class);
    private static final Intrinsic READ =
            Intrinsic.of(Hosts.class, "read", Value.class, Context.class, Object.class, String.class);
    private static final Intrinsic UNSCALED =
            Intrinsic.of(Decimals.class, "unscaled", long.class, Object.class, int.class);
    private static final Intrinsic PLACES =
            Intrinsic.of(Decimals.class, "places", int.class, Object.class, long.class, int.class);
    private static final Intrinsic OF_DOUBLE =
            Intrinsic.of(Decimals.class, "ofDouble", long.class, double.class, int.class);
    private static final Intrinsic NEEDED =
            Intrinsic.of(Decimals.class, "placesNeeded", int.class, long.class, int.class);
    private static final Intrinsic DECIMAL =
            Intrinsic.of(DecimalValue.class, "of", Value.class, long.class, int.class, int.class);
    private static final Intrinsic OF_WORDS =
            Intrinsic.of(Decimals.class, "ofWords", Value.class, long.class, long.class, int.class, int.class);
    private static final Intrinsic QUOTIENT =
            Intrinsic.of(Exact.class, "quotient", Value.class, long.class, long.class, int.class, int.class);
    private static final Intrinsic BOOLEAN = Intrinsic.of(BooleanValue.class, "of", Value.class, boolean.class);
    private static final Intrinsic BOX = Intrinsic.of(Hosts.class, "box", Value.class, Object.class);

    /** The kinds that are held as an object of one Java class. */
    public static final Map<Class<?>, BusinessKind> PLAIN_KINDS = Map.of(
            String.class,
            BusinessKind.TEXT,
            LocalDate.class,
            BusinessKind.DATE,
            LocalDateTime.class,
            BusinessKind.LOCAL_DATE_TIME,
            Instant.class,
            BusinessKind.INSTANT,
            LocalTime.class,
            BusinessKind.TIME_OF_DAY,
            Duration.class,
            BusinessKind.DURATION);

    /** More classes than these are looked up, and not tested for one by one. */
    private static final int MOST_CONVERSIONS = 5;

    private final Graph graph;
    private final Assumptions assumptions;
    private final BroadRules broads;

    /** The host's object that each text was read from. */
    private final Map<Term, Term> sources = new HashMap<>();

    private int loops;
    private int uses;

    Data(Graph graph, Assumptions assumptions, BroadRules broads) {
        this.broads = broads;
        this.graph = graph;
        this.assumptions = assumptions;
    }

    Term frame() {
        uses++;
        return graph.add(unsharedFrame());
    }

    Term unsharedFrame() {
        return new Term(Opcode.FRAME, Type.HOST).detail(new Detail.Reference(assumptions.settings()));
    }

    /** Returns how often the frame has been asked for. */
    int uses() {
        return uses;
    }

    boolean isInLoop() {
        return loops > 0;
    }

    /** Returns the datum for one of the host's objects, guarded to be like those that were seen in its place. */
    Datum ofHost(Term object, Shape shape, String subject) {
        if (shape.isEmpty()) {
            unseen();
        }
        Datum typed = shape.isEmpty() || !isUnboxed(shape)
                ? null
                : typed(converted(object, shape, subject), shape, subject, null);
        if (typed instanceof Plain plain && assumptions.reader().isPlain()) {
            sources.put(plain.term(), object);
        }
        return typed != null ? typed : new Boxed(read(object, subject), shape);
    }

    @Nullable
    Term sourceOf(Plain text) {
        return sources.get(text.term());
    }

    /** Tells whether code holds such values in another way than boxed. */
    private boolean isUnboxed(Shape shape) {
        BusinessKind kind = shape.kind();
        return kind != null
                && !shape.isBoxed()
                && switch (kind) {
                    case NUMBER ->
                        !shape.hasManyPlaces() && ((shape.hasWords() && !shape.hasLarge()) || isBroad(shape));
                    case DOUBLE -> false;
                    case OBJECT ->
                        shape.isAlwaysMap()
                                || (!shape.beanClasses().isEmpty()
                                        && shape.beanClasses().stream()
                                                .allMatch(type -> assumptions.mayHold(type)
                                                        && HostClass.of(type).reading() == HostClass.Reading.BEAN));
                    case TEXT, BOOLEAN, NULL, DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION, LIST -> true;
                };
    }

    private boolean isBroad(Shape shape) {
        return assumptions.isBroad() && (shape.isBroad() || (!shape.hasLarge() && shape.hasLongTail()));
    }

    /**
     * Returns what an object stands for, if it has an adapter or is of a class that has been converted in its place.
     */
    private Term converted(Term given, Shape shape, String subject) {
        Term object = adapted(given, subject);
        List<Class<?>> classes = shape.conversions();
        if (classes.size() > MOST_CONVERSIONS || !classes.stream().allMatch(assumptions::mayHold)) {
            return adapted(graph.invoke(CONVERTED, adapted(graph.invoke(CONVERTED, object), subject)), subject);
        }
        for (Class<?> type : classes) {
            Term before = object;
            object = graph.choose(
                    isOf(before, type),
                    () -> adapted(graph.invoke(CONVERT, graph.object(HostClass.of(type)), before), subject),
                    () -> before);
        }
        return object;
    }

    private Term adapted(Term object, String subject) {
        HostReader reader = assumptions.reader();
        return reader.isPlain()
                ? object
                : graph.choose(
                        graph.invoke(IS_SPECIAL, graph.object(reader), object),
                        () -> read(object, subject),
                        () -> object);
    }

    Term isOf(Term object, Class<?> type) {
        return graph.invoke(IS_OF, object, graph.object(type));
    }

    /** The same for what has a declared type, and is an object unless that is one that code has a use for. */
    Datum ofDeclared(Term term, Class<?> type, Shape shape, String subject) {
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        if (assumptions.reader().concerns(boxed)) {
            return ofHost(
                    isCarried(type) ? graph.invoke(Intrinsic.of(boxed, "valueOf", boxed, type), term) : term,
                    shape,
                    subject);
        }
        if (type == BigDecimal.class
                && shape.kind() == BusinessKind.NUMBER
                && isUnboxed(shape)
                && !shape.mayBeNull()
                && !isBroad(shape)) {
            return ofBigDecimal(term, shape);
        }
        return isCarried(type) ? ofPrimitive(term, type, shape) : ofHost(term, shape, subject);
    }

    /**
     * Tells whether a type is passed as it is. Any other primitive is boxed, and a {@code float} so stays the decimal
     * that it was.
     */
    public static boolean isCarried(Class<?> type) {
        return type == long.class || type == int.class || type == boolean.class || type == double.class;
    }

    private Ratio ofBigDecimal(Term decimal, Shape shape) {
        int scale = scale(shape);
        Intrinsic reader = Intrinsic.of(
                Decimals.class,
                shape.hasOneScale() ? "ofPlaces" : "ofDecimal",
                long.class,
                BigDecimal.class,
                int.class);
        Term unscaled = graph.input(graph.expect(
                Graph.calling(reader, decimal, graph.constant(scale)).within(shape.range())));
        Term places = Graph.calling(PLACES, decimal, unscaled, graph.constant(scale))
                .within(Range.of(0, JavaNumbers.MOST_PLACES));
        return new Ratio(unscaled, null, scale, shape.hasOneScale() ? graph.constant(scale) : graph.add(places));
    }

    /** The same for a value that the runtime made. It stays as it is if it may be too large for a word. */
    Datum ofValue(Term value, Shape shape) {
        if (shape.isEmpty()) {
            unseen();
        }
        Datum typed = shape.isEmpty() || !isUnboxed(shape) ? null : typed(value, shape, "", value);
        return typed != null ? typed : new Boxed(value, shape);
    }

    private Datum ofPrimitive(Term term, Class<?> type, Shape shape) {
        if (type == boolean.class) {
            return new Truth(term);
        }
        if (type != double.class) {
            return new Ratio(graph.input(term), null, 0, graph.constant(0));
        }
        if (shape.hasWords() && !shape.hasLarge() && !isBroad(shape)) {
            return ofDouble(term, scale(shape));
        }
        return ofHost(graph.invoke(Intrinsic.of(Double.class, "valueOf", Double.class, double.class), term), shape, "");
    }

    Ratio ofDouble(Term real, int scale) {
        Term unscaled = graph.input(graph.expect(
                Graph.calling(OF_DOUBLE, real, graph.constant(scale)).within(Range.SYMMETRIC)));
        Term places = Graph.calling(NEEDED, unscaled, graph.constant(scale)).within(Range.of(0, scale));
        return new Ratio(unscaled, null, scale, graph.add(places));
    }

    /** Gives up on code that has never run, unless that must be generated too. */
    private void unseen() {
        if (!assumptions.coversUnseen()) {
            throw new Unreached();
        }
    }

    private Datum typed(Term object, Shape shape, String subject, @Nullable Term boxed) {
        BusinessKind kind = Objects.requireNonNull(shape.kind());
        if (kind == BusinessKind.NUMBER && !shape.mayBeNull()) {
            return number(object, shape);
        }
        Term plain = known(plain(object, kind, shape));
        if (kind == BusinessKind.NULL) {
            return new Known(NullValue.NULL);
        }
        Plain datum = new Plain(kind, plain, true, shape, subject, boxed);
        return shape.mayBeNull() ? datum : present(datum);
    }

    private Term plain(Term object, BusinessKind kind, Shape shape) {
        List<Class<?>> beans = shape.beanClasses();
        if (!beans.isEmpty()) {
            return graph.invoke(
                    BEAN,
                    object,
                    graph.object(beans.get(0)),
                    graph.object(beans.get(beans.size() / 2)),
                    graph.object(beans.get(beans.size() - 1)));
        }
        String method = switch (kind) {
            case NUMBER, DOUBLE -> "number";
            case TEXT -> "text";
            case BOOLEAN -> "truth";
            case NULL -> "nothing";
            case LIST -> "list";
            case OBJECT -> "map";
            case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION -> null;
        };
        return method != null
                ? graph.invoke(Intrinsic.of(Hosts.class, method, Object.class, Object.class), object)
                : graph.invoke(
                        TIME,
                        object,
                        graph.object(TimeValue.CLASSES.stream()
                                .filter(type -> PLAIN_KINDS.get(type) == kind)
                                .findFirst()
                                .orElseThrow()));
    }

    /** Gives up if a term is {@link Hosts#OTHER}. */
    Term known(Term object) {
        graph.guard(graph.invoke(IS_KNOWN, object));
        return object;
    }

    /** Gives up on a null, and returns what else the datum is, in words if it can be. */
    Datum present(Plain plain) {
        if (plain.nullable()) {
            graph.guard(graph.invoke(NON_NULL, plain.term()));
        }
        if (plain.kind() == BusinessKind.BOOLEAN) {
            return new Truth(
                    graph.invoke(Intrinsic.method(Boolean.class, "booleanValue", boolean.class), plain.term()));
        }
        return plain.kind() == BusinessKind.NUMBER ? number(plain.term(), plain.shape()) : plain.withoutNull();
    }

    private Datum number(Term object, Shape shape) {
        if (isBroad(shape)) {
            return broads.read(object, shape.broadScale());
        }
        int scale = scale(shape);
        Term unscaled = graph.input(graph.expect(
                Graph.calling(UNSCALED, object, graph.constant(scale)).within(shape.range())));
        Term places = Graph.calling(PLACES, object, unscaled, graph.constant(scale))
                .within(Range.of(0, JavaNumbers.MOST_PLACES));
        return new Ratio(unscaled, null, scale, graph.add(places));
    }

    private int scale(Shape shape) {
        if (shape.scale(true) != shape.scale(false)) {
            assumptions.noteLongScale();
        }
        return shape.scale(graph.mode() == Mode.TWO_WORDS);
    }

    /** Returns a datum for an operation to which a null is an error, in words if it can be. */
    Datum operand(Datum datum) {
        if (datum instanceof Known known) {
            return unpack(known);
        }
        if (datum instanceof Boxed boxed && boxed.shape().kind() == BusinessKind.DOUBLE) {
            graph.guard(graph.add(Graph.holding(Opcode.IS_INSTANCE, boolean.class, boxed.term())
                    .detail(new Detail.Reference(DoubleValue.class))));
            return new Real(graph.invoke(Intrinsic.method(DoubleValue.class, "value", double.class), boxed.term()));
        }
        return datum instanceof Plain plain ? present(plain) : datum;
    }

    /** Returns a constant as the datum that a variable of its value would be, or as it is. */
    Datum unpack(Known known) {
        Value value = known.value();
        BusinessKind kind = BusinessKind.of(value);
        return BusinessValue.originOf(value) != null
                ? known
                : switch (kind) {
                    case NUMBER -> {
                        Fraction x = Exact.fraction(value);
                        yield x.bits() >= Long.SIZE || x.scale() > Tens.MOST
                                ? known
                                : new Ratio(
                                        graph.constant(x.numerator().longValue()),
                                        x.isDecimal()
                                                ? null
                                                : graph.constant(x.denominator().longValue()),
                                        x.scale(),
                                        graph.constant(x.places()));
                    }
                    case DOUBLE -> new Real(graph.constant(value));
                    case BOOLEAN -> new Truth(graph.constant(value.toBoolean() ? 1 : 0));
                    case TEXT ->
                        plainOf(
                                value,
                                value.toString().length() > 1_000
                                        ? value.toString()
                                        : value.toString().intern());
                    case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION ->
                        plainOf(value, ((TimeValue) value).time());
                    case LIST -> plainOf(value, ((ListValue) value).items());
                    case OBJECT -> ((ObjectValue) value).host() instanceof Map<?, ?> map ? plainOf(value, map) : known;
                    case NULL -> known;
                };
    }

    private Plain plainOf(Value value, Object plain) {
        return new Plain(BusinessKind.of(value), graph.object(plain), false, Shape.of(value), "", graph.object(value));
    }

    /** Types a loop. */
    Datum inLoop(Supplier<Datum> loop) {
        loops++;
        try {
            return loop.get();
        } finally {
            loops--;
        }
    }

    /** Counts a pass over a text, if a loop could repeat it often enough to matter. */
    void spend(Plain text) {
        if (loops > 0) {
            graph.perform(
                    Intrinsic.of(Hosts.class, "spend", void.class, Context.class, String.class), frame(), text.term());
        }
    }

    /** Returns 1 for a null, and otherwise 0. */
    Term isNull(Datum datum) {
        if (datum instanceof Plain plain && plain.nullable()) {
            return graph.invoke(IS_NULL, plain.term());
        }
        if (datum instanceof Boxed boxed) {
            return graph.invoke(Intrinsic.method(Value.class, "isNull", boolean.class), boxed.term());
        }
        return graph.constant(datum instanceof Known known && known.value().isNull() ? 1 : 0);
    }

    /** Returns the term of a datum's {@link Value}. */
    Term box(Datum datum) {
        if (datum instanceof Ratio ratio) {
            return box(ratio);
        } else if (datum instanceof Broad broad) {
            return broads.box(broad);
        } else if (datum instanceof Estimated) {
            throw new NeedsExact();
        } else if (datum instanceof Truth truth) {
            return graph.invoke(BOOLEAN, truth.term());
        } else if (datum instanceof Real real) {
            return graph.add(new Term(Opcode.COPY, Type.HOST, real.term()));
        } else if (datum instanceof Plain plain) {
            if (plain.boxed() != null || plain.kind() == BusinessKind.NUMBER) {
                return plain.boxed() != null
                        ? plain.boxed()
                        : graph.invoke(
                                Intrinsic.of(Decimals.class, "box", Value.class, Context.class, Object.class),
                                frame(),
                                plain.term());
            }
            boolean isList = plain.kind() == BusinessKind.LIST;
            return isList || plain.kind() == BusinessKind.OBJECT
                    ? graph.invoke(
                            VIEW, frame(), plain.term(), graph.object(plain.subject()), graph.constant(isList ? 1 : 0))
                    : graph.invoke(BOX, plain.term());
        }
        return datum instanceof Known known ? graph.object(known.value()) : ((Boxed) datum).term();
    }

    private Term box(Ratio ratio) {
        Term n = ratio.numerator();
        Term scale = graph.constant(ratio.scale());
        if (ratio.denominator() != null) {
            return graph.invoke(QUOTIENT, n, ratio.denominator(), scale, ratio.places());
        }
        return n.opcode() == Opcode.NARROW
                ? graph.invoke(OF_WORDS, n.input(0), n.input(1), scale, ratio.places())
                : graph.invoke(DECIMAL, n, scale, ratio.places());
    }

    private Term read(Term object, String subject) {
        return graph.add(Graph.calling(READ, frame(), known(object), graph.object(subject))
                .pin());
    }

    /** Returns the kind of a datum that is not null, or null if only the run can tell. */
    static @Nullable BusinessKind kind(Datum datum) {
        if (datum instanceof Plain plain) {
            return plain.kind();
        } else if (datum instanceof Known known) {
            return BusinessKind.of(known.value());
        }
        return datum instanceof Ratio || datum instanceof Broad || datum instanceof Estimated
                ? BusinessKind.NUMBER
                : datum instanceof Real ? BusinessKind.DOUBLE : datum instanceof Truth ? BusinessKind.BOOLEAN : null;
    }

    /** Returns what a datum's values are like. */
    static Shape shape(Datum datum) {
        if (datum instanceof Ratio ratio) {
            return ratio.denominator() == null ? Shape.ofScale(ratio.scale()) : Shape.of(Exact.quotient(1, 3, 0, 0));
        } else if (datum instanceof Broad || datum instanceof Estimated) {
            return Shape.of(Exact.quotient(1, 3, 0, 0));
        } else if (datum instanceof Plain plain) {
            return plain.shape();
        } else if (datum instanceof Boxed boxed) {
            return boxed.shape();
        }
        return Shape.of(
                datum instanceof Known known
                        ? known.value()
                        : datum instanceof Real ? Value.of(0.0) : BooleanValue.TRUE);
    }

    /** Returns the object that a condition with this truth shows not to be null, if there is one. */
    static @Nullable Term shownPresent(Term condition, boolean truth) {
        boolean negation = condition.opcode() == Opcode.COMPARE
                && condition.inputs().size() == 1
                && condition.detail(Detail.Relation.class).operator() == Binary.EQUAL;
        Term test = negation ? condition.input(0) : condition;
        return test.calls(IS_NULL) && negation == truth ? test.input(0) : null;
    }
}
