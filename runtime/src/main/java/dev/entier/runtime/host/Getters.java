package dev.entier.runtime.host;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Suggestions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads properties by the class that an object turns out to have, as far as one lookup reaches. */
public final class Getters {
    /** Reaches public classes. */
    public static final Getters PUBLIC = new Getters(MethodHandles.publicLookup());

    private static final MethodType GENERAL = MethodType.methodType(Object.class, Object.class);

    private static final ClassCache<Map<String, MethodHandle>> OPEN =
            new ClassCache<>(type -> new ConcurrentHashMap<>());

    /**
     * One handle serves every lookup that has shown that it reaches a property. HotSpot compiles each handle apart, so
     * thousands of formulas with their own would never get warm.
     */
    private static final ClassCache<Map<String, MethodHandle>> SHARED =
            new ClassCache<>(type -> new ConcurrentHashMap<>());

    private final Lookup lookup;

    /** What only a private lookup reaches belongs to its own module, so this holds nothing that the lookup does not. */
    private final Map<Class<?>, Map<String, MethodHandle>> privileged = new ConcurrentHashMap<>();

    private Getters(Lookup lookup) {
        this.lookup = lookup;
    }

    public static Getters of(Lookup lookup) {
        return lookup == MethodHandles.publicLookup() ? PUBLIC : new Getters(lookup);
    }

    /** Returns the {@linkplain Members#getter getter} of a property that a class has, or null if it is out of reach. */
    public @Nullable MethodHandle find(Class<?> type, String name) {
        return Members.of(type).getter(name, lookup);
    }

    /** Reads a property, which the formula spells as the subject. */
    public @Nullable Object read(Object bean, String name, Object subject) {
        return read(bean, bean.getClass(), name, subject);
    }

    /** Reads a property by the meaning that its name has in a supertype. */
    public @Nullable Object read(Object bean, Class<?> type, String name, Object subject) {
        MethodHandle getter = general(type, name, subject);
        try {
            return getter.invokeExact(bean);
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw failure(subject, e);
        }
    }

    /** Returns the public getter of a bean's property if something has asked for it before, and otherwise null. */
    public static @Nullable MethodHandle known(Class<?> type, String name) {
        return HostClass.of(type).reading() == HostClass.Reading.BEAN
                ? OPEN.get(type).get(name)
                : null;
    }

    /** Does what {@link #general} does, or gives null. */
    public @Nullable MethodHandle generalIfAny(Class<?> type, String name) {
        return Members.of(type).has(name) && find(type, name) != null ? general(type, name, name) : null;
    }

    /** Returns what reads a property as an {@code Object}. It is shared by all who reach it. */
    public MethodHandle general(Class<?> type, String name, Object subject) {
        MethodHandle getter = privileged.getOrDefault(type, Map.of()).get(name);
        getter = getter != null ? getter : OPEN.get(type).get(name);
        return getter != null ? getter : reach(type, name, subject);
    }

    private MethodHandle reach(Class<?> type, String name, Object subject) {
        if (!Members.of(type).has(name)) {
            throw unknown(type, name, subject);
        }
        MethodHandle declared = find(type, name);
        if (declared == null) {
            throw Errors.of(
                            "can't read " + Errors.quote(subject.toString()) + ": " + type.getName()
                                    + " is not public, or its module does not export it",
                            "ENTIER",
                            "ACCESS")
                    .note("make it public, or pass a MethodHandles.Lookup to Expression.on");
        }
        MethodHandle getter = SHARED.get(type).computeIfAbsent(name, key -> declared.asType(GENERAL));
        if (PUBLIC.find(type, name) != null) {
            OPEN.get(type).put(name, getter);
        } else if (type.getModule() == lookup.lookupClass().getModule()) {
            privileged.computeIfAbsent(type, key -> new ConcurrentHashMap<>()).put(name, getter);
        }
        return getter;
    }

    /** Returns the error for a property that a class does not have. */
    public static EntierException unknown(Class<?> type, String name, Object subject) {
        return unknown(type.getTypeName(), Members.of(type).names(), name, subject);
    }

    static EntierException unknown(String type, Set<String> known, String name, Object subject) {
        return Suggestions.unknown("property", name, known)
                .note("variable " + Errors.quote(subject.toString()) + " is looked for in " + type);
    }

    public static EntierException failure(Object subject, Throwable thrown) {
        return Errors.thrownBy("the getter of " + Errors.quote(subject.toString()), thrown);
    }
}
