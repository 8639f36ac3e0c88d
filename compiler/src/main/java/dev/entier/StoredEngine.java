package dev.entier;

import dev.entier.core.program.Settings;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Adapter;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An engine's settings as plain data, for a stream and for whatever copies a handle field by field. The names of this
 * class and its fields are part of the format, from format 3.
 */
final class StoredEngine implements Serializable {
    private static final long serialVersionUID = 1;

    final String dialect;
    final boolean bareNames;
    final boolean octalLeadingZero;
    final String backend;
    /** In the order of {@link #of}. */
    final long[] limits;

    final String[] constantNames;
    final Value[] constantValues;
    final StoredFunction[] functions;
    final StoredAdapter[] adapters;

    StoredEngine(
            String dialect,
            boolean bareNames,
            boolean octalLeadingZero,
            String backend,
            long[] limits,
            String[] constantNames,
            Value[] constantValues,
            StoredFunction[] functions,
            StoredAdapter[] adapters) {
        this.dialect = dialect;
        this.bareNames = bareNames;
        this.octalLeadingZero = octalLeadingZero;
        this.backend = backend;
        this.limits = limits;
        this.constantNames = constantNames;
        this.constantValues = constantValues;
        this.functions = functions;
        this.adapters = adapters;
    }

    /** Leaves out the user's functions. */
    static StoredEngine of(Settings settings, Backend backend) {
        Dialect dialect = settings.dialect();
        Limits limits = settings.limits();
        Map<String, Value> constants = new TreeMap<>(settings.constants());
        List<StoredAdapter> adapters = new ArrayList<>();
        for (Adapter adapter : settings.reader().adapters()) {
            adapters.add(new StoredAdapter(adapter));
        }
        return new StoredEngine(
                dialect.name(),
                dialect.hasBareNames(),
                dialect.hasOctalLeadingZero(),
                backend.name(),
                new long[] {
                    limits.maxSourceLength(),
                    limits.maxNesting(),
                    limits.maxIntegerBits(),
                    limits.maxLength(),
                    limits.maxMemory(),
                    limits.maxTime().toNanos()
                },
                constants.keySet().toArray(new String[0]),
                constants.values().toArray(new Value[0]),
                new StoredFunction[0],
                adapters.toArray(new StoredAdapter[0]));
    }

    /** Returns these settings with those of the user's functions that a handle calls. */
    StoredEngine calling(Set<String> called, Map<String, UserFunction> all) {
        if (Collections.disjoint(all.keySet(), called)) {
            return this;
        }
        StoredFunction[] needed = called.stream()
                .filter(all::containsKey)
                .sorted()
                .map(name -> new StoredFunction(name, Objects.requireNonNull(all.get(name))))
                .toArray(StoredFunction[]::new);
        return new StoredEngine(
                dialect, bareNames, octalLeadingZero, backend, limits, constantNames, constantValues, needed, adapters);
    }

    Engine open() {
        Engine.Builder builder = Engine.builder()
                .dialect(Dialect.valueOf(dialect).withBareNames(bareNames).withOctalLeadingZero(octalLeadingZero))
                .backend(Backend.valueOf(backend))
                .limits(Limits.DEFAULT
                        .withMaxSourceLength(Math.toIntExact(limits[0]))
                        .withMaxNesting(Math.toIntExact(limits[1]))
                        .withMaxIntegerBits(Math.toIntExact(limits[2]))
                        .withMaxLength(Math.toIntExact(limits[3]))
                        .withMaxMemory(limits[4])
                        .withMaxTime(Duration.ofNanos(limits[5])));
        for (int i = 0; i < Math.max(constantNames.length, constantValues.length); i++) {
            builder.constant(constantNames[i], constantValues[i]);
        }
        Stream.of(functions).forEach(function -> function.addTo(builder));
        Stream.of(adapters).forEach(adapter -> adapter.addTo(builder));
        return builder.build();
    }
}
