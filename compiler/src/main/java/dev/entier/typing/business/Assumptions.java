package dev.entier.typing.business;

import dev.entier.core.program.Settings;
import dev.entier.ir.Mode;
import dev.entier.profile.Shapes;
import dev.entier.runtime.host.ClassCache;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.number.Wide;

/** What one generation of a formula's code may count on. */
public final class Assumptions {
    private final Shapes shapes;
    private final Settings settings;
    private final Class<?> anchor;
    private final boolean coversUnseen;
    private volatile boolean longScales;
    private volatile boolean needsExact;
    private final boolean broad;

    /**
     * Collects the assumptions.
     *
     * @param anchor a class that the handle holds anyway
     * @param coversUnseen whether code that has never run must be generated too
     */
    public Assumptions(Shapes shapes, Settings settings, Class<?> anchor, boolean coversUnseen) {
        this.shapes = shapes;
        this.settings = settings;
        this.anchor = anchor;
        this.coversUnseen = coversUnseen;
        this.broad = shapes.outgrowTwoWords() && settings.limits().maxIntegerBits() >= 4 * Wide.BITS;
    }

    Shapes shapes() {
        return shapes;
    }

    Settings settings() {
        return settings;
    }

    HostReader reader() {
        return settings.reader();
    }

    boolean coversUnseen() {
        return coversUnseen;
    }

    /** Tells whether code may refer to a class without keeping it from being unloaded. */
    boolean mayHold(Class<?> type) {
        return ClassCache.outlives(type, anchor) || ClassCache.outlives(type, Assumptions.class);
    }

    /** Tells whether decimals beyond a word are held in four, and not left to the mode of two. */
    boolean isBroad() {
        return broad;
    }

    boolean mayEstimate() {
        return !needsExact;
    }

    void forbidEstimates() {
        needsExact = true;
    }

    void noteLongScale() {
        longScales = true;
    }

    /** Tells whether {@link Mode#TWO_WORDS} reads numbers that the modes before it refuse. */
    public boolean hasLongScales() {
        return longScales;
    }
}
