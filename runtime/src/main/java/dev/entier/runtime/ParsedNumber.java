package dev.entier.runtime;

import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import org.jspecify.annotations.Nullable;

/** A number that a {@link NumberParser} has read, classified as in TIP 638. */
public final class ParsedNumber {
    private final Value number;
    private final int end;
    private final @Nullable Value classified;

    /** How a number is held. Later releases may add types, so give a {@code switch} over them a default. */
    public enum Type {
        /** An integer that fits a {@code long}. */
        INT,
        /** Any other integer. */
        BIG,
        /** A double other than NaN. */
        DOUBLE,
        /** A quiet NaN, with its sign and payload. */
        NAN
    }

    ParsedNumber(Value number, int end) {
        this.number = number;
        this.end = end;
        this.classified = null;
    }

    ParsedNumber(Value number, Value classified) {
        this.number = number;
        this.end = 0;
        this.classified = classified;
    }

    /** Returns how the number is held. */
    public Type type() {
        if (number instanceof DoubleValue real) {
            return Double.isNaN(real.value()) ? Type.NAN : Type.DOUBLE;
        }
        return number instanceof LongValue ? Type.INT : Type.BIG;
    }

    /** Returns an {@code INT}. Any other type throws an {@link EntierException}. */
    public long longValue() {
        return number.toLong();
    }

    /** Returns an {@code INT} or a {@code BIG}. Any other type throws an {@link EntierException}. */
    public BigInt bigValue() {
        return number.toBigInt();
    }

    /** Returns the nearest double, which may be an infinity, or the NaN with its payload. */
    public double doubleValue() {
        return Readings.nearestDouble(number);
    }

    /** Returns the number in its canonical spelling. */
    public Value value() {
        return number;
    }

    /** Returns the index in the text after the last character that was read. */
    public int end() {
        return classified == null ? end : classified.toString().length();
    }

    @Override
    public String toString() {
        return type() + " " + number;
    }
}
