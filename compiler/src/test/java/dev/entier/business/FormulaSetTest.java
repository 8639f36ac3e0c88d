package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.entier.Backend;
import dev.entier.Checks;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.FormulaSet;
import dev.entier.UserFunction;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A set gives what its formulas give one by one. */
@ExtendWith(GeneratedClasses.class)
public class FormulaSetTest {
    public record Fact(Object country, Object age, Object total, Object day, Object vip) {}

    static Map<String, String> set(String... entries) {
        Map<String, String> formulas = new LinkedHashMap<>();
        Stream.of(entries).forEach(entry -> formulas.put(entry.split(": ", 2)[0], entry.split(": ", 2)[1]));
        return formulas;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Evaluates a formula on its own, with each other formula as a variable that is computed when it is read. */
    private static Value alone(
            String name, Map<String, String> formulas, Map<String, ?> inputs, Map<String, Object> known) {
        Map<String, Object> variables = new HashMap<>(inputs);
        formulas.keySet()
                .forEach(other -> variables.put(other, (Supplier<Value>) () -> alone(other, formulas, inputs, known)));
        if (!known.containsKey(name)) {
            try {
                known.put(name, Business.INTERPRETER.evaluate(formulas.get(name), variables));
            } catch (EntierException e) {
                known.put(
                        name,
                        e.getCause() instanceof EntierException inner ? inner : e.note("in formula \"" + name + "\""));
            }
        }
        if (known.get(name) instanceof EntierException e) {
            throw e;
        }
        return (Value) known.get(name);
    }

    private static String outcome(Supplier<?> evaluation) {
        try {
            return evaluation.get().toString();
        } catch (EntierException e) {
            return e.getMessage();
        }
    }

    @Test
    void equalsItsFormulasOneByOne() {
        Random random = Business.random(1);
        for (int i = 0; i < 120 * Business.ROUNDS; i++) {
            List<String> names = new ArrayList<>(List.of("x", "y", "2.50"));
            List<String> entries = new ArrayList<>();
            for (int k = 0; k < 8; k++) {
                entries.add("f" + k + ": "
                        + pick(
                                        random,
                                        List.of(
                                                "%s + %s",
                                                "round(%s * %s, 2)",
                                                "%s / %s",
                                                "%s > 3 ? %s : %s",
                                                "0 < %s < %s ? 1 : 2",
                                                "sum(xs, e -> e * %s)",
                                                "t = %s; t - (z ?? %s)",
                                                "%s > 1 or %s > 1 ? 0 : 1"))
                                .formatted(pick(random, names), pick(random, names), pick(random, names)));
                names.add("f" + k);
            }
            Collections.shuffle(entries, random);
            Map<String, String> formulas = set(entries.toArray(new String[0]));
            List<String> results = List.copyOf(formulas.keySet()).subList(0, random.nextBoolean() ? 8 : 2);
            List<FormulaSet> sets = Stream.of(Business.INTERPRETER, Business.TIERED, Business.BYTECODE)
                    .map(engine -> engine.compileSet(formulas).only(results))
                    .toList();
            Expression first = sets.get(2).formula(results.get(0));
            for (int row = 0; row < 6; row++) {
                Map<String, ?> inputs = Map.of(
                        "x",
                        random.nextInt(-1, 6),
                        "y",
                        BigDecimal.valueOf(random.nextInt(500), 2),
                        "xs",
                        List.of(1, 2).subList(0, random.nextInt(3)));
                Map<String, Object> known = new HashMap<>();
                String expected = outcome(() -> results.stream()
                        .collect(
                                LinkedHashMap<String, Value>::new,
                                (all, name) -> all.put(name, alone(name, formulas, inputs, known)),
                                Map::putAll));
                sets.forEach(set ->
                        assertEquals(expected, outcome(() -> set.evaluate(inputs)), () -> formulas + " on " + inputs));
                assertEquals(
                        outcome(() -> alone(results.get(0), formulas, inputs, known)),
                        outcome(() -> first.evaluate(inputs)));
            }
        }
    }

    private static String test(Random random) {
        String subject = pick(random, List.of("age", "total", "total", "(age ?? 30)", "score", "age * 2"));
        Supplier<String> bound = () -> pick(random, List.of("10", "20", "20.0", "30", "40.5", "-1", "1e30"));
        Supplier<String> country = () -> pick(random, List.of("'DE'", "'FR'", "'IT'"));
        String order = pick(random, List.of(" < ", " <= ", " > ", " >= ", " == ", " != "));
        return switch (random.nextInt(14)) {
            case 0, 1, 2 -> subject + order + bound.get();
            case 3 -> bound.get() + order + subject;
            case 4 -> bound.get() + " <= " + subject + " < " + bound.get();
            case 5, 6 -> "country" + pick(random, List.of(" == ", " == ", " != ", " < ")) + country.get();
            case 7 ->
                "country" + pick(random, List.of(" in [", " not in [")) + country.get() + ", " + country.get() + "]";
            case 8 -> "(" + test(random) + " or " + test(random) + ")";
            case 9 -> "(not (" + test(random) + "))";
            case 10 -> "day" + order + "date('2026-01-0" + random.nextInt(1, 4) + "')";
            case 11 ->
                pick(
                        random,
                        List.of(
                                "vip",
                                "!vip",
                                "vip == true",
                                "age != null",
                                "country == null",
                                "contains([10, 20], age)",
                                "age in []"));
            case 12 -> "(country == " + country.get() + " or country == " + country.get() + ")";
            default -> pick(random, List.of("100 / age > 3", "age == 'old'", "total > age"));
        };
    }

    @Test
    void matchingEqualsThePlainLoop() {
        Random random = Business.random(2);
        for (int i = 0; i < 6 * Business.ROUNDS; i++) {
            Map<String, String> formulas = set("score: total / age");
            IntStream.range(0, pick(random, List.of(64, 150)))
                    .forEach(k -> formulas.put(
                            "r" + k,
                            Checks.join(random.nextInt(1, 5), " and ", j -> test(random))
                                    .replaceAll("^vip$", "!vip")));
            List<String> rules = formulas.keySet().stream().skip(1).toList();
            FormulaSet book = Business.TIERED.compileSet(formulas).only(rules);
            assertFalse(book.explain().contains("decides 0 "));
            for (int row = 0; row < 40; row++) {
                Map<String, Object> facts = new HashMap<>(Map.of(
                        "country",
                        pick(random, List.of("DE", "FR", "ES", "A")),
                        "age",
                        10 * random.nextInt(5),
                        "total",
                        BigDecimal.valueOf(random.nextInt(90) * 5L, 1),
                        "day",
                        LocalDate.of(2026, 1, random.nextInt(1, 5)),
                        "vip",
                        random.nextBoolean()));
                String odd = pick(random, List.of("country", "age", "total", "day", "vip", "", "", ""));
                facts.put(
                        odd,
                        pick(
                                random,
                                Arrays.asList(null, null, "x", 20.000000001, Value.of(20.0), Optional.of(20), (Supplier<
                                                Integer>)
                                        () -> 20)));
                boolean absent = random.nextInt(4) == 0 && facts.keySet().remove(odd);
                List<String> expected = new ArrayList<>();
                List<String> failures = new ArrayList<>();
                Map<String, Object> known = new HashMap<>();
                for (String rule : rules) {
                    String outcome = outcome(
                            () -> alone(rule, Map.of("score", "total / age", rule, formulas.get(rule)), facts, known));
                    (outcome.equals("true") ? expected : outcome.equals("false") ? new ArrayList<String>() : failures)
                            .add(outcome.equals("true") ? rule : rule + outcome);
                }
                List<String> reported = new ArrayList<>();
                assertEquals(
                        expected,
                        book.matching(facts, (rule, e) -> reported.add(rule + e.getMessage())),
                        facts::toString);
                assertIterableEquals(failures, reported, facts::toString);
                assertEquals(
                        failures.isEmpty()
                                ? expected.toString()
                                : failures.get(0).replaceFirst("r\\d+", ""),
                        outcome(() -> book.matching(facts)));
                if (!absent) {
                    assertEquals(
                            expected,
                            book.matchingOn(Fact.class, (rule, e) -> {})
                                    .apply(new Fact(
                                            facts.get("country"),
                                            facts.get("age"),
                                            facts.get("total"),
                                            facts.get("day"),
                                            facts.get("vip"))));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void aFormulaRunsWhenItIsFirstNeededAndOnce(Backend backend) {
        List<Value> calls = new ArrayList<>();
        Engine engine = Business.builder()
                .backend(backend)
                .function("log", UserFunction.variadic(1, given -> calls.add(given.get(0)) ? given.get(0) : null))
                .build();
        FormulaSet set = engine.compileSet(
                        set("a: log(1) + b + b", "unused: log(9)", "b: log(2)", "c: x > 0 ? b : unused"))
                .only(List.of("a", "c"));
        for (int call = 0; call < 4; call++) {
            calls.clear();
            assertEquals("{a=5, c=2}[1, 2]", set.evaluate(Map.of("x", 1)) + calls.toString());
        }
    }

    @Test
    void theIndexCallsNoSupplierAndSeesWhatAnEffectChanged() {
        Map<String, Object> facts = new HashMap<>(Map.of("n", 1, "costly", (Supplier<Integer>) () -> {
            throw new AssertionError();
        }));
        Engine engine = Business.builder()
                .function("bump", UserFunction.of(BooleanSupplier.class, () -> facts.put("n", 2) != null))
                .build();
        Map<String, String> rules = set("first: n == 1 and bump()", "stale: n == 1", "fresh: n == 2");
        IntStream.range(0, 9).forEach(i -> rules.put("r" + i, "n > 5 and costly > " + i));
        assertEquals(List.of("first", "fresh"), engine.compileSet(rules).matching(facts));
    }

    @Test
    void travelsAndAnswersInEveryWay() {
        FormulaSet set = Business.travelled(Business.TIERED.compileSet(set(
                "gross: qty * net + vat(net)",
                "vat(n): round(n * 0.19, 2)",
                "net: price",
                "Discount (EU): gross > 10")));
        assertEquals(List.of("gross", "net", "Discount (EU)"), set.names());
        assertEquals(List.of("qty", "price"), set.variables());
        assertEquals(
                "21.90",
                Business.travelled(set.formula("gross")).evaluate(2, 10).toString());
        assertEquals(
                List.of("Discount (EU)"),
                Business.travelled(set.only(List.of("Discount (EU)"))).matching(Map.of("qty", 2, "price", 10)));
        record Item(int qty, int price) {}
        assertEquals(
                "{gross=1.19, net=1, Discount (EU)=false}",
                Business.travelled(set.on(Item.class, MethodHandles.lookup()).apply(new Item(1, 1)))
                        .toString());
        assertMentions(
                set.formula("gross").trace(Map.of("qty", 2, "price", 10)).toString(),
                "vat(net)  => 1.90",
                "price  => 10");
        assertFails(() -> set.formula("gros"), "did you mean \"gross\"");
        assertFails(
                () -> set.matching(Map.of("qty", 2, "price", 10)), "must give true or false", "in formula \"gross\"");
    }

    @Test
    void refusesWhatCannotBeASet() {
        assertFails(
                () -> Business.TIERED.compileSet(set("a: b", "b: f(1)", "f(x): a + x", "c: 1")),
                "\"a\" -> \"b\" -> \"f\" -> \"a\"");
        assertFails(() -> Business.TIERED.compileSet(set("a: 1", "b: 1 +")), "missing operand", "in formula \"b\"");
        assertFails(() -> Business.TIERED.compileSet(set("f(x): 1", "f(x, y): 2")), "defined twice");
        assertFails(() -> Engine.create().compileSet(set("a: 1")), "business dialect");
        String large = "1".repeat(900_000);
        assertFails(
                () -> Business.TIERED.compileSet(
                        IntStream.range(0, 1_000).boxed().collect(Collectors.toMap(i -> "f" + i, i -> large))),
                "source length",
                "4 times");
    }

    @Test
    void aLongChainNeedsNoDeepStack() throws Exception {
        Map<String, String> chain = new LinkedHashMap<>();
        IntStream.range(0, 20_000)
                .forEach(i -> chain.put(
                        "f" + i,
                        i == 19_999
                                ? "1 / x"
                                : i % 2 == 0 ? "f" + (i + 1) + " + 1" : "x > -5 ? f" + (i + 1) + " + 1 : 0"));
        FutureTask<Object> work = new FutureTask<>(
                () -> {
                    for (Engine engine : List.of(Business.INTERPRETER, Business.TIERED)) {
                        FormulaSet set = engine.compileSet(chain);
                        assertEquals(
                                20_000, set.evaluate(Map.of("x", 1)).get("f0").toLong());
                        assertEquals(20_000, set.formula("f0").evaluate(1).toLong());
                        assertFails(() -> set.evaluate(Map.of("x", 0)), "in formula \"f19999\"");
                    }
                    Expression first = Business.BYTECODE.compileSet(chain).formula("f0");
                    IntStream.range(0, 3)
                            .forEach(call ->
                                    assertEquals(20_000, first.evaluate(1).toLong()));
                    assertMentions(first.trace(Map.of("x", 0)).toString(), "divide by zero");
                    assertEquals(List.of("x"), first.paths());
                    assertEquals(List.of(), Business.TIERED.checkSet(chain));
                },
                null);
        new Thread(null, work, "small", 256 << 10).start();
        work.get();
    }
}
