package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static dev.entier.business.Business.BYTECODE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.Script;
import dev.entier.UserFunction;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Column;
import dev.entier.runtime.Value;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.script.Compilable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The business dialect through each way in. */
@ExtendWith(GeneratedClasses.class)
public class EntryPointsTest {
    /** Enough calls for the default back end to generate code. */
    private static final int CALLS = 300;

    private static final Engine ENGINE = Business.builder().build();

    public interface Line {
        BigDecimal of(BigDecimal price, int quantity, Double rate);
    }

    public interface Due {
        LocalDate of(LocalDate issued, Long days);
    }

    public interface Converter {
        BigDecimal of(BigDecimal amount, String currency, LocalDate on);
    }

    @Test
    void anInterfaceTakesAndGivesDecimalsAndDates() {
        Line line = ENGINE.compile("net = price * quantity; round(net * (1 + (rate ?? 0)), 2)")
                .as(Line.class);
        Due due = ENGINE.compile("addDays(issued, days ?? 30)").as(Due.class);
        for (int call = 0; call < 5; call++) {
            assertEquals(new BigDecimal("71.36"), line.of(new BigDecimal("19.99"), 3, 0.19));
            assertEquals(new BigDecimal("1.50"), line.of(new BigDecimal("0.5"), 3, null));
            assertFails(() -> line.of(null, 3, 0.19), "price is null");
            assertEquals(LocalDate.of(2026, 3, 2), due.of(LocalDate.of(2026, 1, 31), null));
        }
    }

    @Test
    void aWholeResultMustBeWhole() {
        LongUnaryOperator half = ENGINE.compile("x / 2.0").as(LongUnaryOperator.class);
        for (int call = 0; call < 5; call++) {
            assertEquals(2, half.applyAsLong(4));
            assertFails(() -> half.applyAsLong(5), "2.5");
        }
    }

    @Test
    void aConditionMustBeABoolean() {
        Predicate<HostDataTest.Holder> rule = ENGINE.compile("value").predicateOn(HostDataTest.Holder.class);
        for (int call = 0; call < 5; call++) {
            assertTrue(rule.test(new HostDataTest.Holder(true)));
            assertFails(() -> rule.test(new HostDataTest.Holder(1)), "boolean");
        }
    }

    @Test
    void aScriptWritesItsStepsOnlyIfAllSucceed() {
        Script script = ENGINE.compileScript("net = price * 3\nshare = net / parts");
        for (int call = 0; call < CALLS; call++) {
            Map<String, Object> variables = new TreeMap<>(Map.of("price", new BigDecimal("0.10"), "parts", 0));
            assertFails(() -> script.run(variables), "divide by zero");
            assertEquals(Set.of("parts", "price"), variables.keySet());
            variables.put("parts", 9);
            script.run(variables);
            assertEquals("0.30", variables.get("net").toString());
            assertTrue(ENGINE.evaluate("share * 9 == net", variables).toBoolean());
        }
    }

    @Test
    void constantsAreCopied() {
        Map<String, Object> vat = new HashMap<>(Map.of("DE", new BigDecimal("0.19")));
        Engine engine = Business.builder().constant("vat", vat).build();
        vat.put("DE", 0);
        assertEquals("19.00", engine.evaluate("100 * vat[c]", Map.of("c", "DE")).toString());
    }

    @Test
    void aFunctionRunsOnceEachTimeThatItIsReached() {
        AtomicInteger calls = new AtomicInteger();
        Converter converter = (amount, currency, on) -> {
            calls.incrementAndGet();
            return amount.multiply(BigDecimal.valueOf((long) on.getDayOfMonth() + currency.length(), 1));
        };
        Expression formula = Business.builder()
                .function("convert", UserFunction.of(Converter.class, converter))
                .build()
                .compile("sum(xs, x -> CONVERT(x, 'EUR', date(2026, 1, 2)) * factor)");
        for (int call = 0; call < CALLS; call++) {
            BigDecimal factor = call % 7 == 6 ? BigDecimal.TEN.pow(call) : BigDecimal.valueOf(call, call % 3);
            BigDecimal total = formula.evaluate(List.of(1, 3), factor).toBigDecimal();
            assertEquals(0, factor.multiply(BigDecimal.valueOf(2)).compareTo(total));
        }
        assertEquals(2 * CALLS, calls.get());
    }

