package dev.entier.bench.peers;

import dev.entier.runtime.Value;

/** The shapes in which engines are called. They are public so that other engines' generated code can see them. */
public final class Calls {
    private Calls() {}

    public interface Longs {
        long of(long a, long b, long c);
    }

    public interface Reals {
        double of(double a, double b, double c);
    }

    public interface Exact {
        Value of(long a, long b, long c);
    }

    /** Gives whatever object is natural to an engine. */
    interface Any {
        Object of(long a, long b, long c);
    }

    public record Customer(String country, long years) {}

    public record Order(long price, long quantity, Customer customer) {}
}
