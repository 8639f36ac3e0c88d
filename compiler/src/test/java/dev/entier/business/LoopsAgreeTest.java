package dev.entier.business;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Backend;
import dev.entier.Checks;
import dev.entier.Expression;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every fold that generated code runs inline gives the interpreter's answers, and stays in that code. */
@ExtendWith(GeneratedClasses.class)
public class LoopsAgreeTest {
    private static final String BANDS = "[{'to': 2, 'rate': 0.1}, {'to': 5.5, 'rate': 0.25}, {'to': 9, 'rate': 1}]";

    public record Line(String group, BigDecimal price, int count, LocalDate due) {}

    private final Random random = Business.random(9);

    private BigDecimal amount() {
        return BigDecimal.valueOf(random.nextInt(-2, 9))
                .setScale(random.nextInt(3))
                .add(BigDecimal.valueOf(random.nextInt(2) * 5L, 1));
    }

    private Map<String, Object> variables() {
        return Map.of(
                "n", random.nextInt(-2, 150),
                "x", amount(),
                "xs", Stream.generate(this::amount).limit(random.nextInt(1, 45)).toList(),
                "lines",
                        Stream.generate(() -> new Line(
                                        List.of("Aa", "BB", "aa").get(random.nextInt(3)),
                                        amount(),
                                        random.nextInt(2),
                                        random.nextInt(5) == 0 ? null : LocalDate.EPOCH))
                                .limit(random.nextInt(1, 45))
                                .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(sequence(1, n), i -> round(x * i / 3, 2))",
                "sum(sequence(n, x, -1.50), i -> i)",
                "count(sequence(x, n, 0.7), i -> i % 2 > 1)",
                "[any(sequence(1, n), i -> i * i == n), all(sequence(2, n - 1), i -> n % i != 0)]",
                "sequence(0, n).filter(i -> i % 3 == 0).map(i -> i * x).sum()",
                "sum(sequence(1, 9 + n % 2), i -> sum(sequence(i, n), j -> i * j))",
                "reduce(sequence(0, n), x, (total, i) -> i)",
                "reduce(sequence(1, n), x, (owed, month) -> owed + round(owed * 0.01, 2) - month)",
                "round(reduce(take(xs, 9), x, (total, e) -> total * (1 + e / 100)), 2)",
                "reduce(xs, 0, (most, e) -> e > most ? e : most)",
                "reduce(xs, x, (total, e) -> reduce(xs, e, (inner, f) -> total))",
                "reduce(xs, [], (all, e) -> all + [e])",
                "[min(xs, e -> e * x), max(lines, l -> l.price - l.count), max(sequence(0, n + 2), i -> (i * 7) % 11)]",
                "[first(lines, l -> l.price > x)?.price, last(xs, e -> e < x), first(xs, e -> e > 100)]",
                "dear = filter(lines, l -> l.price > x); [sum(dear, l -> l.price), size(dear), dear[0]?.group]",
                "map(lines, l -> l.group + '-' + text(l.count) + l.group + '.')",
                "[sort(xs, e -> e), sortDescending(lines, l -> l.price * l.count), sort(lines, l -> l.group)]",
                "groupBy(lines, l -> l.group).map(g -> [g.key, sum(g.items, l -> l.price)])",
                "groupBy(xs, e -> e).map(g -> [g.key, size(g.items)])",
                "[distinct(lines, l -> l.group), distinct(lines, l -> l.due), distinct(xs, e -> e)]",
                "sum(" + BANDS + ", b -> max(0, min(x, b.to)) * b.rate)",
                "reduce(" + BANDS + ", x, (total, b) -> total * b.rate + b.to)",
                "net = x * n; {'net': net, 'tax': round(net * 0.19, 2), 'due': net > 9}",
                "{'share': x / 3, 'parts': allocate(n, [1, 2, 4], 2)}"
            })
    void aFoldGivesTheInterpretersAnswers(String source) {
        Expression reference = Business.INTERPRETER.compile(source);
        Expression generated = Business.BYTECODE.compile(source);
        int rows = 300 * Business.ROUNDS;
        for (int row = 0; row < rows; row++) {
            Map<String, Object> variables = variables();
            assertEquals(
                    reference.evaluate(variables).toString(),
                    generated.evaluate(variables).toString(),
                    variables::toString);
        }
        assertTrue(Business.givenUp(generated.explain()) < rows / 4, generated::explain);
    }

    @Test
    void distinctRecordsAreThoseThatNoEarlierOneEquals() {
        Expression agrees = Business.INTERPRETER.compile("""
                slowly = reduce(lines, [], (kept, l) -> any(kept, k -> k == l) ? kept : kept + [l])
                maps = map(lines, l -> {'due': l.due, 'count': l.count, 'price': l.price, 'group': l.group})
                ways = [distinct(lines), distinct(lines, l -> l), distinct(lines + maps)]
                all(ways, found -> text(found) == text(slowly))
                """);
        for (int row = 0; row < 100; row++) {
            Map<String, Object> variables = variables();
            assertTrue(agrees.evaluate(variables).toBoolean(), variables::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(sequence(1, n), i -> sum(sequence(1, n), j -> i * j % 7))",
                "count(sequence(1, n * n), i -> i % 7 == 0)"
            })
    void aCountedLoopKeepsTheLimits(String source) {
        Expression formula = Business.builder()
                .backend(Backend.BYTECODE)
                .limits(Limits.DEFAULT.withMaxTime(Duration.ofMillis(100)))
                .build()
                .compile(source);
        IntStream.range(0, 3).forEach(call -> formula.evaluate(9));
        assertThrows(LimitException.class, () -> formula.evaluate(10_000_000));
    }

    @Test
    void aLoopThatNeedsNoFrameStillHearsAnInterrupt() {
        Expression formula = Business.BYTECODE.compile("count(sequence(1, n), i -> i % 7 == 0)");
        IntStream.range(0, 3).forEach(call -> formula.evaluate(9));
        Thread.currentThread().interrupt();
        try {
            Checks.assertFails(() -> formula.evaluate(1_000_000), "interrupted");
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
