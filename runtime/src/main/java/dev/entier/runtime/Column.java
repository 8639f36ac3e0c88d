package dev.entier.runtime;

import dev.entier.runtime.value.DoubleColumn;
import dev.entier.runtime.value.LongColumn;
import dev.entier.runtime.value.TaggedColumn;
import java.util.Objects;

/** The values of one variable, or the results of one formula, for many rows. */
public sealed interface Column permits LongColumn, DoubleColumn, TaggedColumn {
    /** Returns a view of an array, without copying it. */
    static Column of(long[] values) {
        return new LongColumn(Objects.requireNonNull(values));
    }

    /** Returns a view of an array, without copying it. */
    static Column of(double[] values) {
        return new DoubleColumn(Objects.requireNonNull(values));
    }

    /** Returns the number of rows. */
    int size();

    /** Returns the value in a row, counted from 0. */
    Value get(int row);
}
