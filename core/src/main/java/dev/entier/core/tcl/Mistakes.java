package dev.entier.core.tcl;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.NumberScanner;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Explains why an expression cannot go on at the cursor, and says what to type where the intent is plain. */
final class Mistakes {
    private Mistakes() {}

    static EntierException insteadOfOperand(Cursor in) {
        int c = in.peek();
        String before = in.text.substring(0, in.at);
        if (c == '=' && before.codePoints().allMatch(b -> Characters.isSpace(b) || Characters.isUnicodeSpace(b))) {
            return here(in, "a formula does not start with \"=\": remove it");
        }
        if (c == '>' && before.endsWith("<")) {
            return in.error(
                    "\"<>\" is not an operator: use \"!=\"" + BusinessHints.operator("<>"), in.at - 1, in.at + 1);
        }
        if (c == '=' && (before.endsWith("==") || before.endsWith("!="))) {
            return here(in, "one \"=\" too many: use \"==\" or \"!=\"");
        }
        if (c == '$') {
            return here(in, "missing variable name after \"$\"");
        }
        if (c == Cursor.END) {
            return here(in, "missing operand at the end of the expression");
        }
        boolean token = in.isWordCharacter(c) || "*/%<>=&^|?:,)".indexOf(c) >= 0;
        return token
                ? here(in, "missing operand before " + Errors.quote(token(in)) + BusinessHints.at(in))
                : character(in);
    }

    static EntierException afterOperand(Cursor in) {
        int c = in.peek();
        if (c == '=') {
            int next = in.peek(in.at + 1);
            return next == '<' || next == '>'
                    ? here(in, "\"=" + (char) next + "\" is not an operator: use \"" + (char) next + "=\"")
                    : here(in, "\"=\" is not an operator: use \"==\" to compare");
        }
        if (c == ',') {
            boolean decimal = Character.isDigit(in.peek(in.at - 1)) && Character.isDigit(in.peek(in.at + 1));
            String advice = decimal ? ": use \".\" for a decimal point, and nothing between thousands" : "";
            return here(in, "unexpected \",\" outside a function's arguments" + advice);
        }
        if (c == ')' || c == ':') {
            return here(in, c == ')' ? "unbalanced close-parenthesis" : "unexpected \":\" without a \"?\"");
        }
        if (!in.isWordCharacter(c) && "$([{\"!~.".indexOf(c) < 0) {
            return character(in);
        }
        String word = token(in);
        String before = in.text.substring(0, in.at).stripTrailing();
        if (symbolFor(word) == null
                && before.substring(Math.max(0, before.length() - 4)).matches("(?is)\\W?not")) {
            return notAnOperator(in, "not", before.length() - 3);
        }
        return symbolFor(word) != null
                ? notAnOperator(in, word, in.at)
                : in.error(
                        "missing operator before " + Errors.quote(word) + BusinessHints.at(in),
                        in.at,
                        in.at + word.length());
    }

    static EntierException bareWord(Cursor in, String word, int start) {
        if (symbolFor(word) != null) {
            return notAnOperator(in, word, start);
        }
        String reason = "invalid bareword " + Errors.quote(word) + ": write " + Errors.quote("$" + word)
                + " for a variable, or put text in quotes" + Errors.nullHint(word);
        return in.error(reason, start, in.at);
    }

    static EntierException badNumber(Cursor in, int start, int end) {
        String text = in.text.substring(start, end);
        boolean octal = NumberScanner.isBadOctal(text, in.context.dialect());
        String advice = octal ? ": a leading zero means octal, which has no 8 or 9" : "";
        return in.error("invalid " + (octal ? "octal " : "") + "number " + Errors.quote(text) + advice, start, end);
    }

    private static EntierException notAnOperator(Cursor in, String word, int start) {
        String reason = Errors.quote(word) + " is not an operator: use \"" + symbolFor(word) + "\""
                + BusinessHints.operator(word);
        return in.error(reason, start, start + word.length());
    }

    private static @Nullable String symbolFor(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "and" -> "&&";
            case "or" -> "||";
            case "not" -> "!";
            case "xor" -> "^";
            case "mod" -> "%";
            case "div" -> "/";
            default -> null;
        };
    }

    private static EntierException character(Cursor in) {
        return here(in, Characters.invalid(in.peek()) + BusinessHints.at(in));
    }

    private static String token(Cursor in) {
        return in.text.substring(in.at, Math.max(in.wordEnd(in.at), in.at + Character.charCount(in.peek())));
    }

    private static EntierException here(Cursor in, String reason) {
        return in.error(reason, in.at, in.at + 1);
    }
}
