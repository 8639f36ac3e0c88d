package dev.entier.runtime.value;

import dev.entier.runtime.Value;

/**
 * The number {@code unscaled / 10^scale}. It has a fraction or places, or it would be a {@link LongValue}.
 *
 * @param places the fewest digits that are written after the point. A scale beyond them is needed in full.
 */
public record DecimalValue(long unscaled, int scale, int places) implements BusinessValue {
    /** Returns a number in its normal form. */
    public static Value of(long unscaled, int scale, int places) {
        long digits = unscaled;
        int needed = digits == 0 ? Math.min(scale, places) : scale;
        for (; needed > places && digits % 10 == 0; needed--) {
            digits /= 10;
        }
        return (needed | places) == 0 ? new LongValue(digits) : new DecimalValue(digits, needed, places);
    }

    @Override
    public Representation representation() {
        return Representation.DECIMAL;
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
