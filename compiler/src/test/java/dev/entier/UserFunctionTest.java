package dev.entier;

import static dev.entier.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.entier.emit.GeneratedClasses;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"INTERPRETER", "BYTECODE"})
@ExtendWith(GeneratedClasses.class)
public class UserFunctionTest {
    @Parameter
    Backend backend;

    private final AtomicInteger calls = new AtomicInteger();

    public interface Repeat {
        String of(String text, int times, boolean upper);
    }

    private Expression compile(String source, UserFunction f) {
        return Engine.builder().backend(backend).function("f", f).build().compile(source);
    }

    private UserFunction counting() {
        return UserFunction.of(LongUnaryOperator.class, x -> x + calls.incrementAndGet());
    }

    @Test
    void anImpureFunctionRunsOnceWhateverOverflows() {
        Expression formula = compile("f(0) * x + x + f(0)", counting());
        assertEquals("18446744073709551616", formula.evaluate(Long.MAX_VALUE).toString());
        assertEquals(2, calls.get());
    }

    @Test
    void aPureFunctionMayBeShared() {
        Expression formula = compile("f(x) - f(x)", counting().pure());
        assertEquals(backend == Backend.BYTECODE ? 0 : -1, formula.evaluate(1).toLong());
    }

    @Test
    void convertsArgumentsOrRefusesThem() {
        Expression repeat = compile(
                "f(s, n, 1 < 2)",
                UserFunction.of(Repeat.class, (s, n, upper) -> (upper ? s.toUpperCase(Locale.ROOT) : s).repeat(n)));
        assertEquals("ABAB", repeat.evaluate("ab", 2).toString());
        assertFails(() -> repeat.evaluate("ab", 1L << 31), "does not fit an int");
        assertFails(() -> compile("f(x + x)", counting()).evaluate(Long.MAX_VALUE), "does not fit a long");
        assertFails(() -> compile("f(x)", counting()).evaluate(1.0), "expected integer but got \"1.0\"");
        assertFails(() -> compile("1 ? 2 : f(1, 2)", counting()), "too many arguments for \"f\"");
        assertEquals(0, calls.get());
    }

    @Test
    void notANumberIsAnErrorOnBothSides() {
        Expression root = compile(
                "f(x) < 1", UserFunction.of(DoubleUnaryOperator.class, x -> Math.sqrt(x + calls.getAndIncrement())));
        assertFails(() -> root.evaluate(Double.NaN), "Not a Number");
        assertFails(() -> root.evaluate(-1), "domain error");
        assertEquals(1, calls.get());
    }

    @Test
    void takesAnyNumberOfArguments() {
        UserFunction count = UserFunction.variadic(1, List::size);
        assertEquals(4, compile("f(x) + f(x, 2.5, {a b})", count).evaluate(1).toLong());
        assertFails(() -> compile("f()", count), "not enough arguments");
        assertFails(
                () -> compile("f(1)", UserFunction.variadic(0, values -> null)).evaluate(), "function \"f\" is null");
    }

    public interface OnCode {
        long of(String code);
    }

    @Test
    void anErrorShowsAnArgumentAsTheFunctionGotIt() {
        assertFails(
                () -> compile("f(0x10)", UserFunction.of(LongUnaryOperator.class, x -> 1 / (x - 16)))
                        .evaluate(),
                "operand: 16");
        assertFails(
                () -> compile("f(0x10)", UserFunction.of(OnCode.class, Long::parseLong))
                        .evaluate(),
                "operand: \"0x10\"");
    }

    @Test
    void anExceptionArrivesOnceWithItsCauseAndPlace() {
        ArithmeticException thrown = new ArithmeticException("long overflow");
        Expression formula = compile("x + f(x) + x", UserFunction.of(LongUnaryOperator.class, x -> {
            calls.incrementAndGet();
            throw thrown;
        }));
        assertSame(
                thrown,
                assertFails(() -> formula.evaluate(1), "function \"f\" threw", "column 5", "operand: 1")
                        .getCause());
        assertSame(
                thrown,
                assertFails(() -> formula.as(LongUnaryOperator.class).applyAsLong(1), "column 5", "operand: 1")
                        .getCause());
        assertEquals(2, calls.get());
    }

    @Test
    void replacingAFunctionChangesNoOperator() {
        UserFunction zero = UserFunction.variadic(0, values -> 0);
        Engine engine = Engine.builder()
                .backend(backend)
                .function("pow", zero)
                .function("wide", zero)
                .build();
        assertEquals(
                "0 0 8 8 8",
                engine.compileScript("list [expr pow($x,3)] [tcl::mathfunc::wide $x]"
                                + " [expr $x**3] [** $x 3] [expr {$x**3 & 255}]")
                        .run(new HashMap<>(Map.of("x", 2)))
                        .toString());
    }

    @Test
    void randomNumbersAdvanceOncePerCall() {
        Engine engine = Engine.builder().backend(backend).build();
        engine.evaluate("srand(1)");
        engine.compile("(rand() < 2) + x + x").evaluate(Long.MAX_VALUE);
        assertEquals("0.7556053221950332", engine.evaluate("rand()").toString());
    }
}
