package dev.entier.core.tcl;

import dev.entier.runtime.Place;
import dev.entier.runtime.value.Backslash;
import dev.entier.runtime.value.TclText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tcl's rules for quotes, braces, backslashes and substitution, which scripts and expressions share. */
final class WordParser {
    private final Cursor in;

    /** What ends a run of pieces. */
    enum Ending {
        QUOTE,
        PARENTHESIS,
        WORD,
        WORD_IN_BRACKETS
    }

    WordParser(Cursor in) {
        this.in = in;
    }

    /** Reads from an opening brace. An expression deals with its own continued lines, so it wants the text raw. */
    Syntax braced(boolean raw) {
        int open = in.at;
        int depth = 0;
        StringBuilder text = new StringBuilder();
        do {
            int c = in.at < in.text.length() ? in.text.charAt(in.at) : Cursor.END;
            if (c == Cursor.END) {
                throw in.error("missing close-brace", open, open + 1);
            } else if (c == '\\' && !raw && in.takeBlank()) {
                text.append(' ');
            } else {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                in.parse.nesting.check(depth, () -> in.place(in.at, in.at + 1));
                int end = Math.min(in.text.length(), in.at + (c == '\\' ? 2 : 1));
                text.append(in.text, in.at, end);
                in.at = end;
            }
        } while (depth > 0);
        in.context.allocate(text.length());
        return literal(text.substring(1, text.length() - 1), in.place(open + 1, in.at - 1));
    }

    /** Reads from an opening quote. */
    Syntax quoted() {
        int open = in.at++;
        Syntax word = pieces(Ending.QUOTE);
        if (!in.take('"')) {
            throw in.error("missing closing quote", open, open + 1);
        }
        return word;
    }

    Syntax pieces(Ending ending) {
        int start = in.at;
        int textStart = start;
        List<Syntax> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (!isAt(ending)) {
            int before = in.at;
            Syntax substitution = substitution();
            if (substitution != null) {
                if (!text.isEmpty()) {
                    pieces.add(literal(text.toString(), in.place(textStart, before)));
                }
                pieces.add(substitution);
                text.setLength(0);
                textStart = in.at;
            } else if (in.peek() == '\\') {
                in.at = Backslash.substitute(in.text, in.at, in.text.length(), text);
            } else {
                text.append(in.text.charAt(in.at++));
            }
        }
        if (!text.isEmpty() || pieces.isEmpty()) {
            pieces.add(literal(text.toString(), in.since(textStart)));
        }
        return pieces.size() == 1 ? pieces.get(0) : new Syntax.Text(List.copyOf(pieces), in.since(start));
    }

    boolean isAt(Ending ending) {
        int c = in.peek();
        if (c == Cursor.END || ending == Ending.QUOTE || ending == Ending.PARENTHESIS) {
            return c == Cursor.END || c == (ending == Ending.QUOTE ? '"' : ')');
        }
        int here = in.at;
        boolean blank = in.takeBlank();
        in.at = here;
        return blank || c == '\n' || c == ';' || (c == ']' && ending == Ending.WORD_IN_BRACKETS);
    }

    /** Reads a variable or commands in brackets. Returns null at anything else, a lone dollar sign included. */
    @Nullable
    Syntax substitution() {
        int c = in.peek();
        if (c != '$' && c != '[') {
            return null;
        }
        Syntax parsed = in.splice == null ? null : in.splice.substitutionAt(in.at);
        if (parsed != null) {
            in.at += parsed.place().end() - parsed.place().start();
            return parsed;
        }
        return c == '[' ? new ScriptParser(in).bracketed() : variable();
    }

    private @Nullable Syntax variable() {
        int start = in.at;
        if (in.peek(start + 1) == '{') {
            in.at = in.text.indexOf('}', start) + 1;
            if (in.at == 0) {
                throw in.error("missing close-brace for variable name", start, start + 2);
            }
            return new Syntax.Variable(in.text.substring(start + 2, in.at - 1), in.since(start));
        }
        int end = in.wordEnd(start + 1);
        while (in.text.startsWith("::", end)) {
            while (in.peek(end) == ':') {
                end++;
            }
            end = in.wordEnd(end);
        }
        if (end == start + 1) {
            return null;
        }
        String name = in.text.substring(start + 1, end);
        in.at = end;
        if (!in.take('(')) {
            return new Syntax.Variable(name, in.since(start));
        }
        in.open(end);
        Syntax key = pieces(Ending.PARENTHESIS);
        in.parse.nesting.close();
        if (!in.take(')')) {
            throw in.error("missing close-parenthesis", end, end + 1);
        }
        return new Syntax.Element(name, key, in.since(start));
    }

    private Syntax literal(String text, Place place) {
        return new Syntax.Literal(new TclText(text, in.context.dialect()), place);
    }
}
