package dev.entier.business;

import static dev.entier.business.Business.BYTECODE;
import static dev.entier.business.Business.INTERPRETER;
import static dev.entier.business.Business.ROUNDS;
import static dev.entier.business.Business.briefOutcome;
import static dev.entier.business.Business.outcome;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Column;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Holds the interpreter to an independent oracle, and every way into generated code to the interpreter. */
@Tag("slow")
@ExtendWith(GeneratedClasses.class)
public class NumbersAgreeTest {
    public interface Decimals {
        BigDecimal of(BigDecimal a, BigDecimal b, BigDecimal c);
    }

    public interface Primitives {
        long of(long a, double b, Integer c);
    }

    public record Row(BigDecimal a, Number b, long c) {}

    private static Expression compile(Engine engine, String source) {
        return engine.compile(source, "a", "b", "c");
    }

    @Test
    void interpreterAgreesWithFractions() {
        Arithmetics random = new Arithmetics(Business.random(1));
        for (int i = 0; i < 4_000 * ROUNDS; i++) {
            Arithmetics.Formula formula = random.formula(3);
            BigDecimal[] x = {random.number(true), random.number(true), random.number(i % 2 == 0)};
            String expected;
            try {
                expected = formula.meaning()
                        .apply(Arrays.stream(x).map(Rational::of).toArray(Rational[]::new))
                        .toString();
            } catch (ArithmeticException e) {
                expected = "error: " + e.getMessage();
            }
            assertEquals(
                    expected,
                    briefOutcome(() -> compile(INTERPRETER, formula.source()).evaluate((Object[]) x)),
                    formula.source() + Arrays.toString(x));
        }
    }

    @Test
    void handlesAgreeWithTheInterpreter() {
        Arithmetics random = new Arithmetics(Business.random(2));
        for (int i = 0; i < 300 * ROUNDS; i++) {
            String source = random.formula(i % 25 == 0 ? 7 : 3).source();
            Expression reference = compile(INTERPRETER, source);
            Expression generated = compile(i % 2 == 0 ? BYTECODE : Business.TIERED, source);
            Decimals decimals = generated.as(Decimals.class);
            Primitives primitives = generated.as(Primitives.class);
            Function<Row, Value> reader = generated.on(Row.class);
            for (int j = 0; j < 40; j++) {
                boolean wild = j > 15;
                BigDecimal a = random.number(wild);
                BigDecimal b = random.number(wild);
                BigDecimal c = random.number(wild && j % 2 == 0);
                Number boxed = List.of(
                                b, b.doubleValue(), b.floatValue(), b.longValue(), b.intValue(), b.toBigInteger())
                        .get(j % 6);
                long word = c.unscaledValue().longValue();
                String context = source + List.of(a, b, c, boxed);
                assertEquals(outcome(() -> reference.evaluate(a, b, c)), outcome(() -> decimals.of(a, b, c)), context);
                assertEquals(
                        briefOutcome(() -> reference
                                .evaluate(word, a.doubleValue(), b.intValue())
                                .toLong()),
                        briefOutcome(() -> primitives.of(word, a.doubleValue(), b.intValue())),
                        context);
                String expected = outcome(() -> reference.evaluate(a, boxed, word));
                assertEquals(expected, outcome(() -> reader.apply(new Row(a, boxed, word))), context);
                assertEquals(
                        expected, outcome(() -> generated.evaluate(Map.of("a", a, "b", boxed, "c", word))), context);
            }
        }
    }

