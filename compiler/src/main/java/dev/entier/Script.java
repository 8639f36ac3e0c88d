package dev.entier;

import dev.entier.core.program.Frame;
import dev.entier.core.program.Program;
import dev.entier.core.resolve.FrontEnd;
import dev.entier.run.Binding;
import dev.entier.run.Evaluator;
import dev.entier.run.Explanation;
import dev.entier.runtime.Value;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Map;

/**
 * A compiled sequence of commands. It is immutable, and safe to share between threads.
 *
 * <p>The serial form is the source and the engine's settings. It is compiled again on arrival.
 */
public final class Script implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Engine engine;
    private final transient Evaluator evaluator;
    private final transient Binding binding;

    Script(Engine engine, String source) {
        Program program = FrontEnd.script(source, engine.settings);
        this.engine = engine;
        this.evaluator = new Evaluator(program, engine.backend);
        this.binding = new Binding(program, null);
    }

    /** Returns the text that was compiled. */
    public String source() {
        return evaluator.program().source();
    }

    /**
     * Runs the commands and returns the result of the last. Each variable that was assigned is put in the map as a
     * {@link Value}, and only if the whole script succeeds.
     */
    public Value run(Map<String, Object> variables) {
        Frame frame = Frame.of(evaluator.program(), binding.fromMap(variables), variables);
        Map<String, Value> assigned = frame.assignments();
        Value result = evaluator.run(frame);
        if (!assigned.isEmpty()) {
            variables.putAll(assigned);
        }
        return result;
    }

    /** Returns the typed tree and the bytecode for variables that are all {@code long}s. The layout may change. */
    public String explain() {
        return Explanation.of(evaluator);
    }

    /** Returns the source. */
    @Override
    public String toString() {
        return source();
    }

    private Object writeReplace() {
        return StoredHandle.of(engine, evaluator.program(), true, null);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a Script is stored through its proxy");
    }
}
