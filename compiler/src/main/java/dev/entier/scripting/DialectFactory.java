package dev.entier.scripting;

import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** What the factories of the dialects have in common. */
public abstract class DialectFactory implements ScriptEngineFactory {
    private final Dialect dialect;
    private final String name;
    private final String title;

    DialectFactory(Dialect dialect, String name, String title) {
        this.dialect = dialect;
        this.name = name;
        this.title = title;
    }

    @Override
    public ScriptEngine getScriptEngine() {
        return new EntierScriptEngine(this, Engine.builder().dialect(dialect).build());
    }

    @Override
    public String getEngineName() {
        return title;
    }

    @Override
    public String getEngineVersion() {
        String named = getClass().getModule().isNamed()
                ? getClass().getModule().getDescriptor().rawVersion().orElse(null)
                : getClass().getPackage().getImplementationVersion();
        return Objects.requireNonNullElse(named, "unknown");
    }

    @Override
    public List<String> getExtensions() {
        return List.of(name);
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("text/x-" + name);
    }

    @Override
    public List<String> getNames() {
        return List.of(name, title);
    }

    @Override
    public String getLanguageName() {
        return name;
    }

    @Override
    public String getLanguageVersion() {
        return getEngineVersion();
    }

    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.NAME, ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.ENGINE_VERSION, ScriptEngine.LANGUAGE_VERSION -> getEngineVersion();
            case "THREADING" -> "MULTITHREADED";
            default -> null;
        };
    }

    /** A formula has no methods, so this gives the call of a function that takes the object first. */
    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        List<String> all = new ArrayList<>(List.of(object));
        all.addAll(List.of(arguments));
        return method.concat("(" + String.join(", ", all) + ")");
    }
}
