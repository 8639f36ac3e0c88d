package dev.entier.check;

import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.value.BusinessKind;
import java.lang.invoke.MethodType;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What the objects of a declared Java type may read as. */
record DeclaredTypes(HostReader reader) {
    private static final int DEEPEST = 4;

    /** By the names of classes, since {@code java.sql} may be absent. A class is found before its supertypes. */
    private static final Map<String, Set<BusinessKind>> KINDS = new HashMap<>();

    static {
        add(
                BusinessKind.NUMBER,
                "java.lang.Number java.util.OptionalInt java.util.OptionalLong java.util.OptionalDouble");
        add(
                BusinessKind.TEXT,
                "java.lang.String java.lang.CharSequence java.lang.Character java.lang.Enum java.util.UUID"
                        + " java.util.Currency java.util.Locale java.net.URI");
        add(BusinessKind.BOOLEAN, "java.lang.Boolean");
        add(BusinessKind.DATE, "java.time.LocalDate java.sql.Date java.util.Date");
        add(BusinessKind.LOCAL_DATE_TIME, "java.time.LocalDateTime");
        add(
                BusinessKind.INSTANT,
                "java.time.Instant java.time.OffsetDateTime java.time.ZonedDateTime java.util.Date"
                        + " java.util.Calendar java.sql.Timestamp");
        add(BusinessKind.TIME_OF_DAY, "java.time.LocalTime java.sql.Time java.util.Date");
        add(BusinessKind.DURATION, "java.time.Duration");
    }

    private static void add(BusinessKind kind, String classes) {
        for (String name : classes.split(" ", -1)) {
            KINDS.computeIfAbsent(name, key -> EnumSet.noneOf(BusinessKind.class))
                    .add(kind);
        }
    }

    StaticType of(DeclaredType type) {
        return of(type, 0);
    }

    StaticType of(JavaType type) {
        return of(declared(type));
    }

    private static DeclaredType declared(JavaType type) {
        return type.parts().isEmpty()
                ? DeclaredType.of(type.erasure())
                : new DeclaredType(
                        type.erasure(),
                        type.parts().stream().map(DeclaredTypes::declared).toList());
    }

    private StaticType of(DeclaredType declared, int depth) {
        Class<?> type = MethodType.methodType(declared.erasure()).wrap().returnType();
        if (depth == DEEPEST
                || HostClass.isJsonTree(type)
                || reader.adapters().stream()
                        .anyMatch(adapter ->
                                adapter.type().isAssignableFrom(type) || type.isAssignableFrom(adapter.type()))) {
            return StaticType.ANYTHING;
        } else if (type == Optional.class || type == Supplier.class) {
            return of(declared.argument(type, 0), depth + 1);
        }
        HostClass read = HostClass.of(type);
        for (Class<?> named = type; named != null && !read.keepsOrigin(); named = named.getSuperclass()) {
            Set<BusinessKind> kinds = KINDS.get(named.getName());
            if (kinds != null) {
                return StaticType.of(kinds, declared);
            }
        }
        if (type.isArray() || read.reading() == HostClass.Reading.COLLECTION || type == Iterable.class) {
            StaticType element =
                    of(type.isArray() ? declared.arguments().get(0) : declared.argument(Iterable.class, 0), depth + 1);
            return new StaticType(Set.of(BusinessKind.LIST), declared, element, null, null, false);
        }
        if (read.reading() == HostClass.Reading.MAP) {
            return StaticType.mapOf(
                    declared,
                    StaticType.entry(
                            of(declared.argument(Map.class, 0), depth + 1),
                            of(declared.argument(Map.class, 1), depth + 1)));
        }
        boolean object = read.reading() == HostClass.Reading.BEAN && !type.isInterface() && !HostClass.isIterable(type);
        return StaticType.of(object ? Set.of(BusinessKind.OBJECT) : StaticType.ANYTHING.kinds(), declared);
    }

    /** Tells whether a name is looked up among the properties of a declared class. */
    static boolean isBean(Class<?> type) {
        return HostClass.of(type).reading() == HostClass.Reading.BEAN;
    }
}
