package dev.entier.ir;

/** How a {@link Term} is held. */
public enum Type {
    /** A word, with a spill if it may be big. */
    INTEGER,
    DOUBLE,
    /** A word with a spill, which may be any value. */
    ANY,
    /** A reference. */
    HOST
}
