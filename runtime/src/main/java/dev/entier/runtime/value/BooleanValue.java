package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import dev.entier.runtime.typed.StoredTypedValue;

/** True or false. */
public record BooleanValue(boolean value) implements BusinessValue {
    public static final BooleanValue TRUE = new BooleanValue(true);
    public static final BooleanValue FALSE = new BooleanValue(false);

    public static Value of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public Representation representation() {
        return Representation.BOOLEAN;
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
