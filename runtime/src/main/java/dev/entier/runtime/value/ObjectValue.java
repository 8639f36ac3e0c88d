package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map, a record or a bean, read in place.
 *
 * @param reader converts its parts, even after the evaluation
 * @param footprint what the evaluation holds through this object, which leaves out what the host holds
 */
public record ObjectValue(
        Object host,
        ValueReader reader,
        long footprint,
        @Nullable Object origin) implements BusinessValue {
    /** Returns a view of the host's object. */
    public static ObjectValue view(Object host, ValueReader reader) {
        return new ObjectValue(host, reader, 32, null);
    }

    /** Returns an object that nothing else will change, given the values that only it holds. */
    public static ObjectValue of(Context context, Object own, Collection<Value> values, ValueReader reader) {
        context.allocate(4L * values.size() + 96 + ListValue.uncounted(values));
        return new ObjectValue(own, reader, ListValue.footprint(values) + 32, null);
    }

    /** Does the same for an object whose every byte has been counted. */
    public static ObjectValue counted(Object own, Value[] values, ValueReader reader) {
        long bytes = 96;
        for (Value value : values) {
            bytes += RepresentedValue.footprint(value) + 4;
        }
        return new ObjectValue(own, reader, bytes, null);
    }

    ObjectValue from(Object source) {
        return new ObjectValue(host, reader, footprint, source);
    }

    /** Testing for a class is far cheaper than for an interface. */
    public @Nullable Map<?, ?> map() {
        return host instanceof AbstractMap<?, ?> map ? map : host instanceof Map<?, ?> other ? other : null;
    }

    /** Tells whether this is one of {@code java.time}'s values that have no kind of their own. */
    public boolean isCalendarValue() {
        return host instanceof YearMonth
                || host instanceof Year
                || host instanceof MonthDay
                || host instanceof Period
                || host instanceof OffsetTime;
    }

    /** Returns the entries of a map, or reads all the properties of any other object. */
    public Map<?, ?> entries() {
        Map<?, ?> map = map();
        return map != null ? map : reader.properties(host);
    }

    /** Converts a key or a value from among the {@link #entries}, and counts the work. */
    public Value read(Context context, @Nullable Object part) {
        context.spend(4);
        return reader.read(part, "an entry of an object", context);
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
        return reader.serialForm(this);
    }
}
