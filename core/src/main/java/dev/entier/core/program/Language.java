package dev.entier.core.program;

import dev.entier.core.pattern.PatternFunctions;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.business.library.Library;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.TclFunctions;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The two languages, and how each reads the host's objects. A dialect belongs to one. */
public enum Language {
    TCL,
    BUSINESS;

    /** Made when the first engine of that dialect is. */
    private static final class BusinessTable {
        static final Map<String, Operation> FUNCTIONS = Library.functions(PatternFunctions.class);
    }

    public static Language of(Dialect dialect) {
        return dialect == Dialect.BUSINESS ? BUSINESS : TCL;
    }

    /** Returns a new table of the built-in functions. */
    public static Map<String, Operation> functions(Dialect dialect) {
        return switch (of(dialect)) {
            case TCL -> TclFunctions.of(dialect);
            case BUSINESS -> new HashMap<>(BusinessTable.FUNCTIONS);
        };
    }

    /** Finds a variable in the host's map, or returns {@link Lookups#MISSING}. */
    public @Nullable Object variable(Map<String, ?> variables, String name) {
        return switch (this) {
            case TCL -> Lookups.variable(variables, name);
            case BUSINESS -> Lookups.withDefaults(variables, name);
        };
    }
}
