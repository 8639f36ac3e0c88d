package dev.entier.runtime.value;

import dev.entier.runtime.Column;
import dev.entier.runtime.Value;

/** A view of a {@code double[]}. */
public record DoubleColumn(double[] values) implements Column {
    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Value get(int row) {
        return Value.of(values[row]);
    }
}
