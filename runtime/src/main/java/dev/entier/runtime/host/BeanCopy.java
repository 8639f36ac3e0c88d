package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record or a bean as it was when it was copied.
 *
 * @param elements of one that is an {@code Iterable} too
 * @param original for its {@code equals}, and for the host to get back. It is null if it could not be stored.
 */
record BeanCopy(
        BeanClass type,
        Map<String, Value> properties,
        @Nullable ListValue elements,
        @Nullable Object original) {
    /** Returns the host's own record or bean, or null if only a copy is left of it. */
    static @Nullable Object originalOf(ObjectValue object) {
        return object.host() instanceof BeanCopy copy ? copy.original : object.host();
    }

    Value property(String name, Object subject) {
        Value value = properties.get(properties.containsKey(name) ? name : Members.asJavaBeansNamesIt(name));
        if (value == null) {
            throw Getters.unknown(type.name(), properties.keySet(), name, subject);
        }
        return value;
    }
}
