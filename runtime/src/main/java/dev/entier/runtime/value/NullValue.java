package dev.entier.runtime.value;

/** No value. */
public record NullValue() implements BusinessValue {
    public static final NullValue NULL = new NullValue();

    @Override
    public Representation representation() {
        return Representation.NULL;
    }

    @Override
    public boolean isNull() {
        return true;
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
        return "null";
    }

    private Object writeReplace() {
        return StoredScalar.of(this);
    }
}
