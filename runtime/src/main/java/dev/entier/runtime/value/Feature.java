package dev.entier.runtime.value;

import dev.entier.runtime.Dialect;

/** The differences between dialects that have no {@code with} method. */
public enum Feature {
    /** {@code 0d10} and {@code 1_000}. */
    TCL_9_NUMERALS,
    /** {@code int} keeps every bit, and {@code string is integer} accepts any size. */
    UNBOUNDED_INT,
    /** {@code lt gt le ge}, comments in expressions, and {@code isfinite} with its kin. */
    TCL_9_EXPRESSIONS,
    /** {@code pow} of two integers is an integer. */
    EXACT_POW,
    /** {@code format} and {@code scan} have Tcl 9's sizes and prefixes. */
    TCL_9_FORMATS,
    /** A bare {@code true} equals 1, and a bare {@code false} 0. */
    TRUTH_WORDS_EQUAL_BITS,
    /** Unicode spaces and the byte-order mark are white space. */
    UNICODE_SPACE;

    public boolean isIn(Dialect dialect) {
        return switch (this) {
            case TCL_9_NUMERALS, TCL_9_FORMATS, UNBOUNDED_INT -> dialect.name().equals("TCL_9");
            case TCL_9_EXPRESSIONS -> !dialect.name().equals("TCL_8");
            case EXACT_POW, TRUTH_WORDS_EQUAL_BITS, UNICODE_SPACE ->
                dialect.name().equals("STANDARD");
        };
    }

    /** Returns a dialect of Tcl, and refuses the business dialect for a class that has only Tcl's rules. */
    public static Dialect requireTcl(Dialect dialect, String user) {
        if (dialect.equals(Dialect.BUSINESS)) {
            throw new IllegalArgumentException(
                    user + " has Tcl's rules: evaluate a formula for the business dialect's");
        }
        return dialect;
    }
}
