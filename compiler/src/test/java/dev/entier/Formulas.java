package dev.entier;

import dev.entier.runtime.Value;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Supplier;

/** Makes random formulas over a, b and c, and values at the edges of every guard. */
final class Formulas {
    private static final int[] EDGES = {0, 1, 2, 5, 6, 7, 15, 30, 31, 32, 33, 52, 53, 54, 60, 61, 62, 63, 63, 64};
    private static final String[] RING = {"+", "-", "*", "*", "+"};
    private static final String[] INTEGER = {"/", "%", "/", "%", "&", "|", "^"};
    private static final String[] RELATIONS = {"<", "<=", ">", ">=", "==", "!="};
    private static final String[] EXACT = {
        "abs", "wide", "int", "entier", "round", "isqrt", "bool", "-", "-", "~", "!", "+"
    };
    private static final String[] REAL = {"double", "sqrt", "ceil", "floor", "log", "sin", "exp"};
    private static final String[] PAIRED = {"min", "max", "min", "max", "gcd", "fmod", "hypot"};
    private static final double[] DOUBLES = {
        0.0,
        -0.0,
        0.5,
        -2.5,
        0.49999999999999994,
        2.0,
        0x1p53,
        0x1p63,
        -0x1p63,
        0x1p64,
        1e300,
        Double.MIN_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN
    };

    private final Random random;
    private final boolean integers;

    Formulas(Random random) {
        this.random = random;
        this.integers = random.nextInt(3) > 0;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    long word() {
        int bits = EDGES[random.nextInt(EDGES.length)];
        long size = switch (random.nextInt(4)) {
            case 0 -> random.nextInt(70);
            case 1 -> random.nextLong() >> -bits;
            default -> (bits == 64 ? 3_037_000_499L : 1L << bits) + random.nextInt(3) - 1;
        };
        return random.nextInt(3) == 0 ? -size : size;
    }

    double real() {
        return random.nextBoolean() ? DOUBLES[random.nextInt(DOUBLES.length)] : word() / 4.0;
    }

    private BigInteger big() {
        BigInteger power = BigInteger.ONE.shiftLeft(new int[] {63, 64, 64, 65, 126, 127, 128, 200}[random.nextInt(8)]);
        return (random.nextInt(4) == 0 ? power.negate() : power).subtract(BigInteger.valueOf(random.nextInt(2)));
    }

    Object value() {
        return switch (random.nextInt(12)) {
            case 0, 1 -> real();
            case 2 -> big();
            case 3 -> pick("0x10", "16", "1.50", "abc", "", "true", " 7 ", "1 2");
            case 4 -> (int) word();
            default -> word();
        };
    }

    String formula() {
        return formula(1 + random.nextInt(4));
    }

    private String formula(int depth) {
        if (depth == 0 || random.nextInt(12) == 0) {
            return leaf();
        }
        Supplier<String> x = () -> formula(depth - 1);
        return switch (random.nextInt(integers ? 20 : 27)) {
            case 0, 1, 2, 3, 4, 5 -> "(" + x.get() + " " + pick(RING) + " " + x.get() + ")";
            case 6, 7, 8 -> "(" + x.get() + " " + pick(INTEGER) + " " + x.get() + ")";
            case 9 -> "(" + x.get() + pick(" << ", " >> ", " >> ") + count() + ")";
            case 10 -> "(" + x.get() + " ** " + pick("0", "1", "2", "3", "5", "17", "-1", "(b % 70)", "(c % -3)") + ")";
            case 11 -> "(" + x.get() + " " + pick(RELATIONS) + " " + x.get() + ")";
            case 12 -> "(" + x.get() + " ? " + x.get() + " : " + x.get() + ")";
            case 13 ->
                "(" + guard() + pick("", " && " + guard(), " || " + guard()) + " ? " + x.get() + " : " + x.get() + ")";
            case 14, 15 -> pick(EXACT) + "(" + x.get() + ")";
            case 16 ->
                "(" + x.get() + pick(" & ", " % ", " / ") + "(2**" + EDGES[random.nextInt(EDGES.length)]
                        + pick("", " - 1") + "))";
            case 17 ->
                "((" + x.get() + " * " + leaf() + pick(" + ", " - ") + leaf() + " * " + leaf() + ")"
                        + pick(" / ", " % ", " < ", " == ", " ^ ") + x.get() + ")";
            case 18 -> pick(PAIRED) + "(" + x.get() + ", " + x.get() + ")";
            case 19 -> "(" + x.get() + pick(" && ", " || ") + x.get() + ")";
            case 20, 21 -> pick(REAL) + "(" + x.get() + ")";
            case 22 -> "(" + x.get() + pick(" eq ", " ne ", " lt ") + x.get() + ")";
            case 23 -> "(" + x.get() + pick(" in ", " ni ") + pick("{0 1 16 abc}", "{01 2.0 -1}", "{}") + ")";
            case 24 -> "pow(" + x.get() + ", " + pick("2", "0.5", "-1", "(b % 5 - 2)") + ")";
            case 25 ->
                "[" + pick("+", "*", "-", "<", "==", "&") + " [expr {" + x.get() + "}] " + pick("", "$b", "$b 2 $c")
                        + "]";
            default -> "[" + pick("set b", "incr c", "set a") + " [expr {" + x.get() + "}]]";
        };
    }

    private String count() {
        return pick("1", "31", "32", "62", "63", "64", "65", "127", "128", "(b & 63)", "(c & 127)", "(b % 200 - 3)");
    }

    private String guard() {
        return pick("a", "b", "c") + " " + pick(RELATIONS) + " " + leaf();
    }

    private String leaf() {
        return switch (random.nextInt(integers ? 11 : 14)) {
            case 0, 1, 2 -> "(" + word() + ")";
            case 3 ->
                random.nextBoolean() ? "(" + big() + ")" : pick("0xFF", "0xFFFFFFFFFFFFFFFF", "0x9E3779B97F4A7C15");
            case 11, 12 -> random.nextBoolean() ? "(" + Value.of(real()) + ")" : pick("0.50", "1e3", "2.0");
            case 13 -> pick("\"abc\"", "{16}", "true", "\"$a\"", "\"1$b\"");
            default -> pick("a", "b", "c");
        };
    }
}
