package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import java.util.IdentityHashMap;

/**
 * What one evaluation remembers of the host's objects, by their identity.
 *
 * @param results what each {@code Supplier} gave, and each {@code Iterable} has given so far
 * @param indexes of the sets and maps that could not answer a search themselves
 */
public record HostMemory(IdentityHashMap<Object, Value> results, IdentityHashMap<Object, Object> indexes) {
    HostMemory() {
        this(new IdentityHashMap<>(4), new IdentityHashMap<>(4));
    }
}
