package dev.entier.runtime.value;

import dev.entier.runtime.Value;

/**
 * How a value is held. Every decision on a value's kind is a {@code switch} over this with no default, so a new form
 * does not compile until each has a case for it.
 */
public enum Representation {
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

    /**
     * HotSpot remembers one interface for each class, so a cast to a second is slow, and the commonest forms avoid it.
     */
    public static Representation of(Value value) {
        if (value instanceof LongValue) {
            return LONG;
        } else if (value instanceof DecimalValue) {
            return DECIMAL;
        } else if (value instanceof TextValue) {
            return TEXT;
        } else if (value instanceof BigValue) {
            return BIG;
        } else if (value instanceof DoubleValue) {
            return DOUBLE;
        } else if (value instanceof TclText) {
            return TCL_TEXT;
        } else if (value instanceof BooleanValue) {
            return BOOLEAN;
        } else if (value instanceof TimeValue) {
            return TIME;
        } else if (value instanceof ListValue) {
            return LIST;
        } else if (value instanceof ObjectValue) {
            return OBJECT;
        } else if (value instanceof FractionValue) {
            return FRACTION;
        }
        return ((RepresentedValue) value).representation();
    }
}
