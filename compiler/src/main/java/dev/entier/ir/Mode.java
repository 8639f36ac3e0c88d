package dev.entier.ir;

/**
 * How code deals with a result that does not fit a word.
 *
 * <p>The first five are speculative. Their code can give up at any point and leave the whole evaluation to a later
 * mode, so it has no side effects, or none that a second try would repeat.
 */
public enum Mode {
    /** The inputs are tested once for a width at which nothing can overflow. */
    NARROW,
    /** Sums throw from {@code Math.addExact}, which costs least while nothing overflows. */
    TRAPPING,
    /** The same with a branch, for a handle whose sums have overflowed several times. */
    BRANCHING,
    /** Sums and products are kept in 128 bits. */
    TWO_WORDS,
    /** The host's big integers, and plain arithmetic on them, are kept in 240 bits. */
    FOUR_WORDS,
    /** Each operation that fails calls the runtime and goes on, so only what overflowed is big. */
    EXACT,
    /** Hands the arguments to the parts of a program that one method cannot hold. */
    BOXED;

    public boolean isSpeculative() {
        return compareTo(EXACT) < 0;
    }
}
