package dev.entier.business;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Expression;
import dev.entier.emit.GeneratedClasses;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Decimals beyond a word, and powers that are only estimated, give the interpreter's answers and stay in generated
 * code.
 */
@ExtendWith(GeneratedClasses.class)
public class WideAgreeTest {
    public interface OfThree {
        BigDecimal of(BigDecimal a, BigDecimal b, BigDecimal c);
    }

    private final Random random = Business.random(1);

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String rounded(String number) {
        return "round(" + number + ", " + pick(List.of(0, 2, 2, 4, 18)) + ", '"
                + pick(List.of(RoundingMode.values()).subList(0, 7)) + "')";
    }

    private String number(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 11)) {
            case 0 -> pick(List.of("a", "b", "c", "1", "0.19", "12345678901234567890.5"));
            case 1 -> pick(List.of("a", "b", "c"));
            case 2, 3, 4, 5 ->
                "(" + number(depth - 1) + pick(List.of(" + ", " - ", " * ", " * ", " / ")) + number(depth - 1) + ")";
            case 6 ->
                pick(List.of("min(", "max(", "max(c, ", "min(1, ")) + number(depth - 1) + ", " + number(depth - 1)
                        + ")";
            case 7 ->
                "(" + number(depth - 1) + pick(List.of(" < ", " >= ", " == ")) + number(depth - 1) + " ? "
                        + number(depth - 1) + " : " + number(depth - 1) + ")";
            case 8 -> pick(List.of("abs(", "-(")) + number(depth - 1) + ")";
            case 9 -> "sum([a, b, c], e -> e * " + number(0) + ")";
            default -> rounded(number(depth - 1));
        };
    }

    private Supplier<BigDecimal> column() {
        return pick(List.of(
                () -> BigDecimal.valueOf(random.nextInt(-9, 9_999_999), 2).setScale(18),
                () -> new BigDecimal(new BigInteger(72, random).subtract(BigInteger.ONE.shiftLeft(68)), 18),
                () -> BigDecimal.valueOf(random.nextInt(1, 9_999), 4),
                () -> new BigDecimal(new BigInteger(110, random), 34),
                () -> BigDecimal.valueOf(random.nextDouble() * 100)));
    }

    private Supplier<BigDecimal> lengthened(Supplier<BigDecimal> cells) {
        return random.nextInt(4) > 0 ? cells : () -> cells.get().add(BigDecimal.valueOf(random.nextLong(1L << 60), 22));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum(xs)", "avg(xs)", "min(xs)", "max(xs)", "product(take(xs, 3))"})
    void foldsOfWideDecimals(String source) {
        for (int i = 0; i < 12; i++) {
            Expression formula = Business.BYTECODE.compile(source);
            List<Supplier<BigDecimal>> cells = List.of(column(), column());
            for (int row = 0; row < 100; row++) {
                Map<String, ?> variables = Map.of(
                        "xs", Stream.generate(() -> pick(cells).get()).limit(6).toList());
                assertEquals(
                        Business.INTERPRETER.evaluate(source, variables).toString(),
                        formula.evaluate(variables).toString(),
                        variables::toString);
            }
            assertTrue(Business.givenUp(formula.explain()) < 40, formula::explain);
        }
    }

    /** Returns the share of the rows on which the code gave up. */
    private double compare(int formulas, Supplier<String> sources, Supplier<List<Supplier<BigDecimal>>> columns) {
        long givenUp = 0;
        for (int i = 0; i < formulas * Business.ROUNDS; i++) {
            String source = sources.get();
            Expression reference = Business.INTERPRETER.compile(source, "a", "b", "c");
            Expression formula = Business.BYTECODE.compile(source, "a", "b", "c");
            OfThree generated = formula.as(OfThree.class);
            List<Supplier<BigDecimal>> cells = columns.get();
            for (int row = 0; row < 40; row++) {
                BigDecimal[] x = cells.stream().map(Supplier::get).toArray(BigDecimal[]::new);
                String expected = Business.outcome(() -> reference.evaluate((Object[]) x));
                assertEquals(
                        expected,
                        Business.outcome(() -> generated.of(x[0], x[1], x[2])),
                        () -> source + " on " + Arrays.toString(x));
                givenUp -= expected.startsWith("error") ? 1 : 0;
            }
            givenUp += Business.givenUp(formula.explain());
        }
        return givenUp / (40.0 * formulas * Business.ROUNDS);
    }

    @Test
    void wideDecimals() {
        double share = compare(
                200,
                () -> random.nextBoolean() ? rounded(number(2)) : number(2),
                () -> Stream.generate(this::column).limit(3).toList());
        assertTrue(share < 0.2, "gave up on " + share);
    }

    @Test
    void roundedPowersAndAnnuities() {
        List<String> forms = List.of(
                "a * (1 + b)^c",
                "a / (1 + b / 12)^c",
                "a * (1 - b)^-c - a",
                "a * pow(1 + b, 12)",
                "(g = (1 + b)^c; a * b * g / (g - 1))",
                "(a * (1 + b)^c > 2 * a ? 1 : 0.5)",
                "abs(b^c - a)",
                "pmt(b / 12, c, a)",
                "pmt(b, c, a, 100, 1)",
                "fv(b, c, -a, 5, 1)",
                "pv(b, c, a)",
                "ipmt(b, 2, c, a, 7, 1)",
                "ppmt(b, 1, c, a)",
                "ipmt(b, c, 24, a)",
                "(unused = 1 / (b^c - b^c); a)");
        double share = compare(
                120,
                () -> rounded(pick(forms)).replace(", 18,", ", 1,"),
                () -> List.of(
                        lengthened(() -> BigDecimal.valueOf(random.nextInt(100_000) * 5L, 2)),
                        lengthened(() -> BigDecimal.valueOf(random.nextInt(-5, 300) * 5L, 4)),
                        () -> BigDecimal.valueOf(random.nextInt(-1, 60))));
        assertTrue(share < 0.2, "gave up on " + share);
    }
}
