package dev.entier.ir;

import java.lang.invoke.MethodType;
import java.util.Collections;

/**
 * A method that generated code calls. Only one that is pinned and never shared may throw or have an effect.
 *
 * @param type of an instance method, with the receiver as its first parameter
 */
public record Intrinsic(Class<?> owner, String name, MethodType type, boolean isStatic) implements Detail {
    private Intrinsic(Class<?> owner, String name, MethodType type) {
        this(owner, name, type, true);
    }

    /** Returns an instance method. A call of it in generated code has a type profile of its own. */
    public static Intrinsic method(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        return new Intrinsic(owner, name, MethodType.methodType(result, owner, parameters), false);
    }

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
