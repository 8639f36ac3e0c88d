package dev.entier.core.program;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import java.util.Map;

/**
 * What an engine gives every formula.
 *
 * @param constants by name. In Tcl the parts of a map or list are here too, as {@code a(key)} and {@code a.key}.
 */
public record Settings(Dialect dialect, Limits limits, Map<String, Operation> functions, Map<String, Value> constants) {
    public Language language() {
        return Language.of(dialect);
    }
}
