package dev.entier.emit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes something on first need, once. */
public final class Memo<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T made;

    private Memo(Supplier<T> maker) {
        this.maker = maker;
    }

    /** Guava's own takes a type that is not Java's {@code Supplier} in its Android and older releases. */
    public static <T> Supplier<T> of(Supplier<T> maker) {
        return new Memo<>(maker);
    }

    @Override
    public T get() {
        T known = made;
        return known != null ? known : make();
    }

    private synchronized T make() {
        T known = made;
        if (known == null) {
            known = maker.get();
            made = known;
        }
        return known;
    }
}
