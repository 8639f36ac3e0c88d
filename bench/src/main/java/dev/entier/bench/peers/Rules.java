package dev.entier.bench.peers;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rules over records, maps, lists and sets in the business dialect, beside hand-written Java and the other engines. */
public final class Rules {
    static final String ON_RECORD = "Rule over a record";

    private static final String RULE = "total * (1 - (discount ?? 0)) > 500 and tier != 'BASIC' and placed >="
            + " date('2026-03-01') and buyer.country in ['DE', 'FR']";
    private static final LocalDate START = LocalDate.of(2026, 3, 1);
    private static final BigDecimal LEAST = BigDecimal.valueOf(500);
    private static final int ROWS = 4_096;

    private final Cases cases;

    public enum Tier {
        BASIC,
        SILVER,
        GOLD
    }

    public record Buyer(String country) {}

    /** The start is here for the engines that have no literal for a date. */
    public record Purchase(
            BigDecimal total,
            @Nullable BigDecimal discount,
            Tier tier,
            LocalDate placed,
            Buyer buyer,
            LocalDate start) {}

    public record Line(BigDecimal price, int quantity) {}

    public record Basket(List<Line> lines) {}

    public interface Lookup {
        boolean has(String user, Object users);
    }

    Rules(Cases cases) {
        this.cases = cases;
    }

    void addAll() {
        rule();
        sum();
        search();
    }

    private <T> void peer(
            String workload,
            String name,
            Supplier<List<T>> rows,
            Supplier<Function<T, Object>> engine,
            Function<T, ?> byHand) {
        cases.add(workload, name, () -> Task.over(rows.get(), engine.get(), byHand));
        cases.atMost(workload, 1, name);
    }

    private void rule() {
        String spel = "total * (1 - (discount ?: 0)) > 500 and tier.name() != 'BASIC' and"
                + " !placed.isBefore(start) and {'DE', 'FR'}.contains(buyer.country)";
        String jexl = "total * (1 - (discount ?? 0)) > 500 && tier != 'BASIC' &&"
                + " !placed.isBefore(start) && buyer.country =~ ['DE', 'FR']";
        String aviator = "total * (1 - (discount == nil ? 0 : discount)) > 500 && str(tier) != 'BASIC' && placed"
                + " >= start && (buyer.country == 'DE' || buyer.country == 'FR')";
        Supplier<List<Purchase>> records = Task.rows(ROWS, Rules::purchase);
        Function<Purchase, ?> onRecord = p -> holds(p.total, p.discount, p.tier, p.placed, p.buyer.country);
        cases.versus(
                ON_RECORD, 2, records, () -> Money.ENGINE.compile(RULE).predicateOn(Purchase.class)::test, onRecord);
        peer(ON_RECORD, "SpEL", records, () -> Dynamic.spel(spel), onRecord);
        peer(
                ON_RECORD,
                "JEXL",
                records,
                () -> Dynamic.jexl(jexl.replaceAll("(total|discount|tier|placed|start|buyer)", "it.$1()")
                        .replace("country", "country()")),
                onRecord);

        String workload = "Rule over nested maps";
        Supplier<List<Map<String, Object>>> maps = Task.rows(ROWS, random -> asMap(purchase(random)));
        Function<Map<String, Object>, ?> onMap = Rules::holds;
        cases.versus(workload, 2.5, maps, () -> Money.ENGINE.compile(RULE)::evaluate, onMap);
        peer(workload, "SpEL", maps, () -> Dynamic.spel(spel), onMap);
        peer(workload, "JEXL", maps, () -> Dynamic.jexl(jexl), onMap);
        peer(workload, "Aviator", maps, () -> Dynamic.aviator(aviator), onMap);
        peer(
                workload,
                "cel-java on doubles",
                Task.rows(ROWS, random -> forCel(purchase(random))),
                () -> Dynamic.cel(
                        "total * (1.0 - discount) > 500.0 && tier != 'BASIC' && placed >="
                                + " '2026-03-01' && buyer.country in ['DE', 'FR']",
                        "total",
                        "discount",
                        "tier",
                        "placed",
                        "buyer"),
                row -> holds(Task.get(row, "original")));
    }

