package dev.entier.core.tcl;

import dev.entier.runtime.Place;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The words of an {@code expr} command, joined into the text of one expression.
 *
 * <p>A substitution in a word stays an operand, so no value is ever parsed. It is not parsed a second time either,
 * which would take exponential time in nested commands.
 */
final class Splice {
    private final Parse parse;
    private final StringBuilder text = new StringBuilder();

    /** The piece that starts at each index of the text. */
    private final NavigableMap<Integer, Syntax> pieces = new TreeMap<>();

    Splice(Parse parse) {
        this.parse = parse;
    }

    void addWord(Syntax word) {
        text.append(pieces.isEmpty() ? "" : " ");
        for (Syntax piece : word instanceof Syntax.Text joined ? joined.pieces() : List.of(word)) {
            pieces.put(text.length(), piece);
            String spelling = piece instanceof Syntax.Literal literal
                    ? literal.value().toString()
                    : parse.source.substring(
                            piece.place().start(), piece.place().end());
            parse.context.allocate(3L * spelling.length());
            text.append(spelling);
        }
    }

    Cursor cursor() {
        return new Cursor(parse, text.toString(), this);
    }

    /** Returns the substitution that was parsed already at an index, or null. */
    @Nullable
    Syntax substitutionAt(int index) {
        Syntax piece = pieces.get(index);
        return piece instanceof Syntax.Literal ? null : piece;
    }

    Place place(int start, int end) {
        int from = origin(start);
        return new Place(parse.source, from, Math.max(from, origin(end)));
    }

    private int origin(int index) {
        Map.Entry<Integer, Syntax> piece = Objects.requireNonNull(pieces.floorEntry(index));
        Place place = piece.getValue().place();
        return Math.min(place.end(), place.start() + index - piece.getKey());
    }
}
