package dev.entier.runtime;

import dev.entier.runtime.value.DoubleColumn;
import dev.entier.runtime.value.LongColumn;
import dev.entier.runtime.value.TaggedColumn;
import dev.entier.runtime.value.WideColumn;
import java.nio.ByteBuffer;
import java.util.Objects;

/** The values of one variable, or the results of one formula, for many rows. */
public sealed interface Column permits LongColumn, DoubleColumn, TaggedColumn, WideColumn {
    /** Returns a view of an array, without copying it. */
    static Column of(long[] values) {
        return ofDecimal(values, 0);
    }

    /**
     * Returns a view of decimals as Arrow and Parquet hold them, without copying: with two places, 1999 is 19.99.
     *
     * @throws IllegalArgumentException unless there are from 0 to 38 places
     */
    static Column ofDecimal(long[] unscaled, int places) {
        return new LongColumn(Objects.requireNonNull(unscaled), LongColumn.checkPlaces(places));
    }

    /**
     * Returns a view of decimals as Arrow's {@code Decimal128} holds them, without copying. Each takes 16 bytes of
     * two's complement, with the least byte first, whatever the buffer's order. The rows are those from its position to
     * its limit, which stay as they are.
     *
     * @throws IllegalArgumentException unless there are from 0 to 38 places, and the bytes are whole rows
     */
    static Column ofDecimal128(ByteBuffer unscaled, int places) {
        return WideColumn.of(unscaled, places);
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
