package dev.entier.runtime.value;

import dev.entier.runtime.Column;
import dev.entier.runtime.Value;
import java.util.List;

/**
 * Exact results. The odd word {@code 2n + 1} is the 63-bit integer n, and the even word {@code 2i} is entry i of the
 * side table, so one huge row boxes no other.
 *
 * @param places of the decimal whose digits each n is
 */
public record TaggedColumn(long[] words, List<Value> sideTable, int places) implements Column {
    @Override
    public int size() {
        return words.length;
    }

    @Override
    public Value get(int row) {
        long word = words[row];
        return (word & 1) == 1 ? DecimalValue.of(word >> 1, places, places) : sideTable.get((int) (word >> 1));
    }

    /** Fills a row of a column that is still being made. */
    public void set(int row, Value value) {
        long digits = Exact.unscaled(value);
        if (digits << 1 >> 1 == digits && Exact.scale(value) == places && Exact.places(value) == places) {
            words[row] = (digits << 1) | 1;
        } else {
            words[row] = (long) sideTable.size() << 1;
            sideTable.add(value);
        }
    }
}
