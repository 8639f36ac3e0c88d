package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Column;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Tens;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * A view of decimals of 128 bits, as Arrow lays them out: each is two's complement, with its least byte first.
 *
 * @param bytes a slice that nothing else moves or reorders
 */
public record WideColumn(ByteBuffer bytes, int places) implements Column {
    private static final int BYTES = 16;
    private static final BigInt TOO_LARGE = BigInt.TEN.pow(JavaNumbers.MOST_PLACES);

    /** Returns a view of what remains in a buffer. */
    public static WideColumn of(ByteBuffer buffer, int places) {
        if (buffer.remaining() % BYTES != 0) {
            throw new IllegalArgumentException(
                    "a decimal of 128 bits takes 16 bytes, and the buffer has " + buffer.remaining() + " left");
        }
        return new WideColumn(buffer.slice().order(ByteOrder.LITTLE_ENDIAN), LongColumn.checkPlaces(places));
    }

    @Override
    public int size() {
        return bytes.limit() / BYTES;
    }

    private long low(int row) {
        return bytes.getLong(BYTES * row);
    }

    private long high(int row) {
        return bytes.getLong(BYTES * row + Long.BYTES);
    }

    @Override
    public Value get(int row) {
        Objects.checkIndex(row, size());
        Value inWord = JavaNumbers.inWord(high(row), low(row), places);
        return inWord != null
                ? inWord
                : Exact.of(Fraction.decimal(BigInt.ofWords(high(row), low(row)), places, places));
    }

    /** Returns a row times {@code 10^scale} if that is a whole word, and otherwise {@link Long#MIN_VALUE}. */
    public long word(int row, int scale) {
        return Tens.lower(high(row), low(row), places - scale);
    }

    /** Returns the least scale that {@link #word} and {@link #set(int, long, int)} take. */
    public int leastScale() {
        return Math.max(0, places - Tens.MOST);
    }

    /** Writes a decimal from its digits at a scale. */
    public void set(int row, long digits, int scale) {
        long unit = Tens.word(places - scale);
        bytes.putLong(BYTES * row, digits * unit).putLong(BYTES * row + Long.BYTES, Math.multiplyHigh(digits, unit));
    }

    /** Writes a decimal from its digits at this column's places, or throws if there are more than 38. */
    public void set(int row, BigInt digits) {
        if (digits.abs().compareTo(TOO_LARGE) >= 0) {
            throw Errors.tooLarge()
                    .note("at " + places
                            + " places the result has more than the 38 digits that a decimal of 128 bits holds");
        }
        bytes.putLong(BYTES * row, digits.longValue())
                .putLong(BYTES * row + Long.BYTES, digits.shiftRight(Long.SIZE).longValue());
    }
}
