package dev.entier.business;

import static dev.entier.business.Business.ROUNDS;
import static dev.entier.business.Business.outcome;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.Script;
import dev.entier.UserFunction;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Holds generated code to the interpreter on rules over data of every kind, which changes from call to call. */
@Tag("slow")
@ExtendWith(GeneratedClasses.class)
public class RulesAgreeTest {
    /** The ways to write each kind. A capital in angle brackets stands for another formula. */
    private static final Map<String, List<String>> GRAMMAR = Map.of(
            "N",
                    List.of(
                            "n",
                            "1.50",
                            "0",
                            "o.price",
                            "o.count",
                            "(o.rate ?? 0)",
                            "o.rate",
                            "o.inner?.price",
                            "m['a']",
                            "(m[<T>] ?? <N>)",
                            "xs[<N>]",
                            "(<N> + <N>)",
                            "(<N> * <N>)",
                            "(<N> / <N>)",
                            "round(<N>, 1)",
                            "round(sqrt(<N>), 2)",
                            "(sqrt(<N>) * <N>)",
                            "(<B> ? <N> : <N>)",
                            "sum(<L>, x -> x * <N>)",
                            "sum(<L>)",
                            "avg(<L>)",
                            "min(<L>)",
                            "max(xs)",
                            "sum(filter(os, p -> p.open or <B>), p -> p.price * <N>)",
                            "<L>.map(x -> x / <N>).filter(x -> x > <N>).sum()",
                            "count(map(<L>, x -> x * <N>), x -> <B>)",
                            "size(filter(xs, x -> 1 / x > <N>))",
                            "size(map(xs, x -> <N> / x))",
                            "sum(os, p -> p.price / 3)",
                            "count(<L>, x -> x > <N>)",
                            "max(<L>, x -> -x)",
                            "size(<L>)",
                            "size(<T>)",
                            "days(<D>, <D>)",
                            "weekday(<D>)",
                            "tick(<N>)",
                            "debit(<N>)",
                            "debit(n)",
                            "acct.balance",
                            "(acct.balance - debit(1) * <N>)",
                            "spent",
                            "half(<N>)",
                            "(<N> & 6)",
                            "(<N> << <N>)",
                            "coalesce(o.inner.rate, zz, <N>)",
                            "min(<N>, <N>)",
                            table("o.count", "== %d", "%d.5"),
                            table("n", "< %d", "n * %d"),
                            table("t", "== 'k%d'", "%d")),
            "B",
                    List.of(
                            "b",
                            "true",
                            "o.open",
                            "(<N> < <N> <= <N>)",
                            "(<N> == <N>)",
                            "(<T> == <T>)",
                            "(<T> < <T>)",
                            "(<D> >= <D>)",
                            "(<B> != <B>)",
                            "(<B> and <B>)",
                            "(<B> or <B>)",
                            "(not <B>)",
                            "(<T> in ['a', 'GOLD'])",
                            "(<T> not in s)",
                            "(<T> in m)",
                            "(<N> in [1, 1.5, 3])",
                            "(<N> in <L>)",
                            "(o.inner == null)",
                            "(o.rate != null and o.rate > <N>)",
                            "any(<L>, x -> x > <N>)",
                            "all(os, p -> p.open or <B>)",
                            "<T>.startsWith(<T>)",
                            "contains(<T>, 'a')",
                            "(<L> == <L>)"),
            "T",
                    List.of(
                            "t",
                            "'a'",
                            "o.tier",
                            "(o.inner?.tier ?? 'none')",
                            "(<T> + <T>)",
                            "upper(<T>)",
                            "text(<N>)",
                            "(<B> ? <T> : <T>)",
                            "(<B> ? <T> : null)"),
            "D", List.of("d", "o.due", "date('2026-02-28')", "addDays(<D>, 3)", "(<B> ? <D> : <D>)"),
            "L",
                    List.of(
                            "xs",
                            "[1, 2.5]",
                            "[<N>, <N>]",
                            "filter(<L>, x -> x < <N>)",
                            "map(os, p -> p.count * <N>)",
                            "(<B> ? <L> : <L>)"));

