package dev.entier.core.business;

import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import org.jspecify.annotations.Nullable;

/**
 * A word, a symbol or a literal.
 *
 * @param text of a word or a name, itself. Of a symbol, or a keyword in any case, its one spelling.
 * @param startsLine whether a line ended since the last token
 */
record Token(Type type, String text, @Nullable Value value, Place place, boolean startsLine) {
    enum Type {
        LITERAL,
        /** A variable, a function or a property. */
        WORD,
        /** {@code ${any name}}. */
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return type == Type.SYMBOL && text.equals(symbol);
    }

    boolean isName() {
        return type == Type.WORD || type == Type.NAME;
    }

    /** Returns the token as it was typed. */
    String spelling() {
        return place.source().substring(place.start(), place.end());
    }
}
