package dev.entier.scripting;

import com.google.common.io.CharStreams;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import java.io.IOException;
import java.io.Reader;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions, with variables from the bindings of every scope. */
final class EntierScriptEngine extends AbstractScriptEngine implements Compilable {
    private final ScriptEngineFactory factory;
    private final Engine engine;

    EntierScriptEngine(ScriptEngineFactory factory, Engine engine) {
        this.engine = engine;
        this.factory = factory;
    }

    @Override
    public @Nullable Object eval(String source, ScriptContext scopes) throws ScriptException {
        Map<String, Object> variables = new Scopes(scopes);
        return attempt(scopes, () -> engine.evaluate(source, variables)).toObject();
    }

    @Override
    public @Nullable Object eval(Reader source, ScriptContext scopes) throws ScriptException {
        Objects.requireNonNull(scopes, "context");
        return eval(read(source), scopes);
    }

    @Override
    public CompiledScript compile(String source) throws ScriptException {
        Expression expression = attempt(context, () -> engine.compile(source));
        return new CompiledScript() {
            @Override
            public @Nullable Object eval(ScriptContext scopes) throws ScriptException {
                return attempt(scopes, () -> expression.evaluate(new Scopes(scopes)))
                        .toObject();
            }

            @Override
            public ScriptEngine getEngine() {
                return EntierScriptEngine.this;
            }
        };
    }

    @Override
    public CompiledScript compile(Reader source) throws ScriptException {
        return compile(read(source));
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    private static String read(Reader source) throws ScriptException {
        try {
            return CharStreams.toString(source);
        } catch (IOException e) {
            throw new ScriptException(e);
        }
    }

    private static <T> T attempt(ScriptContext scopes, Supplier<T> work) throws ScriptException {
        try {
            return work.get();
        } catch (EntierException e) {
            ScriptException error = new ScriptException(
                    e.reason(),
                    Objects.toString(scopes.getAttribute(FILENAME), "<eval>"),
                    e.place().map(Place::line).orElse(-1),
                    e.place().map(Place::column).orElse(-1));
            error.initCause(e);
            throw error;
        }
    }

    /** The bindings of all scopes, of which the narrowest wins. */
    private static final class Scopes extends AbstractMap<String, Object> {
        private final ScriptContext scopes;

        Scopes(ScriptContext scopes) {
            this.scopes = Objects.requireNonNull(scopes, "context");
        }

        @Override
        public boolean containsKey(Object key) {
            return key instanceof String name && !name.isEmpty() && scopes.getAttributesScope(name) >= 0;
        }

        @Override
        public @Nullable Object get(Object key) {
            return key instanceof String name && !name.isEmpty() ? scopes.getAttribute(name) : null;
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            Map<String, Object> all = new HashMap<>();
            for (int scope : scopes.getScopes()) {
                Bindings bindings = scopes.getBindings(scope);
                if (bindings != null) {
                    bindings.forEach(all::putIfAbsent);
                }
            }
            return all.entrySet();
        }
    }
}
