package dev.entier.core.business;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Errors;
import java.util.Locale;

/** Explains why a formula cannot go on, and says what to type where the intent is plain. */
final class SyntaxErrors {
    static final String STRAY_LAMBDA =
            "a lambda stands only after the list in a function that goes through one, such as sum, map, filter or sort";

    private SyntaxErrors() {}

    static EntierException error(String reason, Place place) {
        return Errors.of(reason, "ENTIER", "PARSE").at(place);
    }

    static EntierException insteadOfOperand(Tokens in) {
        Token token = in.peek();
        Token last = in.last();
        String reason = "missing operand before " + Errors.quote(token.spelling());
        if (token.type() == Token.Type.END) {
            reason = "missing operand at the end of the formula";
        } else if (token.is("=") && last.type() == Token.Type.END) {
            reason = "a formula does not start with \"=\": remove it";
        } else if (token.is("=") && (last.is("==") || last.is("!="))) {
            reason = "one \"=\" too many: use \"==\" or \"!=\"";
        } else if (last.is("=") && (token.is("<") || token.is(">"))) {
            reason = "\"=" + token.text() + "\" is not an operator: use \"" + token.text() + "=\"";
        } else if (token.is("not")) {
            reason = "\"not\" binds looser than " + Errors.quote(last.spelling()) + ": put it in parentheses";
        } else if (last.is("%")) {
            reason += ": \"%\" is a remainder, so write 19 / 100 for a percentage";
        } else if (last.is("/") && (token.is("/") || token.is("*"))) {
            reason += ": \"#\" starts a comment, and div(a, b) divides to a whole number";
        } else if (last.is("?") && token.is(":")) {
            reason = "\"?:\" is not an operator: use \"??\" for a default";
        }
        boolean percent = token.type() == Token.Type.END && last.is("%");
        return error(percent ? reason + ": write 19 / 100 for a percentage" : reason, token.place());
    }

    static EntierException afterOperand(Tokens in) {
        Token token = in.peek();
        String spelling = Errors.quote(token.spelling());
        String instead = switch (token.spelling().toLowerCase(Locale.ROOT)) {
            case "=" ->
                in.peek(1).is(">")
                        ? "\">=\" to compare, or \"->\" for a lambda"
                        : in.peek(1).is("<") ? "\"<=\"" : "\"==\" to compare";
            case "eq", "is" -> "\"==\"";
            case "ne" -> "\"!=\"";
            case "ni" -> "\"not in\"";
            case "mod" -> "\"%\"";
            case "div", "xor", "contains" -> token.text().toLowerCase(Locale.ROOT) + "(a, b)";
            case "between" -> "low <= x <= high";
            case "then", "else" -> "if(condition, a, b)";
            default -> null;
        };
        String reason = instead != null
                ? spelling + " is not an operator here: use " + instead
                : switch (token.type() == Token.Type.SYMBOL ? token.text() : "") {
                    case "->" -> STRAY_LAMBDA;
                    case "," ->
                        "unexpected \",\": a list stands in [ and ], a decimal point is \".\","
                                + " and nothing stands between thousands";
                    case ";" -> "unexpected \";\" inside brackets: use \",\" between arguments";
                    case ")", "]", "}" -> "unbalanced " + spelling;
                    case ":" -> "unexpected \":\" without a \"?\"";
                    default -> "missing operator before " + spelling;
                };
        return error(reason, token.place());
    }

    static EntierException unclosed(Tokens in, Token opener, String closer) {
        Token token = in.peek();
        boolean ended = token.type() == Token.Type.END || token.is(")") || token.is("]") || token.is("}");
        return ended || (opener.is("?") && (token.is(";") || token.startsLine()))
                ? error("missing \"" + closer + "\" after this " + Errors.quote(opener.spelling()), opener.place())
                : afterOperand(in);
    }

    static EntierException unused(Place place) {
        return error(
                "only the last step may have no name: write name = formula, or join the lines with an operator", place);
    }
}
