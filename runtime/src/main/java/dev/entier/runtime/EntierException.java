package dev.entier.runtime;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Any failure that a formula or its values can cause. A user's function may throw one to fail in the same way. */
@SuppressWarnings("exports") // Callers need not have the annotations.
public class EntierException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    private final String reason;

    /** The words of the error code. */
    private final String[] errorCode;

    /** Where it went wrong. */
    private @Nullable Place place;

    /** Lines that follow the place in the message. */
    private String notes = "";

    /** Makes an error with a reason of one line, and a code for programs to test. */
    public EntierException(String reason, List<String> errorCode) {
        this.reason = reason;
        this.errorCode = errorCode.toArray(new String[0]);
    }

    /** Makes an error that has a cause. */
    public EntierException(String reason, List<String> errorCode, Throwable cause) {
        super(cause);
        this.reason = reason;
        this.errorCode = errorCode.toArray(new String[0]);
    }

    /** Returns what went wrong, in one line. Arithmetic errors have Tcl's words. */
    public final String reason() {
        return reason;
    }

    /** Returns the kind of error, from the general to the particular, such as {@code ARITH}, {@code DIVZERO}. */
    public final List<String> errorCode() {
        return List.of(errorCode);
    }

    /** Returns the part of the source that failed, if the error arose in source. */
    public final Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** Sets the place unless there is one, and returns this error. */
    public final EntierException at(Place place) {
        if (this.place == null) {
            this.place = place;
        }
        return this;
    }

    /** Adds a line to the end of the message, and returns this error. */
    public final EntierException note(String line) {
        notes += "\n  " + line;
        return this;
    }

    /** Returns the reason, the place with a caret under it, and the notes. */
    @Override
    public final String getMessage() {
        return reason + (place == null ? "" : "\n  at " + place) + notes;
    }
}
