package dev.entier.bench.peers;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.HALF_UP;

import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exact money in the business dialect, beside hand-written {@code BigDecimal} and the other engines. */
public final class Money {
    static final Engine ENGINE = Engine.builder().dialect(Dialect.BUSINESS).build();
    static final String INVOICE = "Invoice line";
    static final String ON_DECIMALS = "Invoice line, map of `BigDecimal`s";

    private static final String GROSS = "price * qty * (1 - discount) * (1 + vat)";
    private static final String LINE = "round(" + GROSS + ", 2)";
    private static final int ROWS = 4_096;
    private static final BigDecimal[] RATES = {
        new BigDecimal("0.0013"), new BigDecimal("0.00894"), new BigDecimal("0.0675"), new BigDecimal("0.0341")
    };

    /** The call pricing of Mike Cowlishaw's telco benchmark. */
    private static final String TELCO = """
            price = round((distance ? 0.00894 : 0.0013) * seconds, 2, 'half_even')
            basicTax = trunc(price * 0.0675, 2)
            distanceTax = distance ? trunc(price * 0.0341, 2) : 0
            price + basicTax + distanceTax""";

    private final Cases cases;

    Money(Cases cases) {
        this.cases = cases;
    }

    public interface OfFour {
        BigDecimal of(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d);
    }

    public interface OfThree {
        BigDecimal of(BigDecimal a, BigDecimal b, BigDecimal c);
    }

    public interface Telco {
        BigDecimal of(boolean distance, long seconds);
    }

    void addAll() {
        Supplier<Function<BigDecimal[], ?>> line = () -> {
            OfFour entier = ENGINE.compile(LINE).as(OfFour.class);
            return x -> entier.of(x[0], x[1], x[2], x[3]);
        };
        cases.versus(INVOICE, 0.5, Task.rows(ROWS, Money::line), line, x -> line(x[0], x[1], x[2], x[3]));
        cases.versus(
                INVOICE + ", varying scales",
                0.8,
                Task.rows(
                        ROWS,
                        random -> Stream.of(line(random))
                                .map(BigDecimal::stripTrailingZeros)
                                .toArray(BigDecimal[]::new)),
                line,
                x -> line(x[0], x[1], x[2], x[3]));
        cases.versus(
                "Proration",
                1,
                Task.rows(ROWS, random -> new BigDecimal[] {
                    decimal(random, 100_000, 2), BigDecimal.valueOf(random.nextInt(28, 32)), decimal(random, 28, 0)
                }),
                () -> ofThree("round(fee / period * days, 2)"),
                x -> x[0].multiply(x[2]).divide(x[1], 2, HALF_UP));
        cases.versus(
                "Telco call",
                0.4,
                Task.rows(ROWS, random -> new long[] {random.nextLong(1, 3_600)}),
                () -> {
                    Telco entier = ENGINE.compile(TELCO).as(Telco.class);
                    return x -> entier.of((x[0] & 1) == 1, x[0]);
                },
                x -> telco((x[0] & 1) == 1, x[0]));
        onMap(ON_DECIMALS, decimal -> decimal, number -> (BigDecimal) number);
        onMap("Invoice line, map of `Double`s", BigDecimal::doubleValue, number -> BigDecimal.valueOf((Double) number));
        cases.versus(
                "Loan payment, 360 months",
                1,
                Task.rows(256, random -> new BigDecimal[] {
                    decimal(random, 90_000_000, 2),
                    BigDecimal.valueOf(random.nextInt(100, 900), 4),
                    BigDecimal.valueOf(360)
                }),
                () -> ofThree("principal = amount; r = rate / 12; growth = (1 + r)^months;"
                        + " round(principal * r * growth / (growth - 1), 2)"),
                Money::payment);
    }

    static Function<BigDecimal[], ?> ofThree(String source) {
        OfThree entier = ENGINE.compile(source).as(OfThree.class);
        return x -> entier.of(x[0], x[1], x[2]);
    }

    static BigDecimal decimal(SplittableRandom random, int most, int scale) {
        return BigDecimal.valueOf(random.nextInt(1, most + 1), scale);
    }

