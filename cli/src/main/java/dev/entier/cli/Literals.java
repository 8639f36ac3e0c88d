package dev.entier.cli;

import dev.entier.Engine;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import java.util.regex.Pattern;

/**
 * Reads the value in {@code name=value} for the business dialect: a literal is that value, and anything else is text.
 */
final class Literals {
    private static final String NUMBER = "-?+(?!0[0-9_])\\.?+[0-9](?:[eE][+-]|[\\w.])*+";
    private static final String TEXT = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";
    private static final String SCALAR = "(?:" + NUMBER + "|" + TEXT + "|(?i:true|false|null))";

    /** Scalars and brackets, with no operator between them. The parser checks the rest. */
    private static final Pattern LITERAL = Pattern.compile(
            "(?s)" + SCALAR + "|(?=[\\[{])(?:[\\[{,:\\s]|(?:" + SCALAR + "|[]}])(?=\\s*+(?:[]},:]|$)))++");

    private Literals() {}

    static Object read(String text, Engine engine) {
        try {
            return LITERAL.matcher(text).matches() ? engine.evaluate(text) : text;
        } catch (LimitException e) {
            throw e;
        } catch (EntierException notALiteral) {
            return text;
        }
    }
}
