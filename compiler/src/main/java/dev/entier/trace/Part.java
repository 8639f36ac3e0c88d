package dev.entier.trace;

import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of source that ran.
 *
 * @param value null if it failed or is not kept
 * @param shown how the picture shows a value that is not kept
 * @param note what the part meant to the one around it, or nothing
 * @param omitted how many parts directly inside it are left out
 * @param size how many parts it holds at any depth, itself included
 */
public record Part(
        Place place,
        @Nullable Value value,
        @Nullable String shown,
        String note,
        List<Part> parts,
        long omitted,
        int size,
        int depth) {
    static Part of(
            Place place, @Nullable Value value, @Nullable String shown, String note, List<Part> parts, long omitted) {
        int size = 1;
        int depth = 0;
        for (Part part : parts) {
            size += part.size;
            depth = Math.max(depth, part.depth);
        }
        return new Part(place, value, shown, note, List.copyOf(parts), omitted, size, depth + 1);
    }

    public boolean isFailed() {
        return value == null && shown == null;
    }

    Part withoutParts() {
        return of(place, value, shown, note, List.of(), omitted + parts.size());
    }
}
