package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.io.InvalidObjectException;
import java.io.Serializable;

/**
 * The serial form of a {@link Value}. The class's name is part of the format.
 *
 * @param content a {@code Long}, {@code BigInt}, {@code String}, or a {@code long[]} of a double's bits
 * @param dialect with the next component, how a text reads as a number
 */
record StoredValue(int format, Serializable content, String dialect, boolean octalLeadingZero) implements Serializable {
    static StoredValue of(Value value) {
        Dialect home = Readings.home(value);
        return new StoredValue(StoredFormat.CURRENT, content(value), home.name(), home.hasOctalLeadingZero());
    }

    private static Serializable content(Value value) {
        return switch (Representation.of(value)) {
            case LONG -> value.toLong();
            case BIG -> value.toBigInt();
            case DOUBLE -> new long[] {Double.doubleToRawLongBits(((DoubleValue) value).value())};
            case TCL_TEXT, TCL_LIST -> value.toString();
            case DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                throw new AssertionError("a typed value has a serial form of its own");
        };
    }

    private Value open() {
        if (content instanceof String text) {
            return new TclText(text, Dialect.valueOf(dialect).withOctalLeadingZero(octalLeadingZero));
        }
        if (content instanceof long[] bits && bits.length == 1) {
            return Value.of(Double.longBitsToDouble(bits[0]));
        }
        return content instanceof BigInt big ? Value.of(big) : Value.of((long) (Long) content);
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open("Value", format, this::open);
    }
}
