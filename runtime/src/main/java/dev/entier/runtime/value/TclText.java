package dev.entier.runtime.value;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value made from text, which it keeps. Its readings are cached as immutable objects, so threads may race. */
public final class TclText implements RepresentedValue {
    public static final TclText EMPTY = new TclText("", Dialect.STANDARD);

    private static final long serialVersionUID = 1;

    /** The elements of a longer text are not kept: they take many times its room, and outlive the evaluation. */
    private static final int LONGEST_KEPT_LIST = 1 << 16;

    private final String text;

    @SuppressWarnings("serial") // A stream gets the proxy.
    private final Dialect home;

    private transient @Nullable Reading reading;
    private transient @Nullable List<Value> elements;

    private record Reading(Dialect dialect, @Nullable Value number) {}

    /** Makes a text that {@code Value}'s own conversions read in the home dialect. */
    public TclText(String text, Dialect home) {
        this.text = Objects.requireNonNull(text);
        this.home = home;
    }

    /** Makes a literal that has been read already. */
    public TclText(String text, Dialect home, Value number) {
        this(text, home);
        this.reading = new Reading(home, number);
    }

    Dialect home() {
        return home;
    }

    @Nullable
    Value number(Context context) {
        Reading known = reading;
        if (known == null || !known.dialect.equals(context.dialect())) {
            context.spend(text.length());
            known = new Reading(context.dialect(), new NumberScanner(text, text.length(), 0, context).whole(0));
            reading = known;
        }
        return known.number;
    }

    List<Value> elements(Context context) {
        List<Value> known = elements;
        if (known == null) {
            known = TclListParser.parse(text, home, context);
            elements = text.length() <= LONGEST_KEPT_LIST ? known : null;
        }
        return known;
    }

    @Override
    public Representation representation() {
        return Representation.TCL_TEXT;
    }

    @Override
    public long footprint() {
        List<Value> known = elements;
        return 2L * text.length() + (known == null ? 1L : known.size()) * Context.ELEMENT_BYTES;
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
        return StoredValue.of(this);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a Value is stored through its proxy");
    }
}
