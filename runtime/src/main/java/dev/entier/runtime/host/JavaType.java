package dev.entier.runtime.host;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.Representation;
import dev.entier.runtime.value.TimeValue;
import dev.entier.runtime.value.WrongKind;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Java type that takes a value: the one way back from both languages to the host.
 *
 * @param parts the types of a collection's elements, or of a map's keys and values. None if any object will do.
 */
public record JavaType(Target target, Class<?> erasure, List<JavaType> parts) {
    /** What a value is converted to. A primitive and its box are one, but for null. */
    public enum Target {
        LONG(Long.class),
        INT(Integer.class),
        SHORT(Short.class),
        BYTE(Byte.class),
        DOUBLE(Double.class),
        FLOAT(Float.class),
        BOOLEAN(Boolean.class),
        CHARACTER(Character.class),
        STRING(String.class),
        BIG_INTEGER(BigInteger.class),
        BIG_INT(BigInt.class),
        BIG_DECIMAL(BigDecimal.class),
        VALUE(Value.class),
        OBJECT(Object.class),
        /** This and the rest are only for the business dialect. */
        DATE(LocalDate.class),
        LOCAL_DATE_TIME(LocalDateTime.class),
        INSTANT(Instant.class),
        TIME_OF_DAY(LocalTime.class),
        DURATION(Duration.class),
        LIST(List.class),
        MAP(Map.class),
        /** Any other class, which takes the host's own object. */
        OWN(Void.class);

        private final Class<?> type;

        Target(Class<?> type) {
            this.type = type;
        }

        /** Tells whether Tcl has such values. */
        public boolean isOfTcl() {
            return compareTo(DATE) < 0;
        }
    }

    public static final JavaType OBJECT = of(Object.class);
    public static final JavaType VALUE = of(Value.class);

    public static JavaType of(Class<?> type) {
        return of(DeclaredType.of(type));
    }

    public static JavaType of(DeclaredType declared) {
        Class<?> boxed = MethodType.methodType(declared.erasure()).wrap().returnType();
        Target target = Target.OWN;
        for (Target each : Target.values()) {
            target = each.type == boxed ? each : target;
        }
        boolean container = target == Target.MAP
                || target == Target.LIST
                || boxed == Set.class
                || boxed == Collection.class
                || boxed == Iterable.class;
        List<JavaType> parts = new ArrayList<>();
        for (DeclaredType part : container ? declared.arguments() : List.<DeclaredType>of()) {
            parts.add(of(part));
        }
        return new JavaType(target, declared.erasure(), List.copyOf(parts));
    }

    /** Returns the classes in this type whose objects only the host can make. */
    public Stream<Class<?>> ownClasses() {
        Stream<Class<?>> inner = parts.stream().flatMap(JavaType::ownClasses);
        return target == Target.OWN && parts.isEmpty() && !erasure.isEnum() ? Stream.of(erasure) : inner;
    }

    /** Returns the object that the host would have passed for a value. */
    public static @Nullable Object toObject(Context context, Value value) {
        return OBJECT.convert(value, context);
    }

    /** Converts a value that fits this type, and throws for any other. A null fits any type but a primitive. */
    public @Nullable Object convert(Value value, Context context) {
        return convert(value, context, 0);
    }

    private @Nullable Object convert(Value value, Context context, int depth) {
        if (value.isNull() && !erasure.isPrimitive() && target != Target.VALUE) {
            return null;
        }
        boolean tcl = context.dialect() != Dialect.BUSINESS;
        return switch (target) {
            case LONG -> whole(value, context).toLong();
            case INT -> toInt(value, context);
            case SHORT -> (short) narrow(value, context, Short.SIZE, "a short");
            case BYTE -> (byte) narrow(value, context, Byte.SIZE, "a byte");
            case BIG_INTEGER -> whole(value, context).toBigInteger();
            case BIG_INT -> whole(value, context).toBigInt();
            case DOUBLE -> real(value, context);
            case FLOAT -> toFloat(value, real(value, context));
            case BIG_DECIMAL ->
                JavaNumbers.toBigDecimal(context, tcl ? Readings.exact(value) : Expect.exact(context, value));
            case BOOLEAN -> tcl ? Readings.truth(value, context.number(value)) : Expect.truth(value);
            case STRING -> tcl ? context.text(value) : Expect.text(value);
            case CHARACTER -> toCharacter(value, tcl ? context.text(value) : Expect.text(value));
            case VALUE -> tcl ? value : Snapshot.of(context, value);
            case OBJECT -> natural(value, context, depth);
            case DATE -> Expect.time(value, BusinessKind.DATE);
            case LOCAL_DATE_TIME -> Expect.time(value, BusinessKind.LOCAL_DATE_TIME);
            case INSTANT -> Expect.time(value, BusinessKind.INSTANT);
            case TIME_OF_DAY -> Expect.time(value, BusinessKind.TIME_OF_DAY);
            case DURATION -> Expect.time(value, BusinessKind.DURATION);
            case LIST -> list(Expect.list(context, value), context, depth);
            case MAP -> map(Expect.object(value), context, depth);
            case OWN -> own(value, context, depth);
        };
    }

