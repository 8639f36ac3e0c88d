package dev.entier.kernel;

import dev.entier.runtime.tcl.operator.Binary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Finds the first arm of a table whose test an integer passes, when each test compares it with a constant. */
public final class Brackets {
    /** A table whose constants span no more than this is indexed directly. */
    private static final int DENSE = 4096;

    /** The least key of each stretch in which every test gives one answer, and the arm that it takes. */
    private final long[] starts;

    private final int[] arms;
    private final boolean dense;

    /** Takes the relation of the key to the constant in each test. A key that passes none takes the arm after them. */
    public Brackets(List<Binary> relations, long[] constants) {
        long least = Arrays.stream(constants).min().orElseThrow();
        long most = Arrays.stream(constants).max().orElseThrow();
        dense = Words.isWithin(least, 60) && Words.isWithin(most, 60) && most - least < DENSE;
        starts = dense
                ? LongStream.rangeClosed(least - 1, most + 1).toArray()
                : LongStream.concat(
                                LongStream.of(Long.MIN_VALUE),
                                Arrays.stream(constants).flatMap(c -> LongStream.of(c, c + 1)))
                        .sorted()
                        .distinct()
                        .toArray();
        arms = new int[starts.length];
        Arrays.fill(arms, constants.length);
        for (int arm = constants.length - 1; arm >= 0; arm--) {
            int at = Arrays.binarySearch(starts, constants[arm]);
            switch (relations.get(arm)) {
                case LESS -> Arrays.fill(arms, 0, at, arm);
                case LESS_OR_EQUAL -> Arrays.fill(arms, 0, at + 1, arm);
                case GREATER -> Arrays.fill(arms, at + 1, arms.length, arm);
                case GREATER_OR_EQUAL -> Arrays.fill(arms, at, arms.length, arm);
                case EQUAL -> arms[at] = arm;
                default -> throw new IllegalArgumentException(relations.get(arm) + " is no test of a table");
            }
        }
    }

    /** The search has no branch to mispredict. */
    public int arm(long key) {
        if (dense) {
            return arms[(int) (Math.max(starts[0], Math.min(key, starts[starts.length - 1])) - starts[0])];
        }
        int base = 0;
        for (int left = starts.length; left > 1; left -= left / 2) {
            long start = starts[base + left / 2];
            long difference = key - start;
            long below = (difference ^ ((key ^ start) & (difference ^ key))) >> 63;
            base += left / 2 & ~(int) below;
        }
        return arms[base];
    }

    /** Finds the arm for a text. */
    public static int arm(Map<String, Integer> arms, @Nullable String key, int otherwise) {
        Integer arm = arms.get(key);
        return arm == null ? otherwise : arm;
    }

    public static long word(long[] values, int arm) {
        return values[arm];
    }

    public static double real(double[] values, int arm) {
        return values[arm];
    }

    public static Object object(Object[] values, int arm) {
        return values[arm];
    }
}
