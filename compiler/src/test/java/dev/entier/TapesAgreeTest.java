package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.core.FrontEnd;
import dev.entier.core.program.VariableSource;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.NullValue;
import dev.entier.tape.Tape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a tape answers is what the interpreter does, to the last place. */
public class TapesAgreeTest {
    public record Part(Object x, String name) {}

    private static final List<String> CONSTANTS = List.of(
            "0",
            "1",
            "2",
            "7",
            "100",
            "0.5",
            "1.10",
            "0.00",
            "19.99",
            "0.000001",
            "4611686018427387904",
            "9007199254740993");
    private static final List<Object> ODD = List.of(
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            -Long.MAX_VALUE,
            0.1 + 0.2,
            -0.0,
            1e300,
            Double.NaN,
            9007199254740992.0,
            2.5f,
            "7",
            true,
            new BigDecimal("1E+3"),
            new BigDecimal("0.0000000001"),
            new BigDecimal("12345678901234567890.5"),
            BigInteger.TEN,
            Optional.of(3),
            Optional.of(new BigDecimal("1.50")),
            Optional.of(Optional.of(3)),
            Optional.empty(),
            OptionalLong.of(4),
            '7',
            ZoneOffset.UTC);

    @ParameterizedTest
    @ValueSource(strings = {"BUSINESS", "STANDARD", "TCL_8", "TCL_9"})
    void randomRulesAndPrices(String dialect) {
        Engine engine = Engine.builder()
                .dialect(
                        Dialect.valueOf(dialect).equals(Dialect.BUSINESS)
                                ? Dialect.BUSINESS
                                : Dialect.valueOf(dialect).withBareNames(true))
                .backend(Backend.INTERPRETER)
                .build();
        Random random = new Random(1 + Long.getLong("entier.salt", 0));
        Grammar grammar = new Grammar(random, dialect.equals("BUSINESS"));
        int formulas = 1_500 * Integer.getInteger("entier.rounds", 1);
        int answered = 0;
        for (int i = 0; i < formulas; i++) {
            String source = (grammar.business
                            ? "less(x, y) = x - y; scaled(x, y) = (x = x * 2; less(y, less(x, 1)) * x); "
                            : "")
                    + (i % 2 == 0
                            ? grammar.test(3)
                            : i % 9 == 1 && grammar.business
                                    ? "{'n': " + grammar.number(2) + ", 'b': " + grammar.test(1) + ", 'd': since}"
                                    : grammar.number(3));
            Tape tape = Tape.of(new FrontEnd(source, engine.settings, false).read());
            Expression reference = engine.compile(source);
            for (int row = 0; row < 10 && tape != null; row++) {
                Map<String, Object> variables = grammar.row();
                Value value = tape.run(VariableSource.MAP, variables);
                if (value != null) {
                    Value expected = reference.evaluate(variables);
                    assertEquals(
                            expected + " " + expected.kind(),
                            value + " " + value.kind(),
                            () -> source + " on " + variables);
                    answered++;
                }
            }
        }
        assertTrue(answered > 3 * formulas, answered + " rows stayed on their tapes");
    }

    @Test
    void whatStandsForAnotherObjectIsReadOnceTheTapeHasGivenUp() {
        Engine engine = Engine.builder().dialect(Dialect.BUSINESS).build();
        Tape tape = Tape.of(new FrontEnd("part.x * 2 > limit", engine.settings, false).read());
        Map<String, Object> row =
                Map.of("part", Optional.of(new HashMap<>(Map.of("x", OptionalLong.of(4)))), "limit", Optional.of(7));
        assertNull(tape.run(VariableSource.MAP, row));
        assertTrue(tape.run(VariableSource.MAP, row).toBoolean());
    }

    @Test
    void aConstantThatIsNullIsCompared() {
        Expression rule = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .constant("none", NullValue.NULL)
                .build()
                .compile("k > 0 && x == none");
        Map<String, Object> row = new HashMap<>(Map.of("k", 1));
        assertThrows(EntierException.class, () -> rule.evaluate(row));
        row.put("x", null);
        assertTrue(rule.evaluate(row).toBoolean());
    }

