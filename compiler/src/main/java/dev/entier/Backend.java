package dev.entier;

/**
 * How an engine runs {@code evaluate} and scripts. Every back end gives the same results. {@code as}, {@code on} and
 * columns always use generated code.
 */
public enum Backend {
    /** Interprets a formula until it is hot, and then generates code. A formula that is used once defines no class. */
    TIERED,
    /** Always interprets. */
    INTERPRETER,
    /** Generates code on the first call. */
    BYTECODE
}
