package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when an evaluation that has been interpreted gets generated code. */
class TiersTest {
    private static final int CALLS = 500;

    private static Map<String, Object> variables(int count, IntFunction<Object> value) {
        Map<String, Object> variables = new HashMap<>();
        IntStream.range(0, count).forEach(i -> variables.put("v" + i, value.apply(i)));
        return variables;
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 84, 85, 126, 127, 128, 254, 255, 256, 600})
    void anyNumberOfVariablesMayBeRead(int count) {
        Engine business = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .backend(Backend.BYTECODE)
                .build();
        Script script = Checks.BYTECODE.compileScript(Checks.join(count, "; ", i -> "set v" + i));
        Script steps = business.compileScript(Checks.join(count, "; ", i -> "w" + i + " = v" + i));
        String sum = Checks.join(count, " + ", i -> "v" + i);
        List<Expression> sums =
                List.of(Checks.BYTECODE.compile(sum), Engine.create().compile(sum), business.compile(sum));
        for (IntFunction<Object> value : List.<IntFunction<Object>>of(i -> (long) i, i -> (double) i, i -> i)) {
            Map<String, Object> variables = variables(count, value);
            Object[] values = IntStream.range(0, count).mapToObj(value).toArray();
            for (int call = 0; call < 5; call++) {
                assertEquals(count - 1, script.run(variables).toDouble());
                assertEquals(count - 1, steps.run(variables).toDouble());
                for (Expression each : sums) {
                    assertEquals(
                            count * (count - 1) / 2.0, each.evaluate(variables).toDouble());
                    assertEquals(
                            count * (count - 1) / 2.0, each.evaluate(values).toDouble());
                }
            }
        }
    }

    @Test
    void aFailureToGenerateCodeFailsNoEvaluationAndIsLoggedOnce() {
        Logger log = Logger.getLogger("dev.entier");
        List<String> logged = new ArrayList<>();
        log.setFilter(entry -> !logged.add(entry.getMessage()));
        IntStream.range(0, 3).forEach(TiersTest::evaluateWithFewClasses);
        log.setFilter(null);
        assertEquals(List.of("Entier could not generate code for a formula, and interprets it instead"), logged);
    }

    /** The first class may fail, or one that is generated only when a product first overflows. */
    private static void evaluateWithFewClasses(int allowed) {
        for (Dialect dialect : PropertiesTest.dialects()) {
            Expression formula = Engine.builder()
                    .dialect(dialect)
                    .backend(Backend.BYTECODE)
                    .build()
                    .compile("x * x * x / x / x");
            int failures = GeneratedClasses.whileFailing(allowed, () -> {
                for (long x : new long[] {3, 1L << 30, 1L << 60}) {
                    for (int call = 0; call < CALLS; call++) {
                        assertEquals(x, formula.evaluate(x).toLong());
                    }
                }
            });
            assertTrue(failures <= 8 && (failures > 0 || allowed > 0), failures + " failures in " + dialect);
        }
    }
}
