package dev.entier.runtime;

import dev.entier.runtime.text.Characters;
import java.io.Serializable;
import java.util.Objects;

/**
 * A stretch of source text.
 *
 * @param source the whole formula or script
 * @param start the index of the first character
 * @param end the index after the last one
 */
public record Place(String source, int start, int end) implements Serializable {
    /** The most characters shown on each side of the start. */
    private static final int REACH = 60;

    /** Checks that the stretch lies in the source. */
    public Place {
        Objects.checkFromToIndex(start, end, source.length());
    }

    /** Returns the line of the start, from 1. */
    public int line() {
        int line = 1;
        for (int i = 0; i < start; i++) {
            if (isLineEnd(i) && !source.startsWith("\r\n", i)) {
                line++;
            }
        }
        return line;
    }

    /** Returns the column of the start, in code points from 1. */
    public int column() {
        return source.codePointCount(lineStart(), start) + 1;
    }

    /** Returns two lines: the source around the start, and a caret under the stretch. */
    public String excerpt() {
        int from = Math.max(lineStart(), Characters.boundary(source, Math.max(0, start - REACH)));
        int to = start;
        while (to < source.length() && !isLineEnd(to) && to < start + REACH) {
            to += Character.charCount(source.codePointAt(to));
        }
        String before = (from > lineStart() ? "..." : "") + Characters.printable(source.substring(from, start));
        String after = to < source.length() && !isLineEnd(to) ? "..." : "";
        int marked = Characters.width(Characters.printable(source.substring(start, Math.min(end, to))));
        return before + Characters.printable(source.substring(start, to)) + after + "\n"
                + " ".repeat(Characters.width(before)) + "^".repeat(Math.max(1, marked));
    }

    private int lineStart() {
        int at = start;
        while (at > 0 && !isLineEnd(at - 1)) {
            at--;
        }
        return at;
    }

    private boolean isLineEnd(int at) {
        return source.charAt(at) == '\n' || source.charAt(at) == '\r';
    }

    /** Returns the line and column, and the {@link #excerpt} below them. */
    @Override
    public String toString() {
        return "line " + line() + ", column " + column() + ":\n    " + excerpt().replace("\n", "\n    ");
    }
}
