package dev.entier.host;

import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the method of a user's interface, and says what to do about a type that is out of reach. */
public final class Interfaces {
    /** Kept with each interface, so that it holds no class loader but that one's. */
    private static final ClassValue<Method> METHODS = new ClassValue<>() {
        @Override
        protected Method computeValue(Class<?> type) {
            return findMethod(type);
        }
    };

    private Interfaces() {}

    /** Returns the one abstract method, all of whose types are {@link JavaType}s. */
    public static Method abstractMethod(Class<?> type) {
        return METHODS.get(type);
    }

    private static Method findMethod(Class<?> type) {
        if (!type.isInterface() || type.isSealed()) {
            throw new IllegalArgumentException(
                    type.getName() + (type.isInterface() ? " is sealed" : " is not an interface"));
        }
        Map<String, Method> found = new HashMap<>();
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
                found.put(method.getName() + List.of(method.getParameterTypes()) + method.getReturnType(), method);
            }
        }
        if (found.size() != 1) {
            throw new IllegalArgumentException(
                    type.getName() + " must have one abstract method, and has " + found.size());
        }
        Method method = found.values().iterator().next();
        JavaType.of(method.getReturnType(), method);
        for (Class<?> parameter : method.getParameterTypes()) {
            JavaType.of(parameter, method);
        }
        return method;
    }

    private static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
            case "hashCode", "toString" -> method.getParameterCount() == 0;
            default -> false;
        };
    }

    /** Throws unless a lookup can reach a type. */
    public static void checkAccess(Class<?> type, Lookup lookup) {
        try {
            lookup.accessClass(type);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(
                    type.getName() + " is not public, or its module does not export it: pass a MethodHandles.Lookup"
                            + " that can reach it, such as MethodHandles.lookup() from its own package",
                    e);
        }
    }
}