    private static BigDecimal[] line(SplittableRandom random) {
        return new BigDecimal[] {
            decimal(random, 100_000, 2),
            decimal(random, 50, 0),
            BigDecimal.valueOf(5L * random.nextInt(7), 2),
            BigDecimal.valueOf(new int[] {7, 19, 20}[random.nextInt(3)], 2)
        };
    }

    private static BigDecimal line(BigDecimal price, BigDecimal qty, BigDecimal discount, BigDecimal vat) {
        return price.multiply(qty)
                .multiply(ONE.subtract(discount))
                .multiply(ONE.add(vat))
                .setScale(2, HALF_UP);
    }

    private static BigDecimal telco(boolean distance, long seconds) {
        BigDecimal price =
                RATES[distance ? 1 : 0].multiply(BigDecimal.valueOf(seconds)).setScale(2, RoundingMode.HALF_EVEN);
        BigDecimal total = price.add(price.multiply(RATES[2]).setScale(2, RoundingMode.DOWN));
        return distance ? total.add(price.multiply(RATES[3]).setScale(2, RoundingMode.DOWN)) : total;
    }

    static BigDecimal payment(BigDecimal[] x) {
        MathContext digits = MathContext.DECIMAL128;
        BigDecimal r = x[1].divide(BigDecimal.valueOf(12), digits);
        BigDecimal growth = ONE.add(r, digits).pow(x[2].intValue(), digits);
        return x[0].multiply(r, digits)
                .multiply(growth, digits)
                .divide(growth.subtract(ONE, digits), digits)
                .setScale(2, HALF_UP);
    }

    private void onMap(String workload, Function<BigDecimal, Object> box, Function<Object, BigDecimal> unbox) {
        Supplier<List<Map<String, Object>>> rows = Task.rows(ROWS, random -> {
            BigDecimal[] x = line(random);
            return new HashMap<>(Map.of(
                    "price",
                    box.apply(x[0]),
                    "qty",
                    box.apply(x[1]),
                    "discount",
                    box.apply(x[2]),
                    "vat",
                    box.apply(x[3])));
        });
        Function<Map<String, Object>, ?> byHand = row -> line(
                unbox.apply(Task.get(row, "price")),
                unbox.apply(Task.get(row, "qty")),
                unbox.apply(Task.get(row, "discount")),
                unbox.apply(Task.get(row, "vat")));
        cases.versus(workload, 0.9, rows, () -> ENGINE.compile(LINE)::evaluate, byHand);
        Dynamic.rounding().forEach((name, engine) -> {
            cases.add(workload, name, () -> Task.over(rows.get(), engine.apply(GROSS), byHand));
            cases.atMost(workload, 1 / 6.0, name);
        });
    }

    /** Counts each engine's wrong prorations, for every fee from 0.01 to 100.00 and from 1 to 29 days. */
    static String wrongCents() {
        Map<String, Function<Map<String, Object>, Object>> engines = new LinkedHashMap<>();
        engines.put(Cases.ENTIER, ENGINE.compile("round(fee / 30 * days, 2)")::evaluate);
        Dynamic.rounding().forEach((name, engine) -> engines.put(name, engine.apply("fee / 30 * days")));
        StringJoiner counts = new StringJoiner(", ", "Wrong cents in 290,000 prorations: ", ".\n");
        engines.forEach((name, engine) -> {
            long wrong = IntStream.range(0, 290_000)
                    .filter(i -> {
                        long cents = i / 29 + 1L;
                        long days = i % 29 + 1L;
                        Object answer =
                                engine.apply(new HashMap<>(Map.of("fee", BigDecimal.valueOf(cents, 2), "days", days)));
                        return new BigDecimal(answer.toString())
                                        .compareTo(BigDecimal.valueOf((cents * days + 15) / 30, 2))
                                != 0;
                    })
                    .count();
            counts.add(String.format(Locale.ROOT, "%s %,d", name, wrong));
        });
        return counts.toString();
    }
}
