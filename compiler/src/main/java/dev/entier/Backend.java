package dev.entier;

/**
 * How an engine runs its formulas. Every back end gives the same results. Columns always use generated code. */
public enum Backend {
    /** Gives a formula code of its own once it does a real share of the work. Until then it defines no class. */
    TIERED,
    /** Interprets {@code evaluate}, scripts and matching. {@code as} and {@code on} get code on their first call. */
    INTERPRETER,
    /** Generates code on the first call. */
    BYTECODE
}
