package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import dev.entier.runtime.exact.DecimalValue;
import dev.entier.runtime.typed.ObjectValue;
import dev.entier.runtime.typed.TypedValue;

/** The side of a value that only Entier sees. */
public sealed interface Held extends Value permits LongValue, BigValue, DoubleValue, TextValue, ListValue, TypedValue {
    Form form();

    /** Estimates the bytes that this value holds, as if it shared nothing. */
    default long footprint() {
        return 32;
    }

    static long footprint(Value value) {
        if (value instanceof ObjectValue object) {
            return object.footprint();
        }
        return (value instanceof LongValue || value instanceof DecimalValue) ? 32 : ((Held) value).footprint();
    }
}
