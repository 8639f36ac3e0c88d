package dev.entier.runtime.value;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list, read in place: each item becomes a value when it is needed.
 *
 * @param items the host's objects, or values
 * @param name gives what an error calls the list
 * @param reader converts the items
 * @param footprint what the evaluation holds through this list, which leaves out what the host holds
 */
public record ListValue(
        Collection<?> items,
        Object name,
        ValueReader reader,
        long footprint,
        @Nullable Object origin) implements BusinessValue {
    /** Returns a view of the host's collection. */
    public static ListValue view(Collection<?> items, Object name, ValueReader reader) {
        return new ListValue(items, name, reader, 32, null);
    }

    /** Returns a list of values that nothing else will change. */
    public static ListValue of(Context context, Collection<Value> elements, ValueReader reader) {
        context.checkLength(elements.size());
        context.allocate(8L * elements.size() + 64);
        return new ListValue(elements, "a list", reader, footprint(elements), null);
    }

    /** A value that is shared many times over could count for more than a word holds. */
    static long footprint(Collection<Value> values) {
        long bytes = 64;
        for (Value value : values) {
            bytes = Math.min(1L << 50, bytes + RepresentedValue.footprint(value));
        }
        return bytes;
    }

    ListValue from(Object source) {
        return new ListValue(items, name, reader, footprint, source);
    }

    /** Converts one of the items, and counts the work. Only an error is worth the words that say what it was. */
    public Value read(Context context, @Nullable Object item) {
        context.spend(4);
        try {
            return reader.read(item, name, context);
        } catch (EntierException e) {
            throw e.errorCode().equals(List.of("ENTIER", "VALUE"))
                    ? new EntierException("an element of " + e.reason(), e.errorCode())
                    : e;
        }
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
        return reader.serialForm(this);
    }
}
