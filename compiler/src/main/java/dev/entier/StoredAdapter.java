package dev.entier;

import dev.entier.runtime.host.Adapter;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Function;

/** The serial form of an adapter, from format 3. The names of this class and its fields are part of the format. */
final class StoredAdapter implements Serializable {
    private static final long serialVersionUID = 1;

    private final Class<?> type;

    @SuppressWarnings("serial") // Writing it is what finds out.
    private final Function<Object, ?> function;

    StoredAdapter(Adapter adapter) {
        this.type = adapter.type();
        this.function = adapter.function();
    }

    void addTo(Engine.Builder builder) {
        builder.adapter(type, function);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        StoredFunction.write(out, "the adapter of " + type.getName());
    }
}
