package dev.entier.bench.peers;

import java.util.SplittableRandom;

/** Inputs that vary from row to row. They are positive, so that every engine's division means the same. */
record Rows(long[] a, long[] b, long[] c) {
    /** Too many for the processor to learn their branches. */
    static final int COUNT = 16_384;

    /** Makes rows for a formula, of which so many in a hundred overflow on the way to their result. */
    static Rows of(Formula formula, int percent) {
        SplittableRandom random = new SplittableRandom(1);
        Rows rows = new Rows(new long[COUNT], new long[COUNT], new long[COUNT]);
        for (int i = 0; i < COUNT; i++) {
            int bits = random.nextInt(100) >= percent ? 28 : formula == Formula.TOTAL ? 62 : 44;
            rows.a[i] = random.nextLong(1L << bits) + (1L << bits);
            rows.b[i] =
                    formula == Formula.PRICING ? random.nextInt(1, 130) : random.nextLong(1L << bits) + (1L << bits);
            rows.c[i] = bits == 62 ? Long.MAX_VALUE - i : random.nextLong(1L << (bits - 4)) + (1L << (bits - 4));
        }
        return rows;
    }
}