    private record Grammar(Random random, boolean business) {
        <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        String number(int depth) {
            return switch (random.nextInt(depth == 0 ? 3 : business ? 16 : 8)) {
                case 0 -> pick(CONSTANTS);
                case 1, 2 -> pick(List.of("a", "b", "c", "part.x"));
                case 3, 4, 5 -> "(" + number(depth - 1) + pick(List.of(" + ", " - ", " * ")) + number(depth - 1) + ")";
                case 6 -> "(-" + number(depth - 1) + ")";
                case 7 -> "(" + test(depth - 1) + " ? " + number(depth - 1) + " : " + number(depth - 1) + ")";
                case 8 -> "(" + number(depth - 1) + " / " + pick(List.of(1, 8, 100, 250)) + ")";
                case 9 -> pick(List.of("min(", "max(")) + number(depth - 1) + ", " + number(depth - 1) + ")";
                case 10 ->
                    "round(" + number(depth - 1) + ", " + random.nextInt(4) + ", '"
                            + pick(List.of(RoundingMode.values())) + "')";
                case 11 -> "(" + number(depth - 1) + " / " + number(depth - 1) + ")";
                case 12 -> "(" + pick(List.of("a", "gone", "part.x")) + " ?? " + number(depth - 1) + ")";
                case 13 ->
                    "(a = " + number(depth - 1) + "; ok = " + test(depth - 1) + "; a = a * 2; ok ? a - "
                            + number(depth - 1) + " : a)";
                case 14 -> pick(List.of("less(", "scaled(")) + number(depth - 1) + ", " + number(depth - 1) + ")";
                default -> pick(List.of("round(", "floor(", "ceil(", "trunc(")) + number(depth - 1) + ")";
            };
        }

        String test(int depth) {
            return switch (random.nextInt(depth == 0 ? 4 : 8)) {
                case 0 ->
                    !business || random.nextBoolean()
                            ? "flag"
                            : pick(List.of(
                                    "(a != null)",
                                    "(gone == null)",
                                    "(null == gone)",
                                    "(null != a)",
                                    "('MONDAY' == day)",
                                    "(since < date('2026-01-02'))",
                                    "(0 < b <= c)",
                                    "(since > a)",
                                    "(flag < flag)"));
                case 1 ->
                    "(" + pick(List.of("day", "part.name"))
                            + pick(business ? List.of(" == ", " != ") : List.of(" == ", " ne ", " eq "))
                            + pick(List.of("\"MONDAY\"", "\"7\"", "\"\"")) + ")";
                case 2 ->
                    "(day"
                            + pick(
                                    business
                                            ? List.of(" in ['MONDAY', 'x']", " not in ['7']")
                                            : List.of(" in {MONDAY x}", " ni {7}"))
                            + ")";
                case 3, 4 ->
                    "(" + number(Math.max(0, depth - 1)) + pick(List.of(" < ", " <= ", " > ", " >= ", " == ", " != "))
                            + number(Math.max(0, depth - 1)) + ")";
                case 5 -> "!" + test(depth - 1);
                default -> "(" + test(depth - 1) + pick(List.of(" && ", " || ")) + test(depth - 1) + ")";
            };
        }

        Object value() {
            int digits = random.nextInt(-3, random.nextBoolean() ? 4 : 3_000);
            return switch (random.nextInt(13) / 3) {
                case 0 -> digits;
                case 1 -> (long) digits;
                case 2 -> BigDecimal.valueOf(digits, random.nextInt(4));
                case 3 -> (Object) (digits / 100.0);
                default -> pick(ODD);
            };
        }

        Map<String, Object> row() {
            List<Object> days = List.of("MONDAY", DayOfWeek.MONDAY, DayOfWeek.FRIDAY, "7", "07", "", 7);
            Object part = business && random.nextBoolean()
                    ? new Part(value(), "7")
                    : new HashMap<>(Map.of("x", value(), "name", pick(days)));
            Map<String, Object> row = new HashMap<>(Map.of(
                    "a",
                    value(),
                    "b",
                    value(),
                    "c",
                    value(),
                    "part",
                    business && random.nextInt(4) == 0 ? Optional.of(part) : part,
                    "day",
                    pick(days),
                    "flag",
                    random.nextBoolean(),
                    "since",
                    LocalDate.of(2026, 1, random.nextInt(1, 4))));
            if (random.nextInt(10) == 0) {
                row.put(pick(List.of("a", "flag", "part.x")), random.nextBoolean() ? null : 1);
            }
            return row;
        }
    }
}
