package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.Suggestions;
import dev.entier.runtime.value.TextValue;
import java.net.URI;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the host's own object behind a value, for a parameter of a class that has no kind of its own. */
final class HostObjects {
    private HostObjects() {}

    /** Returns an instance of a class that a value was read from or names, or null. */
    static @Nullable Object find(Class<?> type, Value value) {
        Object origin = BusinessValue.originOf(value);
        if (type.isInstance(origin)) {
            return origin;
        }
        if (value instanceof TextValue text) {
            return named(type, text.text());
        }
        Object behind = value instanceof ListValue list
                ? behind(list.items())
                : value instanceof ObjectValue object ? behind(BeanCopy.originalOf(object)) : null;
        return type.isInstance(behind) ? behind : null;
    }

    /** Entier's own collections hold values, which are of no use to the host. */
    private static @Nullable Object behind(@Nullable Object view) {
        if (view instanceof JsonObjectView object) {
            return object.node();
        } else if (view instanceof JsonArrayView array) {
            return array.node();
        } else if (view instanceof ArrayView array) {
            return array.array();
        }
        boolean own = view instanceof ValueMap
                || (view instanceof Collection<?> items
                        && !items.isEmpty()
                        && items.iterator().next() instanceof Value);
        return own ? null : view;
    }

    private static @Nullable Object named(Class<?> type, String name) {
        if (type.isEnum()) {
            List<String> names = new ArrayList<>();
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(name)) {
                    return constant;
                }
                names.add(((Enum<?>) constant).name());
            }
            throw Suggestions.unknown(type.getSimpleName(), name, names);
        }
        try {
            if (type == UUID.class) {
                return UUID.fromString(name);
            } else if (type == Currency.class) {
                return Currency.getInstance(name);
            } else if (type == Locale.class) {
                return new Locale.Builder().setLanguageTag(name).build();
            }
            return type == ZoneId.class ? ZoneId.of(name) : type == URI.class ? URI.create(name) : null;
        } catch (IllegalArgumentException | IllformedLocaleException | DateTimeException namesNone) {
            return null;
        }
    }
}
