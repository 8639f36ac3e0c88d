package dev.entier.runtime.value;

import dev.entier.runtime.text.DoublePrinter;

/** A double. NaN is always quiet. */
public record DoubleValue(double value) implements RepresentedValue {

    public DoubleValue {
        if (Double.isNaN(value)) {
            value = Double.longBitsToDouble(Double.doubleToRawLongBits(value) | DoublePrinter.QUIET);
        }
    }

    @Override
    public Representation representation() {
        return Representation.DOUBLE;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DoubleValue that
                ? Double.doubleToRawLongBits(value) == Double.doubleToRawLongBits(that.value)
                : Readings.spellsTheSame(this, other);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return DoublePrinter.shortest(value);
    }

    private Object writeReplace() {
        return StoredValue.of(this);
    }
}
