package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.runtime.Column;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds to the interpreter the shapes of formula and of data that have code of their own. */
class ShapesAgreeTest {
    private static final int ROUNDS = Integer.getInteger("entier.rounds", 1);

    private final Random random = new Random(Long.getLong("entier.salt", 0));

    /** An interpreter and a compiler with the same settings. */
    private record Engines(Engine interpreter, Engine bytecode) {
        static Engines of(Dialect dialect, int bits) {
            Engine.Builder builder = Engine.builder().dialect(dialect).limits(Limits.DEFAULT.withMaxIntegerBits(bits));
            return new Engines(
                    builder.backend(Backend.INTERPRETER).build(),
                    builder.backend(Backend.BYTECODE).build());
        }

        void assertAgree(String source, int rows, Supplier<Map<String, ?>> variables) {
            Expression reference = interpreter.compile(source);
            Expression generated = bytecode.compile(source);
            for (int row = 0; row < rows; row++) {
                Map<String, ?> given = variables.get();
                assertEquals(
                        outcome(() -> reference.evaluate(given)),
                        outcome(() -> generated.evaluate(given)),
                        () -> source + " with " + given);
            }
        }
    }

    private static final Engines TCL = Engines.of(Dialect.STANDARD, 1 << 14);
    private static final Engines BUSINESS = Engines.of(Dialect.BUSINESS, 1 << 14);

    private static String outcome(Supplier<?> evaluation) {
        try {
            return String.valueOf(evaluation.get());
        } catch (EntierException e) {
            return "error: " + e.getMessage();
        }
    }

