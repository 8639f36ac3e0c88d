package dev.entier;

import static dev.entier.Checks.BYTECODE;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is generated, and when. */
@ExtendWith(GeneratedClasses.class)
class GeneratedCodeTest {
    private static String bytecode(String source) {
        String explained = BYTECODE.compile(source).explain();
        return explained.substring(explained.indexOf("Bytecode:"));
    }

    @Test
    void trapsOverflowInline() {
        String code = bytecode("a * b + c - 1");
        assertMentions(code, "LMUL", "Math.multiplyHigh", "Math.addExact", "Math.subtractExact");
        assertFalse(code.contains("Site.apply"), code);
        assertMentions(
                BYTECODE.compile("a * b + c").explain(), "add: long, checked", "multiply: long, checked", "c: long");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    [+ [* $a $b] $c]; $a * $b + $c
                    [::tcl::mathop::- $a $b $c]; $a - $b - $c
                    a * (2**10 - 24); a * 1000
                    (a + b) * (a + b); (a + b) ** 2
                    a / 8 ^ a % 8; a >> 3 ^ a & 7
                    """)
    void compilesToTheSameInstructions(String one, String other) {
        assertEquals(bytecode(one), bytecode(other));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a % 1000) * (b & 0xFFFF) + (c >> 2)",
                "a > 0 && a < 1000 ? a * a - 1 : 0",
                "a < b ? a + 1 : b",
                "wide(a * 6364136223846793005 + b * c)",
                "(a * b + c) & 0xFFFFFFFF",
                "(a * b - c) % 2**48",
                "((a ^ a >> 30) * 0xBF58476D1CE4E5B9 & 2**64 - 1) >> 11"
            })
    void needsNoCheck(String source) {
        String code = bytecode(source);
        assertFalse(code.contains("Exact") || code.contains("INVOKEDYNAMIC") || code.contains("Site"), code);
    }

    @Test
    void keepsAScriptsVariablesInLocals() {
        String explained =
                BYTECODE.compileScript("set t [* $a $b]; incr t; expr {$t % 7}").explain();
        assertFalse(explained.contains("call load"), explained);
        assertMentions(explained, "LMUL");
    }

    @Test
    void makesABoundedNumberOfVariants() {
        Expression formula = BYTECODE.compile("[list $a $b $c]");
        List<Object> samples = List.of(1, 0.5, "s", BigInteger.TEN);
        for (int i = 0; i < 64; i++) {
            List<Object> values = List.of(samples.get(i & 3), samples.get(i >> 2 & 3), samples.get(i >> 4));
            assertEquals(Value.of(values), formula.evaluate(values.toArray()));
        }
        assertEquals(5, GeneratedClasses.count());
    }

    @Test
    void movesToBranchesAfterAFewTraps() {
        LongBinaryOperator mean = BYTECODE.compile("(a + b) / 2").as(LongBinaryOperator.class);
        List<Integer> classes = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            assertEquals(Long.MAX_VALUE - 1, mean.applyAsLong(Long.MAX_VALUE, Long.MAX_VALUE - 2));
            classes.add(GeneratedClasses.count());
        }
        assertEquals(List.of(2, 2, 2, 2, 3, 3, 3, 3), classes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a * b / a", "(a * b + a) % b", "a * b < b * b", "(a * a - b * b + a * b) >> 64"})
    void staysInTwoWordsForEverySign(String source) {
        Expression reference =
                Engine.builder().backend(Backend.INTERPRETER).build().compile(source);
        LongBinaryOperator generated = BYTECODE.compile(source).as(LongBinaryOperator.class);
        for (long a : new long[] {3L << 60, -7L << 59}) {
            for (long b : new long[] {1_234_567_890_123L, -987_654_321_987L}) {
                assertEquals(reference.evaluate(a, b).toLong(), generated.applyAsLong(a, b));
            }
        }
        assertEquals(2, GeneratedClasses.count(), "only the exact mode, a third class, can allocate");
    }
}
