package dev.entier.core.program;

import dev.entier.runtime.Value;

/** Watches the interpreter. */
public interface Observer {
    /** Sees the result of an operation or a loop. */
    void computed(Site site, Value result);

    /** Sees what a variable was read as. */
    default void loaded(int slot, Value value) {}
}
