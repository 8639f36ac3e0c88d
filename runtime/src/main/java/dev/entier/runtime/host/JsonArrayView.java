package dev.entier.runtime.host;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An array of a JSON tree as a list, whose elements are the tree's own nodes. */
final class JsonArrayView extends AbstractList<@Nullable Object> implements RandomAccess {
    private final Object node;
    private final Methods methods;

    /** How a library reads its arrays. */
    record Methods(HostMethod element, HostMethod size) {}

    JsonArrayView(Object node, Methods methods) {
        this.node = node;
        this.methods = methods;
    }

    Object node() {
        return node;
    }

    @Override
    public @Nullable Object get(int index) {
        return methods.element.callAt(node, index);
    }

    @Override
    public int size() {
        return (Integer) Objects.requireNonNull(methods.size.call(node));
    }
}
