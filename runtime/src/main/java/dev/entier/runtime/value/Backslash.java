package dev.entier.runtime.value;

import dev.entier.runtime.text.Characters;

/** Tcl's backslash sequences, in source and in lists. */
public final class Backslash {
    private static final String LETTERS = "abfnrtv";
    private static final String CONTROLS = "\007\b\f\n\r\t\013";

    private Backslash() {}

    /** Appends the meaning of the sequence whose backslash is at an index, and returns the index after it. */
    public static int substitute(String text, int backslash, int limit, StringBuilder out) {
        int at = backslash + 1;
        if (at >= limit) {
            out.append('\\');
            return at;
        }
        char c = text.charAt(at);
        return switch (c) {
            case 'x' -> code(text, at + 1, Math.min(limit, at + 3), 16, 0xFF, out);
            case 'u' -> code(text, at + 1, Math.min(limit, at + 5), 16, 0xFFFF, out);
            case 'U' -> code(text, at + 1, Math.min(limit, at + 9), 16, Character.MAX_CODE_POINT, out);
            case '0', '1', '2', '3', '4', '5', '6', '7' -> code(text, at, Math.min(limit, at + 3), 8, 0xFF, out);
            default -> {
                int after = skipContinuation(text, backslash, limit);
                int letter = LETTERS.indexOf(c);
                out.append(after > backslash ? ' ' : letter < 0 ? c : CONTROLS.charAt(letter));
                yield Math.max(after, at + 1);
            }
        };
    }

    /** Skips a backslash, a line end and the blanks after it. Returns the same index if they are not there. */
    public static int skipContinuation(String text, int from, int limit) {
        int at = from + (text.startsWith("\\\n", from) ? 2 : text.startsWith("\\\r\n", from) ? 3 : 0);
        if (at == from || at > limit) {
            return from;
        }
        while (at < limit && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    /** Returns the letter that stands for a control character, or else the character. */
    static char letter(char c) {
        int control = CONTROLS.indexOf(c);
        return control < 0 ? c : LETTERS.charAt(control);
    }

    private static int code(String text, int start, int limit, int radix, int most, StringBuilder out) {
        int code = 0;
        int at = start;
        for (; at < limit; at++) {
            int digit = Characters.digit(text.charAt(at));
            if (digit >= radix || code * radix + digit > most) {
                break;
            }
            code = code * radix + digit;
        }
        out.appendCodePoint(at == start ? text.charAt(start - 1) : code);
        return at;
    }
}
