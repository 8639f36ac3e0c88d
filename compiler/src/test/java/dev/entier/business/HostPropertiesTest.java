package dev.entier.business;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Engine;
import dev.entier.business.HostMeaningTest.Cost;
import dev.entier.business.HostMeaningTest.Page;
import dev.entier.business.HostMeaningTest.Price;
import dev.entier.business.HostMeaningTest.Sku;
import dev.entier.runtime.Value;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded properties of random data as a host would hold it. */
public class HostPropertiesTest {
    private static final List<String> QUESTIONS = List.of(
            "x == y",
            "y in x",
            "x[y] ?? 'none'",
            "x['A'] ?? 'none'",
            "'A' in x",
            "1.0 in x",
            "x.amount ?? 'none'",
            "x.amuont ?? 'none'",
            "x.id",
            "size(x)",
            "x == [1]",
            "x < y",
            "x",
            "sum(x)");

    /** Goes by its id alone, as an entity does. */
    public static final class Account implements Serializable {
        private static final long serialVersionUID = 1;
        public final int id;
        public final BigDecimal amount;

        Account(int id, BigDecimal amount) {
            this.id = id;
            this.amount = amount;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Account that && id == that.id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    private final Random random = Business.random(11);

    private Object any(int kind, int depth) {
        BigDecimal number = BigDecimal.valueOf(random.nextInt(2) + 1).setScale(random.nextInt(3));
        int inner = random.nextInt(depth > 1 ? 15 : 10);
        Supplier<List<Object>> parts = () -> Stream.generate(() -> any(inner, depth - 1))
                .limit(random.nextInt(3))
                .toList();
        Supplier<String> text = () -> List.of("a", "A", "b").get(random.nextInt(3));
        return switch (kind) {
            case 0 ->
                List.of(number, number.intValue(), number.doubleValue(), number.movePointRight(30))
                        .get(random.nextInt(4));
            case 1 -> text.get();
            case 2 -> new Sku(text.get());
            case 3 -> new Price(number);
            case 4 -> new Cost(number);
            case 5 -> new Account(random.nextInt(2), number);
            case 6 -> YearMonth.of(2026, number.intValue());
            case 7 -> random.nextBoolean() ? new Date(number.intValue()) : Instant.ofEpochMilli(number.intValue());
            case 8 -> ZoneOffset.ofHours(number.intValue());
            case 9 -> new Page(1, List.of(number.intValue()));
            case 10 -> parts.get();
            case 11 -> random.nextBoolean() ? new HashSet<>(parts.get()) : new LinkedHashSet<>(parts.get());
            case 12 -> new HashMap<>(Map.of(random.nextBoolean() ? "amount" : any(inner, depth - 1), number));
            case 13 -> {
                Map<String, Object> caseless = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                caseless.put(text.get(), any(inner, depth - 1));
                yield random.nextBoolean() ? caseless : Collections.unmodifiableMap(caseless);
            }
            default -> new TreeMap<>(Map.of(text.get(), any(inner, depth - 1), "c", any(random.nextInt(2), 0)));
        };
    }

    private Map<String, Object> pair() {
        int kind = random.nextInt(15);
        return Map.of("x", any(kind, 2), "y", any(random.nextInt(3) == 0 ? random.nextInt(15) : kind, 2));
    }

    /** The words of an error depend on the side, and on what a value was read from. */
    private static String answer(Supplier<Value> evaluation) {
        return Business.briefOutcome(evaluation).replaceAll("^error.*", "error");
    }

    private static String ask(String source, Map<String, ?> variables) {
        return answer(() -> Business.TIERED.evaluate(source, variables));
    }

    @Test
    void equalityIsSymmetricAndAgreesWithSearches() {
        int equal = 0;
        for (int i = 0; i < 6_000 * Business.ROUNDS; i++) {
            Map<String, Object> pair = pair();
            String expected = ask("x == y", pair);
            assertEquals(expected, ask("y == x", pair), pair::toString);
            assertEquals(expected, ask("x in [y]", pair), pair::toString);
            if (!expected.equals("error") && !(pair.get("x") instanceof Page || pair.get("y") instanceof Page)) {
                Map<String, Object> keyed = Map.of(
                        "x",
                        pair.get("x"),
                        "s",
                        Collections.singleton(pair.get("y")),
                        "m",
                        Collections.singletonMap(pair.get("y"), true));
                assertEquals(expected, ask("x in s", keyed), pair::toString);
                assertEquals(expected, ask("m[x] ?? false", keyed), pair::toString);
                Value copy = Business.TIERED.evaluate("s", keyed);
                assertEquals(expected, ask("x in s", Map.of("x", pair.get("x"), "s", copy)), pair::toString);
            }
            equal += expected.equals("true") ? 1 : 0;
        }
        assertTrue(equal > 1_000, equal + " were equal");
    }

    @Test
    void aCopyAnswersAsItsOriginalDoes() {
        for (int i = 0; i < 500 * Business.ROUNDS; i++) {
            Map<String, Object> pair = pair();
            Map<String, Object> outputs = new HashMap<>(pair);
            Business.TIERED.compileScript("x = x").run(outputs);
            Map<String, Object> stored = Map.of("x", Business.travelled(outputs.get("x")), "y", pair.get("y"));
            Engine constant = Business.builder().constant("x", pair.get("x")).build();
            for (String question : QUESTIONS) {
                String expected = ask(question, pair);
                Supplier<String> context = () -> question + pair;
                assertEquals(expected, ask(question, outputs), context);
                assertEquals(expected, ask(question, stored), context);
                assertEquals(expected, answer(() -> constant.evaluate(question, pair)), context);
                assertEquals(
                        expected,
                        answer(() ->
                                Business.travelled(constant.compile(question)).evaluate(pair)),
                        context);
            }
        }
    }
}
