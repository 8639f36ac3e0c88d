package dev.entier.runtime.number;

import java.util.function.Supplier;

/** The limits that arithmetic answers to. Each method throws if one of them is passed. */
public interface Budget {
    /** Returns the most bits that an integer may have. */
    int mostBits();

    void checkBits(double bits);

    void checkLength(long length);

    /** Counts bytes that are about to be allocated, and the work of filling them. */
    void allocate(long bytes);

    /** Counts work, in steps of a few nanoseconds. */
    void spend(long steps);

    /** Does arithmetic on operands of so many bits, and lets its loops notice the time limit and an interrupt. */
    <T> T watch(long bits, Supplier<T> arithmetic);
}