    private @Nullable Object natural(Value value, Context context, int depth) {
        return switch (Representation.of(value)) {
            case LONG, BIG, DOUBLE, TCL_TEXT, TCL_LIST -> TclReader.toObject(value);
            case DECIMAL, FRACTION -> {
                Value settled = Exact.settle(context, value);
                yield settled instanceof BusinessValue
                        ? JavaNumbers.toBigDecimal(context, settled)
                        : TclReader.toObject(settled);
            }
            case TEXT -> value.toString();
            case BOOLEAN -> value.toBoolean();
            case NULL -> null;
            case TIME -> ((TimeValue) value).time();
            case LIST -> list((ListValue) value, context, depth);
            case OBJECT -> {
                ObjectValue object = (ObjectValue) value;
                Object bean = object.map() == null ? BeanCopy.originalOf(object) : null;
                yield bean != null ? bean : map(object, context, depth);
            }
        };
    }

    private JavaType part(int index) {
        return parts.isEmpty() ? OBJECT : parts.get(index);
    }

    private List<@Nullable Object> list(ListValue list, Context context, int depth) {
        List<@Nullable Object> objects = new ArrayList<>();
        for (Object item : list.items()) {
            context.allocate(48);
            objects.add(part(0).convert(list.read(context, item), context, Context.deeper(depth)));
        }
        return Collections.unmodifiableList(objects);
    }

    /** A record or a bean that has to be a map is one all the way down. */
    private Map<@Nullable Object, @Nullable Object> map(ObjectValue object, Context context, int depth) {
        Map<@Nullable Object, @Nullable Object> objects = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : object.entries().entrySet()) {
            context.allocate(96);
            Value value = object.read(context, entry.getValue());
            boolean nested = object.map() == null && part(1).target == Target.OBJECT;
            objects.put(
                    part(0).convert(object.read(context, entry.getKey()), context, Context.deeper(depth)),
                    nested
                            ? asMaps(value, context, Context.deeper(depth))
                            : part(1).convert(value, context, Context.deeper(depth)));
        }
        return Collections.unmodifiableMap(objects);
    }

    private static @Nullable Object asMaps(Value value, Context context, int depth) {
        if (value instanceof ListValue list) {
            return list.items().stream()
                    .map(item -> asMaps(list.read(context, item), context, Context.deeper(depth)))
                    .toList();
        }
        return value instanceof ObjectValue object
                ? OBJECT.map(object, context, depth)
                : OBJECT.convert(value, context, depth);
    }

    private Object own(Value value, Context context, int depth) {
        ListValue list = parts.isEmpty() && erasure != Set.class ? null : Expect.asList(context, value);
        Object object = list == null
                ? HostObjects.find(erasure, value)
                : erasure == Set.class
                        ? Collections.unmodifiableSet(new LinkedHashSet<>(list(list, context, depth)))
                        : list(list, context, depth);
        object = object != null ? object : natural(value, context, depth);
        if (object == null || !erasure.isInstance(object)) {
            throw Errors.of(
                    "expected a " + erasure.getTypeName() + " but got " + WrongKind.describe(value), "ENTIER", "KIND");
        }
        return object;
    }

    private static Value whole(Value value, Context context) {
        return context.dialect() == Dialect.BUSINESS
                ? Expect.whole(context, value)
                : Readings.integer(value, context.number(value));
    }

    private static double real(Value value, Context context) {
        return context.dialect() == Dialect.BUSINESS
                ? Expect.finite(context, value)
                : Readings.finiteIfInteger(value, context.number(value));
    }

    public static int toInt(Value value, Context context) {
        return (int) narrow(value, context, Integer.SIZE, "an int");
    }

    private static long narrow(Value value, Context context, int bits, String name) {
        if (whole(value, context) instanceof LongValue word && word.value() >> (bits - 1) == word.value() >> 63) {
            return word.value();
        }
        throw Errors.tooLarge().note(Errors.describe(value) + " does not fit " + name);
    }

    private static float toFloat(Value value, double real) {
        if (Float.isInfinite((float) real) && Double.isFinite(real)) {
            throw Errors.tooLarge().note(Errors.describe(value) + " does not fit a float");
        }
        return (float) real;
    }

    private static char toCharacter(Value value, String text) {
        if (text.length() != 1) {
            throw Errors.expected("one character", value, "CHARACTER");
        }
        return text.charAt(0);
    }
}
