package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.typed.StoredTypedValue;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list, read in place: each item becomes a value when it is needed.
 *
 * @param items the host's objects, or values
 * @param name what an error calls the list
 * @param footprint what the evaluation holds through this list, which leaves out what the host holds
 */
public record ListValue(Collection<?> items, String name, long footprint) implements BusinessValue {
    private static final String OWN = "a list";

    /** Returns a view of the host's collection. */
    public static ListValue view(Collection<?> items, String name) {
        return new ListValue(items, name, 32);
    }

    /** Returns a list of values that nothing else will change. */
    public static ListValue of(Context context, List<Value> elements) {
        context.checkLength(elements.size());
        context.allocate(8L * elements.size() + 64);
        return new ListValue(elements, OWN, footprint(elements));
    }

    /** A value that is shared many times over could count for more than a word holds. */
    static long footprint(Collection<Value> values) {
        long bytes = 64;
        for (Value value : values) {
            bytes = Math.min(1L << 50, bytes + RepresentedValue.footprint(value));
        }
        return bytes;
    }

    /** Converts one of the items, and counts the work. */
    public Value read(Context context, @Nullable Object item) {
        context.spend(4);
        return HostReader.readElement(item, name, context);
    }

    List<Value> elements(Context context) {
        return items.stream().map(item -> read(context, item)).toList();
    }

    @Override
    public Representation representation() {
        return Representation.LIST;
    }

    @Override
    public boolean equals(Object other) {
        return Readings.spellsTheSame(this, other);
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
