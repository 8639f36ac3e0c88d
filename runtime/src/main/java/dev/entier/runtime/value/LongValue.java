package dev.entier.runtime.value;

/** An integer that fits a {@code long}. */
public record LongValue(long value) implements RepresentedValue {
    public static final LongValue ZERO = new LongValue(0);
    public static final LongValue ONE = new LongValue(1);

    @Override
    public Representation representation() {
        return Representation.LONG;
    }

    @Override
    public long toLong() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongValue that ? value == that.value : Readings.spellsTheSame(this, other);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }

    private Object writeReplace() {
        return StoredValue.of(this);
    }
}
