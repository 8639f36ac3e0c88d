package dev.entier.core.business;

import java.util.List;
import java.util.stream.Stream;

/**
 * A part of the host's data that a value may be, or may hold.
 *
 * @param path a variable and then keys, of which {@link #ELEMENT} stands for any element of a list
 * @param lists how many lists of the formula's own making lie around it, or {@link #LOST} if the value has somehow been
 *     made from it
 */
record Alias(List<String> path, int lists) {

    static final String ELEMENT = "\u0000[]";
    static final int LOST = -1;

    /** Stands for whatever has not been followed. */
    static final Alias ANY = new Alias(List.of(), LOST);

    /** Stands for a map that the formula has made. */
    static final Alias OWN = new Alias(List.of(ELEMENT), LOST);

    Alias then(String key) {
        return new Alias(Stream.concat(path.stream(), Stream.of(key)).toList(), 0);
    }

    Alias element() {
        return lists == 0 ? then(ELEMENT) : lists == LOST ? this : new Alias(path, lists - 1);
    }

    Alias inList() {
        return lists == LOST ? this : new Alias(path, lists + 1);
    }

    Alias lost() {
        return new Alias(path, LOST);
    }

    static boolean startsWith(List<String> path, List<String> start) {
        return path.size() >= start.size() && path.subList(0, start.size()).equals(start);
    }

    /** Writes a path as a formula would, with {@code []} for an element. */
    static String spell(List<String> path) {
        StringBuilder text = new StringBuilder();
        for (String key : path) {
            text.append(
                    key.equals(ELEMENT)
                            ? "[]"
                            : text.isEmpty()
                                    ? variable(key)
                                    : isPlainKey(key) ? "." + key : "[" + quoted(key, '\'') + "]");
        }
        return text.toString();
    }

    static String variable(String name) {
        return Lexer.isWord(name) ? name : "${" + name + "}";
    }

    /** After a point even a keyword is a name. */
    static boolean isPlainKey(String key) {
        return !key.isEmpty()
                && !Character.isDigit(key.codePointAt(0))
                && key.codePoints().allMatch(Lexer::isWordCharacter);
    }

    static String quoted(String key, char quote) {
        return quote + key.replace("\\", "\\\\").replace(String.valueOf(quote), "\\" + quote) + quote;
    }
}
