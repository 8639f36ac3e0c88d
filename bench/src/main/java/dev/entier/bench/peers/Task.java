package dev.entier.bench.peers;

import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Work to be timed.
 *
 * @param run does it for so many rows
 * @param isRight tells whether its answers are the exact ones
 */
record Task(int rows, Consumer<Blackhole> run, BooleanSupplier isRight) {
    /** Returns so many rows, which are the same in every JVM. */
    static <T> Supplier<List<T>> rows(int count, Function<SplittableRandom, T> row) {
        return () -> {
            SplittableRandom random = new SplittableRandom(1);
            return Stream.generate(() -> row.apply(random)).limit(count).toList();
        };
    }

    static <T> Task over(List<T> rows, Function<T, ?> engine, Function<T, ?> reference) {
        Consumer<Blackhole> run = sink -> {
            for (int i = 0; i < rows.size(); i++) {
                sink.consume(engine.apply(rows.get(i)));
            }
        };
        return new Task(
                rows.size(), run, () -> rows.stream().allMatch(row -> isSame(reference.apply(row), engine.apply(row))));
    }

    /** The same for results that need no box. */
    static <T> Task overWords(List<T> rows, ToLongFunction<T> engine, ToLongFunction<T> reference) {
        Consumer<Blackhole> run = sink -> {
            for (int i = 0; i < rows.size(); i++) {
                sink.consume(engine.applyAsLong(rows.get(i)));
            }
        };
        return new Task(
                rows.size(),
                run,
                () -> rows.stream().allMatch(row -> reference.applyAsLong(row) == engine.applyAsLong(row)));
    }

    /** Engines differ in their types, and in trailing zeros. */
    static boolean isSame(Object expected, Object answer) {
        if (expected instanceof Boolean truth && answer instanceof Value value) {
            return truth == value.toBoolean();
        }
        if (expected instanceof Map && answer instanceof Value value) {
            return expected.equals(value.toObject());
        }
        return expected instanceof Number
                ? new BigDecimal(answer.toString()).compareTo(new BigDecimal(expected.toString())) == 0
                : expected.toString().equals(answer.toString());
    }

    static Task ofLongs(Formula formula, int percent, Calls.Longs engine) {
        Rows rows = Rows.of(formula, percent);
        return new Task(
                Rows.COUNT,
                sink -> run(engine, rows.a(), rows.b(), rows.c(), sink),
                () -> agrees(formula, rows, engine::of));
    }

    private static void run(Calls.Longs engine, long[] a, long[] b, long[] c, Blackhole sink) {
        for (int i = 0; i < a.length; i++) {
            sink.consume(engine.of(a[i], b[i], c[i]));
        }
    }

    static Task ofObjects(Formula formula, int percent, Calls.Any engine) {
        Rows rows = Rows.of(formula, percent);
        Consumer<Blackhole> run = sink -> {
            for (int i = 0; i < Rows.COUNT; i++) {
                sink.consume(engine.of(rows.a()[i], rows.b()[i], rows.c()[i]));
            }
        };
        return new Task(Rows.COUNT, run, () -> agrees(formula, rows, engine));
    }

    /** Putting the variables in the map is part of the cost, for every engine. */
    static Task onMap(Formula formula, int percent, Function<Map<String, Object>, Supplier<Object>> engine) {
        Map<String, Object> variables = new HashMap<>();
        Supplier<Object> compiled = engine.apply(variables);
        return ofObjects(formula, percent, (a, b, c) -> {
            variables.put("a", a);
            variables.put("b", b);
            variables.put("c", c);
            return compiled.get();
        });
    }

    static boolean agrees(Formula formula, Rows rows, Calls.Any engine) {
        return IntStream.range(0, Rows.COUNT).allMatch(i -> {
            long a = rows.a()[i];
            long b = rows.b()[i];
            long c = rows.c()[i];
            return isEqual(formula.exact(a, b, c), engine.of(a, b, c));
        });
    }

    static boolean isEqual(BigInteger exact, Object answer) {
        return new BigDecimal(answer.toString()).compareTo(new BigDecimal(exact)) == 0;
    }

    static Object get(Object map, String key) {
        return Objects.requireNonNull(((Map<?, ?>) map).get(key));
    }
}
