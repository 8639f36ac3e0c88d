package dev.entier.runtime.host;

import dev.entier.runtime.value.Errors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The host's own rule for what the objects of a class, or of its subclasses, read as. */
public record Adapter(Class<?> type, Function<Object, ? extends @Nullable Object> function) {
    @Nullable
    Object apply(Object object) {
        try {
            return function.apply(object);
        } catch (RuntimeException e) {
            throw Errors.thrownBy("the adapter of " + type.getName(), e);
        }
    }
}
