package dev.entier.runtime.typed;

import dev.entier.runtime.value.Form;
import dev.entier.runtime.value.Readings;

/** No value. */
public record NullValue() implements TypedValue {
    public static final NullValue NULL = new NullValue();

    @Override
    public Form form() {
        return Form.NULL;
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
        return StoredTypedValue.of(this);
    }
}
