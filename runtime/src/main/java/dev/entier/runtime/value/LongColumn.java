package dev.entier.runtime.value;

import dev.entier.runtime.Column;
import dev.entier.runtime.Value;

/** A view of a {@code long[]}, as integers or as the digits of decimals with so many places. */
public record LongColumn(long[] values, int places) implements Column {
    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Value get(int row) {
        return DecimalValue.of(values[row], places, places);
    }

    /** Returns a count of places, or throws unless a decimal column of Arrow or Parquet could have it. */
    public static int checkPlaces(int places) {
        if (places < 0 || places > 38) {
            throw new IllegalArgumentException("a decimal column has from 0 to 38 places, not " + places);
        }
        return places;
    }
}
