package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;

/** Watches the interpreter. */
public interface Observer {
    /** Sees the result of an operation or a loop. */
    void computed(Site site, Value result);

    /** Sees what a slot was read as. */
    default void loaded(Node.Load load, Value value) {}

    /** Sees the element of a loop's next turn. */
    default void turned(Node.Each each, Value element) {}

    /** Hears of a class whose object had to be converted on the way to the next value that it will see. */
    default void converted(Class<?> type) {}

    /** Hears that the body of a function, or a formula of a set, is about to run. */
    default void entered() {}

    /** Sees what that gave. */
    default void left(Place call, Value result) {}

    /** Sees how that failed instead. */
    default void failed(Place call, EntierException error) {}
}
