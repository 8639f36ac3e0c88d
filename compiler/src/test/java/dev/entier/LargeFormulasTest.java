package dev.entier;

import static dev.entier.Checks.BYTECODE;
import static dev.entier.Checks.join;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.LimitException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class LargeFormulasTest {
    private static final long BIG = Long.MAX_VALUE;

    /** Runs on a quarter of the default stack, on both back ends, and sees that code was generated. */
    private static void assertGives(Object expected, Function<Engine, Object> run) throws Exception {
        for (Backend backend : List.of(Backend.INTERPRETER, Backend.BYTECODE)) {
            FutureTask<Object> task = new FutureTask<>(
                    () -> run.apply(Engine.builder().backend(backend).build()));
            GeneratedClasses.startVerifying();
            new Thread(null, task, "small stack", 256 << 10).start();
            assertEquals(expected.toString(), task.get().toString());
            assertTrue(backend == Backend.INTERPRETER || GeneratedClasses.count() > 0);
        }
    }

    @AfterEach
    void stop() {
        GeneratedClasses.stopVerifying();
    }

    @Test
    void aSumOfTwentyThousandTerms() throws Exception {
        String source = join(20_000, " + ", i -> "x");
        assertGives(
                BigInteger.valueOf(BIG).multiply(BigInteger.valueOf(20_000)),
                e -> e.compile(source).evaluate(BIG));
    }

    @Test
    void aTableOfTwoThousandArms() throws Exception {
        String source = join(2_000, "", i -> "x == " + i + " ? " + i * i + " : ") + "-1";
        assertGives(List.of(0, 1_999 * 1_999, 1_000_000, -1), engine -> {
            Expression table = engine.compile(source);
            return Stream.of(0, 1_999, 1_000, 2_000).map(table::evaluate).toList();
        });
        assertEquals(49, BYTECODE.compile(source).as(LongUnaryOperator.class).applyAsLong(7));
    }

    @Test
    void fiveHundredVariables() throws Exception {
        Object[] values = IntStream.range(0, 500).boxed().toArray();
        assertGives(
                124_750,
                engine -> engine.compile(join(500, " + ", i -> "v" + i)).evaluate(values));
        assertGives(
                499,
                engine -> engine.compile("max(" + join(500, ", ", i -> "v" + i) + ")")
                        .evaluate(values));
    }

    @Test
    void aScriptOfFiveThousandLines() throws Exception {
        String source = join(5_000, "\n", i -> "set v" + (i + 1) + " [expr {$v" + i + " + " + i + "}]");
        assertGives(12_497_500, engine -> engine.compileScript(source).run(new HashMap<>(Map.of("v0", 0))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    (; ); 1
                    (x + ; ); 1001
                    abs(; ); 1
                    [expr {; }]; 1
                    [expr ; ]; 1
                    "[expr {; }]"; 1
                    x ? ; : 0; 1
                    0 || x && 0 | 0 ^ 1 & x == 0 < x << 0 + 0 * x ** -(; ); 1
                    """)
    void nestingUpToTheLimit(String open, String close, String expected) throws Exception {
        String source = (open + " ").repeat(1_000) + "$x" + close.repeat(1_000);
        assertGives(expected, engine -> engine.compile(source).evaluate(1));
        String deeper = "(" + source + ")";
        assertEquals(
                LimitException.Limit.NESTING,
                assertThrows(LimitException.class, () -> BYTECODE.compile(deeper))
                        .limit());
    }

    @ParameterizedTest
    @ValueSource(strings = {"- - ", "x ** ", "x && ", "0 || ", "x * ", "x == ", "0 ? 0 : "})
    void chainsAreNotNesting(String link) throws Exception {
        assertGives(1, engine -> engine.compile(link.repeat(3_000) + "x").evaluate(1));
    }

    @Test
    void choicesThatShareAVariableCompileInLinearTime() throws Exception {
        String source = "[set t 0.50; " + "set t [expr {x ? t : (t && t ? t : 0x1)}]; ".repeat(20) + "expr {t * 2.0}]";
        assertGives(1.0, engine -> engine.compile(source).evaluate(1));
    }
}
