package dev.entier.runtime.host;

import dev.entier.runtime.value.Context;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An {@code Iterable} as a list. It is walked once, only as far as it is needed, and within an evaluation's limits. */
final class IterableView extends AbstractCollection<@Nullable Object> {
    private final Iterable<?> source;
    private final Context context;
    private final List<@Nullable Object> seen = new ArrayList<>();
    private @Nullable Iterator<?> rest;

    IterableView(Iterable<?> source, Context context) {
        this.source = source;
        this.context = context;
    }

    private boolean reaches(int index) {
        if (rest == null) {
            rest = source.iterator();
        }
        while (seen.size() <= index && rest.hasNext()) {
            context.checkLength(seen.size() + 1L);
            context.checkRoom(48L * seen.size());
            context.spend(8);
            seen.add(rest.next());
        }
        return index < seen.size();
    }

    @Override
    public int size() {
        reaches(Integer.MAX_VALUE);
        return seen.size();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return reaches(next);
            }

            @Override
            public @Nullable Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return seen.get(next++);
            }
        };
    }
}
