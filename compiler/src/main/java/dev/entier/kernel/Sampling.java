package dev.entier.kernel;

import java.util.concurrent.ThreadLocalRandom;

/** Picks calls at random. A count would be a write that threads contend for. */
public final class Sampling {
    private Sampling() {}

    /** Is true once in so many times, which is a power of two. */
    public static boolean oneIn(int times) {
        return (ThreadLocalRandom.current().nextInt() & (times - 1)) == 0;
    }
}
