package dev.entier.typing.business;

import dev.entier.ir.Mode;
import dev.entier.runtime.host.ClassCache;
import dev.entier.runtime.host.HostReader;

/** What one generation of a formula's code may count on. */
public final class Assumptions {
    private final Profile profile;
    private final HostReader reader;
    private final Class<?> anchor;
    private final boolean isFinal;
    private boolean longScales;

    /**
     * Collects the assumptions.
     *
     * @param anchor a class that the handle holds anyway
     * @param isFinal whether no later generation will come, so that code which has never run must be generated too
     */
    public Assumptions(Profile profile, HostReader reader, Class<?> anchor, boolean isFinal) {
        this.profile = profile;
        this.reader = reader;
        this.anchor = anchor;
        this.isFinal = isFinal;
    }

    Profile profile() {
        return profile;
    }

    HostReader reader() {
        return reader;
    }

    boolean isFinal() {
        return isFinal;
    }

    /** Tells whether code may refer to a class without keeping it from being unloaded. */
    boolean mayHold(Class<?> type) {
        return ClassCache.outlives(type, anchor) || ClassCache.outlives(type, Assumptions.class);
    }

    void noteLongScale() {
        longScales = true;
    }

    /** Tells whether {@link Mode#TWO_WORDS} reads numbers that the modes before it refuse. */
    public boolean hasLongScales() {
        return longScales;
    }
}
