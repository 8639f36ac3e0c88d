package dev.entier.scripting;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Lets {@code ScriptEngineManager} find the engine named {@code entier}. */
public final class EntierScriptEngineFactory implements ScriptEngineFactory {
    @Override
    public ScriptEngine getScriptEngine() {
        return new EntierScriptEngine(this);
    }

    @Override
    public String getEngineName() {
        return "Entier";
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
        return List.of("entier");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("text/x-entier");
    }

    @Override
    public List<String> getNames() {
        return List.of("entier", "Entier");
    }

    @Override
    public String getLanguageName() {
        return "entier";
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
            case "THREADING" -> "STATELESS";
            default -> null;
        };
    }

    /** A formula has no methods, so this gives the call of a function that takes the object first. */
    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return method + "(" + object + (arguments.length == 0 ? "" : ", ") + String.join(", ", arguments) + ")";
    }

    /** A formula has no output, so this gives an expression whose value is the text. */
    @Override
    public String getOutputStatement(String text) {
        return '"' + text.replaceAll("[\\\\\"$\\[]", "\\\\$0") + '"';
    }

    /** Gives an expression that evaluates these in turn. */
    @Override
    public String getProgram(String... expressions) {
        return Arrays.stream(expressions).map(e -> "expr {" + e + "}").collect(Collectors.joining("; ", "[", "]"));
    }
}
