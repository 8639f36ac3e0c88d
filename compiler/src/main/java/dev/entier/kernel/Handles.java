package dev.entier.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;

/** Finds handles to Entier's own methods. */
public final class Handles {
    private Handles() {}

    public static MethodHandle virtual(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        return virtual(MethodHandles.lookup(), owner, name, result, parameters);
    }

    public static MethodHandle virtual(
            Lookup lookup, Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return lookup.findVirtual(owner, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(owner.getSimpleName() + "." + name + " is out of reach", e);
        }
    }

    public static MethodHandle ofStatic(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findStatic(owner, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(owner.getSimpleName() + "." + name + " is out of reach", e);
        }
    }
}
