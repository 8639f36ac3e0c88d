package dev.entier.runtime.text;

import java.util.Locale;

/** Classes of characters, and how to show any of them in a message. */
public final class Characters {
    private Characters() {}

    /** Tells whether Tcl counts a character as white space. */
    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** Tells whether a character beyond ASCII is a space, a zero-width space or the byte-order mark. */
    public static boolean isUnicodeSpace(int c) {
        return c >= 0x85 && (Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0x2060 || c == 0xFEFF);
    }

    /** Returns the value of an ASCII digit or letter, or 99. */
    public static int digit(int c) {
        if (c >= '0' && c <= '9') {
            return c - '0';
        }
        int lower = c | 0x20;
        return lower >= 'a' && lower <= 'z' ? lower - 'a' + 10 : 99;
    }

    /** Moves an index back if it would split a surrogate pair. */
    public static int boundary(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    /** Replaces whatever could move a terminal's cursor or hide from the eye. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            int type = Character.getType(c);
            if (isSpace(c) || isUnicodeSpace(c)) {
                shown.append(' ');
            } else if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
                shown.append("<U+").append(Integer.toHexString(c)).append('>');
            } else {
                shown.appendCodePoint(c);
            }
        }
        return shown.toString();
    }

    /** Estimates the columns that printable text takes in a terminal. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
            width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return width;
    }

    /** Says that a character has no meaning in a formula, and what to type if a word processor put it there. */
    public static String invalid(int c) {
        String instead = switch (c) {
            case '“', '”', '„', '‘', '’', '«', '»', '\'' -> "straight double quotes (\")";
            case '−', '–', '—', '‐', '‑' -> "\"-\"";
            case '×', '·', '⋅', '∗' -> "\"*\"";
            case '÷', '∕' -> "\"/\"";
            case '≤' -> "\"<=\"";
            case '≥' -> "\">=\"";
            case '≠' -> "\"!=\"";
            case '²' -> "\"**2\"";
            case '³' -> "\"**3\"";
            default -> isUnicodeSpace(c) ? "a plain space" : null;
        };
        String code = c < 0x7F ? "" : String.format(Locale.ROOT, " (U+%04X)", c);
        return "invalid character " + '"' + printable(Character.toString(c)) + '"' + code
                + (instead == null ? "" : ": use " + instead);
    }
}
