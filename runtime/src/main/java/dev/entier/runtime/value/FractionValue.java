package dev.entier.runtime.value;

import dev.entier.runtime.number.Fraction;
import org.jspecify.annotations.Nullable;

/** An exact number that is not a short decimal. */
public record FractionValue(Fraction fraction, @Nullable Object origin) implements BusinessValue {
    public FractionValue(Fraction fraction) {
        this(fraction, null);
    }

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
        return StoredScalar.of(this);
    }
}
