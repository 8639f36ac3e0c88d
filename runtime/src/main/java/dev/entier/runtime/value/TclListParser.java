package dev.entier.runtime.value;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.text.Characters;
import java.util.ArrayList;
import java.util.List;

/** Splits text into the elements of a Tcl list. */
public final class TclListParser {
    private static final int SHOWN_JUNK = 20;

    private final String text;
    private int at;

    private TclListParser(String text) {
        this.text = text;
    }

    /** Returns the elements, as texts of a dialect. */
    public static List<Value> parse(String text, Dialect home, Context context) {
        TclListParser parser = new TclListParser(text);
        List<Value> elements = new ArrayList<>();
        context.allocate(text.length());
        while (parser.skipSpace()) {
            context.allocate(Context.ELEMENT_BYTES);
            elements.add(new TclText(parser.element(), home));
        }
        context.checkLength(elements.size());
        return List.copyOf(elements);
    }

    /** Returns the index of the brace that closes the one at an index, or -1. A backslash hides the next character. */
    private static int closingBrace(String text, int open, int limit) {
        int depth = 0;
        for (int i = open; i < limit; i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private boolean skipSpace() {
        while (at < text.length() && Characters.isSpace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }

    private String element() {
        if (text.charAt(at) == '{') {
            int start = at + 1;
            at = closingBrace(text, at, text.length());
            if (at < 0) {
                throw Errors.of("unmatched open brace in list", "TCL", "VALUE", "LIST", "BRACE");
            }
            return closed(text.substring(start, at), "braces");
        }
        boolean quoted = text.charAt(at) == '"';
        at += quoted ? 1 : 0;
        StringBuilder element = new StringBuilder();
        while (at < text.length() && !(quoted ? text.charAt(at) == '"' : Characters.isSpace(text.charAt(at)))) {
            if (text.charAt(at) == '\\') {
                at = Backslash.substitute(text, at, text.length(), element);
            } else {
                element.append(text.charAt(at++));
            }
        }
        if (quoted && at == text.length()) {
            throw Errors.of("unmatched open quote in list", "TCL", "VALUE", "LIST", "QUOTE");
        }
        return quoted ? closed(element.toString(), "quotes") : element.toString();
    }

    /** Steps over the closing delimiter, which must end the element. */
    private String closed(String element, String delimiters) {
        int end = ++at;
        while (end < text.length() && end < at + SHOWN_JUNK && !Characters.isSpace(text.charAt(end))) {
            end++;
        }
        if (end > at) {
            String junk = Errors.quote(text.substring(at, end));
            throw Errors.of(
                    "list element in " + delimiters + " followed by " + junk + " instead of space",
                    "TCL",
                    "VALUE",
                    "LIST",
                    "JUNK");
        }
        return element;
    }
}
