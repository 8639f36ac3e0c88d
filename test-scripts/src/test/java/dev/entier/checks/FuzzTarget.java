package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.entier.Backend;
import dev.entier.Diagnostic;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.Script;
import dev.entier.Trace;
import dev.entier.UserFunction;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.NumberParser;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.logging.Logger;

/** What the fuzzers feed. A target that throws has found a bug: only an {@code EntierException} is a proper failure. */
public enum FuzzTarget {
    EXPRESSION,
    SCRIPT,
    NUMBER,
    LIST,
    FORMAT,
    SCAN,
    BACKENDS,
    BUSINESS,
    BUSINESS_BACKENDS;

    private static final List<Dialect> DIALECTS = List.of(Dialect.STANDARD, Dialect.TCL_8, Dialect.TCL_9);
    /** A failure to generate code is only logged, and must count as a finding. */
    private static final Logger LOG = Logger.getLogger("dev.entier");

    static {
        LOG.setFilter(entry -> {
            throw new AssertionError(entry.getMessage(), entry.getThrown());
        });
    }

    private static final Limits SMALL = Limits.DEFAULT.withMaxIntegerBits(2_048).withMaxLength(4_096);
    private static final Map<String, Object> VARIABLES = Map.of(
            "a",
            Long.MAX_VALUE,
            "b",
            -3L,
            "c",
            0,
            "x",
            2.5,
            "s",
            "1 {2 3}",
            "n",
            BigInteger.TEN.pow(20),
            "m",
            Map.of("k", 1));

    /** Business code is generated from the values that it has seen, so each call has others. */
    private static final List<Map<String, Object>> BUSINESS_VARIABLES = List.of(
            businessVariables(new BigDecimal("19.90"), 7, "02134"),
            businessVariables(new BigDecimal("0.05"), -3L, "DE"),
            businessVariables(0.1, Long.MAX_VALUE, ""),
            businessVariables(new BigDecimal("-12345678901234567890.125"), 0, null),
            businessVariables(null, BigInteger.TEN.pow(20), "2026-01-31"),
            businessVariables(new BigDecimal("2.5"), 2, "DE"));

    /** A record for business formulas to read. */
    public record Line(Object price, Object n) {}

    private static Map<String, Object> businessVariables(Object price, Object n, String zip) {
        Map<String, Object> variables =
                new HashMap<>(Map.of("n", n, "on", zip != null, "d", LocalDate.of(2024, 2, 29)));
        variables.put("price", price);
        variables.put("zip", zip);
        variables.put("xs", Arrays.asList(price, n, 2));
        variables.put("vat", Map.of("DE", 19, "FR", n));
        variables.put("order", Map.of("lines", List.of(new Line(price, n), new Line(5, 1))));
        return variables;
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        valueOf(System.getProperty("entier.target").toUpperCase(Locale.ROOT))
                .accept(new String(input, StandardCharsets.UTF_8));
    }

    boolean isBusiness() {
        return this == BUSINESS || this == BUSINESS_BACKENDS;
    }

    void accept(String input) {
        for (Dialect dialect : isBusiness() ? List.of(Dialect.BUSINESS) : DIALECTS) {
            try {
                accept(input, dialect);
            } catch (EntierException e) {
                assertFalse(e.getMessage().isEmpty() || e.reason().contains("\n"), e.reason());
            }
        }
    }

    private void accept(String input, Dialect dialect) {
        Engine engine = engine(dialect, Backend.INTERPRETER);
        String[] halves = (input + "\n").split("\n", 2);
        switch (this) {
            case EXPRESSION -> {
                engine.check(input).forEach(Diagnostic::toString);
                engine.compile(input).evaluate(VARIABLES);
            }
            case SCRIPT -> {
                engine.checkScript(input).forEach(Diagnostic::toString);
                engine.compileScript(input).run(new HashMap<>(VARIABLES));
            }
            case NUMBER -> {
                NumberParser.Flag[] flags = NumberParser.Flag.values();
                NumberParser plain = NumberParser.of(dialect);
                Value number = plain.parsePrefix(input).value();
                assertEquals(number, plain.parse(number.toString()).value());
                NumberParser.of(dialect, flags[input.length() % flags.length]).parse(input);
            }
            case LIST -> {
                List<Value> elements = Value.of(List.of(input, halves[0])).toList();
                assertEquals(elements, Value.of(Value.of(elements).toString()).toList());
                run(engine, "lindex $p $q; lrange $p 0 end; dict set p {*}$q", halves);
            }
            case FORMAT -> run(engine, "format $p {*}$q 1 2.5 -7 1e300 123456789012345678901234567890", halves);
            case SCAN -> run(engine, "scan $q $p; scan $q $p u v", halves);
            case BACKENDS -> compare(input, dialect, List.of(VARIABLES));
            case BUSINESS -> {
                engine.check(input, Line.class).forEach(Diagnostic::toString);
                Script script = engine.compileScript(input);
                Trace trace = script.trace(BUSINESS_VARIABLES.get(0));
                assertFalse(trace.toString().isEmpty());
                assertEquals(Optional.of(script.run(new HashMap<>(BUSINESS_VARIABLES.get(0)))), trace.value());
            }
            case BUSINESS_BACKENDS -> compare(input, dialect, BUSINESS_VARIABLES);
        }
    }

    private static Engine engine(Dialect dialect, Backend backend) {
        return Engine.builder()
                .dialect(dialect)
                .backend(backend)
                .limits(SMALL)
                .function("rand", UserFunction.of(DoubleSupplier.class, () -> 0.25))
                .build();
    }

    private static void run(Engine engine, String script, String[] halves) {
        engine.compileScript(script).run(new HashMap<>(Map.of("p", halves[0], "q", halves[1].stripTrailing())));
    }

    private static void compare(String source, Dialect dialect, List<Map<String, Object>> calls) {
        Expression reference = engine(dialect, Backend.INTERPRETER).compile(source);
        Expression generated = engine(dialect, Backend.BYTECODE).compile(source);
        for (Map<String, Object> variables : calls) {
            String expected;
            try {
                expected = outcome(reference, variables);
            } catch (LimitException e) {
                return;
            }
            assertEquals(expected, outcome(generated, variables), () -> source + " with " + variables);
        }
    }

    private static String outcome(Expression expression, Map<String, Object> variables) {
        try {
            return expression.evaluate(variables).toString();
        } catch (LimitException e) {
            throw e;
        } catch (EntierException e) {
            return "error: " + e.reason();
        }
    }
}
