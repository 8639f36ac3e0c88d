package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Checks;
import dev.entier.Expression;
import dev.entier.runtime.Value;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an editor of stored formulas needs: their paths and functions, renaming, and hints that can be typed in. */
class EditingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "customer.age > 18 and sum(lines, l -> l.price * l.count) > limit | [customer.age,"
                        + " lines[].price, lines[].count, limit] | [sum]",
                "c = order.customer; c?.address['zip code'] ?? vat[order.country].rate |"
                        + " [order.customer.address['zip code'], vat, order.country] | []",
                "age(p) = p.age; unused(p) = p.x + y; ROUND(age(a) + age(b.c)) | [a.age, b.c.age] | [round]",
                "lines.filter(l -> l.ok).map(l -> l.item).first().name + text(${unit price}) | [lines[].ok,"
                        + " lines[].item.name, ${unit price}] | [filter, map, first, text]",
                "size(lines) + lines[0].n + count(tags, t -> true) | [lines, lines[].n, tags] | [size, count]"
            })
    void saysWhatItReadsAndCalls(String source, String paths, String functions) {
        Expression formula = Business.TIERED.compile(source);
        assertEquals(paths + functions, formula.paths().toString() + formula.functions());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "net * 2 + size('net') + a.net # net | net | base | base * 2 + size('net') + a.net # net",
                "x = x + 1; sum(xs, x -> x) * x | x | y | x = y + 1; sum(xs, x -> x) * x",
                "c = customer; c?.age + customer[\"age\"] | customer.age | customer.years | c = customer;"
                        + " c?.years + customer[\"years\"]",
                "sum(lines, l -> l.price) + lines[i].price | lines[].price | lines[].cost | sum(lines, l ->"
                        + " l.cost) + lines[i].cost",
                "a + a.b + tax(a) | a | order.a | order.a + order.a.b + tax(order.a)",
                "a.b.c + 1 | a.b | unit price | ${unit price}.c + 1",
                "f(p) = p + a; 1 | a | in | f(p) = p + ${in}; 1",
                "map(xs, y -> x + y) | x | y | capture",
                "y = 1; x + y | x | y.z | capture",
                "x + y | x | y | in use",
                "f(p) = p.age; f(a) + f(b) | a.age | a.years | also reads something else",
                "(lines + more).map(l -> l.price) | lines[].price | lines[].cost | no telling",
                "c = customer; c.age | customer.age | person.years | each key on its own"
            })
    void renames(String source, String from, String to, String expected) {
        String outcome = Business.outcome(() -> Business.TIERED.rename(source, from, to));
        assertTrue(
                outcome.equals(expected) || (outcome.startsWith("error: can't rename") && outcome.contains(expected)),
                outcome);
    }

    private static String object(Random random, int depth) {
        return List.<Supplier<String>>of(
                        () -> "a",
                        () -> "o.b",
                        () -> "kept",
                        () -> "lines[1]",
                        () -> "same(" + object(random, depth - 1) + ")",
                        () -> "(n > 1 ? " + object(random, depth - 1) + " : " + object(random, depth - 1) + ")",
                        () -> "first(" + list(random, depth - 1) + ")",
                        () -> "lines[n]",
                        () -> "({'p': 1, 'q': 2})")
                .get(random.nextInt(depth <= 0 ? 4 : 9))
                .get();
    }

    private static String list(Random random, int depth) {
        return List.<Supplier<String>>of(
                        () -> "lines",
                        () -> "[" + object(random, depth - 1) + "]",
                        () -> "filter(" + list(random, depth - 1) + ", e -> e.q >= 0)",
                        () -> "sort(" + list(random, depth - 1) + ", e -> e.p)",
                        () -> "map(" + list(random, depth - 1) + ", e -> same(e))",
                        () -> "reverse(" + list(random, depth - 1) + ")",
                        () -> "(" + list(random, depth - 1) + " + lines)",
                        () -> "groupBy(lines, e -> 1)[0].items")
                .get(random.nextInt(depth <= 0 ? 1 : 8))
                .get();
    }

    private static String source(Random random) {
        return "same(v) = v; kept = o.c; "
                + Checks.join(
                        2,
                        " + ",
                        i -> random.nextBoolean()
                                ? object(random, 2)
                                        + List.of(".p", "?.q", "['p']").get(random.nextInt(3))
                                : "sum(" + list(random, 2) + ", e -> e.p)");
    }

    /** Returns data whose maps report the paths that are read, with one key under another name. */
    private static Map<String, Object> data(String path, Set<String> read, String renamed) {
        Map<String, Object> map = new HashMap<>() {
            @Override
            public Object get(Object key) {
                read.add(path + key);
                return super.get(key);
            }
        };
        Map<String, ?> entries = switch (path) {
            case "" ->
                Map.of(
                        "n",
                        1,
                        "a",
                        data("a.", read, renamed),
                        "o",
                        data("o.", read, renamed),
                        "lines",
                        List.of(data("lines[].", read, renamed), data("lines[].", read, renamed)));
            case "o." -> Map.of("b", data("o.b.", read, renamed), "c", data("o.c.", read, renamed));
            default -> Map.of("p", path.hashCode() % 97, "q", path.length());
        };
        entries.forEach((key, value) -> map.put(renamed.equals(path + key) ? "fresh" : key, value));
        return map;
    }

    @Test
    void nothingIsReadThatPathsDoesNotListAndRenamingChangesNoAnswer() {
        Random random = Business.random(1);
        int renamed = 0;
        for (int i = 0; i < 1_500 * Business.ROUNDS; i++) {
            Expression formula = Business.INTERPRETER.compile(source(random));
            Set<String> read = new HashSet<>();
            Value answer = formula.evaluate(data("", read, ""));
            List<String> paths = formula.paths();
            read.forEach(path -> assertTrue(
                    paths.stream().anyMatch(listed -> path.startsWith(listed) || listed.startsWith(path)),
                    () -> formula + " reads " + path + ", beyond " + paths));
            String from = List.of("a", "lines", "a.p", "o.b", "o.c.p", "lines[].p", "lines[].q")
                    .get(random.nextInt(7));
            String source = Business.outcome(
                    () -> Business.TIERED.rename(formula.source(), from, from.replaceFirst("\\w+$", "fresh")));
            if (!source.startsWith("error: can't rename")) {
                assertEquals(
                        answer.toString(),
                        Business.outcome(() -> Business.INTERPRETER.evaluate(source, data("", read, from))),
                        () -> from + " in " + formula + " gives " + source);
                renamed++;
            }
        }
        assertTrue(renamed > 1_100 * Business.ROUNDS, renamed + " were renamed");
    }

    /** Each row is a formula with a hole, what was typed there, and how many spellings its error offers instead. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "%s | order.coupon.rate | 1",
                "%s | order.coupon['rate'] | 1",
                "%s * 2 | none | 1",
                "upper(%s) | none | 1",
                "sum(%s, x -> x) | none | 1",
                "%s | lines.price | 1",
                "%s * 2 | zip | 1",
                "2 * %s | on | 1",
                "%s * 2 | xs | 2",
                "!%s | n | 1",
                "%s and on | n + 1 | 1",
                "%s ? 1 : 2 | xs | 1",
                "upper(%s) | n | 1",
                "upper(%s) | xs | 1",
                "year(%s) | iso | 1",
                "year(%s) | at | 1",
                "hour(%s) | at | 1",
                "%s < day | iso | 1",
                "%s > 5 | span | 1",
                "map(%s, x -> x) | order | 1",
                "zip in %s | ('a') | 1",
                "%s | 'a' in zip | 1",
                "%s | 'a' not in zip | 1",
                "date(%s, 'UTC') | local | 1",
                "day < %s | at | 1",
                "map(%s, x -> x) | n | 0",
                "date(at, %s) | n | 0",
                "%s - day | day | 2"
            })
    void theSpellingInAHintWorks(String frame, String typed, int spellings) {
        Map<String, Object> variables = new HashMap<>(Map.of(
                "order",
                Collections.singletonMap("coupon", null),
                "lines",
                List.of(Map.of("price", 2)),
                "zip",
                "12",
                "on",
                true,
                "xs",
                List.of(1),
                "n",
                3,
                "iso",
                "2026-01-31",
                "at",
                Instant.EPOCH,
                "day",
                LocalDate.EPOCH,
                "span",
                Duration.ZERO));
        variables.put("none", null);
        variables.put("local", LocalDateTime.of(2026, 1, 1, 0, 0));
        String[] halves = assertFails(() -> Business.INTERPRETER.evaluate(frame.formatted(typed), variables))
                .reason()
                .split(": write ", 2);
        List<String> hints = halves.length == 1 ? List.of() : List.of(halves[1].split(" or ", -1));
        assertEquals(spellings, hints.size(), String.join(": write ", halves));
        variables.put("from", LocalDate.EPOCH);
        hints.forEach(hint ->
                Business.INTERPRETER.evaluate(frame.endsWith("- day") ? hint : frame.formatted(hint), variables));
    }
}
