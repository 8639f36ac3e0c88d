package dev.entier.business;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * Random formulas on {@code a}, {@code b} and {@code c} with their meaning, and numbers near ties and the edges of
 * words.
 */
record Arithmetics(Random random) {
    private static final String[] LITERALS = {
        "0",
        "1",
        "2",
        "3",
        "7",
        "30",
        "100",
        "0.5",
        "0.10",
        "1.19",
        "0.0675",
        "12.000",
        "1e9",
        "4294967296",
        "9223372036854775807",
        "0.125",
        "1e-9"
    };

    record Formula(String source, Function<Rational[], Rational> meaning) {}

    Formula formula(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            int variable = random.nextInt(5);
            String literal = LITERALS[random.nextInt(LITERALS.length)];
            return variable < 3
                    ? new Formula("abc".substring(variable, variable + 1), v -> v[variable])
                    : new Formula(literal, v -> Rational.of(new BigDecimal(literal)));
        }
        Formula x = formula(depth - 1);
        Formula y = formula(depth - 1);
        int places = random.nextInt(8) - 2;
        RoundingMode mode = RoundingMode.values()[random.nextInt(7)];
        return switch (random.nextInt(19)) {
            case 0, 1 -> of("(%s + %s)", x, y, Rational::plus);
            case 2, 3 -> of("(%s - %s)", x, y, (p, q) -> p.plus(q.negate()));
            case 4, 5, 6 -> of("(%s * %s)", x, y, Rational::times);
            case 7, 8 -> of("(%s / %s)", x, y, Rational::over);
            case 9 -> of("(%s %% %s)", x, y, Rational::modulo);
            case 10, 11, 12 -> of("round(%s, " + places + ", '" + mode + "')", x, x, (p, q) -> p.round(places, mode));
            case 13 -> of("(%s ^ " + (places - 1) + ")", x, x, (p, q) -> p.power(places - 1));
            case 14 -> of("(-abs(%s))", x, x, (p, q) -> p.top().signum() > 0 ? p.negate() : p);
            case 15 -> of("min(%s, %s)", x, y, (p, q) -> q.compare(p) < 0 ? q : p);
            case 16 -> of("div(%s, %s)", x, y, (p, q) -> p.over(q).round(0, RoundingMode.FLOOR));
            case 17 -> of("avg(%s, %s)", x, y, (p, q) -> p.plus(q).over(Rational.of(BigDecimal.valueOf(2))));
            default -> {
                Formula z = formula(depth - 1);
                yield new Formula(
                        "(%s <= %s ? %s : %2$s)".formatted(x.source, y.source, z.source),
                        v -> (x.meaning.apply(v).compare(y.meaning.apply(v)) <= 0 ? z : y).meaning.apply(v));
            }
        };
    }

    private static Formula of(String pattern, Formula x, Formula y, BinaryOperator<Rational> meaning) {
        return new Formula(
                pattern.formatted(x.source, y.source), v -> meaning.apply(x.meaning.apply(v), y.meaning.apply(v)));
    }

    /** Returns a number, which is an everyday one unless it may be wild. */
    BigDecimal number(boolean wild) {
        int scale = wild && random.nextInt(4) == 0 ? random.nextInt(24) - 3 : random.nextInt(4);
        return new BigDecimal(digits(wild), scale);
    }

    BigInteger digits(boolean wild) {
        BigInteger size = switch (random.nextInt(wild ? 7 : 3)) {
            case 0 -> BigInteger.valueOf(random.nextInt(12));
            case 1 -> BigInteger.valueOf(random.nextInt(200) * 10L + 5).multiply(BigInteger.TEN.pow(random.nextInt(3)));
            case 2 -> BigInteger.valueOf(random.nextInt(1_000_000));
            case 3 ->
                BigInteger.ONE
                        .shiftLeft(new int[] {31, 32, 62, 63, 64, 127, 128}[random.nextInt(7)])
                        .add(BigInteger.valueOf(random.nextInt(3) - 1));
            case 4 -> BigInteger.TEN.pow(17 + random.nextInt(3)).subtract(BigInteger.valueOf(random.nextInt(2)));
            default -> new BigInteger(20 + random.nextInt(45), random);
        };
        return random.nextInt(3) == 0 ? size.negate() : size;
    }
}
