package dev.entier.bench.peers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Work to be timed.
 *
 * @param run does it for so many rows
 * @param isRight tells whether its answers are the exact ones
 */
record Task(int rows, Consumer<Blackhole> run, BooleanSupplier isRight) {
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
}
