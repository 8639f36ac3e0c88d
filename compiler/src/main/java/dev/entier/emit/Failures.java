package dev.entier.emit;

import dev.entier.runtime.value.Clock;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A failure to generate code is a fault in Entier, which costs speed and must cost nothing else. */
public final class Failures {
    /** Sees every failure. Tests put here what fails them. */
    static volatile Consumer<Throwable> listener = failure -> {};

    private static final AtomicBoolean REPORTED = new AtomicBoolean();

    private Failures() {}

    /** Returns what is generated, or else what to go on with. The time counts against no evaluation, and the
     * first failure in a JVM is logged. */
    public static <T> T orElse(Supplier<T> generation, T otherwise) {
        try {
            return Clock.excusing(generation);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            listener.accept(failure);
            if (!REPORTED.getAndSet(true)) {
                System.getLogger("dev.entier")
                        .log(
                                System.Logger.Level.WARNING,
                                "Entier could not generate code for a formula, and interprets it instead",
                                failure);
            }
            return otherwise;
        }
    }
}
