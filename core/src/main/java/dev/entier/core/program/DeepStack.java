package dev.entier.core.program;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work that recurses deeply on a thread of its own, so that the caller's stack need not be large. */
public final class DeepStack {
    private static final long BYTES_A_WEIGHT = 2 << 10;

    private DeepStack() {}

    /** The time limit bounds the wait, so an interrupt is kept for the caller to see. */
    public static <T> T call(long bytes, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "entier-compiler", bytes, false);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Runs a pass that recurses over a tree of so much weight, or over the terms that come of it. */
    public static <T> T over(long weight, Supplier<T> pass) {
        return weight <= Program.SHALLOW_WEIGHT ? pass.get() : call((1 << 20) + weight * BYTES_A_WEIGHT, pass);
    }
}
