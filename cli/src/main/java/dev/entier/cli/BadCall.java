package dev.entier.cli;

/** A mistake in how the command was called, as opposed to one in the formula. */
final class BadCall extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadCall(String message) {
        super(message);
    }
}
