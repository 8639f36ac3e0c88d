package dev.entier.runtime.tcl.command;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Feature;

/** A cursor in the format string of {@code format} or {@code scan}. */
final class Template {
    static final int END = -1;

    private final String text;
    private final boolean tcl9;
    private int at;
    private boolean sequential;
    private boolean positional;

    Template(String text, Dialect dialect) {
        this.text = text;
        this.tcl9 = Feature.TCL_9_FORMATS.isIn(dialect);
    }

    boolean isTcl9() {
        return tcl9;
    }

    /** Takes one of the letters with which Tcl 9 also spells a size of 64 bits. */
    boolean takeWordSize() {
        return tcl9 && (take('z') || take('t') || take('q') || take('j'));
    }

    int peek() {
        return at < text.length() ? text.codePointAt(at) : END;
    }

    int next() {
        int c = peek();
        at += c == END ? 0 : Character.charCount(c);
        return c;
    }

    boolean take(int c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    boolean atDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    /** Reads any digits. A number too large for an {@code int} passes every limit as the largest one. */
    int count() {
        long count = 0;
        while (atDigit()) {
            count = Math.min(Integer.MAX_VALUE, count * 10 + next() - '0');
        }
        return (int) count;
    }

    /** Reads a position such as {@code 2$} and returns it, or returns -1. Either all fields have one or none does. */
    int position() {
        int start = at;
        int position = count();
        if (at > start && take('$')) {
            positional = true;
        } else {
            at = start;
            position = -1;
            sequential = true;
        }
        if (positional && sequential) {
            throw error("cannot mix \"%\" and \"%n$\" conversion specifiers", "MIXEDSPECTYPES");
        }
        return position;
    }

    boolean isPositional() {
        return positional;
    }

    static EntierException badPosition() {
        return error("\"%n$\" argument index out of range", "INDEXRANGE");
    }

    static EntierException error(String reason, String code) {
        return Errors.of(reason, "TCL", "FORMAT", code);
    }
}
