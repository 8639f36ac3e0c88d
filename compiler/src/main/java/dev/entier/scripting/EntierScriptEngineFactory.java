package dev.entier.scripting;

import dev.entier.runtime.Dialect;
import java.util.List;
import java.util.stream.Collectors;

/** Lets {@code ScriptEngineManager} find the engine named {@code entier}, which has the standard dialect. */
public final class EntierScriptEngineFactory extends DialectFactory {
    public EntierScriptEngineFactory() {
        super(Dialect.STANDARD, "entier", "Entier");
    }

    /** A formula has no output, so this gives an expression whose value is the text. */
    @Override
    public String getOutputStatement(String text) {
        return '"' + text.replaceAll("[\\\\\"$\\[{}]", "\\\\$0") + '"';
    }

    /** Gives an expression that evaluates these in turn. They stand in no braces, which their own could unbalance. */
    @Override
    public String getProgram(String... expressions) {
        return expressions.length == 0
                ? "{}"
                : List.of(expressions).stream()
                        .map(each -> "(" + each + "\n)")
                        .collect(Collectors.joining(" eq {} && 0 ? 0 : "));
    }
}
