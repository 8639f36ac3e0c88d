package dev.entier.business;

import static dev.entier.Checks.runAlone;
import static dev.entier.business.Business.both;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.Backend;
import dev.entier.Checks;
import dev.entier.Engine;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.LimitException.Limit;
import dev.entier.runtime.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BusinessLimitsTest {
    private static final List<Integer> MANY = Collections.nCopies(100_000, 1);

    private static Limit passed(Limits limits, String source, Map<String, ?> variables) {
        Set<Limit> seen = EnumSet.noneOf(Limit.class);
        for (Backend backend : List.of(Backend.INTERPRETER, Backend.BYTECODE)) {
            Engine engine = Business.builder().backend(backend).limits(limits).build();
            for (int call = 0; call < (backend == Backend.BYTECODE ? 2 : 1); call++) {
                seen.add(assertThrows(
                                LimitException.class,
                                () -> engine.evaluate(source, variables).toString(),
                                source)
                        .limit());
            }
        }
        assertEquals(1, seen.size(), source);
        return seen.iterator().next();
    }

    @ParameterizedTest
    @Timeout(60)
    @ValueSource(
            strings = {
                "sum(xs, a -> sum(xs, b -> sum(xs, c -> a * b + c)))",
                "any(xs, a -> any(xs, b -> any(xs, c -> false)))",
                "count(xs, a -> count(xs, b -> 2 in xs) > 0)",
                "all(xs, a -> all(xs, b -> xs == xs))",
                "sum(xs, a -> sum(xs, b -> size(join(xs, ''))))"
            })
    void nestedLambdasNoticeTheClock(String source) {
        Limits brief = Limits.DEFAULT.withMaxTime(Duration.ofMillis(50));
        assertEquals(Limit.TIME, passed(brief, source, Map.of("xs", MANY)));
    }

    @Test
    void numeratorsDenominatorsAndPlacesCountAsBits() {
        Limits small = Limits.DEFAULT.withMaxIntegerBits(100);
        for (String source : List.of("x * x", "1 / x / (x + 2)", "round(x / x, 40)", "0.5 ^ (x % 1000)", "x * 1e20")) {
            assertEquals(Limit.INTEGER_BITS, passed(small, source, Map.of("x", Long.MAX_VALUE)));
        }
    }

    @Test
    void textsAndListsMeetTheLengthLimit() {
        Limits small = Limits.DEFAULT.withMaxLength(20);
        Map<String, ?> variables = Map.of("s", "aaaaaaaaaaa", "xs", Collections.nCopies(15, 10));
        for (String source : List.of("s + s", "replace(s, 'a', 'bb')", "join(xs, '')", "concat(s, s)", "text(xs)")) {
            assertEquals(Limit.LENGTH, passed(small, source, variables));
        }
    }

    @Test
    void noFormulaExhaustsASmallHeap() throws Exception {
        assertEquals("refused", runAlone(Greedy.class, "-Xmx256m"));
    }

    static final class Greedy {
        public static void main(String[] arguments) {
            Map<String, ?> variables = Map.of(
                    "huge",
                    new BigDecimal("1e999999999"),
                    "tiny",
                    new BigDecimal("1e-999999999"),
                    "xs",
                    MANY,
                    "s",
                    "a,".repeat(8_000_000));
            for (String source : List.of(
                    "1e999999999",
                    "1e-999999999",
                    "huge + 1",
                    "tiny > 0",
                    "number('1e999999999')",
                    "round(1 / 3, 999999999)",
                    "0.1 ^ 999999999",
                    "(1 / 3) ^ 999999999",
                    "1.0 ^ 999999999",
                    "9 ^ 9 ^ 9",
                    "1 << 4000000000",
                    "map(xs, a -> map(xs, b -> a + b))",
                    "map(xs, a -> s + text(a))",
                    "map(xs, a -> 2 ^ 1000000 + a)",
                    "replace(s, 'a', s)",
                    "join(xs, s)",
                    "[split(s, ','), split(s, 'a')]",
                    "x = [1]; " + "x = [x, x]; ".repeat(60) + "text(x)",
                    "x = 'a'; " + "x = x + x; ".repeat(60) + "x")) {
                passed(Limits.DEFAULT, source, variables);
            }
            System.out.println("refused");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 3_000, 10_000})
    void largeFormulasRun(int size) {
        Map<String, ?> x = Map.of("x", new BigDecimal("0.50"));
        assertEquals(size / 2 + ".00", both(Checks.join(size, " + ", i -> "x"), x));
        assertEquals("last", both(Checks.join(size, "", i -> "x == " + i + " ? 'no' : ") + "'last'", x));
        assertEquals(size + ".50", both("x = x + 1\n".repeat(size) + "x", x));
        assertEquals("0.50", both("null ?? ".repeat(size) + "x", x));
        assertEquals("0.50", both("x" + ".abs()".repeat(size), x));
        assertEquals("true", both(Checks.join(size, " and ", i -> "x < " + (i + 1)), x));
    }

    @Test
    void deepBracketsNeedNoDeepStack() throws Exception {
        String source = "abs(1 + (".repeat(490) + "x" + "))".repeat(490);
        FutureTask<String> task = new FutureTask<>(() -> both(source, Map.of("x", 1)));
        new Thread(null, task, "small", 256 << 10).start();
        assertEquals("491", task.get());
        assertEquals(Limit.NESTING, passed(Limits.DEFAULT, "[".repeat(1_001) + "]".repeat(1_001), Map.of()));
    }
}
