package dev.entier.bench.peers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.re2j.Pattern;
import dev.entier.Engine;
import dev.entier.UserFunction;
import dev.entier.runtime.Dialect;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The business dialect's library, and the host's own data and functions, beside the same work by hand. */
public final class Functions {
    private static final int ROWS = 1_024;
    private static final String CODE = "[A-Z]{2}-[0-9]{5}";
    private static final BigDecimal LARGE = BigDecimal.valueOf(900);

    public record Line(String group, BigDecimal price, int count) {}

    public record Order(
            List<Line> lines,
            List<BigDecimal> weights,
            BigDecimal amount,
            BigDecimal rate,
            int n,
            String code,
            Instant at,
            String from,
            String to) {}

    public interface Rates {
        BigDecimal of(String code);
    }

    private final Cases cases;

    Functions(Cases cases) {
        this.cases = cases;
    }

    private static Supplier<List<Order>> orders(int lines) {
        return Task.rows(
                lines > 100 ? 2 : ROWS / 4,
                random -> new Order(
                        Stream.generate(() -> new Line(
                                        "g" + random.nextInt(lines / 4),
                                        Money.decimal(random, 100_000, 2),
                                        random.nextInt(1, 50)))
                                .limit(lines)
                                .toList(),
                        Stream.generate(() -> Money.decimal(random, 10_000, 2))
                                .limit(10)
                                .toList(),
                        Money.decimal(random, 90_000_000, 2),
                        BigDecimal.valueOf(random.nextInt(100, 900), 4),
                        random.nextInt(80, 120),
                        RuleBook.COUNTRIES.get(random.nextInt(4)) + "-" + random.nextInt(5_000, 99_999),
                        Instant.ofEpochSecond(random.nextLong(1_700_000_000, 1_800_000_000)),
                        LocalDate.ofEpochDay(random.nextInt(19_000, 21_000)).toString(),
                        LocalDate.ofEpochDay(random.nextInt(19_000, 21_000)).toString()));
    }

    private void add(String workload, double most, String source, Function<Order, ?> byHand) {
        add(workload, most, 20, source, byHand);
    }

    private void add(String workload, double most, int lines, String source, Function<Order, ?> byHand) {
        cases.versus(
                workload,
                most,
                orders(lines),
                () -> Money.ENGINE.compile(source).on(Order.class),
                byHand);
    }

    void addAll() {
        texts();
        lists(20);
        lists(20_000);
        loops();
        finance();
        objects();
        times();
        hosts();
    }

