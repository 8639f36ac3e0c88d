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
    static final int VIEW_BYTES = 40;

    private static final String COMPUTED = "a sequence";

    /** Returns a view of the host's collection. */
    public static ListValue view(Collection<?> items, Object name, ValueReader reader) {
        return new ListValue(items, name, reader, VIEW_BYTES, null);
    }

    /** Returns a list of values that nothing else will change. */
    public static ListValue of(Context context, Collection<Value> elements, ValueReader reader) {
        context.allocate(uncounted(elements));
        return counted(context, elements, reader);
    }

    /** Does the same for values whose every byte has been counted. */
    public static ListValue counted(Context context, Collection<Value> elements, ValueReader reader) {
        context.checkLength(elements.size());
        context.allocate(4L * elements.size() + 64);
        return new ListValue(elements, "a list", reader, footprint(elements), null);
    }

    /** Returns a list whose elements are made when they are read. */
    public static ListValue computed(List<Value> elements, ValueReader reader) {
        return new ListValue(elements, COMPUTED, reader, 2 * VIEW_BYTES, null);
    }

    /** Tells whether its items are held in a collection that an evaluation has made. */
    public boolean isOwn() {
        return footprint > VIEW_BYTES && name != (Object) COMPUTED;
    }

    /** Estimates what it takes to keep one of the items. */
    public int bytesToKeep() {
        return name == (Object) COMPUTED ? 40 : 8;
    }

    /** Returns a list of some of these items, which nothing else will change. */
    public ListValue with(Context context, List<?> some) {
        context.allocate(4L * some.size() + 64);
        long bytes = 8L * some.size() + 64;
        for (int i = 0; i < some.size() && footprint > VIEW_BYTES; i++) {
            bytes = Math.min(
                    1L << 50, bytes + (some.get(i) instanceof Value value ? RepresentedValue.footprint(value) : 0));
        }
        return new ListValue(some, name, reader, bytes, null);
    }

    static long uncounted(Collection<Value> values) {
        long bytes = 0;
        for (Value value : values) {
            bytes += RepresentedValue.uncounted(value);
        }
        return bytes;
    }

    /** A value that is shared many times over could count for more than a word holds. */
    static long footprint(Collection<Value> values) {
        long bytes = 64;
        for (Value value : values) {
            bytes = Math.min(1L << 50, bytes + RepresentedValue.footprint(value) + 4);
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
