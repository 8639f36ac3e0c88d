package dev.entier.host;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import dev.entier.core.program.VariableSource;
import dev.entier.kernel.Handles;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.host.Members;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A variable that is read from a record or a bean, through one getter for each part of its dotted name.
 *
 * @param getters each takes an {@code Object}
 * @param general those that read beans, all giving an {@code Object}. They are shared, so HotSpot compiles each once.
 * @param inMaps where the part of the name starts that is looked up in maps, or -1
 * @param type what the last one is declared to give
 */
public record Property(String name, List<MethodHandle> getters, List<MethodHandle> general, int inMaps, Class<?> type) {

    public static List<Property> all(List<String> names, Class<?> root, Lookup lookup) {
        return names.stream().map(name -> find(root, name, lookup)).toList();
    }

    /** Finds a variable, or throws an error that suggests the nearest property. */
    public static Property find(Class<?> root, String name, Lookup lookup) {
        List<MethodHandle> getters = new ArrayList<>();
        List<MethodHandle> general = new ArrayList<>();
        DeclaredType type = DeclaredType.of(root);
        int start = 0;
        for (String step : name.split("\\.", -1)) {
            if (Map.class.isAssignableFrom(type.erasure())) {
                getters.add(throughMaps(name, start));
                return new Property(name, List.copyOf(getters), List.copyOf(general), start, Object.class);
            }
            MethodHandle getter = getter(type.erasure(), step, name, lookup);
            general.add(Getters.of(lookup).general(type.erasure(), step, name));
            type = type.property(step);
            getters.add(getter);
            start += step.length() + 1;
        }
        return new Property(
                name,
                List.copyOf(getters),
                List.copyOf(general),
                -1,
                type.erasure() == char.class ? Character.class : type.erasure());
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
        return MethodHandles.insertArguments(
                Handles.ofStatic(Lookups.class, "path", Object.class, Object.class, String.class, int.class),
                1,
                name,
                start);
    }

    /** Reads variables without generated code. */
    public static @Nullable Object[] readAll(List<Property> properties, @Nullable Object root) {
        Object[] values = new Object[properties.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = properties.get(i).read(root);
        }
        return values;
    }

    /** Returns what finds the business dialect's variables in an object of a class. */
    public static VariableSource source(List<String> names, Class<?> root, Lookup lookup) {
        if (Map.class.isAssignableFrom(root) || HostClass.isJsonTree(root)) {
            return VariableSource.MAP;
        }
        List<MethodHandle> getters = new ArrayList<>();
        for (String name : names) {
            getter(root, name, name, lookup);
            getters.add(Getters.of(lookup).general(root, name, name));
        }
        return shared(GetterSwitch.source(root, getters));
    }

    /** Returns what finds Tcl's variables, or null if one takes more than a getter. */
    public static @Nullable VariableSource source(List<Property> properties, Class<?> root) {
        return properties.stream().anyMatch(property -> property.general.size() > 1 || property.inMaps >= 0)
                ? null
                : shared(GetterSwitch.source(
                        root,
                        properties.stream()
                                .map(property -> property.general.get(0))
                                .toList()));
    }

    /** Reads the variable without generated code. A null on the way makes it null. */
    private @Nullable Object read(@Nullable Object root) {
        Object value = root;
        try {
            for (int i = 0; i < general.size() && value != null; i++) {
                value = general.get(i).invokeExact(value);
            }
            return inMaps < 0 ? value : Lookups.path(value, name, inMaps);
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    public EntierException failure(Throwable thrown) {
        return Getters.failure(name, thrown);
    }

    /** Handles that find their inputs alike share a source, which then stays in the processor's cache. */
    public static VariableSource shared(VariableSource source) {
        return source == VariableSource.ARRAY ? source : Shared.SOURCES.intern(source);
    }

    private static final class Shared {
        static final Interner<VariableSource> SOURCES = Interners.newWeakInterner();
    }
}
