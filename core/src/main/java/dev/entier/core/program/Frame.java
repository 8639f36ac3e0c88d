package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import org.jspecify.annotations.Nullable;

/** The state of one run of a program. */
public abstract sealed class Frame extends Context permits TclFrame, SlotFrame {
    private @Nullable Observer observer;

    Frame(Settings settings) {
        super(settings.dialect(), settings.limits());
        setReader(settings.reader());
    }

    public abstract Value load(Node.Load load);

    public abstract Value store(int slot, Value value);

    /** Notes that a part has ended: the run now holds no values but those of this frame. */
    public abstract void endPart();

    public final void observe(@Nullable Observer observer) {
        this.observer = observer;
    }

    final @Nullable Observer observer() {
        return observer;
    }

    final Value observed(Site site, Value result) {
        if (observer != null) {
            observer.computed(site, result);
        }
        return result;
    }

    @Override
    public final void noteConversion(Class<?> type) {
        if (observer != null) {
            observer.converted(type);
        }
    }
}
