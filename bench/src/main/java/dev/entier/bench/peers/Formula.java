package dev.entier.bench.peers;

import java.math.BigInteger;
import java.util.Locale;

/**
 * The formulas, over a, b and c. Each has the syntax that most engines share, and its meaning in {@code BigInteger}.
 */
enum Formula {
    POLYNOMIAL("a*b + c*(a-b) + 7", "(+' (+' (*' a b) (*' c (-' a b))) 7)"),
    PRORATION("a*b/c", "(quot (*' a b) c)"),
    /** A step of a linear congruential generator, with its modulus in c. */
    GENERATOR("(a*b + 12345) % c", "(rem (+' (*' a b) 12345) c)"),
    PRICING(
            "b >= 100 ? a*b - c*b : (b >= 10 ? a*b - c : a*b + 499)",
            "(cond (>= b 100) (-' (*' a b) (*' c b)) (>= b 10) (-' (*' a b) c) :else (+' (*' a b) 499))"),
    TOTAL("a + b - c", "(-' (+' a b) c)");

    final String source;
    final String clojure;

    Formula(String source, String clojure) {
        this.source = source;
        this.clojure = clojure;
    }

    BigInteger exact(long x, long y, long z) {
        BigInteger a = BigInteger.valueOf(x);
        BigInteger b = BigInteger.valueOf(y);
        BigInteger c = BigInteger.valueOf(z);
        return switch (this) {
            case POLYNOMIAL -> a.multiply(b).add(c.multiply(a.subtract(b))).add(BigInteger.valueOf(7));
            case PRORATION -> a.multiply(b).divide(c);
            case GENERATOR -> a.multiply(b).add(BigInteger.valueOf(12_345)).mod(c);
            case PRICING -> a.multiply(b).subtract(y >= 100 ? c.multiply(b) : y >= 10 ? c : BigInteger.valueOf(-499));
            case TOTAL -> a.add(b).subtract(c);
        };
    }

    /** Returns the formula as a careful programmer would write it, throwing on overflow. */
    Calls.Longs checked() {
        return switch (this) {
            case POLYNOMIAL ->
                (a, b, c) -> Math.addExact(Math.addExact(times(a, b), times(c, Math.subtractExact(a, b))), 7);
            case PRORATION -> (a, b, c) -> Math.floorDiv(times(a, b), c);
            case GENERATOR -> (a, b, c) -> Math.floorMod(Math.addExact(times(a, b), 12_345), c);
            case PRICING ->
                (a, b, c) -> b >= 100
                        ? Math.subtractExact(times(a, b), times(c, b))
                        : b >= 10 ? Math.subtractExact(times(a, b), c) : Math.addExact(times(a, b), 499);
            case TOTAL -> (a, b, c) -> Math.subtractExact(Math.addExact(a, b), c);
        };
    }

    private static long times(long a, long b) {
        long product = a * b;
        if (Math.multiplyHigh(a, b) != product >> 63) {
            throw new ArithmeticException("long overflow");
        }
        return product;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
