package dev.entier.runtime.magnitude;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets an evaluation stop long arithmetic from inside its loops. Unwatched arithmetic runs to its end. */
public final class Watch {
    private static final ThreadLocal<@Nullable Runnable> CHECK = new ThreadLocal<>();

    private Watch() {}

    /** Does {@code work}, whose loops run {@code check} every few milliseconds at most. The check throws to stop. */
    public static <T> T during(Runnable check, Supplier<T> work) {
        Runnable outer = CHECK.get();
        CHECK.set(check);
        try {
            return work.get();
        } finally {
            CHECK.set(outer);
        }
    }

    /** Runs this thread's check, if it has one. */
    public static void poll() {
        Runnable check = CHECK.get();
        if (check != null) {
            check.run();
        }
    }
}
