package dev.entier.runtime.value;

import java.io.InvalidObjectException;
import java.util.function.Supplier;

/** The version that every serial form carries. A release reads its own format and all earlier ones. */
public final class StoredFormat {
    public static final int CURRENT = 3;

    private StoredFormat() {}

    /** Rebuilds an object through its ordinary checks, and reports their failure as a damaged stream. */
    public static Object open(String type, int format, Supplier<Object> rebuild) throws InvalidObjectException {
        if (format < 1 || format > CURRENT) {
            throw new InvalidObjectException(
                    "a stored " + type + " has format " + format + ", and this release reads up to " + CURRENT);
        }
        try {
            return rebuild.get();
        } catch (RuntimeException e) {
            InvalidObjectException invalid =
                    new InvalidObjectException("a stored " + type + " is not valid: " + e.getMessage());
            invalid.initCause(e);
            throw invalid;
        }
    }
}
