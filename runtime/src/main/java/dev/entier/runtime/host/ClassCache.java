package dev.entier.runtime.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers something of each class, and pins no class loader: neither the class's nor Entier's own. What is known of a
 * class that lives as long as Entier is kept here, and what is known of any other is kept with that class.
 */
public final class ClassCache<T> {
    private final Function<Class<?>, T> finder;
    private final Map<Class<?>, T> lasting = new ConcurrentHashMap<>();
    private final ClassValue<T> passing = new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
            return finder.apply(type);
        }
    };

    public ClassCache(Function<Class<?>, T> finder) {
        this.finder = finder;
    }

    public T get(Class<?> type) {
        T known = lasting.get(type);
        if (known != null) {
            return known;
        }
        return outlives(type, ClassCache.class) ? lasting.computeIfAbsent(type, finder) : passing.get(type);
    }

    /** Tells whether one class cannot be unloaded before another, so that the other's objects may refer to it. */
    public static boolean outlives(Class<?> type, Class<?> other) {
        ClassLoader loader = other.getClassLoader();
        while (loader != null && loader != type.getClassLoader()) {
            loader = loader.getParent();
        }
        return loader == type.getClassLoader() && !type.isHidden();
    }
}
