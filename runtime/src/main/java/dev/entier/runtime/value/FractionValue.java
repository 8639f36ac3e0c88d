package dev.entier.runtime.value;

import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.typed.StoredTypedValue;

/** An exact number that is not a short decimal. */
public record FractionValue(Fraction fraction) implements BusinessValue {
    @Override
    public Representation representation() {
        return Representation.FRACTION;
    }

    @Override
    public long footprint() {
        return fraction.footprint() + 32;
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
        return Exact.print(Context.ofHost(), this);
    }

    private Object writeReplace() {
        return StoredTypedValue.of(this);
    }
}
