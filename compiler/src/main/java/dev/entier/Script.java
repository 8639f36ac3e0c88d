package dev.entier;

import dev.entier.run.Runner;
import dev.entier.runtime.Value;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled sequence of commands, or of named steps. It is immutable, and safe to share between threads.
 *
 * <p>The serial form is the source and the engine's settings. It is compiled again on arrival.
 */
public final class Script implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // A stream gets the proxy.
    private final Recipe recipe;

    /** Null in a copy that was made field by field, until that is used. Threads may race on this. */
    private transient @Nullable Runner runner;

    Script(Recipe recipe) {
        this.recipe = recipe;
        this.runner = recipe.runner(recipe.first());
    }

    private Runner runner() {
        Runner known = runner;
        return known != null ? known : revive();
    }

    private Runner revive() {
        Runner made = recipe.runner(recipe.get());
        runner = made;
        return made;
    }

    /** Returns the text that was compiled. */
    public String source() {
        return recipe.source();
    }

    /**
     * Returns what this may read, in order of first use, as in {@code customer.age} and {@code lines[].price}. A path
     * ends where its key is computed or its value is used whole. Only the business dialect has this.
     */
    public List<String> paths() {
        return recipe.outline().paths();
    }

    /**
     * Returns the built-in functions and the host's that this may call, in order of first use, in the business dialect.
     */
    public List<String> functions() {
        return recipe.outline().functions();
    }

    /**
     * Runs the commands and returns the result of the last. Each variable that was assigned is put in the map as a
     * {@link Value}, and only if the whole script succeeds.
     */
    public Value run(Map<String, Object> variables) {
        return runner().run(variables);
    }

    /** Does what {@link Expression#trace} does. The map stays as it is. */
    public Trace trace(Map<String, ?> variables) {
        return recipe.trace(variables);
    }

    /** Does what {@link Expression#explain} does. */
    public String explain() {
        return runner().explain();
    }

    /** Returns the source. */
    @Override
    public String toString() {
        return source();
    }

    private Object writeReplace() {
        return recipe.serialForm();
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a Script is stored through its proxy");
    }
}
