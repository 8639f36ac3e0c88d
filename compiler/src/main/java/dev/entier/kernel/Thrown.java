package dev.entier.kernel;

import org.jspecify.annotations.Nullable;

/** What an effect threw. It is given like a result, so that code which gives up on it does not cause it again. */
public record Thrown(Throwable cause, @Nullable Object[] arguments) {
    public static Object of(Throwable cause, @Nullable Object[] arguments) {
        if (cause instanceof Error error) {
            throw error;
        }
        return new Thrown(cause, arguments);
    }

    public static boolean isNot(@Nullable Object outcome) {
        return !(outcome instanceof Thrown);
    }
}