    private void texts() {
        Pattern linear = Pattern.compile(CODE);
        java.util.regex.Pattern backtracking = java.util.regex.Pattern.compile(CODE);
        add("`matches`, beside RE2/J", 1.2, "matches(code, '" + CODE + "')", order -> linear.matches(order.code));
        cases.add(
                "`matches`, beside RE2/J",
                "java.util.regex",
                () -> Task.over(
                        orders(20).get(),
                        order -> backtracking.matcher(order.code).matches(),
                        order -> linear.matches(order.code)));
        DecimalFormat format = new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.ENGLISH));
        add(
                "`format`, beside `DecimalFormat`",
                0.5,
                "format(amount, '#,##0.00')",
                order -> format.format(order.amount));
    }

    private void lists(int lines) {
        String size = String.format(Locale.ROOT, " of %,d records", lines);
        add(
                "`sort`" + size,
                1.3,
                lines,
                "sort(lines, l -> l.price)[3].count",
                order -> order.lines.stream()
                        .sorted(Comparator.comparing(Line::price))
                        .toList()
                        .get(3)
                        .count);
        add(
                "`groupBy`" + size,
                1.3,
                lines,
                "size(groupBy(lines, l -> l.group))",
                order -> order.lines.stream()
                        .collect(Collectors.groupingBy(Line::group, LinkedHashMap::new, Collectors.toList()))
                        .size());
        add(
                "`distinct`" + size,
                1.3,
                lines,
                "size(distinct(lines))",
                order -> order.lines.stream().distinct().toList().size());
        add("`distinct` by a key," + size, 1.3, lines, "size(distinct(lines, l -> l.group))", order -> {
            Set<String> seen = new HashSet<>();
            return order.lines.stream()
                    .filter(line -> seen.add(line.group))
                    .toList()
                    .size();
        });
    }

    private void loops() {
        add("`first` of 20", 1, "first(lines, l -> l.price > 900)?.count ?? 0", order -> {
            for (Line line : order.lines) {
                if (line.price.compareTo(LARGE) > 0) {
                    return line.count;
                }
            }
            return 0;
        });
        add(
                "`reduce` over a `sequence`",
                1,
                "reduce(sequence(1, n), amount, (owed, month) -> owed + round(owed * rate / 12, 2) - 900)",
                order -> {
                    BigDecimal owed = order.amount;
                    for (int month = 1; month <= order.n; month++) {
                        owed = owed.add(owed.multiply(order.rate)
                                        .divide(BigDecimal.valueOf(12), 2, RoundingMode.HALF_UP))
                                .subtract(LARGE);
                    }
                    return owed;
                });
        add("`sum` over a `sequence`", 1, "sum(sequence(1, n), i -> round(amount * i * rate, 2))", order -> {
            BigDecimal total = BigDecimal.ZERO;
            for (int i = 1; i <= order.n; i++) {
                total = total.add(order.amount
                        .multiply(BigDecimal.valueOf(i))
                        .multiply(order.rate)
                        .setScale(2, RoundingMode.HALF_UP));
            }
            return total;
        });
        add(
                "A `filter` kept and used twice",
                1,
                "dear = filter(lines, l -> l.price > 900); sum(dear, l -> l.price * l.count) + size(dear)",
                order -> {
                    List<Line> dear = order.lines.stream()
                            .filter(line -> line.price.compareTo(LARGE) > 0)
                            .toList();
                    BigDecimal total = BigDecimal.valueOf(dear.size());
                    for (Line line : dear) {
                        total = total.add(line.price.multiply(BigDecimal.valueOf(line.count)));
                    }
                    return total;
                });
        List<BigDecimal[]> bands = IntStream.range(0, 5)
                .mapToObj(i -> new BigDecimal[] {
                    BigDecimal.valueOf(i * 120_000L),
                    BigDecimal.valueOf(i * 120_000L + 120_000),
                    BigDecimal.valueOf(9L * i + 5, 2)
                })
                .toList();
        add(
                "`sum` over constant tax bands",
                0.7,
                bands.stream()
                        .map(band -> "{'from': %s, 'to': %s, 'rate': %s}".formatted((Object[]) band))
                        .collect(Collectors.joining(
                                ", ", "round(sum([", "], b -> max(0, min(amount, b.to) - b.from) * b.rate), 2)")),
                order -> {
                    BigDecimal tax = BigDecimal.ZERO;
                    for (BigDecimal[] band : bands) {
                        tax = tax.add(order.amount
                                .min(band[1])
                                .subtract(band[0])
                                .max(BigDecimal.ZERO)
                                .multiply(band[2]));
                    }
                    return tax.setScale(2, RoundingMode.HALF_UP);
                });
    }

    private void finance() {
        add("`allocate` over ten weights", 1, "allocate(amount, weights, 2)", Functions::shares);
        add(
                "`pmt` over 360 months",
                1,
                "round(-pmt(rate / 12, 360, amount), 2)",
                order -> Money.payment(new BigDecimal[] {order.amount, order.rate, BigDecimal.valueOf(360)}));
    }

    private static List<BigDecimal> shares(Order order) {
        BigDecimal total = order.weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal[] shares = new BigDecimal[order.weights.size()];
        BigDecimal[] remainders = new BigDecimal[shares.length];
        Integer[] ranks = new Integer[shares.length];
        BigDecimal left = order.amount;
        for (int i = 0; i < shares.length; i++) {
            BigDecimal product = order.amount.multiply(order.weights.get(i));
            shares[i] = product.divide(total, 2, RoundingMode.DOWN);
            remainders[i] = product.subtract(shares[i].multiply(total));
            left = left.subtract(shares[i]);
            ranks[i] = i;
        }
        Arrays.sort(ranks, (a, b) -> remainders[b].compareTo(remainders[a]));
        for (int i = 0, units = left.movePointRight(2).intValue(); i < units; i++) {
            shares[ranks[i]] = shares[ranks[i]].add(BigDecimal.valueOf(1, 2));
        }
        return Arrays.asList(shares);
    }

    private void objects() {
        cases.versus(
                "Steps that end in an object",
                1,
                orders(20),
                () -> Money.ENGINE
                        .compile("net = amount * n; tax = round(net * rate, 2); {'net': net, 'tax': tax,"
                                + " 'gross': net + tax}")
                        .on(Order.class),
                order -> {
                    BigDecimal net = order.amount.multiply(BigDecimal.valueOf(order.n));
                    BigDecimal tax = net.multiply(order.rate).setScale(2, RoundingMode.HALF_UP);
                    Map<String, BigDecimal> result = new LinkedHashMap<>();
                    result.put("net", net);
                    result.put("tax", tax);
                    result.put("gross", net.add(tax));
                    return result;
                });
    }

    private void times() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        add(
                "A weekday in a zone",
                1.3,
                "weekday(date(at, 'Europe/Berlin')) >= 6",
                order -> LocalDate.ofInstant(order.at, berlin).getDayOfWeek().getValue() >= 6);
        add(
                "Days between two ISO texts",
                0.7,
                "days(date(from), date(to))",
                order -> ChronoUnit.DAYS.between(LocalDate.parse(order.from), LocalDate.parse(order.to)));
    }

    private void hosts() {
        Map<String, BigDecimal> table = new HashMap<>();
        Supplier<List<Order>> known = () -> {
            List<Order> orders = orders(20).get();
            orders.forEach(order -> table.put(order.code, order.rate));
            return orders;
        };
        Rates rates = code -> table.getOrDefault(code, BigDecimal.ONE);
        cases.versus(
                "A host's function from text to `BigDecimal`",
                1.2,
                known,
                () -> Engine.builder()
                        .dialect(Dialect.BUSINESS)
                        .function("rateOf", UserFunction.of(Rates.class, rates))
                        .build()
                        .compile("round(amount * rateOf(code), 2)")
                        .on(Order.class),
                order -> order.amount.multiply(rates.of(order.code)).setScale(2, RoundingMode.HALF_UP));
        Supplier<List<JsonNode>> trees = Task.rows(ROWS, random -> {
            ObjectNode order = JsonNodeFactory.instance
                    .objectNode()
                    .put("total", Money.decimal(random, 200_000, 2))
                    .put("count", random.nextInt(9));
            order.putObject("buyer").put("country", RuleBook.COUNTRIES.get(random.nextInt(4)));
            return order;
        });
        cases.versus(
                "A rule on a Jackson tree",
                1.3,
                trees,
                () -> Money.ENGINE
                        .compile("total > 900 and count >= 2 and buyer.country == 'DE'")
                        .predicateOn(JsonNode.class)::test,
                order -> order.get("total").decimalValue().compareTo(LARGE) > 0
                        && order.get("count").intValue() >= 2
                        && order.get("buyer").get("country").textValue().equals("DE"));
        cases.versus(
                "A rule on a Jackson tree in a `Map`",
                1.3,
                () -> trees.get().stream()
                        .map(order -> new HashMap<String, Object>(Map.of("order", order)))
                        .toList(),
                () -> Money.ENGINE.compile("order.total > 900 and order.count >= 2 and order.buyer.country == 'DE'")
                        ::evaluate,
                row -> {
                    JsonNode order = (JsonNode) Task.get(row, "order");
                    return order.get("total").decimalValue().compareTo(LARGE) > 0
                            && order.get("count").intValue() >= 2
                            && order.get("buyer").get("country").textValue().equals("DE");
                });
    }
}
