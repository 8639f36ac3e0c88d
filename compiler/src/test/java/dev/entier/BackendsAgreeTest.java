package dev.entier;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Column;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/**
 * Holds every route through generated code, and the typed tree, to the interpreter. Set {@code entier.rounds} for a
 * longer search.
 */
public class BackendsAgreeTest {
    private static final int ROUNDS = Integer.getInteger("entier.rounds", 1);
    private static final long SALT = Long.getLong("entier.salt", 0);
    private static final Limits SMALL = Limits.DEFAULT.withMaxIntegerBits(1 << 14);
    private static final Engine INTERPRETER =
            Engine.builder().backend(Backend.INTERPRETER).limits(SMALL).build();
    private static final Engine BYTECODE =
            Engine.builder().backend(Backend.BYTECODE).limits(SMALL).build();
    private static final Engine TIERED = Engine.builder().limits(SMALL).build();
    private static final Expression TO_TAGGED = BYTECODE.compile("x");

    public interface Longs {
        long of(long a, long b, long c);
    }

    public interface Exact {
        Value of(long a, long b, long c);
    }

    public interface Narrow {
        int of(int a, int b, boolean c);
    }

    public interface Reals {
        double of(double a, long b, double c);
    }

    public interface Mixed {
        boolean of(String a, Object b, long c);
    }

    public record Row(long a, Integer b, double c) {}

    @BeforeProperty
    void verify() {
        if (ROUNDS == 1) {
            GeneratedClasses.startVerifying();
        }
    }

    @AfterProperty
    void stop() {
        GeneratedClasses.stopVerifying();
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(random -> random.nextLong() ^ SALT);
    }

    private static void assertAgree(Supplier<?> expected, Supplier<?> actual, Object... context) {
        Supplier<String> shown = () -> Arrays.deepToString(context);
        String result;
        try {
            result = String.valueOf(expected.get());
        } catch (LimitException e) {
            // Generated code may find a result without making an intermediate that passes a limit.
            return;
        } catch (EntierException wanted) {
            EntierException got = assertThrows(EntierException.class, actual::get, shown);
            // The reference converts its result outside the formula, and knows of no rows.
            String told =
                    wanted.place().isEmpty() ? got.reason() : got.getMessage().replaceFirst("\n +in row \\d+$", "");
            assertEquals(wanted.place().isEmpty() ? wanted.reason() : wanted.getMessage(), told, shown);
            return;
        }
        assertEquals(result, String.valueOf(assertDoesNotThrow(actual::get, shown)), shown);
    }

    private static void repeat(long seed, BiConsumer<Formulas, Engine> check) {
        Random random = new Random(seed);
        for (int round = 0; round < ROUNDS; round++) {
            check.accept(new Formulas(random), BYTECODE);
            check.accept(new Formulas(random), TIERED);
        }
    }

    private static Expression compile(Engine engine, String source) {
        return engine.compile(source, "a", "b", "c");
    }

    @Property(tries = 700, seed = "1")
    void longParameters(@ForAll("seeds") long seed) {
        repeat(seed, (random, level) -> {
            String source = random.formula();
            Expression reference = compile(INTERPRETER, source);
            Longs longs = compile(level, source).as(Longs.class);
            Exact exact = compile(level, source).as(Exact.class);
            for (int i = 0; i < 60; i++) {
                long a = random.word();
                long b = random.word();
                long c = random.word();
                assertAgree(() -> reference.evaluate(a, b, c).toLong(), () -> longs.of(a, b, c), source, a, b, c);
                assertAgree(() -> reference.evaluate(a, b, c), () -> exact.of(a, b, c), source, a, b, c);
            }
        });
    }

    @Property(tries = 300, seed = "2")
    void otherParameters(@ForAll("seeds") long seed) {
        repeat(seed, (random, level) -> {
            String source = random.formula();
            Expression reference = compile(INTERPRETER, source);
            Expression generated = compile(level, source);
            Narrow narrow = generated.as(Narrow.class);
            Reals reals = generated.as(Reals.class);
            Mixed mixed = generated.as(Mixed.class);
            Function<Row, Value> reader = generated.on(Row.class);
            for (int i = 0; i < 30; i++) {
                long n = random.word();
                int j = (int) random.word();
                double x = random.real();
                double y = random.real();
                String text = random.value().toString();
                Object any = random.value();
                Row row = new Row(n, i == 0 ? null : j, x);
                Object[] context = {source, n, j, x, y, text, any};
                assertAgree(
                        () -> toInt(reference.evaluate((int) n, j, n > 9)),
                        () -> narrow.of((int) n, j, n > 9),
                        context);
                assertAgree(() -> reference.evaluate(x, n, y).toDouble(), () -> reals.of(x, n, y), context);
                assertAgree(() -> reference.evaluate(text, any, n).toBoolean(), () -> mixed.of(text, any, n), context);
                assertAgree(() -> reference.evaluate(row.a, row.b, row.c), () -> reader.apply(row), context);
            }
        });
    }

