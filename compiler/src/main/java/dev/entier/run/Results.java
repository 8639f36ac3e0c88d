package dev.entier.run;

import dev.entier.core.program.Outputs;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.ListValue;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The results of a set under their names, which every call shares. */
public final class Results extends AbstractMap<String, Value> implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Names names;
    /** After a null, as {@link Outputs} gathers them. */
    private final transient List<?> values;

    /** Names in order, and the index of each. */
    public record Names(List<String> inOrder, Map<String, Integer> indexes) {
        public Names(List<String> inOrder) {
            this(
                    inOrder,
                    IntStream.range(0, inOrder.size()).boxed().collect(Collectors.toMap(inOrder::get, index -> index)));
        }
    }

    public Results(Names names, Value gathered) {
        this.names = names;
        this.values = (List<?>) ((ListValue) gathered).items();
    }

    @Override
    public @Nullable Value get(Object name) {
        Integer index = names.indexes.get(name);
        return index == null ? null : (Value) values.get(index + 1);
    }

    @Override
    public boolean containsKey(Object name) {
        return names.indexes.containsKey(name);
    }

    @Override
    public int size() {
        return names.inOrder.size();
    }

    @Override
    public Set<Entry<String, Value>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return Results.this.size();
            }

            @Override
            public Iterator<Entry<String, Value>> iterator() {
                return new AbstractList<Entry<String, Value>>() {
                    @Override
                    public Entry<String, Value> get(int index) {
                        return Map.entry(names.inOrder.get(index), (Value) values.get(index + 1));
                    }

                    @Override
                    public int size() {
                        return Results.this.size();
                    }
                }.iterator();
            }
        };
    }

    private Object writeReplace() {
        return new LinkedHashMap<>(this);
    }
}
