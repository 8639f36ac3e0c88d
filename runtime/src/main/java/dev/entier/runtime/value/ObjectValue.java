package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.HostWriter;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.typed.StoredTypedValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map, a record or a bean, read in place.
 *
 * @param getters what reads a record or a bean, even after the evaluation
 * @param footprint what the evaluation holds through this object, which leaves out what the host holds
 */
public record ObjectValue(Object host, Getters getters, long footprint) implements BusinessValue {
    /** Returns a map that nothing else will change. Its keys are as {@link HostWriter#key} gives them. */
    public static ObjectValue of(Context context, Map<@Nullable Object, Value> entries) {
        context.allocate(64L * entries.size() + 64);
        return new ObjectValue(entries, Getters.PUBLIC, ListValue.footprint(entries.values()) + 64L * entries.size());
    }

    /** Returns the entries of a map, or reads all the properties of any other object. */
    public Map<?, ?> entries() {
        if (host instanceof Map<?, ?> map) {
            return map;
        }
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (String name : Members.of(host.getClass()).names()) {
            properties.put(name, getters.read(host, name, name));
        }
        return properties;
    }

    /** Converts a key or a value from among the {@link #entries}, and counts the work. */
    public Value read(Context context, @Nullable Object part) {
        context.spend(4);
        return HostReader.read(part, "an entry of an object", context, getters);
    }

    @Override
    public Representation representation() {
        return Representation.OBJECT;
    }

    @Override
    public boolean equals(Object other) {
        return (other instanceof ObjectValue that && host == that.host) || Readings.spellsTheSame(this, other);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return Spelling.of(Context.ofHost(), this);
    }

    private Object writeReplace() {
        return StoredTypedValue.of(this);
    }
}
