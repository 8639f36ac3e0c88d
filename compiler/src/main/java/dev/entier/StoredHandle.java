package dev.entier;

import dev.entier.core.program.Program;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.StoredFormat;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of an {@link Expression} or a {@link Script}. The names of this class and its components are part of
 * the format.
 *
 * @param parameters as declared, or null
 * @param limits in the order of {@link #of}
 * @param functions those of the user's functions that the source calls
 * @param adapters null before format 3
 */
record StoredHandle(
        int format,
        String source,
        boolean script,
        String @Nullable [] parameters,
        String dialect,
        boolean bareNames,
        boolean octalLeadingZero,
        String backend,
        long[] limits,
        String[] constantNames,
        Value[] constantValues,
        StoredFunction[] functions,
        StoredAdapter @Nullable [] adapters)
        implements Serializable {
    static StoredHandle of(Engine engine, Program program, boolean script, @Nullable List<String> parameters) {
        Dialect dialect = engine.settings.dialect();
        Limits limits = engine.settings.limits();
        Map<String, Value> constants = new TreeMap<>(engine.settings.constants());
        return new StoredHandle(
                StoredFormat.CURRENT,
                program.source(),
                script,
                parameters == null ? null : parameters.toArray(new String[0]),
                dialect.name(),
                dialect.hasBareNames(),
                dialect.hasOctalLeadingZero(),
                engine.backend.name(),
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
                new TreeMap<>(engine.functions)
                        .entrySet().stream()
                                .filter(function -> program.functions().contains(function.getKey()))
                                .map(function -> new StoredFunction(function.getKey(), function.getValue()))
                                .toArray(StoredFunction[]::new),
                engine.settings.reader().adapters().stream()
                        .map(StoredAdapter::new)
                        .toArray(StoredAdapter[]::new));
    }

    private Object open() {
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
        for (StoredFunction function : functions) {
            function.addTo(builder);
        }
        for (int i = 0; adapters != null && i < adapters.length; i++) {
            adapters[i].addTo(builder);
        }
        Engine engine = builder.build();
        if (script) {
            return engine.compileScript(source);
        }
        return parameters == null ? engine.compile(source) : engine.compile(source, parameters);
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open(script ? "Script" : "Expression", format, this::open);
    }
}
