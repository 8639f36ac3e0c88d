package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.entier.Backend;
import dev.entier.Diagnostic;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.UserFunction;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.NumberParser;
import dev.entier.runtime.Value;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** What the fuzzers feed. A target that throws has found a bug: only an {@code EntierException} is a proper failure. */
public enum FuzzTarget {
    EXPRESSION,
    SCRIPT,
    NUMBER,
    LIST,
    FORMAT,
    SCAN,
    BACKENDS;

    private static final List<Dialect> DIALECTS = List.of(Dialect.STANDARD, Dialect.TCL_8, Dialect.TCL_9);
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

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        valueOf(System.getProperty("entier.target").toUpperCase(Locale.ROOT))
                .accept(new String(input, StandardCharsets.UTF_8));
    }

    void accept(String input) {
        for (Dialect dialect : DIALECTS) {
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
            case BACKENDS -> compare(input, engine, engine(dialect, Backend.BYTECODE));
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

    private static void compare(String source, Engine interpreter, Engine bytecode) {
        Expression reference = interpreter.compile(source);
        String expected;
        try {
            expected = outcome(reference);
        } catch (LimitException e) {
            return;
        }
        assertEquals(expected, outcome(bytecode.compile(source)), source);
    }

    private static String outcome(Expression expression) {
        try {
            return expression.evaluate(VARIABLES).toString();
        } catch (LimitException e) {
            throw e;
        } catch (EntierException e) {
            return "error: " + e.reason();
        }
    }
}
