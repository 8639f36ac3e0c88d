package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import dev.entier.runtime.text.Characters;
import java.util.List;

/** Writes a list with the quoting that Tcl chooses. */
public final class TclListPrinter {
    private enum Quoting {
        NONE,
        BRACES,
        /** Backslashes, but not before braces, which are balanced. */
        LIGHT_ESCAPES,
        ESCAPES
    }

    private TclListPrinter() {}

    public static String print(List<Value> elements, Context context) {
        StringBuilder out = new StringBuilder();
        for (Value value : elements) {
            String element = context.text(value);
            boolean first = out.isEmpty();
            context.checkLength((long) out.length() + element.length());
            context.allocate(2L * element.length() + 2);
            out.append(first ? "" : " ");
            Quoting quoting = choose(element, first);
            switch (quoting) {
                case NONE -> out.append(element);
                case BRACES -> out.append('{').append(element).append('}');
                default -> escape(element, first, quoting == Quoting.ESCAPES, out);
            }
        }
        context.checkLength(out.length());
        return out.toString();
    }

    private static Quoting choose(String element, boolean first) {
        boolean wantsBraces = element.isEmpty()
                || element.startsWith("{")
                || element.startsWith("\"")
                || (first && element.startsWith("#"));
        boolean wantsEscapes = false;
        int depth = 0;
        for (int i = 0; i < element.length(); i++) {
            char c = element.charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth < 0 || (c == '\\' && (++i == element.length() || element.charAt(i) == '\n'))) {
                return Quoting.ESCAPES;
            }
            wantsEscapes |= c == ']' || c == '"';
            wantsBraces |= "[$;\\".indexOf(c) >= 0 || Characters.isSpace(c);
        }
        if (depth != 0) {
            return Quoting.ESCAPES;
        }
        return wantsBraces ? Quoting.BRACES : wantsEscapes ? Quoting.LIGHT_ESCAPES : Quoting.NONE;
    }

    private static void escape(String element, boolean first, boolean braces, StringBuilder out) {
        for (int i = 0; i < element.length(); i++) {
            char c = element.charAt(i);
            if (Characters.isSpace(c)
                    || "[]$;\\\"".indexOf(c) >= 0
                    || (braces && (c == '{' || c == '}'))
                    || (c == '#' && first && i == 0)) {
                out.append('\\').append(Backslash.letter(c));
            } else {
                out.append(c);
            }
        }
    }
}
