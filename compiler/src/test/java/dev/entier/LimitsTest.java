package dev.entier;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.join;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.runtime.LimitException;
import dev.entier.runtime.LimitException.Limit;
import dev.entier.runtime.Limits;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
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
class LimitsTest {
    private static Limit passed(Limits limits, String source) {
        Set<Limit> seen = EnumSet.noneOf(Limit.class);
        for (Backend backend : List.of(Backend.INTERPRETER, Backend.BYTECODE)) {
            Engine engine = Engine.builder().backend(backend).limits(limits).build();
            seen.add(assertThrows(LimitException.class, () -> engine.evaluate(source, Map.of("n", 3)), source)
                    .limit());
            assertEquals(2, engine.evaluate("1+1").toLong());
        }
        assertEquals(1, seen.size());
        return seen.iterator().next();
    }

    @Test
    void eachLimitIsAdjustableAndNamed() {
        Limits base = Limits.DEFAULT;
        assertEquals(Limit.SOURCE_LENGTH, passed(base.withMaxSourceLength(4), "1+2+3"));
        assertEquals(Limit.NESTING, passed(base.withMaxNesting(2), "((abs(1)))"));
        assertEquals(Limit.NESTING, passed(base.withMaxNesting(2), "{{{a}}}"));
        assertEquals(Limit.INTEGER_BITS, passed(base.withMaxIntegerBits(200), "n << 199"));
        assertEquals(Limit.LENGTH, passed(base.withMaxLength(5), "\"$n$n$n$n$n$n\""));
        assertEquals(Limit.MEMORY, passed(base.withMaxMemory(10_000), "(n << 50000) + (n << 50001)"));
        assertFails(
                () -> Engine.create().evaluate("9**9**9"), "integer size limit of 16777216 bits", "withMaxIntegerBits");
    }

    @Test
    void anIntegerMayFillItsLimit() {
        assertEquals(1, Engine.create().evaluate("2**(2**24 - 1) >> 2**24 - 1").toLong());
        assertEquals(Limit.INTEGER_BITS, passed(Limits.DEFAULT, "2**2**24"));
    }

    @ParameterizedTest
    @Timeout(60)
    @ValueSource(
            strings = {
                "gcd(n**3000000, 5**2000000 + 2)",
                "modpow(n, 7**200000, 5**200000 + 2)",
                "isprime(2**216091 - 1)",
                "jacobi(n**3000000, 5**2000000 + 2)",
                "modinv(n**3000000, 5**2000000)",
                "\"[expr {n**10000000}]x\" eq {}"
            })
    void longArithmeticNoticesTheClock(String source) {
        assertEquals(Limit.TIME, passed(Limits.DEFAULT.withMaxTime(Duration.ofMillis(100)), source));
    }

    @Test
    @Timeout(60)
    void longArithmeticNoticesAnInterrupt() throws Exception {
        Engine patient = Engine.builder()
                .limits(Limits.DEFAULT.withMaxTime(Duration.ofDays(1)))
                .build();
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            assertFails(() -> patient.evaluate("isprime(2**216091 - 1)"), "interrupted");
            return Thread.currentThread().isInterrupted();
        });
        Thread thread = new Thread(task);
        thread.start();
        Thread.sleep(100);
        thread.interrupt();
        assertTrue(task.get());
    }

    @Test
    void noFormulaExhaustsASmallHeap() throws Exception {
        assertEquals("refused", Checks.runAlone(Greedy.class, "-Xmx256m"));
    }

    static final class Greedy {
        public static void main(String[] arguments) {
            String words = "set s [format %4000000s {}]; set s {a }; " + "set s $s$s; ".repeat(22);
            for (String script : List.of(
                    "expr 9**9**9",
                    "expr {1 << 4000000000}",
                    "format %1999999999d 1",
                    "format %.1999999999f 1",
                    "scan 1 {%1999999999$d}",
                    "set s x; " + "set s $s$s; ".repeat(60),
                    "set s €; " + "set s [list $s $s]; ".repeat(60),
                    "set s x; " + "set s [list {*}$s {*}$s]; ".repeat(60),
                    "set s \\{; " + "set s [list $s\\\\]; ".repeat(60),
                    words + "llength $s",
                    join(1_000, ";", i -> "set v" + i + " [expr {(1 << 16000000) + " + i + "}]"),
                    join(1_000, ";", i -> "set v" + i + " €[format %16000000d " + i + "]"),
                    join(1_000, ";", i -> "set [format %16000000d " + i + "] 1"),
                    "list " + join(1_000, " ", i -> "[format %9000000d " + i + "]"),
                    "expr {" + join(900, "", i -> "(1 << 16000000 + " + i + ") + (") + "0" + ")".repeat(900) + "}")) {
                passed(Limits.DEFAULT, "[" + script + "]");
            }
            String reusing =
                    "set x [expr {1 << 16000000}]; " + "set x [expr {$x + 1}]; ".repeat(200) + "expr {$x & 255}";
            assertEquals(
                    200,
                    Engine.create().compileScript(reusing).run(new HashMap<>()).toLong());
            for (String link : List.of("-", "x?x:")) {
                assertEquals(
                        1,
                        Checks.BYTECODE
                                .compile(link.repeat(999_992 / link.length()) + "x")
                                .evaluate(1)
                                .toLong());
            }
            System.out.println("refused");
        }
    }

    @Test
    void aLimitUnderTwoWordsHoldsInGeneratedCode() {
        Engine engine = Engine.builder()
                .backend(Backend.BYTECODE)
                .limits(Limits.DEFAULT.withMaxIntegerBits(100))
                .build();
        assertEquals(0, engine.evaluate("a << 120", Map.of("a", 0L)).toLong());
        assertThrows(LimitException.class, () -> engine.evaluate("a * a", Map.of("a", Long.MAX_VALUE)));
    }
}
