package dev.entier.core.tcl;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.Backslash;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Feature;
import org.jspecify.annotations.Nullable;

/** A position in the text being parsed, which is the source or a {@link Splice} of it. */
final class Cursor {
    static final int END = -1;

    final Parse parse;
    final Context context;
    final String text;
    final @Nullable Splice splice;
    int at;

    Cursor(Parse parse, String text, @Nullable Splice splice) {
        this.parse = parse;
        this.context = parse.context;
        this.text = text;
        this.splice = splice;
    }

    int peek() {
        return peek(at);
    }

    int peek(int index) {
        int c = index < text.length() ? text.charAt(index) : END;
        return c < Character.MIN_SURROGATE ? c : text.codePointAt(index);
    }

    boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    boolean has(Feature feature) {
        return feature.isIn(context.dialect());
    }

    /** Skips one blank or one continued line. */
    boolean takeBlank() {
        int c = peek();
        int from = at;
        if (c == '\\') {
            at = Backslash.skipContinuation(text, at, text.length());
        } else if (c != '\n'
                && (Characters.isSpace(c) || (Characters.isUnicodeSpace(c) && has(Feature.UNICODE_SPACE)))) {
            at++;
        }
        return at > from;
    }

    /** Returns the index after the letters, digits and underscores at an index. */
    int wordEnd(int from) {
        int end = from;
        for (int c = peek(end); isWordCharacter(c); c = peek(end)) {
            end += Character.charCount(c);
        }
        return end;
    }

    boolean isWordCharacter(int c) {
        if (c < 0x80) {
            return c == '_' || Characters.digit(c) < Character.MAX_RADIX;
        }
        return (context.dialect().hasBareNames() || has(Feature.UNICODE_SPACE))
                && Character.isUnicodeIdentifierPart(c)
                && !Character.isIdentifierIgnorable(c);
    }

    /** Enters the bracket at an index. */
    void open(int bracket) {
        parse.nesting.open(() -> place(bracket, bracket + 1));
    }

    /** Returns the place from an index up to this cursor. */
    Place since(int start) {
        return place(start, at);
    }

    Place place(int start, int end) {
        int to = Math.min(end, text.length());
        return splice == null ? new Place(text, start, to) : splice.place(start, to);
    }

    EntierException error(String reason, int start, int end) {
        return Errors.of(reason, "TCL", "PARSE").at(place(start, end));
    }
}
