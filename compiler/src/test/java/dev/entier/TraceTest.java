package dev.entier;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Limits;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TraceTest {
    private static final Engine BUSINESS =
            Engine.builder().dialect(Dialect.BUSINESS).build();

    private static long size(Trace trace) {
        return 1 + trace.parts().stream().mapToLong(TraceTest::size).sum();
    }

    @Test
    void showsTheExactValueBeforeARounding() {
        Trace trace = BUSINESS.compile("round(fee / 30 * days, 2)").trace(Map.of("fee", 0.55, "days", 3));
        assertEquals("""
                round(fee / 30 * days, 2)  => 0.06
                `- fee / 30 * days  => 0.055
                   |- fee / 30  => 0.01833333333333333333333333333333333... = 11/600
                   |  `- fee  => 0.55
                   `- days  => 3""", trace.toString());
        Trace product = trace.parts().get(0);
        assertEquals(
                List.of(6, 21), List.of(product.place().start(), product.place().end()));
        assertEquals(new BigDecimal("0.055"), product.value().orElseThrow().toBigDecimal());
    }

    @ParameterizedTest
    @MethodSource("dev.entier.PropertiesTest#dialects")
    void showsWhatDecidedAndWhatWasTaken(Dialect dialect) {
        String picture = Engine.builder()
                .dialect(dialect)
                .build()
                .compile("a > 1 && a > 5 && unread > 0 ? unread : a * 2")
                .trace(Map.of("a", 3))
                .toString();
        assertMentions(
                picture.lines()
                        .filter(line -> line.contains("decides the and"))
                        .findFirst()
                        .orElseThrow(),
                "- a > 5 ");
        assertMentions(picture, "- a * 2  => 6  (taken)");
        assertFalse(picture.contains("- unread"), picture);
    }

    @Test
    void keepsThePartsUpToAnError() {
        Trace trace = BUSINESS.compile("net = a * 2; net / (a - 3)").trace(Map.of("a", 3));
        assertEquals(Optional.empty(), trace.value());
        assertEquals("divide by zero", trace.error().orElseThrow().reason());
        assertMentions(
                trace.toString(), "a * 2  => 6", "a - 3  => 0", "net / (a - 3)  => failed", "error: divide by zero");
    }

    @Test
    void tracesScriptsAndLeavesTheirMaps() {
        Map<String, Object> variables = new HashMap<>(Map.of("a", 3));
        Trace commands = Engine.builder()
                .dialect(Dialect.TCL_8)
                .build()
                .compileScript("set b [expr {$a * 2}]\nincr b")
                .trace(variables);
        assertEquals(7, commands.value().orElseThrow().toLong());
        assertMentions(commands.toString(), "$a * 2  => 6", "incr b  => 7");
        assertMentions(
                BUSINESS.compileScript("b = a * 2\nc = b + 1").trace(variables).toString(), "b + 1  => 7");
        assertEquals(Map.of("a", 3), variables);
    }

    @Test
    void evaluatesOnce() {
        AtomicInteger calls = new AtomicInteger();
        Engine engine = Engine.builder()
                .function("next", UserFunction.of(LongSupplier.class, calls::incrementAndGet))
                .build();
        assertMentions(engine.compile("next() * 10 + next()").trace(Map.of()).toString(), "=> 12");
        assertEquals(2, calls.get());
    }

    @Test
    void staysSmallForLongListsLongFormulasAndHugeValues() {
        Map<String, ?> variables = Map.of("xs", Collections.nCopies(300, 2), "s", "a".repeat(1_000_000), "x", 1);
        for (String source : List.of(
                "sum(xs, a -> sum(xs, b -> a * b))",
                Checks.join(20_000, " + ", i -> "x"),
                "size(s + s) + 7 ^ 1000000 / 3",
                "map(xs, a -> size(upper(s)))")) {
            Trace trace = BUSINESS.compile(source).trace(variables);
            assertEquals(BUSINESS.evaluate(source, variables), trace.value().orElseThrow(), source);
            assertTrue(size(trace) < 2_000 && trace.toString().length() < 100_000, source);
        }
        assertEquals(
                290, BUSINESS.compile("sum(xs, a -> a + 1)").trace(variables).omitted());
    }

    @Test
    void givesWhatEvaluateGives() {
        Engine engine = Engine.builder()
                .limits(Limits.DEFAULT.withMaxIntegerBits(1 << 14))
                .build();
        Random seeds = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            Formulas random = new Formulas(seeds);
            Expression formula = engine.compile(random.formula());
            Map<String, ?> variables = Map.of("a", random.value(), "b", random.word(), "c", random.word());
            Trace trace = formula.trace(variables);
            if (trace.error().isPresent()) {
                assertEquals(
                        assertFails(() -> formula.evaluate(variables)).reason(),
                        trace.error().get().reason());
            } else {
                assertEquals(formula.evaluate(variables), trace.value().orElseThrow(), trace::toString);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.entier.PropertiesTest#dialects")
    void showsEachOperandOnce(Dialect dialect) {
        Trace trace = Engine.builder()
                .dialect(dialect)
                .build()
                .compile("a || (b) || !a && c")
                .trace(Map.of("a", false, "b", false, "c", true));
        assertEquals(
                List.of("a", "b", "!a && c"),
                trace.parts().stream()
                        .map(part -> part.toString().split("  ", 2)[0].replaceAll("[()]", ""))
                        .toList(),
                trace::toString);
    }
}