    @Test
    void decimalColumnsMustRoundToTheirPlaces() {
        Column prices = Column.ofDecimal(new long[] {1_000, 1_999, Long.MAX_VALUE}, 2);
        long[] out = new long[3];
        ENGINE.compile("round(price * 0.19, 2)").evaluateColumns(out, 2, prices);
        assertArrayEquals(new long[] {190, 380, 1_752_440_687_002_407_403L}, out);
        assertFails(() -> ENGINE.compile("price * 0.19").evaluateColumns(out, 2, prices), "row 1", "round");
        assertFails(() -> ENGINE.compile("price * 2").evaluateColumns(out, 2, prices), "row 2");

        Column thirds = ENGINE.compile("price / 3").evaluateColumns(prices);
        ENGINE.compile("third * 3").evaluateColumns(out, 2, thirds);
        assertArrayEquals(new long[] {1_000, 1_999, Long.MAX_VALUE}, out);
    }

    @Test
    void decimalsCompileToArithmeticOnWords() {
        String code = ENGINE.compile("round(price * quantity / 7, 2)").explain();
        assertMentions(code, "LMUL");
        assertFalse(code.contains("Fractions"), code);
    }

    @Test
    void aScriptEngineGivesBooleansAndDecimals() throws ScriptException {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("entier-business");
        engine.put("total", new BigDecimal("19.90"));
        engine.put("coupon", null);
        assertEquals(true, engine.eval("total > 10 and coupon == null"));
        assertEquals(
                new BigDecimal("39.80"),
                ((Compilable) engine).compile("total * 2").eval());
        assertNull(engine.eval("coupon"));
        ScriptEngineFactory factory = engine.getFactory();
        assertEquals(
                "a}\"b\\", engine.eval(factory.getProgram("x = 1", "x # one", factory.getOutputStatement("a}\"b\\"))));
    }

    @Test
    void noFunctionRunsAfterAnError() {
        AtomicInteger calls = new AtomicInteger();
        Expression formula = Business.builder()
                .backend(Backend.BYTECODE)
                .function("next", UserFunction.of(LongSupplier.class, calls::incrementAndGet))
                .build()
                .compile("sqrt(x) * next()");
        assertEquals(2.0, formula.evaluate(4).toDouble());
        assertFails(() -> formula.evaluate(0.5 - 2), "domain");
        assertFails(() -> formula.evaluate(0.5 - 2), "domain");
        assertEquals(1, calls.get());
    }

    @Test
    void aSharedHandleIsRightWhileItsCodeChanges() {
        for (int k = 0; k < 20; k++) {
            Expression formula = BYTECODE.compile("round(x * 3 / 3, 9) + " + k);
            BigDecimal step = BigDecimal.valueOf(k);
            IntStream.range(0, 2_000).parallel().forEach(i -> {
                BigDecimal x = BigDecimal.valueOf((long) i << (i % 50), i % 9);
                assertEquals(x.add(step).setScale(9), formula.evaluate(x).toBigDecimal());
            });
        }
    }

    private record Secret(BigDecimal fee, List<Secret> parts) {}

    @Test
    void aLookupReachesTypesThatAreNotPublic() {
        Expression total = ENGINE.compile("fee + sum(parts, part -> part.fee)");
        Secret secret = new Secret(BigDecimal.ONE, List.of(new Secret(BigDecimal.TEN, List.of())));
        Function<Secret, Value> reader = total.on(Secret.class, MethodHandles.lookup());
        for (int call = 0; call < 5; call++) {
            assertEquals(11, reader.apply(secret).toLong());
        }
        assertFails(() -> total.evaluate(secret.fee(), secret.parts()), "not public");
    }

    public interface Split {
        Map<String, List<BigDecimal>> of(List<Integer> amounts);
    }

    public interface Median extends Function<List<BigDecimal>, BigDecimal> {}

    @Test
    void elementsGetTheirDeclaredTypes() {
        Median median = amounts -> amounts.get(amounts.size() / 2);
        Engine engine = Business.builder()
                .function("median", UserFunction.of(Median.class, median))
                .build();
        Split split = engine.compile("{'halves': map(xs, x -> x / 2), 'median': [median(xs)]}")
                .as(Split.class);
        for (int call = 0; call < 3; call++) {
            assertEquals(
                    Map.of(
                            "halves",
                            List.of(new BigDecimal("0.5"), BigDecimal.ONE),
                            "median",
                            List.of(BigDecimal.valueOf(2))),
                    split.of(List.of(1, 2)));
        }
        assertFails(() -> engine.compile("{'a': [text(xs)]}").as(Split.class).of(List.of()), "number", "text");
    }
}
