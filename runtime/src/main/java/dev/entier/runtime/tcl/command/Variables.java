package dev.entier.runtime.tcl.command;

import dev.entier.runtime.Value;
import org.jspecify.annotations.Nullable;

/** The variables of one evaluation by name, for the commands that take a name as an argument. */
public interface Variables {
    /** Returns a variable's value, or null if it has none. */
    @Nullable
    Value find(String name);

    void assign(String name, Value value);
}
