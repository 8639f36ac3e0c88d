package dev.entier.runtime.exact;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.typed.BusinessKind;
import dev.entier.runtime.typed.BusinessValue;
import dev.entier.runtime.typed.StoredTypedValue;
import dev.entier.runtime.typed.WrongKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.Representation;

/**
 * The number {@code numerator / (denominator * 10^scale)}, which need not be in lowest terms. Arithmetic also uses this
 * as the general form of any exact number.
 *
 * @param denominator positive, and 1 for a decimal
 */
public record FractionValue(BigInt numerator, BigInt denominator, int scale, int places) implements BusinessValue {
    /** Returns an exact number in the general form. */
    public static FractionValue of(Value number) {
        return switch (Representation.of(number)) {
            case LONG, BIG -> new FractionValue(Readings.big(number), BigInt.ONE, 0, 0);
            case DECIMAL -> {
                DecimalValue decimal = (DecimalValue) number;
                yield new FractionValue(BigInt.of(decimal.unscaled()), BigInt.ONE, decimal.scale(), decimal.places());
            }
            case FRACTION -> (FractionValue) number;
            case DOUBLE, TCL_TEXT, TCL_LIST, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                throw new WrongKind(number, BusinessKind.NUMBER);
        };
    }

    public boolean isDecimal() {
        return denominator.bitLength() == 1;
    }

    /** Returns the size of the longer of the numerator and the denominator. */
    public int bits() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    @Override
    public Representation representation() {
        return Representation.FRACTION;
    }

    @Override
    public long footprint() {
        return ((long) numerator.bitLength() + denominator.bitLength()) / 7 + Context.ELEMENT_BYTES;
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
        return Numerals.print(Context.ofHost(), this);
    }

    private Object writeReplace() {
        return StoredTypedValue.of(this);
    }
}
