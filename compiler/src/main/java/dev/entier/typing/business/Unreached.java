package dev.entier.typing.business;

/** Ends the typing of code that the interpreter has never run. Generated code gives up there. */
final class Unreached extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreached() {
        super(null, null, false, false);
    }
}
