package dev.entier;

import dev.entier.runtime.Place;
import java.util.Locale;

/** An error or a warning that {@link Engine#check(String)} found. */
public final class Diagnostic {
    private final Severity severity;
    private final String message;
    private final Place place;

    /** How much a diagnostic matters. Later releases may add more. */
    public enum Severity {
        /** The source does not compile, or has a part that must fail. */
        ERROR,
        /** The source is legal, and probably does not mean what its author thinks. */
        WARNING
    }

    Diagnostic(Severity severity, String message, Place place) {
        this.severity = severity;
        this.message = message;
        this.place = place;
    }

    /** Returns how much this matters. */
    public Severity severity() {
        return severity;
    }

    /** Returns what is wrong, in one line. */
    public String message() {
        return message;
    }

    /** Returns the part of the source that it concerns. */
    public Place place() {
        return place;
    }

    /** Returns the severity, the message, and the source with a caret under the place. */
    @Override
    public String toString() {
        return severity.name().toLowerCase(Locale.ROOT) + ": " + message + "\n  at " + place;
    }
}
