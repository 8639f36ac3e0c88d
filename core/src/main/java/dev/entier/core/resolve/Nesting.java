package dev.entier.core.resolve;

import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Place;
import java.util.function.Supplier;

/** Counts the brackets that are open, against the limit and against the room on this thread's stack. */
public final class Nesting {
    private final Limits limits;
    private final int stackRoom;
    private int depth;

    /** The source nests deeper than the caller said that the stack has room for. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        private TooDeep() {
            super(null, null, false, false);
        }
    }

    public Nesting(Limits limits, int stackRoom) {
        this.limits = limits;
        this.stackRoom = stackRoom;
    }

    public void open(Supplier<Place> bracket) {
        check(++depth, bracket);
        if (depth > stackRoom) {
            throw new TooDeep();
        }
    }

    public void close() {
        depth--;
    }

    public int depth() {
        return depth;
    }

    /** Checks a depth that takes no stack. */
    public void check(int levels, Supplier<Place> bracket) {
        if (levels > limits.maxNesting()) {
            throw new LimitException(LimitException.Limit.NESTING, limits).at(bracket.get());
        }
    }

    /** Forgets the brackets that an error has left open. */
    public void reset() {
        depth = 0;
    }
}