    private static Purchase purchase(SplittableRandom random) {
        return new Purchase(
                Money.decimal(random, 200_000, 2),
                random.nextInt(3) == 0 ? null : Money.decimal(random, 30, 2),
                Tier.values()[random.nextInt(3)],
                LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365)),
                new Buyer(List.of("DE", "FR", "IT").get(random.nextInt(3))),
                START);
    }

    private static Map<String, Object> asMap(Purchase p) {
        Map<String, Object> map =
                new HashMap<>(Map.of("total", p.total, "tier", p.tier, "placed", p.placed, "start", START));
        map.put("discount", p.discount);
        map.put("buyer", new HashMap<>(Map.of("country", p.buyer.country)));
        return map;
    }

    /** CEL has no decimals, enums or dates of Java's, and no null in a variable. */
    private static Map<String, Object> forCel(Purchase p) {
        return Map.of(
                "total",
                p.total.doubleValue(),
                "discount",
                p.discount == null ? 0.0 : p.discount.doubleValue(),
                "tier",
                p.tier.name(),
                "placed",
                p.placed.toString(),
                "buyer",
                Map.of("country", p.buyer.country),
                "original",
                asMap(p));
    }

    private static boolean holds(
            BigDecimal total, @Nullable BigDecimal discount, Tier tier, LocalDate placed, String country) {
        return isLarge(total, discount) && tier != Tier.BASIC && !placed.isBefore(START) && isNear(country);
    }

    private static boolean holds(Object map) {
        return isLarge((BigDecimal) Task.get(map, "total"), (BigDecimal) ((Map<?, ?>) map).get("discount"))
                && Task.get(map, "tier") != Tier.BASIC
                && !((LocalDate) Task.get(map, "placed")).isBefore(START)
                && isNear((String) Task.get(Task.get(map, "buyer"), "country"));
    }

    private static boolean isLarge(BigDecimal total, @Nullable BigDecimal discount) {
        return (discount == null ? total : total.multiply(BigDecimal.ONE.subtract(discount))).compareTo(LEAST) > 0;
    }

    private static boolean isNear(String country) {
        return country.equals("DE") || country.equals("FR");
    }

    private void sum() {
        String workload = "Sum over 20 records";
        Supplier<List<Basket>> baskets = Task.rows(
                256,
                random -> new Basket(
                        Stream.generate(() -> new Line(Money.decimal(random, 100_000, 2), random.nextInt(1, 50)))
                                .limit(20)
                                .toList()));
        Function<Basket, ?> byHand = basket -> {
            BigDecimal total = BigDecimal.ZERO;
            for (Line line : basket.lines) {
                total = total.add(line.price.multiply(BigDecimal.valueOf(line.quantity)));
            }
            return total;
        };
        cases.versus(
                workload,
                1,
                baskets,
                () -> Money.ENGINE
                        .compile("sum(lines, l -> l.price * l.quantity)")
                        .on(Basket.class),
                byHand);
        peer(
                workload,
                "JEXL",
                baskets,
                () -> Dynamic.jexl("var t = 0; for (var l : it.lines()) { t += l.price() * l.quantity() } t"),
                byHand);
    }

    private void search() {
        Supplier<List<String>> users = Task.rows(ROWS, random -> "user" + random.nextInt(200_000));
        for (String kind : List.of("Set", "Map")) {
            String workload = "`in` on a `" + kind + "` of 100,000";
            Supplier<Object> container = () -> {
                Map<String, Integer> map =
                        IntStream.range(0, 100_000).boxed().collect(Collectors.toMap(i -> "user" + 2 * i, i -> i));
                return kind.equals("Set") ? new HashSet<>(map.keySet()) : map;
            };
            Function<String, ?> right = user -> user.charAt(user.length() - 1) % 2 == 0;
            cases.add(
                    workload,
                    Cases.ENTIER,
                    () -> lookUp(
                            users,
                            container.get(),
                            Money.ENGINE.compile("user in users").as(Lookup.class),
                            right));
            cases.add(
                    workload,
                    Cases.BY_HAND,
                    () -> lookUp(
                            users,
                            container.get(),
                            kind.equals("Set")
                                    ? (user, set) -> ((Set<?>) set).contains(user)
                                    : (user, map) -> ((Map<?, ?>) map).containsKey(user),
                            right));
            cases.atMost(workload, 2, Cases.BY_HAND);
            String call = kind.equals("Set") ? "users.contains(user)" : "users.containsKey(user)";
            peer(workload, "SpEL", users, () -> onMap(container.get(), Dynamic.spel(call)), right);
            peer(workload, "JEXL", users, () -> onMap(container.get(), Dynamic.jexl("user =~ users")), right);
            peer(
                    workload,
                    "Aviator",
                    users,
                    () -> onMap(
                            container.get(),
                            Dynamic.aviator(
                                    kind.equals("Set") ? "include(users, user)" : "seq.contains_key(users, user)")),
                    right);
        }
    }

    private static Task lookUp(
            Supplier<List<String>> users, Object container, Lookup engine, Function<String, ?> right) {
        return Task.over(users.get(), user -> engine.has(user, container), right);
    }

    private static Function<String, Object> onMap(Object container, Function<Map<String, Object>, Object> engine) {
        Map<String, Object> variables = new HashMap<>(Map.of("users", container));
        return user -> {
            variables.put("user", user);
            return engine.apply(variables);
        };
    }
}
