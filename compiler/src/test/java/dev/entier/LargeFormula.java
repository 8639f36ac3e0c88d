package dev.entier;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;

/**
 * A formula that is heavy enough to be cut into parts, with its meaning in {@code BigInteger}. The interpreter runs the
 * same parts as generated code does, so it cannot be their oracle.
 */
record LargeFormula(String source, Function<BigInteger[], BigInteger> meaning) {
    BigInteger evaluate(long[] variables) {
        return meaning.apply(
                Arrays.stream(variables).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }

    private BigInteger of(BigInteger[] variables) {
        return meaning.apply(variables);
    }

    private boolean holds(BigInteger[] variables) {
        return of(variables).signum() != 0;
    }

    private static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }

    static LargeFormula random(Random random, int size) {
        int i = random.nextInt(3);
        char name = (char) ('a' + i);
        if (size < 2) {
            int k = random.nextInt(5) - 2;
            return new LargeFormula("(" + name + " * " + k + ")", v -> v[i].multiply(BigInteger.valueOf(k)));
        }
        int left = random.nextInt(3) == 0 ? 1 + random.nextInt(size - 1) : random.nextBoolean() ? 1 : size - 1;
        LargeFormula x = random(random, left);
        LargeFormula y = random(random, size - left);
        LargeFormula z = random(random, random.nextInt(20) == 0 ? size / 2 : 1);
        Function<String, String> text = template -> template.formatted(x.source, y.source, z.source, name);
        return switch (random.nextInt(10)) {
            case 0 ->
                new LargeFormula(text.apply("(%s > 0 ? %s : %s)"), v -> (x.of(v).signum() > 0 ? y : z).of(v));
            case 1, 2 -> new LargeFormula(text.apply("(%3$s ? %1$s : %2$s)"), v -> (z.holds(v) ? x : y).of(v));
            case 3 -> new LargeFormula(text.apply("(%s && %s)"), v -> truth(x.holds(v) && y.holds(v)));
            case 4 -> new LargeFormula(text.apply("(%s || %s)"), v -> truth(x.holds(v) || y.holds(v)));
            case 5 ->
                new LargeFormula(
                        text.apply("max(%s, %s, %s)"), v -> x.of(v).max(y.of(v)).max(z.of(v)));
            case 6 ->
                new LargeFormula(text.apply("[+ [set %4$s [expr {%1$s}]] [expr {%2$s}] $%4$s]"), v -> {
                    v[i] = x.of(v);
                    return v[i].add(y.of(v)).add(v[i]);
                });
            default -> new LargeFormula(text.apply("(%s - %s)"), v -> x.of(v).subtract(y.of(v)));
        };
    }
}
