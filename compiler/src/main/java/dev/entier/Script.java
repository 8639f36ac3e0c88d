package dev.entier;

import dev.entier.core.FrontEnd;
import dev.entier.core.program.Program;
import dev.entier.run.Runner;
import dev.entier.runtime.Value;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Map;

/**
 * A compiled sequence of commands, or of named steps. It is immutable, and safe to share between threads.
 *
 * <p>The serial form is the source and the engine's settings. It is compiled again on arrival.
 */
public final class Script implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Engine engine;
    private final transient String source;
    private final transient Runner runner;

    Script(Engine engine, String source) {
        this.engine = engine;
        this.source = source;
        this.runner = Runner.of(read(), this::read, null, engine.backend);
    }

    private Program read() {
        return new FrontEnd(source, engine.settings, true).read();
    }

    /** Returns the text that was compiled. */
    public String source() {
        return source;
    }

    /**
     * Runs the commands and returns the result of the last. Each variable that was assigned is put in the map as a
     * {@link Value}, and only if the whole script succeeds.
     */
    public Value run(Map<String, Object> variables) {
        return runner.run(variables);
    }

    /** Does what {@link Expression#trace} does. The map stays as it is. */
    public Trace trace(Map<String, ?> variables) {
        return engine.trace(source(), true, null, variables);
    }

    /** Does what {@link Expression#explain} does. */
    public String explain() {
        return runner.explain();
    }

    /** Returns the source. */
    @Override
    public String toString() {
        return source();
    }

    private Object writeReplace() {
        return StoredHandle.of(engine, runner.program(), true, null);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a Script is stored through its proxy");
    }
}
