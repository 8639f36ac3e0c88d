package dev.entier.check;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.bean.DeclaredType;
import dev.entier.runtime.bean.Getters;
import dev.entier.runtime.bean.Members;
import dev.entier.runtime.typed.BooleanValue;
import dev.entier.runtime.typed.NullValue;
import dev.entier.runtime.typed.ObjectValue;
import dev.entier.runtime.typed.SequenceValue;
import dev.entier.runtime.typed.Sort;
import dev.entier.runtime.typed.StringValue;
import dev.entier.runtime.typed.TimeValue;
import dev.entier.runtime.value.LongValue;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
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
record Possible(
        Set<Sort> sorts,
        DeclaredType type,
        @Nullable Possible element,
        @Nullable Value constant) {
    static final Possible ANYTHING = of(EnumSet.allOf(Sort.class));

    private static final Map<Class<?>, Sort> SORTS = Map.ofEntries(
            Map.entry(BigDecimal.class, Sort.NUMBER),
            Map.entry(BigInteger.class, Sort.NUMBER),
            Map.entry(CharSequence.class, Sort.TEXT),
            Map.entry(Character.class, Sort.TEXT),
            Map.entry(Enum.class, Sort.TEXT),
            Map.entry(UUID.class, Sort.TEXT),
            Map.entry(Boolean.class, Sort.BOOLEAN),
            Map.entry(LocalDate.class, Sort.DATE),
            Map.entry(LocalDateTime.class, Sort.LOCAL_TIME),
            Map.entry(Instant.class, Sort.INSTANT),
            Map.entry(OffsetDateTime.class, Sort.INSTANT),
            Map.entry(ZonedDateTime.class, Sort.INSTANT),
            Map.entry(Collection.class, Sort.LIST),
            Map.entry(Map.class, Sort.OBJECT));

    static Possible of(Set<Sort> sorts) {
        return new Possible(sorts, DeclaredType.ANY, null, null);
    }

    static Possible of(Value constant) {
        return new Possible(Set.of(Sort.of(constant)), DeclaredType.ANY, null, constant);
    }

    static Possible listOf(Possible element) {
        return new Possible(Set.of(Sort.LIST), DeclaredType.ANY, element, null);
    }

    static Possible of(DeclaredType type) {
        if (type.erasure() == Optional.class) {
            return of(type.argument(Optional.class, 0));
        }
        Sort sort = sort(MethodType.methodType(type.erasure()).wrap().returnType());
        return new Possible(sort == null ? ANYTHING.sorts : Set.of(sort), type, null, null);
    }

    /** An interface of the host's could be implemented by an enum or a collection too. */
    private static @Nullable Sort sort(Class<?> type) {
        for (Map.Entry<Class<?>, Sort> known : SORTS.entrySet()) {
            if (known.getKey().isAssignableFrom(type)) {
                return known.getValue();
            }
        }
        if (type.isArray() || Number.class.isAssignableFrom(type)) {
            return type.isArray()
                    ? Sort.LIST
                    : type == Number.class || !Members.mayBeRead(type) || type == BigInt.class ? Sort.NUMBER : null;
        }
        return type.isInterface() || !Members.mayBeRead(type) ? null : Sort.OBJECT;
    }

    boolean is(Sort sort) {
        return sorts.contains(sort) && sorts.stream().allMatch(other -> other == sort || other == Sort.NULL);
    }

    Possible elements() {
        if (element != null) {
            return element;
        }
        if (constant instanceof SequenceValue list && !list.items().isEmpty()) {
            return list.toList().stream().map(Possible::of).reduce(Possible::or).orElseThrow();
        }
        if (type.erasure().isArray()) {
            return of(type.arguments().get(0));
        }
        return Collection.class.isAssignableFrom(type.erasure()) ? of(type.argument(Collection.class, 0)) : ANYTHING;
    }

    Possible or(Possible other) {
        Set<Sort> both = EnumSet.copyOf(sorts);
        both.addAll(other.sorts);
        Possible known = sorts.equals(Set.of(Sort.NULL)) ? other : this;
        boolean alike = known == other
                || other.sorts.equals(Set.of(Sort.NULL))
                || (type.equals(other.type) && element == other.element);
        return alike ? new Possible(both, known.type, known.element, null) : of(both);
    }

    /** Returns new values among which an operation takes one, if it takes any that this may be. */
    List<Value> samples() {
        return constant != null
                ? List.of(constant)
                : sorts.stream().sorted().flatMap(Possible::samples).toList();
    }

    private static Stream<Value> samples(Sort sort) {
        return switch (sort) {
            case NUMBER, DOUBLE -> Stream.of(new LongValue(1));
            case TEXT ->
                Stream.of("1", "2026-01-31", "2026-01-31T00:00", "2026-01-31T00:00Z", "UTC", "up")
                        .map(StringValue::new);
            case BOOLEAN -> Stream.of(new BooleanValue(true));
            case NULL -> Stream.of(new NullValue());
            case DATE -> Stream.of(new TimeValue(LocalDate.EPOCH));
            case LOCAL_TIME -> Stream.of(new TimeValue(LocalDate.EPOCH.atStartOfDay()));
            case INSTANT -> Stream.of(new TimeValue(Instant.EPOCH));
            case LIST -> Stream.of(SequenceValue.view(List.of(), ""));
            case OBJECT -> Stream.of(new ObjectValue(Map.of(), Getters.PUBLIC, 0));
        };
    }
}
