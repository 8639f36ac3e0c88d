package dev.entier;

import static dev.entier.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"INTERPRETER", "BYTECODE"})
class VariablesTest {
    @Parameter
    Backend backend;

    private Engine engine() {
        return Engine.builder().backend(backend).build();
    }

    private String evaluate(String source, Map<String, ?> variables) {
        return engine().evaluate(source, variables).toString();
    }

    @Test
    void oneHandleTakesEveryType() {
        Expression twice = engine().compile("x + x");
        Object[][] table = {
            {(byte) 1, "2"},
            {(short) 2, "4"},
            {3, "6"},
            {Long.MAX_VALUE, "18446744073709551614"},
            {1.5f, "3.0"},
            {0.1, "0.2"},
            {true, "2"},
            {'4', "8"},
            {BigInteger.TEN.pow(20), "200000000000000000000"},
            {BigInt.TEN, "20"},
            {new BigDecimal("1E+3"), "2000"},
            {new BigDecimal("1.25"), "2.5"},
            {new StringBuilder("0x10"), "32"},
            {Value.of(7), "14"},
            {List.of(9), "18"},
            {5L, "10"}
        };
        for (Object[] row : table) {
            assertEquals(row[1], twice.evaluate(row[0]).toString());
        }
    }

    @Test
    void readsEnumsAndCollections() {
        assertEquals("1", evaluate("day in {SATURDAY SUNDAY}", Map.of("day", DayOfWeek.SUNDAY)));
        assertEquals("1", evaluate("\"b c\" in names", Map.of("names", Set.of("a", "b c"))));
        assertEquals("6", evaluate("[+ {*}$xs]", Map.of("xs", new long[] {1, 2, 3})));
    }

    @Test
    void namesABadVariableOnlyWhenItIsRead() {
        Expression choice = engine().compile("flag ? price : 0");
        assertEquals(0, choice.evaluate(Map.of("flag", false)).toLong());
        assertFails(() -> choice.evaluate(Map.of("flag", true)), "\"price\": no such variable", "column 8");
        assertFails(() -> choice.evaluate(true, null), "variable \"price\" is null");
        assertFails(() -> choice.evaluate(true, new Object()), "\"price\"", "java.lang.Object");
        assertFails(() -> choice.evaluate(true), "got 1 for the 2 variables \"flag, price\"");
    }

    @Test
    void ordersVariables() {
        assertEquals(
                List.of("b", "a"), engine().compile("b + [set t $a] * t * b").variables());
        assertEquals(
                List.of("c"),
                engine().compile("(c ? [set t 1] : [set t 2]) + t").variables());
        Expression declared = engine().compile("y - x", "x", "unused", "y");
        assertEquals(List.of("x", "unused", "y"), declared.variables());
        assertEquals(4, declared.evaluate(1, null, 5).toLong());
        assertEquals(
                3,
                engine().compile("on + Inf + in", "on", "Inf", "in")
                        .evaluate(1, 1, 1)
                        .toLong());
        assertFails(
                () -> engine().compile("prise * 2", "price"), "unknown variable \"prise\": did you mean \"price\"?");
        assertFails(() -> engine().compile("x", "x", "x"), "declared twice");
    }

    @Test
    void readsElementsAndDottedNames() {
        Map<String, ?> given = Map.of(
                "rate", Map.of("DE", 19, "a b", 1),
                "byId", new TreeMap<>(Map.of(7, 70)),
                "byDay", Map.of(DayOfWeek.MONDAY, 5),
                "xs", List.of(10, 20),
                "ys", new double[] {0.5},
                "order", Map.of("customer", Map.of("years", 3)),
                "k", "DE");
        assertEquals("115.5", evaluate("$rate($k) + $rate(a b) + $byId(7) + $byDay(MONDAY) + $xs(1) + $ys(0)", given));
        assertEquals("6", evaluate("order.customer.years * 2", given));
        assertEquals(
                8,
                engine().compile("order.total * 2", "order")
                        .evaluate((Object) Map.of("total", 4))
                        .toLong());
        assertFails(() -> evaluate("$xs(2)", given), "\"xs(2)\": no such element");
        assertFails(() -> evaluate("$k(0)", given), "not a map, list or array");
        assertFails(() -> evaluate("k.class", given), "\"k.class\": no such variable");
    }

    @Test
    void computedNamesReachOnlyWhatWasDeclared() {
        Map<String, ?> given = Map.of("name", "secret", "secret", 42);
        assertEquals("42", evaluate("[set $name]", given));
        assertFails(() -> engine().compile("[set $name]", "name").evaluate(given), "no such variable");
    }

    @Test
    void neverParsesAValueAsSource() {
        Map<String, Object> given = new HashMap<>(Map.of("x", "[set y 1] + 1"));
        assertEquals(
                "[set y 1] + 1", engine().compileScript("expr $x").run(given).toString());
        assertEquals(Set.of("x"), given.keySet());
    }

    @Test
    void copiesConstants() {
        Map<String, Object> rates = new HashMap<>(Map.of("DE", 19));
        Engine engine = Engine.builder()
                .backend(backend)
                .constant("rates", rates)
                .constant("k", 2)
                .build();
        rates.put("DE", 0);
        assertEquals(List.of("c"), engine.compile("k * $rates($c) + rates.DE").variables());
        assertEquals(
                57, engine.compile("k * $rates($c) + rates.DE").evaluate("DE").toLong());
        assertEquals(5, engine.compile("k", "k").evaluate(5).toLong());
        assertFails(() -> engine.compile("[set k 1]"), "it is a constant");
    }

    @Test
    void aScriptWritesBackOnlyWhenItSucceeds() {
        Script script = engine().compileScript("incr n; set q [/ 10 $d]; scan $q %d copy");
        Map<String, Object> variables = new HashMap<>(Map.of("n", 1, "d", 0));
        assertFails(() -> script.run(variables), "divide by zero");
        assertEquals(Map.of("n", 1, "d", 0), variables);
        variables.put("d", 5);
        script.run(variables);
        assertEquals(Map.of("n", Value.of(2), "d", 5, "q", Value.of(2), "copy", Value.of(2)), variables);
    }

    @Test
    void anAssignmentInAnExpressionLastsOneEvaluation() {
        Expression counter = engine().compile("[incr n] + n");
        Object[] values = {1};
        assertEquals(4, counter.evaluate(values).toLong());
        assertEquals(4, counter.evaluate(values).toLong());
    }

    @Test
    void takesOddAndLongNamesAndStrings() {
        String name = "a/b;\0<init>" + "é".repeat(70_000);
        assertEquals("1", evaluate("${" + name + "} eq {" + name + "}", Map.of(name, name)));
    }

    @Test
    void ignoresTheDefaultLocale() {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(
                        "1234.50 INF 1 0.5",
                        evaluate("[format {%.2f %G %i %s} 1234.5 INFINITY [expr isinf(Inf)] [expr .5]]", Map.of()));
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
