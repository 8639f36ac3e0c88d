package dev.entier;

import dev.entier.runtime.Place;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error or a warning that {@link Engine#check(String)} found. */
public final class Diagnostic {
    private final Severity severity;
    private final String message;
    private final Place place;
    private final @Nullable String formula;

    /** How much a diagnostic matters. Later releases may add more. */
    public enum Severity {
        /** The source does not compile, or has a part that must fail. */
        ERROR,
        /** The source is legal, and probably does not mean what its author thinks. */
        WARNING
    }

    Diagnostic(Severity severity, String message, Place place, @Nullable String formula) {
        this.formula = formula;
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

    /** Returns the key of the formula that it concerns, if {@link Engine#checkSet(java.util.Map)} found it. */
    public Optional<String> formula() {
        return Optional.ofNullable(formula);
    }

    /** Returns the severity, the message, and the source with a caret under the place. */
    @Override
    public String toString() {
        return severity.name().toLowerCase(Locale.ROOT) + ": " + message + "\n  at " + place
                + (formula == null ? "" : "\n  in formula \"" + formula + "\"");
    }
}
