package dev.entier.ir;

import java.lang.invoke.MethodType;
import java.util.Collections;

/** A static method that has no side effect and does not throw. */
public record Intrinsic(Class<?> owner, String name, MethodType type) implements Detail {
    public static Intrinsic of(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        return new Intrinsic(owner, name, MethodType.methodType(result, parameters));
    }

    public static Intrinsic onWords(Class<?> owner, String name, int count) {
        return new Intrinsic(owner, name, MethodType.methodType(long.class, Collections.nCopies(count, long.class)));
    }

    public static Intrinsic onDoubles(Class<?> owner, String name, int count) {
        return new Intrinsic(
                owner, name, MethodType.methodType(double.class, Collections.nCopies(count, double.class)));
    }

    @Override
    public String toString() {
        return owner.getSimpleName() + "." + name;
    }
}
