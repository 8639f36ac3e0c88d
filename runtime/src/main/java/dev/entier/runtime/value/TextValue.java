package dev.entier.runtime.value;

import dev.entier.runtime.Value;
import org.jspecify.annotations.Nullable;

/** A text that is never a number. */
public record TextValue(String text, @Nullable Object origin) implements BusinessValue {
    public TextValue(String text) {
        this(text, null);
    }

    /** Returns a new text, unless it passes a limit. */
    public static Value of(Context context, String text) {
        context.checkLength(text.length());
        context.allocate(2L * text.length());
        return new TextValue(text);
    }

    @Override
    public Representation representation() {
        return Representation.TEXT;
    }

    @Override
    public long footprint() {
        return 2L * text.length() + 64;
    }

    @Override
    public boolean equals(Object other) {
        return Readings.spellsTheSame(this, other);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    private Object writeReplace() {
        return StoredScalar.of(this);
    }
}