    public enum Tier {
        GOLD,
        BASIC
    }

    public record Item(
            BigDecimal price, int count, Double rate, boolean open, Tier tier, LocalDate due, Optional<Item> inner) {}

    private final Random random = Business.random(5);

    private static String table(String key, String test, String value) {
        return IntStream.range(0, 9)
                .mapToObj(i -> "key " + test.formatted(i) + " ? " + value.formatted(i) + " : ")
                .collect(Collectors.joining("", "(", "-1)"))
                .replace("key", key);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String formula(String kind, int depth) {
        List<String> ways = GRAMMAR.get(random.nextInt(40) == 0 ? pick(List.of("N", "B", "T", "D", "L")) : kind);
        return Pattern.compile("<([A-Z])>")
                .matcher(pick(
                        depth == 0
                                ? ways.stream()
                                        .filter(way -> !way.matches(".*<[A-Z]>.*"))
                                        .toList()
                                : ways))
                .replaceAll(inner -> Matcher.quoteReplacement(formula(inner.group(1), depth - 1)));
    }

    private Object number() {
        BigDecimal x = BigDecimal.valueOf(random.nextInt(40) - 4, random.nextInt(2));
        return pick(List.of(x, x, x.intValue(), x.doubleValue(), x.longValue()));
    }

    private Item item(int depth) {
        return new Item(
                BigDecimal.valueOf(random.nextInt(900), random.nextInt(3)),
                random.nextInt(11),
                random.nextBoolean() ? null : random.nextInt(9) / 4.0,
                random.nextBoolean(),
                pick(List.of(Tier.values())),
                LocalDate.of(2026, 2, 1).plusDays(random.nextInt(60)),
                depth > 0 && random.nextBoolean() ? Optional.of(item(depth - 1)) : Optional.empty());
    }

    private static Map<String, Object> asMap(Item item) {
        Map<String, Object> map = new TreeMap<>(Map.of(
                "price",
                item.price,
                "count",
                item.count,
                "open",
                item.open,
                "tier",
                item.tier.name(),
                "due",
                item.due));
        map.put("rate", item.rate);
        item.inner.ifPresent(inner -> map.put("inner", asMap(inner)));
        return map;
    }

    private Map<String, Object> variables(boolean maps, boolean odd) {
        Function<Item, Object> held = item -> maps ? asMap(item) : item;
        Map<String, Object> variables = new TreeMap<>(Map.of(
                "n", number(),
                "b", random.nextBoolean(),
                "t", pick(List.of("a", "k3", "k7", Tier.GOLD, 'b')),
                "d", item(0).due,
                "o", held.apply(item(1)),
                "os",
                        Stream.generate(() -> held.apply(item(0)))
                                .limit(random.nextInt(4))
                                .toList(),
                "xs", Stream.generate(this::number).limit(random.nextInt(5)).toList(),
                "m", pick(List.of(Map.of("a", number(), "GOLD", 2), new TreeMap<>(Map.of(Tier.GOLD, 1)), Map.of())),
                "s", pick(List.of(Set.of("a", "k3"), EnumSet.of(Tier.GOLD), List.of("b")))));
        if (odd) {
            variables.put(
                    pick(List.copyOf(variables.keySet())),
                    pick(Arrays.asList(
                            null,
                            "7",
                            3,
                            Double.NaN,
                            List.of("x"),
                            new int[] {1, 2},
                            Map.of(1, 2),
                            BigInteger.TEN.pow(25),
                            item(0),
                            Optional.of(2),
                            Value.of(2.5),
                            Thread.class)));
            variables.remove(pick(List.of("n", "q", "r", "u")));
        }
        return variables;
    }

    /** What the host's functions change, and so what a getter and a variable read. */
    public static final class Account {
        private final List<BigDecimal> calls = new ArrayList<>();
        private BigDecimal balance = BigDecimal.TEN;
        private Map<String, Object> variables = new HashMap<>();

        public BigDecimal getBalance() {
            return balance;
        }

        BigDecimal debit(BigDecimal amount) {
            calls.add(amount);
            balance = balance.subtract(amount);
            variables.put("spent", calls.size());
            if (amount.signum() < 0) {
                throw new IllegalArgumentException("negative");
            }
            return amount;
        }

        Map<String, Object> open(Map<String, Object> given) {
            calls.clear();
            balance = BigDecimal.TEN;
            variables = new TreeMap<>(given);
            variables.putAll(Map.of("acct", this, "spent", 0));
            return variables;
        }

        @Override
        public String toString() {
            return balance + " after " + calls;
        }
    }

    public interface OnAmount {
        BigDecimal of(BigDecimal amount);
    }

    private static Engine engine(Backend backend, Account account) {
        UserFunction tick =
                UserFunction.variadic(1, x -> account.calls.add(x.get(0).toBigDecimal()) ? account.calls.size() : 0);
        return Business.builder()
                .backend(backend)
                .limits(Limits.DEFAULT.withMaxIntegerBits(1 << 12))
                .function("tick", tick)
                .function("debit", UserFunction.of(OnAmount.class, account::debit))
                .function(
                        "half",
                        UserFunction.of(OnAmount.class, x -> x.divide(BigDecimal.valueOf(2)))
                                .pure())
                .build();
    }

    /** A formula on one back end, as an expression or a script, with an account of its own. */
    private record Handle(Account account, Function<Map<String, Object>, Value> run, Supplier<String> explain) {
        static Handle of(Backend backend, String source) {
            Account account = new Account();
            Engine engine = engine(backend, account);
            if (source.length() % 3 == 0) {
                Script script = engine.compileScript(source);
                return new Handle(account, script::run, script::explain);
            }
            Expression expression = engine.compile(source);
            return new Handle(account, expression::evaluate, expression::explain);
        }

        /** Returns the outcome, and then the variables and the account as it left them. */
        String call(Map<String, Object> given) {
            Map<String, Object> variables = account.open(given);
            return outcome(() -> run.apply(variables)) + " " + variables;
        }
    }

    /** A row that the code gave up on proves nothing of it, so most rows that have an answer must not be such. */
    @Test
    void agreeOnResultsErrorsAndCalls() {
        long steady = 0;
        long givenUp = 0;
        for (int i = 0; i < 400 * ROUNDS; i++) {
            String source = "step = " + formula("N", 1) + "\nn = n ?? step\n"
                    + formula(pick(List.of("N", "N", "B", "B", "T", "L")), i % 10 == 0 ? 5 : 3);
            Handle reference = Handle.of(Backend.INTERPRETER, source);
            Handle tree = Handle.of(Backend.TIERED, source);
            Handle code = Handle.of(Backend.BYTECODE, source);
            boolean maps = i % 2 == 0;
            ToIntFunction<Map<String, Object>> failures = given -> {
                String expected = reference.call(given);
                assertEquals(expected, tree.call(given), source + given);
                assertEquals(expected, code.call(given), source + given);
                return expected.startsWith("error") ? 1 : 0;
            };
            IntStream.range(0, 40).forEach(row -> failures.applyAsInt(variables(maps, false)));
            long before = Business.givenUp(code.explain.get());
            int failed = IntStream.range(0, 20)
                    .map(row -> failures.applyAsInt(variables(maps, false)))
                    .sum();
            steady += 20 - failed;
            givenUp += Math.max(0, Business.givenUp(code.explain.get()) - before - failed);
            IntStream.range(0, 14).forEach(row -> failures.applyAsInt(variables(maps == row < 10, row < 10)));
        }
        assertTrue(steady > 2_000 && givenUp < steady / 5, "gave up on " + givenUp + " of " + steady + " rows");
    }
}
