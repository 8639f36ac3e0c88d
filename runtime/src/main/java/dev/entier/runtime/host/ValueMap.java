package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ObjectValue;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A map of Entier's own. Maps with the same keys may share them. As a Java map, it answers only for a {@code String}.
 */
public final class ValueMap extends AbstractMap<Value, Value> {
    private final ValueSet keys;
    private final Value[] values;

    /** Takes a value for each key, in an array that nothing else will change. */
    public ValueMap(ValueSet keys, Value[] values) {
        this.keys = keys;
        this.values = values;
    }

    /** Returns the object of a new map. */
    public static ObjectValue object(Context context, ValueSet keys, Value[] values) {
        return ObjectValue.of(context, new ValueMap(keys, values), Arrays.asList(values), HostReader.PUBLIC);
    }

    public Value value(int index) {
        return values[index];
    }

    @Override
    public @Nullable Value get(Object key) {
        int index = key instanceof String text ? keys.indexOf(text) : -1;
        return index < 0 ? null : values[index];
    }

    @Override
    public boolean containsKey(Object key) {
        return keys.contains(key);
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public ValueSet keySet() {
        return keys;
    }

    @Override
    public Set<Entry<Value, Value>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return values.length;
            }

            @Override
            public Iterator<Entry<Value, Value>> iterator() {
                return IntStream.range(0, values.length)
                        .mapToObj(i -> Map.entry(keys.get(i), values[i]))
                        .iterator();
            }
        };
    }
}
