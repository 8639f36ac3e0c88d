package dev.entier.core.program;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an engine gives every formula.
 *
 * @param constants by name. In Tcl the parts of a map or list are here too, as {@code a(key)} and {@code a.key}.
 * @param reader reads the host's objects in the business dialect
 */
public record Settings(
        Dialect dialect,
        Limits limits,
        Map<String, Operation> functions,
        Map<String, Value> constants,
        HostReader reader) {
    public Language language() {
        return Language.of(dialect);
    }

    /** Returns a context for one evaluation or compilation. */
    public Context newContext() {
        Context context = new Context(dialect, limits);
        context.setReader(reader);
        return context;
    }

    /** Returns these settings with the classes in reach that a lookup has, if there is one. */
    public Settings withLookup(@Nullable Lookup lookup) {
        Getters getters = lookup == null ? Getters.PUBLIC : Getters.of(lookup);
        return getters == Getters.PUBLIC
                ? this
                : new Settings(dialect, limits, functions, constants, reader.with(getters));
    }
}
