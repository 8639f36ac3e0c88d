package dev.entier.core.business;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Numerals;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.TextValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits source into tokens, on demand. */
final class Lexer {
    private static final List<String> PAIRS =
            List.of("**", "<<", ">>", "<=", ">=", "==", "!=", "<>", "&&", "||", "??", "?.", "->");
    private static final String SINGLES = "+-*/%^&|~!<>=?:.,;()[]{}";

    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "in", "true", "false", "null");

    private final String source;

    /** The source with each typographic or full-width sign and digit as its plain twin. Names and texts keep theirs. */
    private final String plain;

    private final Context context;
    private int at;
    private int start;
    private boolean startsLine;

    Lexer(String source, Context context) {
        this.source = source;
        this.plain = plain(source);
        this.context = context;
    }

    private static String plain(String source) {
        char[] twins = null;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c >= '\u00D7' && twin(c) != c) {
                twins = twins == null ? source.toCharArray() : twins;
                twins[i] = twin(c);
            }
        }
        return twins == null ? source : new String(twins);
    }

    private static char twin(char c) {
        int sign = "×÷−".indexOf(c);
        if (sign >= 0) {
            return "*/-".charAt(sign);
        }
        return c >= '！' && c <= '～' && !Character.isLetter(c) ? (char) (c - '！' + '!') : c;
    }

    Token next() {
        context.spend(16);
        skipSpace();
        start = at;
        int c = peek(at);
        if (c < 0) {
            return token(Token.Type.END, "", null);
        } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
            return token(Token.Type.LITERAL, "", number());
        } else if (c == '"' || c == '\'') {
            return token(Token.Type.LITERAL, "", text(source.charAt(at)));
        } else if (plain.startsWith("${", at)) {
            return token(Token.Type.NAME, name(), null);
        }
        return isWordCharacter(c) && !Character.isDigit(c) ? word() : symbol();
    }

    private Token token(Token.Type type, String text, @Nullable Value value) {
        return new Token(type, text, value, new Place(source, start, at), startsLine);
    }

    private void skipSpace() {
        startsLine = false;
        boolean comment = false;
        for (int c = peek(at); c >= 0; c = peek(++at)) {
            boolean lineEnd = c == '\n' || c == '\r';
            startsLine |= lineEnd;
            comment = !lineEnd && (comment || c == '#');
            if (!comment && !Characters.isSpace(c) && !Characters.isUnicodeSpace(c)) {
                return;
            }
        }
    }

    private Token word() {
        skipWord();
        String word = source.substring(start, at);
        return switch (word.length() > "false".length() ? "" : word.toLowerCase(Locale.ROOT)) {
            case "and" -> token(Token.Type.SYMBOL, "&&", null);
            case "or" -> token(Token.Type.SYMBOL, "||", null);
            case "not" -> token(Token.Type.SYMBOL, "not", null);
            case "in" -> token(Token.Type.SYMBOL, "in", null);
            case "true" -> token(Token.Type.LITERAL, "", BooleanValue.TRUE);
            case "false" -> token(Token.Type.LITERAL, "", BooleanValue.FALSE);
            case "null" -> token(Token.Type.LITERAL, "", NullValue.NULL);
            default -> token(Token.Type.WORD, word, null);
        };
    }

    /** In {@code c ?.5 : 1} the point belongs to the number. */
    private Token symbol() {
        for (String pair : PAIRS) {
            if (plain.startsWith(pair, at) && !(pair.equals("?.") && isDigit(at + 2))) {
                at += 2;
                return token(Token.Type.SYMBOL, pair.equals("**") ? "^" : pair.equals("<>") ? "!=" : pair, null);
            }
        }
        int c = peek(at);
        at += Character.charCount(c);
        int relation = "≤≥≠".indexOf(c);
        if (relation >= 0) {
            return token(Token.Type.SYMBOL, List.of("<=", ">=", "!=").get(relation), null);
        }
        if (SINGLES.indexOf(c) < 0) {
            throw error(
                    c == '$' ? "a variable needs no \"$\": write price, or ${unit price}" : Characters.invalid(c),
                    start,
                    at);
        }
        return token(Token.Type.SYMBOL, Character.toString(c), null);
    }

    private String name() {
        at = source.indexOf(source.charAt(at + 1) == '{' ? '}' : '｝', at) + 1;
        if (at <= start + 3) {
            throw error(
                    at == 0 ? "missing \"}\" after this \"${\"" : "a variable's name cannot be empty",
                    start,
                    start + 2);
        }
        return source.substring(start + 2, at - 1);
    }

    private Value number() {
        int radix = peek(at) != '0'
                ? 10
                : switch (peek(at + 1) | 0x20) {
                    case 'x' -> 16;
                    case 'o' -> 8;
                    case 'b' -> 2;
                    default -> 10;
                };
        at += radix == 10 ? 0 : 2;
        int digits = at;
        skipDigits(radix);
        if (radix == 10) {
            skipFractionAndExponent();
        }
        if (at == digits || isWordCharacter(peek(at)) || (peek(at) == '.' && isDigit(at + 1))) {
            at += peek(at) == '.' ? 1 : 0;
            skipWord();
            throw error("invalid number " + Errors.quote(source.substring(start, at)), start, at);
        }
        String numeral = plain.substring(digits, at).replace("_", "");
        try {
            return radix == 10
                    ? Objects.requireNonNull(Exact.parse(context, numeral))
                    : context.integer(Numerals.integer(context, numeral, radix));
        } catch (EntierException e) {
            throw e.at(new Place(source, start, at));
        }
    }

    /** In {@code 5.abs()} the point is not the number's. */
    private void skipFractionAndExponent() {
        if (peek(at) == '.' && (isDigit(at + 1) || exponentDigits(at + 1) > 0 || !isWordCharacter(peek(at + 1)))) {
            at++;
            skipDigits(10);
        }
        if (exponentDigits(at) > 0) {
            at = exponentDigits(at);
            skipDigits(10);
        }
    }

    /** Returns where the digits of an exponent at an index start, or 0 if there is none. */
    private int exponentDigits(int index) {
        int digits = index + (peek(index + 1) == '+' || peek(index + 1) == '-' ? 2 : 1);
        return (peek(index) | 0x20) == 'e' && isDigit(digits) ? digits : 0;
    }

    /** An underscore may stand between digits. */
    private void skipDigits(int radix) {
        int first = at;
        while (Characters.digit(peek(at)) < radix
                || (at > first && peek(at) == '_' && Characters.digit(peek(at + 1)) < radix)) {
            at++;
        }
    }

    private Value text(char quote) {
        StringBuilder text = new StringBuilder();
        for (at++; typed(at) != quote; at++) {
            if (at + (typed(at) == '\\' ? 1 : 0) >= source.length()) {
                throw error("missing closing quote", start, start + 1);
            }
            text.append(typed(at) == '\\' ? escape() : source.charAt(at));
        }
        at++;
        try {
            return TextValue.of(context, text.toString());
        } catch (EntierException e) {
            throw e.at(new Place(source, start, at));
        }
    }

    /** Reads from a backslash to the last character of its sequence. */
    private char escape() {
        int backslash = at++;
        int letter = "ntr\\'\"".indexOf(typed(at));
        if (letter >= 0) {
            return "\n\t\r\\'\"".charAt(letter);
        }
        if (typed(at) != 'u' || !IntStream.rangeClosed(1, 4).allMatch(i -> Characters.digit(typed(at + i)) < 16)) {
            throw error("unknown escape: use \\n, \\t, \\', \\\", \\uXXXX, or \\\\ for a backslash", backslash, at + 1);
        }
        at += 4;
        return (char) Integer.parseInt(source, at - 3, at + 1, 16);
    }

    private void skipWord() {
        while (isWordCharacter(peek(at))) {
            at += Character.charCount(peek(at));
        }
    }

    /** Tells whether a name may be written as it is, without {@code ${}}. */
    static boolean isWord(String name) {
        return !name.isEmpty()
                && !Character.isDigit(name.codePointAt(0))
                && name.codePoints().allMatch(Lexer::isWordCharacter)
                && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
    }

    static boolean isWordCharacter(int c) {
        return c < 0x80
                ? c == '_' || Characters.digit(c) < Character.MAX_RADIX
                : Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }

    private boolean isDigit(int index) {
        return Characters.digit(peek(index)) < 10;
    }

    private int peek(int index) {
        return index < plain.length() ? plain.codePointAt(index) : -1;
    }

    private int typed(int index) {
        return index < source.length() ? source.codePointAt(index) : -1;
    }

    private EntierException error(String reason, int from, int to) {
        return SyntaxErrors.error(reason, new Place(source, from, Math.min(to, source.length())));
    }
}
