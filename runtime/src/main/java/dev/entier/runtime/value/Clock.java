package dev.entier.runtime.value;

import dev.entier.runtime.Limits;
import java.util.function.Supplier;

/** The time that one evaluation has taken, and what else only a long one needs to know. */
public final class Clock {
    /** The nanoseconds that each thread has spent on generating code, which is not a formula's doing. */
    private static final ThreadLocal<long[]> EXCUSED = ThreadLocal.withInitial(() -> new long[1]);

    long earlierWork;
    long surveyedMemory;
    private long start;
    private boolean running;

    Clock() {}

    /** Does work whose time counts against no evaluation. */
    public static <T> T excusing(Supplier<T> work) {
        long[] excused = EXCUSED.get();
        long before = excused[0] - System.nanoTime();
        try {
            return work.get();
        } finally {
            excused[0] = before + System.nanoTime();
        }
    }

    /** Tells whether the time is up. The first call starts the clock. */
    boolean hasRunFor(Limits limits) {
        long now = System.nanoTime() - EXCUSED.get()[0];
        start = running ? start : now;
        running = true;
        return now - start > limits.maxTime().toNanos();
    }
}
