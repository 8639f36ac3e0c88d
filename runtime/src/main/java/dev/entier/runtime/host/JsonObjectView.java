package dev.entier.runtime.host;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An object of a JSON tree as a map, whose values are the tree's own nodes. */
public final class JsonObjectView extends AbstractMap<String, @Nullable Object> {
    private final Object node;
    private final Methods methods;

    /**
     * How a library reads its objects.
     *
     * @param member gives null for a name that is absent
     * @param names gives an {@code Iterable} or an {@code Iterator}
     */
    record Methods(BiFunction<Object, Object, @Nullable Object> member, HostMethod names, HostMethod size) {}

    JsonObjectView(Object node, Methods methods) {
        this.node = node;
        this.methods = methods;
    }

    Object node() {
        return node;
    }

    @Override
    public @Nullable Object get(Object key) {
        return key instanceof String ? methods.member.apply(node, key) : null;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return (Integer) Objects.requireNonNull(methods.size.call(node));
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return JsonObjectView.this.size();
            }

            @Override
            public Iterator<Entry<String, @Nullable Object>> iterator() {
                Object all = Objects.requireNonNull(methods.names.call(node));
                Iterator<?> names = all instanceof Iterable<?> iterable ? iterable.iterator() : (Iterator<?>) all;
                return new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                        return names.hasNext();
                    }

                    @Override
                    public Entry<String, @Nullable Object> next() {
                        String name = (String) names.next();
                        return new SimpleImmutableEntry<>(name, get(name));
                    }
                };
            }
        };
    }
}
