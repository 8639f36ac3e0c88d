package dev.entier.runtime.value;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that is printed only when its text is needed. A dictionary is a list of keys and values in turn. */
public final class TclList implements RepresentedValue {
    private static final long serialVersionUID = 1;

    /** A deeper list is held as text, so that no walk over a value needs much stack. */
    private static final int DEEPEST = 32;

    @SuppressWarnings("serial") // A stream gets the proxy.
    private final List<Value> elements;

    @SuppressWarnings("serial") // A stream gets the proxy.
    private final Dialect home;

    private final int depth;
    private final long leastLength;
    private final long footprint;
    private transient @Nullable TclText text;

    private TclList(List<Value> elements, Dialect home) {
        int deepest = 0;
        long length = Math.max(0, elements.size() - 1);
        long bytes = Context.ELEMENT_BYTES;
        for (Value element : elements) {
            deepest = Math.max(deepest, element instanceof TclList list ? list.depth : 0);
            length += leastLength(element);
            bytes += RepresentedValue.footprint(element);
        }
        this.elements = elements;
        this.home = home;
        this.depth = deepest + 1;
        this.leastLength = length;
        this.footprint = bytes;
    }

    /** Returns a list of these elements, unless it or its text would pass a limit. */
    public static Value of(List<Value> elements, Context context) {
        context.checkLength(elements.size());
        context.allocate(8L * elements.size());
        TclList list = new TclList(List.copyOf(elements), context.dialect());
        context.checkLength(list.leastLength);
        return list.depth > DEEPEST ? list.text(context) : list;
    }

    /** Returns a lower bound on the length of a value's text, without printing it. */
    public static long leastLength(Value value) {
        return switch (Representation.of(value)) {
            case LONG, DOUBLE, BOOLEAN, NULL, TIME, LIST, OBJECT -> 1;
            case DECIMAL, FRACTION -> Exact.places(value) + 1L;
            case BIG -> ((BigValue) value).value().bitLength() * 3L / 10;
            case TCL_TEXT, TEXT -> value.toString().length();
            case TCL_LIST -> ((TclList) value).leastLength;
        };
    }

    @Override
    public Representation representation() {
        return Representation.TCL_LIST;
    }

    @Override
    public long footprint() {
        TclText printed = text;
        return footprint + (printed == null ? 0 : printed.footprint());
    }

    List<Value> elements() {
        return elements;
    }

    Dialect home() {
        return home;
    }

    TclText text(Context context) {
        TclText known = text;
        if (known == null) {
            known = new TclText(TclListPrinter.print(elements, context), home);
            text = known;
        }
        return known;
    }

    @Override
    public boolean equals(Object other) {
        return Readings.spellsTheSame(this, other);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return text(Context.unlimited(home)).toString();
    }

    private Object writeReplace() {
        return StoredValue.of(this);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a Value is stored through its proxy");
    }
}
