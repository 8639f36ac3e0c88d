package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Backend;
import dev.entier.Checks;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.UserFunction;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Column;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Functions that a formula defines, and steps in brackets. */
@ExtendWith(GeneratedClasses.class)
public class FunctionsTest {
    /** Writes one formula twice: with calls, and with each body in a bracket that names its arguments. */
    private record Twin(String calling, String pasted) {
        static Twin of(String format, Twin... parts) {
            return new Twin(
                    format.formatted(Stream.of(parts).map(Twin::calling).toArray()),
                    format.formatted(Stream.of(parts).map(Twin::pasted).toArray()));
        }
    }

    private static Twin formula(Random random, List<Twin> bodies, List<String> names, int depth) {
        Supplier<Twin> part = () -> formula(random, bodies, names, depth - 1);
        int form = random.nextInt(depth == 0 ? 2 : bodies.isEmpty() ? 8 : 12);
        if (form >= 8) {
            int index = random.nextInt(bodies.size());
            Twin first = part.get();
            Twin second = part.get();
            return new Twin(
                    "f" + index + "(" + first.calling + ", " + second.calling + ")",
                    "(u = " + first.pasted + "; v = " + second.pasted + "; a = u; b = v; " + bodies.get(index).pasted
                            + ")");
        }
        return switch (form) {
            case 0 -> Twin.of(names.get(random.nextInt(names.size())));
            case 1 -> Twin.of(List.of("0", "1", "2.50", "7", "0.19", "x").get(random.nextInt(6)));
            case 2, 3 -> Twin.of("(%s " + "+-*/".charAt(random.nextInt(4)) + " %s)", part.get(), part.get());
            case 4 -> Twin.of("(%s > %s ? %s : %s)", part.get(), part.get(), part.get(), part.get());
            case 5 -> Twin.of("round(min(%s, %s), 2)", part.get(), part.get());
            case 6 -> Twin.of("sum(xs, e -> e * %s)", part.get());
            default -> Twin.of(random.nextInt(3) == 0 ? "next(%s)" : "(w = %s\n w * w)", part.get());
        };
    }

    @Test
    void aCallMeansItsBodyPastedIn() {
        Random random = Business.random(1);
        List<Value> effects = new ArrayList<>();
        List<Engine> engines = Stream.of(Backend.values())
                .map(backend -> Business.builder()
                        .backend(backend)
                        .function(
                                "next",
                                UserFunction.variadic(1, given -> effects.add(given.get(0)) ? effects.size() : 0))
                        .build())
                .toList();
        for (int i = 0; i < 200 * Business.ROUNDS; i++) {
            List<Twin> bodies = new ArrayList<>();
            StringBuilder source = new StringBuilder();
            while (bodies.size() < 3) {
                bodies.add(formula(random, List.copyOf(bodies), List.of("a", "b"), 2));
                source.append("f")
                        .append(bodies.size() - 1)
                        .append("(a, b) = ")
                        .append(bodies.get(bodies.size() - 1).calling)
                        .append('\n');
            }
            Twin result = formula(random, bodies, List.of("x", "y"), 2);
            List<Expression> twins = Stream.concat(
                            Stream.of(engines.get(1).compile(result.pasted)),
                            engines.stream().map(engine -> engine.compile(source + result.calling)))
                    .toList();
            for (int row = 0; row < 5; row++) {
                Map<String, ?> variables = Map.of(
                        "x",
                        BigDecimal.valueOf(random.nextInt(-9, 300), random.nextInt(3)),
                        "y",
                        random.nextLong() >> random.nextInt(20, 64),
                        "xs",
                        List.of(1, 2.5));
                Set<String> outcomes = twins.stream()
                        .map(twin -> {
                            effects.clear();
                            return Business.briefOutcome(() -> twin.evaluate(variables)) + effects;
                        })
                        .collect(Collectors.toSet());
                assertEquals(
                        1, outcomes.size(), () -> source + result.calling + " on " + variables + " gives " + outcomes);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void nothingIsExpandedWithoutABound(Backend backend) {
        Engine engine = Business.builder()
                .backend(backend)
                .limits(Limits.DEFAULT.withMaxTime(Duration.ofMillis(400)))
                .build();
        String source = "f0(x) = x.a + 1\n"
                + Checks.join(40, "", i -> "f%d(x) = f%d(x) + f%d(x)\n".formatted(i + 1, i, i)) + "f40(y)";
        Expression doubling = engine.compile(source);
        Map<String, ?> variables = Map.of("y", Map.of("a", 1));
        assertFails(() -> doubling.evaluate(variables), "time limit");
        assertTrue(doubling.trace(variables).error().isPresent());
    }

    @Test
    void toolsEndOnCallsThatDouble() {
        String source = "f0(x) = x.a + 1\n"
                + Checks.join(40, "", i -> "f%d(x) = f%d(x) + f%d(x)\n".formatted(i + 1, i, i)) + "f40(y)";
        assertEquals(List.of(), Business.TIERED.check(source));
        assertTrue(Business.TIERED.compile(source).paths().contains("y.a"));
        assertMentions(Business.TIERED.compile(source).explain(), "typed tree");
    }

    @Test
    void aLongChainOfCallsNeedsNoDeepStack() {
        assertEquals(
                "5001",
                Business.both(
                        "f0(x) = x\n" + Checks.join(5_000, "", i -> "f%d(x) = f%d(x) + 1\n".formatted(i + 1, i))
                                + "f5000(y)",
                        Map.of("y", 1)));
    }

    @Test
    void anErrorAndATraceFollowTheCalls() {
        Expression formula =
                Business.travelled(Business.TIERED.compile("part(a) = 1 / a\nwhole(b) = part(b - 1)\nwhole(x)"));
        assertFails(
                () -> formula.evaluate(1),
                "at line 1, column 11",
                "in part(b - 1), called at line 2, column 12",
                "in whole(x), called at line 3");
        assertMentions(
                formula.trace(Map.of("x", 5)).toString(),
                "`- whole(x)  => 0.25",
                "`- part(b - 1)  => 0.25",
                "`- 1 / a  => 0.25");
        assertEquals(0.5, formula.as(IntToDoubleFunction.class).applyAsDouble(3));
        assertEquals(
                "0.1",
                formula.evaluateColumns(Column.of(new long[] {11})).get(0).toString());
    }
}
