package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import org.jspecify.annotations.Nullable;

/** True or false. */
public record BooleanValue(boolean value, @Nullable Object origin) implements BusinessValue {

    public static final BooleanValue TRUE = new BooleanValue(true, null);
    public static final BooleanValue FALSE = new BooleanValue(false, null);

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
        return StoredScalar.of(this);
    }
}
