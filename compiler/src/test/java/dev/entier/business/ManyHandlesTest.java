package dev.entier.business;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Checks;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Dialect;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Which handles of the default engine get code of their own, and what the others cost. */
@ExtendWith(GeneratedClasses.class)
@Tag("slow")
public class ManyHandlesTest {
    public record Fact(String country, int age, BigDecimal total) {}

    public interface Rule {
        boolean of(String country, int age, BigDecimal total);
    }

    private static final Fact FACT = new Fact("DE", 50, new BigDecimal("200.00"));
    private static final Map<String, Object> VARIABLES =
            Map.of("country", FACT.country, "age", FACT.age, "total", FACT.total);

    private static String rule(int number) {
        return "country == \"DE\" && age >= " + number % 50 + " && total > " + number % 200 + ".45";
    }

    static Stream<Arguments> waysIn() {
        Map<String, Function<Expression, BooleanSupplier>> ways = new TreeMap<>();
        ways.put("evaluate", rule -> () -> rule.evaluate(VARIABLES).toBoolean());
        ways.put(
                "on",
                rule -> calling(
                        rule.on(Fact.class), function -> function.apply(FACT).toBoolean()));
        ways.put("predicateOn", rule -> calling(rule.predicateOn(Fact.class), predicate -> predicate.test(FACT)));
        ways.put("as", rule -> calling(rule.as(Rule.class), test -> test.of(FACT.country, FACT.age, FACT.total)));
        return Stream.of(Dialect.STANDARD, Dialect.BUSINESS)
                .flatMap(dialect ->
                        ways.entrySet().stream().map(way -> Arguments.of(dialect, way.getKey(), way.getValue())));
    }

    private static <T> BooleanSupplier calling(T handle, Predicate<T> call) {
        return () -> call.test(handle);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("waysIn")
    void onlyAHandleThatIsHotGetsCode(Dialect dialect, String name, Function<Expression, BooleanSupplier> way) {
        Engine engine = Engine.builder().dialect(dialect).build();
        List<BooleanSupplier> rules = IntStream.range(0, 500)
                .mapToObj(i -> way.apply(engine.compile(rule(i))))
                .toList();
        int shells = GeneratedClasses.count();
        assertTrue(shells <= 16, shells + " classes");
        for (int round = 0; round < 1_000; round++) {
            rules.forEach(rule -> assertTrue(rule.getAsBoolean()));
        }
        assertEquals(shells, GeneratedClasses.count());
        Business.callUntil(() -> assertTrue(rules.get(499).getAsBoolean()), () -> GeneratedClasses.count() > shells);
        rules.forEach(rule -> assertTrue(rule.getAsBoolean()));
    }

    /** Each does more than enough work to be worth code, and none a real share of it. */
    @Test
    void handlesThatTakeTurnsStayTrees() {
        List<Expression> rules = IntStream.range(0, 1_000)
                .mapToObj(i -> Business.TIERED.compile("size(s) > " + i))
                .toList();
        Map<String, ?> text = Map.of("s", "a".repeat(200_000));
        for (int round = 0; round < 60; round++) {
            rules.forEach(rule -> assertTrue(rule.evaluate(text).toBoolean()));
        }
        assertEquals(0, GeneratedClasses.count());
    }

    @Test
    void aHundredThousandRulesFitTwoKilobytesEach() throws Exception {
        assertEquals(
                "done",
                Checks.runAlone(
                        Crowd.class,
                        "-Xmx200m",
                        "-XX:MaxMetaspaceSize=32m",
                        "-XX:+UseSerialGC",
                        "-XX:NewSize=8m",
                        "-XX:MaxNewSize=8m"));
    }

    static final class Crowd {
        public static void main(String[] arguments) {
            for (Dialect dialect : List.of(Dialect.BUSINESS, Dialect.STANDARD)) {
                Engine engine = Engine.builder().dialect(dialect).build();
                List<Predicate<Fact>> rules = IntStream.range(0, 100_000)
                        .mapToObj(i -> engine.compile(rule(i)).predicateOn(Fact.class))
                        .toList();
                assertTrue(rules.stream().allMatch(rule -> rule.test(FACT)));
            }
            System.out.println("done");
        }
    }
}
