package dev.entier.runtime.value;

import dev.entier.runtime.Value;

/** The side of a value that only Entier sees. */
public sealed interface RepresentedValue extends Value
        permits LongValue, BigValue, DoubleValue, TclText, TclList, BusinessValue {
    Representation representation();

    /** Estimates the bytes that this value holds, as if it shared nothing. */
    default long footprint() {
        return 32;
    }

    static long footprint(Value value) {
        if (value instanceof ObjectValue object) {
            return object.footprint();
        } else if (value instanceof ListValue list) {
            return list.footprint();
        } else if (value instanceof TextValue text) {
            return text.footprint();
        }
        return (value instanceof LongValue || value instanceof DecimalValue)
                ? 32
                : ((RepresentedValue) value).footprint();
    }

    /** Estimates the bytes of a value that were too few to count when it was made, and matter once many are kept. */
    static long uncounted(Value value) {
        if (value instanceof LongValue) {
            return 24;
        } else if (value instanceof FractionValue || value instanceof TimeValue) {
            return Math.min(footprint(value), 256);
        }
        return value instanceof TextValue ? 64 : 32;
    }
}
