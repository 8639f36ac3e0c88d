package dev.entier.runtime.value;

import dev.entier.runtime.Column;
import dev.entier.runtime.Value;
import java.util.List;

/**
 * Exact results. The odd word {@code 2n + 1} is the 63-bit integer n, and the even word {@code 2i} is entry i of the
 * side table, so one huge row boxes no other.
 */
public record TaggedColumn(long[] words, List<Value> sideTable) implements Column {
    @Override
    public int size() {
        return words.length;
    }

    @Override
    public Value get(int row) {
        long word = words[row];
        return (word & 1) == 1 ? Value.of(word >> 1) : sideTable.get((int) (word >> 1));
    }

    /** Fills a row of a column that is still being made. */
    public void set(int row, Value value) {
        if (value instanceof LongValue small && small.value() << 1 >> 1 == small.value()) {
            words[row] = (small.value() << 1) | 1;
        } else {
            words[row] = (long) sideTable.size() << 1;
            sideTable.add(value);
        }
    }
}
