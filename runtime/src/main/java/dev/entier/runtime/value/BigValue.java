package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;

/** An integer that does not fit a {@code long}. {@link Value#of(BigInt)} decides that. */
public record BigValue(BigInt value) implements RepresentedValue {
    /** Returns the integer whose two's complement is these words. */
    public static Value ofWords(long high, long low) {
        return high == low >> 63 ? new LongValue(low) : new BigValue(BigInt.ofWords(high, low));
    }

    @Override
    public Representation representation() {
        return Representation.BIG;
    }

    @Override
    public long footprint() {
        return value.bitLength() / 7L + Context.ELEMENT_BYTES;
    }

    @Override
    public BigInt toBigInt() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigValue that ? value.equals(that.value) : Readings.spellsTheSame(this, other);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return value.toString();
    }

    private Object writeReplace() {
        return StoredValue.of(this);
    }
}