    private Object pick(Object... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Generated code may do without an intermediate that passes a limit, but never gives a result that does. */
    @Test
    void smallLimits() {
        for (int i = 0; i < 400 * ROUNDS; i++) {
            int bits = (int) pick(64, 65, 100, 126, 127, 128, 129, 200);
            Engines engines = Engines.of(Dialect.STANDARD, bits);
            Formulas formulas = new Formulas(random);
            String source = formulas.formula();
            for (int row = 0; row < 20; row++) {
                Map<String, ?> given = Map.of("a", formulas.word(), "b", formulas.word(), "c", formulas.word());
                String expected = outcome(() -> engines.interpreter.evaluate(source, given));
                String actual = outcome(() -> engines.bytecode.evaluate(source, given));
                boolean fits = !actual.matches("-?\\d+")
                        || new BigInteger(actual).abs().bitLength() <= bits;
                assertTrue(
                        expected.equals(actual) || (expected.contains("limit") && fits),
                        () -> source + " with " + given + " at " + bits + " bits: " + expected + ", not " + actual);
            }
        }
    }

    @Test
    void chainedColumns() {
        for (int i = 0; i < 250 * ROUNDS; i++) {
            Formulas formulas = new Formulas(random);
            Column[] columns = new Column[3];
            Arrays.setAll(
                    columns,
                    k -> Column.of(LongStream.generate(formulas::word).limit(5).toArray()));
            for (String source : List.of("a * b", "b * b - c", formulas.formula(), formulas.formula())) {
                Expression reference = TCL.interpreter.compile(source, "a", "b", "c");
                Expression generated = TCL.bytecode.compile(source, "a", "b", "c");
                String expected = outcome(() ->
                        rows(row -> reference.evaluate(columns[0].get(row), columns[1].get(row), columns[2].get(row))));
                if (!expected.startsWith("error")) {
                    Column result = generated.evaluateColumns(columns);
                    assertEquals(expected, rows(result::get), source);
                    columns[random.nextInt(3)] = result;
                }
            }
        }
    }

    private static String rows(IntFunction<Value> row) {
        return Checks.join(5, " | ", i -> row.apply(i).toString());
    }

    @Test
    void longSumsOfManyVariables() {
        for (int i = 0; i < 8 * ROUNDS; i++) {
            int count = (int) pick(3, 24, 99, 101, 130, 300);
            String source = Checks.join(
                    (int) pick(8, 24, 150, 500),
                    "",
                    k -> pick(" + ", " - ") + "v" + random.nextInt(count) + " * " + pick("v" + k % count, k));
            Formulas formulas = new Formulas(random);
            Supplier<Map<String, ?>> variables = () -> {
                int shift = (int) pick(56, 56, 40, 36, 32, 0);
                Map<String, Object> given = new HashMap<>();
                IntStream.range(0, count).forEach(k -> given.put("v" + k, random.nextLong() >> shift));
                given.put("v0", random.nextInt(4) == 0 ? formulas.value() : 1L);
                return given;
            };
            TCL.assertAgree(source, 15, variables);
            BUSINESS.assertAgree(source, 15, variables);
        }
    }

    @Test
    void tables() {
        for (int i = 0; i < 30 * ROUNDS; i++) {
            boolean texts = random.nextInt(4) == 0;
            boolean computes = random.nextInt(4) == 0;
            Object relation = texts ? "==" : pick("==", "==", "<", "<=", ">", ">=");
            int step = (int) pick(1, 7, -3, 1_000_003);
            String source = Checks.join((int) pick(3, 9, 40, 150), "", k -> {
                        Object key = random.nextInt(20) == 0 ? pick(0, 5, "2.5", "2**70") : k * step;
                        Object arm = computes
                                ? pick("k * 2", "1 / k", k)
                                : random.nextInt(30) == 0 ? pick("0.5", "\"a\"") : k;
                        return "k " + relation + (texts ? " \"c" + key + "\"" : " " + key) + " ? " + arm + " : ";
                    })
                    + pick("-1", "k", "1 / 0");
            Supplier<Map<String, ?>> variables = () -> {
                long near = (long) random.nextInt(-2, 50) * step + random.nextInt(2);
                Object odd = pick(
                        near + 0.5,
                        (double) near,
                        "" + near,
                        BigDecimal.valueOf(near * 10, 1),
                        Long.MIN_VALUE,
                        BigInteger.TWO.pow(70));
                return Map.of("k", random.nextInt(6) == 0 ? odd : texts ? "c" + near : (Object) near);
            };
            TCL.assertAgree(source, 60, variables);
            BUSINESS.assertAgree(source, 60, variables);
        }
    }

    @Test
    void hostCollections() {
        Set<String> caseless = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        caseless.addAll(List.of("A", "B", "C", "D", "E", "7"));
        Set<Object> changing = new HashSet<>(List.of("a", "b", "c", "d", "e", "07"));
        Object[] collections = {
            changing,
            caseless,
            Collections.unmodifiableSet(caseless),
            Set.of(1, 2, 3, 4, 5, 7),
            Set.of(1L, 2L, 3L, 4L, 5L, 7L),
            new LinkedHashSet<>(Arrays.asList("a", "b", "c", "d", 7, 7.0)),
            new LinkedHashSet<>(Arrays.asList("a", "b", "c", "d", "e", null)),
            List.of("a", "7"),
            new long[] {7},
            Map.of("a", 7),
            "a 7"
        };
        for (Object collection : collections) {
            Supplier<Map<String, ?>> variables = () -> {
                changing.add(pick("f", "7", "A"));
                changing.remove(pick("f", "7", "A"));
                return Map.of("x", pick("a", "A", "7", "07", 7, 7L, 7.0, 1L << 32 | 7), "xs", collection);
            };
            TCL.assertAgree("x in xs", 60, variables);
            TCL.assertAgree("x ni xs", 60, variables);
            BUSINESS.assertAgree("x in xs", 60, variables);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"n * $m($k) / 100", "$m(a) eq $m($k)", "m.a > 5 && m.b.c eq \"DE\"", "$m($n) + m.b.c"})
    void elementsAndPaths(String source) {
        TCL.assertAgree(source, 1_000 * ROUNDS, () -> {
            Map<Object, Object> inner = random.nextInt(9) == 0 ? new TreeMap<>() : new HashMap<>();
            inner.put("a", pick(19, 19, 19L, 2.5, "010", null, Long.MAX_VALUE));
            inner.put("b", pick(Map.of("c", "DE"), Map.of("c", 3), Map.of(), "c DE"));
            inner.put("a.b", 3);
            inner.put(inner instanceof TreeMap ? "1" : pick(1, 1L, "1"), 7);
            Map<String, Object> given = new HashMap<>();
            given.put("m", random.nextInt(5) == 0 ? pick(List.of(4, 5), new int[] {6, 7}, "a 1", null) : inner);
            given.put("n", pick(1L, 1L, 0, Long.MAX_VALUE));
            given.put("k", pick("a", "a", "b", "none", "a.b", 1));
            given.put((String) pick("spare", "spare", "spare", "spare", "m(a)", "m.a", "m.b"), 9);
            given.remove(pick("spare", "spare", "n", "none"));
            return given;
        });
    }

    @Test
    void numberTheoryOnWords() {
        Expression power = TCL.bytecode.compile("modpow(a, e, m)");
        Expression prime = TCL.bytecode.compile("isprime(n)");
        Formulas formulas = new Formulas(random);
        for (int i = 0; i < 20_000 * ROUNDS; i++) {
            long a = formulas.word();
            BigInteger e = BigInteger.valueOf(formulas.word() & Long.MAX_VALUE);
            BigInteger m = BigInteger.valueOf(formulas.word() & Long.MAX_VALUE).max(BigInteger.ONE);
            assertEquals(
                    BigInteger.valueOf(a).modPow(e, m),
                    power.evaluate(a, e.longValue(), m.longValue()).toBigInteger());
            assertEquals(m.isProbablePrime(40), prime.evaluate(m.longValue()).toBoolean(), m::toString);
        }
        for (long pseudoprime :
                new long[] {2_047, 3_215_031_751L, 4_759_123_141L, 341_550_071_728_321L, 3_825_123_056_546_413_051L}) {
            assertFalse(prime.evaluate(pseudoprime).toBoolean());
        }
    }
}
