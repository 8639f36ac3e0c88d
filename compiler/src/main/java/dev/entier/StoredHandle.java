package dev.entier;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.StoredFormat;
import java.io.InvalidObjectException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of an {@link Expression} or a {@link Script}. The names of this class and its components are part of
 * the format.
 *
 * @param parameters as declared, or null
 * @param limits as {@link StoredEngine} has them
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
    static StoredHandle of(StoredEngine engine, String source, boolean script, String @Nullable [] parameters) {
        return new StoredHandle(
                StoredFormat.CURRENT,
                source,
                script,
                parameters,
                engine.dialect,
                engine.bareNames,
                engine.octalLeadingZero,
                engine.backend,
                engine.limits,
                engine.constantNames,
                engine.constantValues,
                engine.functions,
                engine.adapters);
    }

    private Object open() {
        Engine engine = new StoredEngine(
                        dialect,
                        bareNames,
                        octalLeadingZero,
                        backend,
                        limits,
                        constantNames,
                        constantValues,
                        functions,
                        adapters == null ? new StoredAdapter[0] : adapters)
                .open();
        return script
                ? engine.compileScript(source)
                : parameters == null ? engine.compile(source) : engine.compile(source, parameters);
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open(script ? "Script" : "Expression", format, this::open);
    }
}
