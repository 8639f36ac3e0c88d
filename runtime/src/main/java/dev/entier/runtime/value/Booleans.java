package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tcl's words for truth, in any case and shortened to any prefix that is not ambiguous. */
public final class Booleans {
    private Booleans() {}

    /** Returns what a value means, or null if it is not one of the words. */
    public static @Nullable Boolean read(Value value) {
        return TclList.leastLength(value) > "false".length() ? null : read(value.toString());
    }

    /** Returns what a word means, or null if it is not one of them. */
    public static @Nullable Boolean read(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "t", "tr", "tru", "true", "y", "ye", "yes", "on" -> true;
            case "f", "fa", "fal", "fals", "false", "n", "no", "of", "off" -> false;
            default -> null;
        };
    }

    /** Tells whether a text is one of the six words in full. */
    public static boolean isWhole(String text) {
        return switch (text.length() > "false".length() ? "" : text.toLowerCase(Locale.ROOT)) {
            case "true", "false", "yes", "no", "on", "off" -> true;
            default -> false;
        };
    }
}