    private static int toInt(Value value) {
        if (value.toLong() != (int) value.toLong()) {
            throw new EntierException("integer value too large to represent", List.of());
        }
        return (int) value.toLong();
    }

    @Property(tries = 300, seed = "3")
    void changingTypes(@ForAll("seeds") long seed) {
        repeat(seed, (random, level) -> {
            String source = random.formula();
            Expression reference = compile(INTERPRETER, source);
            Expression generated = compile(level, source);
            for (int i = 0; i < 40; i++) {
                Object[] values = {random.value(), random.value(), random.value()};
                assertAgree(() -> reference.evaluate(values), () -> generated.evaluate(values), source, values);
            }
        });
    }

    @Property(tries = 200, seed = "4")
    void scripts(@ForAll("seeds") long seed) {
        repeat(seed, (random, level) -> {
            String source = "set t [expr {%s}]; set b [expr {%s}]; set a $t; expr {%s}"
                    .formatted(random.formula(), random.formula(), random.formula());
            Script reference = INTERPRETER.compileScript(source);
            Script generated = level.compileScript(source);
            for (int i = 0; i < 12; i++) {
                Map<String, Object> given = Map.of("a", random.word(), "b", random.word(), "c", random.value());
                assertAgree(() -> run(reference, given), () -> run(generated, given), source, given);
            }
        });
    }

    private static String run(Script script, Map<String, Object> given) {
        Map<String, Object> variables = new TreeMap<>(given);
        return script.run(variables) + " " + variables;
    }

    @Property(tries = 40, seed = "5")
    void formulasInParts(@ForAll("seeds") long seed) {
        repeat(seed, (random, level) -> {
            LargeFormula formula = LargeFormula.random(new Random(random.word() ^ seed), 20 + (int) (seed & 127));
            Expression reference = compile(INTERPRETER, formula.source());
            Exact exact = compile(level, formula.source()).as(Exact.class);
            for (int i = 0; i < 10; i++) {
                long[] x = {random.word(), random.word(), random.word()};
                assertAgree(() -> formula.evaluate(x), () -> reference.evaluate(x[0], x[1], x[2]), formula.source(), x);
                assertAgree(() -> formula.evaluate(x), () -> exact.of(x[0], x[1], x[2]), formula.source(), x);
            }
        });
    }

    @Property(tries = 300, seed = "6")
    void columns(@ForAll("seeds") long seed) {
        repeat(seed, (random, level) -> {
            String source = random.formula();
            Expression reference = compile(INTERPRETER, source);
            Expression generated = compile(level, source);
            for (int narrowing : new int[] {50, 33, 0}) {
                Column[] columns = new Column[3];
                Arrays.setAll(columns, i -> column(random, narrowing));
                IntFunction<Value> row =
                        i -> reference.evaluate(columns[0].get(i), columns[1].get(i), columns[2].get(i));
                Object[] context = {
                    source,
                    Arrays.stream(columns).map(column -> rows(column::get)).toList()
                };
                assertAgree(() -> rows(row), () -> rows(generated.evaluateColumns(columns)::get), context);
                long[] out = new long[6];
                Supplier<List<?>> longs = () -> {
                    generated.evaluateColumns(out, columns);
                    return rows(i -> out[i]);
                };
                assertAgree(() -> rows(i -> row.apply(i).toLong()), longs, context);
            }
        });
    }

    private static List<?> rows(IntFunction<?> row) {
        return IntStream.range(0, 6).mapToObj(row).toList();
    }

    private static Column column(Formulas random, int narrowing) {
        long[] words = LongStream.generate(() -> random.word() << narrowing >> narrowing)
                .limit(6)
                .toArray();
        return switch (Math.floorMod(random.word(), 7)) {
            case 3 ->
                Column.of(
                        Arrays.stream(words).mapToDouble(word -> random.real()).toArray());
            case 0, 1 -> TO_TAGGED.evaluateColumns(Column.of(words));
            default -> Column.of(words);
        };
    }
}
