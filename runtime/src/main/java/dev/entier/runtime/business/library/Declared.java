package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or a result of a built-in function, as its Java type and its {@link Holds} declare it.
 *
 * @param kinds what it may be. A double may be wherever a number is taken.
 * @param elements what those of a list may be
 * @param preparation makes the object of a parameter, such as a zone or a pattern, from a text
 */
public record Declared(
        Class<?> type,
        Set<BusinessKind> kinds,
        Set<BusinessKind> elements,
        @Nullable Preparation preparation) {
    private static final Set<BusinessKind> ANY = Collections.unmodifiableSet(EnumSet.allOf(BusinessKind.class));

    private static final Map<Class<?>, BusinessKind> KINDS = Map.ofEntries(
            Map.entry(int.class, BusinessKind.NUMBER),
            Map.entry(long.class, BusinessKind.NUMBER),
            Map.entry(double.class, BusinessKind.DOUBLE),
            Map.entry(boolean.class, BusinessKind.BOOLEAN),
            Map.entry(String.class, BusinessKind.TEXT),
            Map.entry(LocalDate.class, BusinessKind.DATE),
            Map.entry(LocalDateTime.class, BusinessKind.LOCAL_DATE_TIME),
            Map.entry(Instant.class, BusinessKind.INSTANT),
            Map.entry(LocalTime.class, BusinessKind.TIME_OF_DAY),
            Map.entry(Duration.class, BusinessKind.DURATION),
            Map.entry(ListValue.class, BusinessKind.LIST),
            Map.entry(ObjectValue.class, BusinessKind.OBJECT));

    static Declared of(Class<?> type, @Nullable Holds holds) {
        Set<BusinessKind> held = holds == null ? ANY : EnumSet.copyOf(Arrays.asList(holds.value()));
        if (type == Value.class) {
            return new Declared(type, held, ANY, null);
        }
        BusinessKind kind = KINDS.get(type);
        return kind != null
                ? new Declared(type, EnumSet.of(kind), held, null)
                : new Declared(type, EnumSet.of(BusinessKind.TEXT), ANY, Preparation.of(type));
    }

    /** Tells whether a parameter takes values of a kind. */
    public boolean takes(BusinessKind kind) {
        return kinds.contains(kind)
                || (kind.isNumeric() && (kinds.contains(BusinessKind.NUMBER) || kinds.contains(BusinessKind.DOUBLE)));
    }

    boolean takes(Context context, Value argument) {
        return takes(BusinessKind.of(argument))
                || (type == ListValue.class && Expect.asList(context, argument) != null);
    }

    BusinessKind firstKind() {
        return kinds.iterator().next();
    }

    /** Converts an argument that a parameter {@linkplain #takes(Context, Value) takes}. */
    Object fromValue(Context context, Value argument) {
        if (type == Value.class || type == ObjectValue.class) {
            return argument;
        } else if (type == String.class) {
            return context.text(argument);
        } else if (type == int.class) {
            return Expect.count(context, argument);
        } else if (type == long.class) {
            return Expect.whole(context, argument).toLong();
        } else if (type == double.class) {
            return Expect.finite(context, argument);
        } else if (type == boolean.class) {
            return Expect.truth(argument);
        } else if (type == ListValue.class) {
            return Expect.list(context, argument);
        }
        return preparation != null ? preparation.apply(Expect.text(argument)) : ((TimeValue) argument).time();
    }

    /** Converts a {@link Default}. */
    Object fromSpelling(String spelling) {
        Context context = Context.ofHost();
        return fromValue(
                context,
                type == ListValue.class
                        ? ListValue.view(List.of(), "a list", HostReader.PUBLIC)
                        : takes(BusinessKind.TEXT)
                                ? new TextValue(spelling)
                                : Objects.requireNonNull(Exact.parse(context, spelling)));
    }

    /** Converts what a function gave. */
    Value toValue(Context context, @Nullable Object result) {
        if (result == null) {
            return NullValue.NULL;
        } else if (type == String.class) {
            return TextValue.of(context, (String) result);
        } else if (type == int.class || type == long.class) {
            return new LongValue(((Number) result).longValue());
        } else if (type == double.class) {
            return Arithmetic.real((Double) result);
        } else if (type == boolean.class) {
            return BooleanValue.of((Boolean) result);
        }
        return Value.class.isAssignableFrom(type) ? (Value) result : new TimeValue((Comparable<?>) result);
    }
}
