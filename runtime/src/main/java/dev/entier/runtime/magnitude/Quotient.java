package dev.entier.runtime.magnitude;

/** The two magnitudes that a division gives. */
public record Quotient(long[] quotient, long[] remainder) {}
