package dev.entier.runtime.host;

import dev.entier.runtime.value.Errors;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A public method of a library's class, which takes and gives objects. It throws what the method does. */
record HostMethod(MethodHandle handle) {
    static HostMethod find(Class<?> type, String name, Class<?>... parameters) throws ReflectiveOperationException {
        MethodType declared =
                MethodType.methodType(type.getMethod(name, parameters).getReturnType(), parameters);
        MethodHandle handle = MethodHandles.publicLookup().findVirtual(type, name, declared);
        return new HostMethod(handle.asType(handle.type().erase().changeReturnType(Object.class)));
    }

    /**
     * Finds a method that takes a name. HotSpot inlines a handle only where it is a constant, and a lambda wherever it
     * is the usual one. So this makes a lambda if Entier's own class loader sees the library.
     */
    @SuppressWarnings("unchecked") // The lambda's class is raw.
    static BiFunction<Object, Object, @Nullable Object> byName(Class<?> type, String name)
            throws ReflectiveOperationException {
        HostMethod general = find(type, name, String.class);
        try {
            if (Class.forName(type.getName(), false, HostMethod.class.getClassLoader()) != type) {
                return general::call;
            }
            HostMethod.class.getModule().addReads(type.getModule());
            Lookup lookup = MethodHandles.lookup();
            MethodHandle direct = lookup.unreflect(type.getMethod(name, String.class));
            return (BiFunction<Object, Object, @Nullable Object>) LambdaMetafactory.metafactory(
                            lookup,
                            "apply",
                            MethodType.methodType(BiFunction.class),
                            MethodType.genericMethodType(2),
                            direct,
                            direct.type())
                    .getTarget()
                    .invoke();
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable outOfReach) {
            return general::call;
        }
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
