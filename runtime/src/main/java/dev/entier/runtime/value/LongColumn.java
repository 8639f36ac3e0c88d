package dev.entier.runtime.value;

import dev.entier.runtime.Column;
import dev.entier.runtime.Value;

/** A view of a {@code long[]}. */
public record LongColumn(long[] values) implements Column {
    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Value get(int row) {
        return Value.of(values[row]);
    }
}
