package dev.entier.typing.business;

/** Something needs more of a number than its estimate tells, so the formula must be typed again without estimates. */
final class NeedsExact extends RuntimeException {
    private static final long serialVersionUID = 1;

    NeedsExact() {
        super(null, null, false, false);
    }
}
