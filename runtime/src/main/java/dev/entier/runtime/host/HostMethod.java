package dev.entier.runtime.host;

import dev.entier.runtime.value.Errors;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A public method of a library's class, which takes and gives objects. It throws what the method does. */
record HostMethod(MethodHandle handle) {
    static HostMethod find(Class<?> type, String name, Class<?>... parameters) throws ReflectiveOperationException {
        MethodType declared =
                MethodType.methodType(type.getMethod(name, parameters).getReturnType(), parameters);
        MethodHandle handle = MethodHandles.publicLookup().findVirtual(type, name, declared);
        return new HostMethod(handle.asType(handle.type().erase().changeReturnType(Object.class)));
    }

    /** Returns a class, the classes that it extends, and then all their interfaces. */
    static List<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            all.add(each);
        }
        for (int i = 0; i < all.size(); i++) {
            for (Class<?> face : all.get(i).getInterfaces()) {
                if (!all.contains(face)) {
                    all.add(face);
                }
            }
        }
        return all;
    }

    @Nullable
    Object call(Object receiver) {
        try {
            return handle.invokeExact(receiver);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Nullable
    Object call(Object receiver, Object argument) {
        try {
            return handle.invokeExact(receiver, argument);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Nullable
    Object callAt(Object receiver, int index) {
        try {
            return handle.invokeExact(receiver, index);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : Errors.thrownBy("a library", thrown);
    }
}
