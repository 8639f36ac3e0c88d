package dev.entier.runtime.typed;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Form;
import dev.entier.runtime.value.Readings;

/** True or false. */
public record BooleanValue(boolean value) implements TypedValue {
    public static final BooleanValue TRUE = new BooleanValue(true);
    public static final BooleanValue FALSE = new BooleanValue(false);

    public static Value of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public Form form() {
        return Form.BOOLEAN;
    }

    @Override
    public boolean toBoolean() {
        return value;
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
        return String.valueOf(value);
    }

    private Object writeReplace() {
        return StoredTypedValue.of(this);
    }
}
