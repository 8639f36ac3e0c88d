package dev.entier.check;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a part of a formula may give. A declared type's null is left out: a rule that only a null gets through is wrong.
 *
 * @param type the declared type, as far as it is known
 * @param element what the elements of a list that the formula made may be
 * @param constant the one value, if there is one
 */
record StaticType(
        Set<BusinessKind> kinds,
        DeclaredType type,
        @Nullable StaticType element,
        @Nullable Value constant) {
    static final StaticType ANYTHING = of(EnumSet.allOf(BusinessKind.class));

    private static final Map<Class<?>, BusinessKind> SORTS = Map.ofEntries(
            Map.entry(BigDecimal.class, BusinessKind.NUMBER),
            Map.entry(BigInteger.class, BusinessKind.NUMBER),
            Map.entry(CharSequence.class, BusinessKind.TEXT),
            Map.entry(Character.class, BusinessKind.TEXT),
            Map.entry(Enum.class, BusinessKind.TEXT),
            Map.entry(UUID.class, BusinessKind.TEXT),
            Map.entry(Boolean.class, BusinessKind.BOOLEAN),
            Map.entry(LocalDate.class, BusinessKind.DATE),
            Map.entry(LocalDateTime.class, BusinessKind.LOCAL_DATE_TIME),
            Map.entry(Instant.class, BusinessKind.INSTANT),
            Map.entry(OffsetDateTime.class, BusinessKind.INSTANT),
            Map.entry(ZonedDateTime.class, BusinessKind.INSTANT),
            Map.entry(Collection.class, BusinessKind.LIST),
            Map.entry(Map.class, BusinessKind.OBJECT));

    static StaticType of(Set<BusinessKind> kinds) {
        return new StaticType(kinds, DeclaredType.ANY, null, null);
    }

    static StaticType of(Value constant) {
        return new StaticType(Set.of(BusinessKind.of(constant)), DeclaredType.ANY, null, constant);
    }

    static StaticType listOf(StaticType element) {
        return new StaticType(Set.of(BusinessKind.LIST), DeclaredType.ANY, element, null);
    }

    static StaticType of(DeclaredType type) {
        if (type.erasure() == Optional.class) {
            return of(type.argument(Optional.class, 0));
        }
        BusinessKind kind = kind(MethodType.methodType(type.erasure()).wrap().returnType());
        return new StaticType(kind == null ? ANYTHING.kinds : Set.of(kind), type, null, null);
    }

    /** An interface of the host's could be implemented by an enum or a collection too. */
    private static @Nullable BusinessKind kind(Class<?> type) {
        for (Map.Entry<Class<?>, BusinessKind> known : SORTS.entrySet()) {
            if (known.getKey().isAssignableFrom(type)) {
                return known.getValue();
            }
        }
        if (type.isArray() || Number.class.isAssignableFrom(type)) {
            return type.isArray()
                    ? BusinessKind.LIST
                    : type == Number.class || !Members.mayBeRead(type) || type == BigInt.class
                            ? BusinessKind.NUMBER
                            : null;
        }
        return type.isInterface() || !Members.mayBeRead(type) ? null : BusinessKind.OBJECT;
    }

    boolean is(BusinessKind kind) {
        return kinds.contains(kind) && kinds.stream().allMatch(other -> other == kind || other == BusinessKind.NULL);
    }

    StaticType elements() {
        if (element != null) {
            return element;
        }
        if (constant instanceof ListValue list && !list.items().isEmpty()) {
            return list.toList().stream()
                    .map(StaticType::of)
                    .reduce(StaticType::or)
                    .orElseThrow();
        }
        if (type.erasure().isArray()) {
            return of(type.arguments().get(0));
        }
        return Collection.class.isAssignableFrom(type.erasure()) ? of(type.argument(Collection.class, 0)) : ANYTHING;
    }

    StaticType or(StaticType other) {
        Set<BusinessKind> both = EnumSet.copyOf(kinds);
        both.addAll(other.kinds);
        StaticType known = kinds.equals(Set.of(BusinessKind.NULL)) ? other : this;
        boolean alike = known == other
                || other.kinds.equals(Set.of(BusinessKind.NULL))
                || (type.equals(other.type) && element == other.element);
        return alike ? new StaticType(both, known.type, known.element, null) : of(both);
    }

    /** Returns new values among which an operation takes one, if it takes any that this may be. */
    List<Value> samples() {
        return constant != null
                ? List.of(constant)
                : kinds.stream().sorted().flatMap(StaticType::samples).toList();
    }

    private static Stream<Value> samples(BusinessKind kind) {
        return switch (kind) {
            case NUMBER, DOUBLE -> Stream.of(new LongValue(1));
            case TEXT ->
                Stream.of("1", "2026-01-31", "2026-01-31T00:00", "2026-01-31T00:00Z", "UTC", "up")
                        .map(TextValue::new);
            case BOOLEAN -> Stream.of(new BooleanValue(true, null));
            case NULL -> Stream.of(new NullValue());
            case DATE -> Stream.of(new TimeValue(LocalDate.EPOCH));
            case LOCAL_DATE_TIME -> Stream.of(new TimeValue(LocalDate.EPOCH.atStartOfDay()));
            case INSTANT -> Stream.of(new TimeValue(Instant.EPOCH));
            case TIME_OF_DAY -> Stream.of(new TimeValue(LocalTime.NOON));
            case DURATION -> Stream.of(new TimeValue(Duration.ofHours(1)));
            case LIST -> Stream.of(ListValue.view(List.of(), "", HostReader.PUBLIC));
            case OBJECT -> Stream.of(ObjectValue.view(Map.of(), HostReader.PUBLIC));
        };
    }
}
