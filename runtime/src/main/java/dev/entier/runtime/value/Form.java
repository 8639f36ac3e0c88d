package dev.entier.runtime.value;

import dev.entier.runtime.Value;

/**
 * How a value is held. Every decision on a value's kind is a {@code switch} over this with no default, so a new form
 * does not compile until each has a case for it.
 */
public enum Form {
    LONG,
    BIG,
    DOUBLE,
    /** Tcl's text, which may read as a number or a list. */
    TCL_TEXT,
    TCL_LIST,
    /** This and the rest are the business dialect's, which also uses the first three. */
    DECIMAL,
    FRACTION,
    TEXT,
    BOOLEAN,
    NULL,
    TIME,
    LIST,
    OBJECT;

    public static Form of(Value value) {
        return ((Held) value).form();
    }
}
