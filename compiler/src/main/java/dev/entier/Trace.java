package dev.entier;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.trace.Part;
import dev.entier.trace.Picture;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One part of a formula that ran, with its value and the parts that ran inside it. {@link #toString} draws it.
 *
 * <p>A trace is bounded. It keeps the first turns of a lambda and the last, and counts what it leaves out.
 */
public final class Trace {
    private final Part part;
    private final @Nullable EntierException error;

    Trace(Part part, @Nullable EntierException error) {
        this.part = part;
        this.error = error;
    }

    /** Returns the stretch of the source. */
    public Place place() {
        return part.place();
    }

    /** Returns the exact value, unless this part failed, or it is a huge one of many and only the picture shows it. */
    public Optional<Value> value() {
        return Optional.ofNullable(part.value());
    }

    /** Returns the parts that ran inside this one, in their order. A literal is one only as an arm or a condition. */
    public List<Trace> parts() {
        return part.parts().stream()
                .map(inner -> new Trace(inner, inner.isFailed() ? error : null))
                .toList();
    }

    /** Returns how many parts ran directly inside this one and are not among its {@link #parts}. */
    public long omitted() {
        return part.omitted();
    }

    /** Returns the error that ended this part, if one did. */
    public Optional<EntierException> error() {
        return Optional.ofNullable(error);
    }

    /** Returns the picture: a line for each part, in plain characters, and then any error. */
    @Override
    public String toString() {
        return Picture.of(part) + (error == null ? "" : "\nerror: " + error.getMessage());
    }
}
