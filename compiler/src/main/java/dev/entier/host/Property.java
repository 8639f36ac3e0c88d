package dev.entier.host;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.host.Members;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A variable that is read from a record or a bean, through one getter for each part of its dotted name.
 *
 * @param getters each takes an {@code Object}, and gives an {@code Object} or a primitive
 * @param type what the last one is declared to give
 */
public record Property(String name, List<MethodHandle> getters, Class<?> type) {
    /** Finds a variable, or throws an error that suggests the nearest property. */
    public static Property find(Class<?> root, String name, Lookup lookup) {
        List<MethodHandle> getters = new ArrayList<>();
        DeclaredType type = DeclaredType.of(root);
        int start = 0;
        for (String step : name.split("\\.", -1)) {
            if (Map.class.isAssignableFrom(type.erasure())) {
                getters.add(throughMaps(name, start));
                return new Property(name, getters, Object.class);
            }
            MethodHandle getter = getter(type.erasure(), step, name, lookup);
            type = type.property(step);
            getters.add(getter.asType(getter.type().erase()));
            start += step.length() + 1;
        }
        return new Property(name, getters, type.erasure() == char.class ? Character.class : type.erasure());
    }

    /** Returns the getter of one property on the way to a variable, or says why there is none. */
    public static MethodHandle getter(Class<?> type, String property, String variable, Lookup lookup) {
        if (!Members.of(type).has(property)) {
            throw Getters.unknown(type, property, variable);
        }
        MethodHandle getter = Members.of(type).getter(property, lookup);
        if (getter == null) {
            Contract.checkAccess(type, lookup);
            throw new IllegalArgumentException(
                    type.getName() + "." + property + " is out of reach of the lookup " + lookup);
        }
        return getter;
    }

    private static MethodHandle throughMaps(String name, int start) {
        try {
            MethodType type = MethodType.methodType(Object.class, Object.class, String.class, int.class);
            return MethodHandles.insertArguments(
                    MethodHandles.lookup().findStatic(Lookups.class, "path", type), 1, name, start);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Lookups.path is out of reach", e);
        }
    }

    /** Reads the variable without generated code. A null on the way makes it null. */
    public @Nullable Object read(@Nullable Object root) {
        Object value = root;
        for (int i = 0; i < getters.size() && value != null; i++) {
            try {
                value = getters.get(i).invoke(value);
            } catch (Error e) {
                throw e;
            } catch (Throwable e) {
                throw failure(e);
            }
        }
        return value;
    }

    public EntierException failure(Throwable thrown) {
        return Getters.failure(name, thrown);
    }
}
