package dev.entier.kernel;

import dev.entier.core.program.Outputs;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.ListValue;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/**
 * The results of a set or a script, as generated code leaves them. A decimal in a word becomes a value when it is read.
 */
public final class Gathered extends AbstractList<Value> implements RandomAccess {
    private static final Value[] NO_VALUES = {};

    /** For each result, its digits, and then its scale above its places. That is negative for one that is a value. */
    private final long[] words;

    private Value[] values = NO_VALUES;

    private Gathered(int count) {
        this.words = new long[2 * count];
    }

    public static Gathered of(int count) {
        return new Gathered(count);
    }

    public void put(int index, long digits, long scale, long places) {
        words[2 * index] = digits;
        words[2 * index + 1] = scale << Integer.SIZE | places;
    }

    public void put(int index, Value value) {
        if (index >= values.length) {
            values = Arrays.copyOf(values, Math.min(size(), 4 * index + 4));
        }
        values[index] = value;
        words[2 * index + 1] = -1;
    }

    /** Returns what {@link Outputs#of} would. Whichever thread gets that sees all that has been put. */
    public Value finish() {
        return ListValue.view(this, "an output", HostReader.PUBLIC);
    }

    @Override
    public Value get(int index) {
        long form = words[2 * index + 1];
        return form < 0 ? values[index] : DecimalValue.of(words[2 * index], (int) (form >> Integer.SIZE), (int) form);
    }

    @Override
    public int size() {
        return words.length / 2;
    }
}
