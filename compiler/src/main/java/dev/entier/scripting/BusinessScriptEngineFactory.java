package dev.entier.scripting;

import dev.entier.runtime.Dialect;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets {@code ScriptEngineManager} find the engine named {@code entier-business}, in which a condition is a {@code
 * Boolean}.
 */
public final class BusinessScriptEngineFactory extends DialectFactory {
    private static final Pattern STEP =
            Pattern.compile("(?s)\\s*+([\\p{L}_][\\p{L}\\p{N}_]*+|\\$\\{[^}]*+})\\s*+=(?!=).*");

    public BusinessScriptEngineFactory() {
        super(Dialect.BUSINESS, "entier-business", "Entier Business");
    }

    /** A formula has no output, so this gives one whose value is the text. */
    @Override
    public String getOutputStatement(String text) {
        return '"' + text.replaceAll("[\\\\\"]", "\\\\$0") + '"';
    }

    /** Gives a formula with a step for each of these. A step that has no name gets one. */
    @Override
    public String getProgram(String... steps) {
        StringBuilder program = new StringBuilder();
        String result = "null";
        for (String step : steps) {
            Matcher named = STEP.matcher(step);
            result = named.matches() ? named.group(1) : "${last step}";
            program.append(named.matches() ? "" : result + " = ").append(step).append("\n;");
        }
        return program + result;
    }
}