    @Test
    void columnsAgreeWithTheInterpreter() {
        Arithmetics random = new Arithmetics(Business.random(3));
        for (int i = 0; i < 200 * ROUNDS; i++) {
            String unused = i % 3 == 0 ? "t = " + random.formula(2).source() + "; " : "";
            String source = unused
                    + (i % 2 == 0 ? "round(%s, 2)" : "%s")
                            .formatted(random.formula(3).source());
            Expression reference = compile(INTERPRETER, source);
            Expression generated = compile(BYTECODE, source);
            Column[] columns = {
                column(random, i % 3 == 0),
                column(random, i % 5 == 0),
                BYTECODE.compile("x / 4").evaluateColumns(column(random, false))
            };
            if (i % 4 == 0) {
                columns[2] = BYTECODE.compile("x * x").evaluateColumns(column(random, true));
            }
            IntFunction<Value> row = r -> reference.evaluate(columns[0].get(r), columns[1].get(r), columns[2].get(r));
            String context = source
                    + Arrays.stream(columns).map(column -> rows(column::get)).toList();
            assertEquals(
                    briefOutcome(() -> rows(row)),
                    briefOutcome(() -> rows(generated.evaluateColumns(columns)::get)),
                    context);
            long[] out = new long[8];
            String cents = briefOutcome(() -> rows(r -> Value.of(row.apply(r)
                            .toBigDecimal(2, RoundingMode.UNNECESSARY)
                            .unscaledValue())
                    .toLong()));
            String found = briefOutcome(() -> {
                generated.evaluateColumns(out, 2, columns);
                return rows(r -> out[r]);
            });
            assertEquals(cents.startsWith("error: rounding"), found.endsWith("round it in the formula"), context);
            assertTrue(cents.equals(found) || cents.startsWith("error: rounding"), context + cents + found);
        }
    }

    private static List<?> rows(IntFunction<?> row) {
        return IntStream.range(0, 8).mapToObj(row).toList();
    }

    private static Column column(Arithmetics random, boolean wild) {
        return Column.ofDecimal(
                LongStream.generate(() -> random.digits(wild).longValue())
                        .limit(8)
                        .toArray(),
                random.random().nextInt(4));
    }

    @Test
    void doublesAndFloatsReadAsTheirShortestDecimals() {
        Random random = Business.random(4);
        Expression same = INTERPRETER.compile("x");
        for (int i = 0; i < 3_000 * ROUNDS; i++) {
            double real = i % 2 == 0
                    ? Double.longBitsToDouble(random.nextLong(0x7FF0_0000_0000_0000L))
                    : random.nextInt() / 1e4;
            float single = i % 2 == 0 ? Float.intBitsToFloat(random.nextInt(0x7F80_0000)) : (float) real;
            BigDecimal wide = same.evaluate(real).toBigDecimal().stripTrailingZeros();
            BigDecimal narrow = same.evaluate(single).toBigDecimal().stripTrailingZeros();
            assertEquals(real, Double.parseDouble(wide.toString()));
            assertEquals(real, same.evaluate(real).toDouble());
            assertEquals(single, Float.parseFloat(narrow.toString()));
            assertTrue(wide.precision() == 1 || Double.parseDouble(shorter(wide)) != real, wide::toString);
            assertTrue(narrow.precision() == 1 || Float.parseFloat(shorter(narrow)) != single, narrow::toString);
        }
    }

    private static String shorter(BigDecimal decimal) {
        return decimal.round(new MathContext(decimal.precision() - 1)).toString();
    }

    @Test
    void listsFoldAsTheirElementsDo() {
        Random random = Business.random(9);
        for (int i = 0; i < 3_000 * Business.ROUNDS; i++) {
            int shift = random.nextBoolean() ? 55 : random.nextInt(8);
            List<Object> items = new ArrayList<>();
            for (int n = random.nextInt(5); n > 0; n--) {
                BigDecimal x = BigDecimal.valueOf(random.nextLong() >> shift, random.nextInt(-1, 4));
                items.add(List.of(x, x, x.longValue(), x.doubleValue(), x.floatValue(), x.toBigInteger())
                        .get(random.nextInt(6)));
            }
            for (String fold : List.of("sum", "avg", "min", "max")) {
                Business.both(fold + "(xs)", Map.of("xs", i % 2 == 0 ? items : items.toArray()));
            }
        }
    }
}
