package dev.entier.bench.peers;

import dev.entier.Expression;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A payroll of 200 items and a dozen functions, and tariffs of thousands of steps, beside hand-written {@code
 * BigDecimal}.
 */
public final class Payroll {
    private static final int COMPONENTS = 25;
    private static final Map<String, String> FUNCTIONS = new LinkedHashMap<>();
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal NORMAL_HOURS = BigDecimal.valueOf(160);
    private static final BigDecimal[] BOUNDS = decimals("100", "400", "900", "1000000");
    private static final BigDecimal[] RATES = decimals("0.14", "0.3", "0.42", "1.25", "12.50", "0.02", "60");

    static {
        FUNCTIONS.put("cents(x)", "round(x, 2)");
        FUNCTIONS.put("percent(x, p)", "cents(x * p / 100)");
        FUNCTIONS.put("cap(x, most)", "min(x, most)");
        FUNCTIONS.put("positive(x)", "max(x, 0)");
        FUNCTIONS.put("band(x, from, to)", "positive(cap(x, to) - from)");
        FUNCTIONS.put(
                "tariff(x)",
                "cents(band(x, 100, 400) * 0.14 + band(x, 400, 900) * 0.3 + band(x, 900, 1000000) * 0.42)");
        FUNCTIONS.put("tax(x)", "married ? 2 * tariff(x / 2) : tariff(x)");
        FUNCTIONS.put("prorate(x)", "cents(x * days / period)");
        FUNCTIONS.put("overtime(x)", "hours > 160 ? cents(x * (hours - 160) * 1.25 / 160) : 0");
        FUNCTIONS.put("contribution(x, ceiling, p)", "percent(cap(x, ceiling), p)");
        FUNCTIONS.put("taper(x)", "cents(x * 0.02)");
        FUNCTIONS.put("allowance(x)", "positive(cap(children * 12.50, 60) - taper(x))");
    }

    public record Employee(BigDecimal salary, BigDecimal hours, int days, int period, int children, boolean married) {}

    private record Component(BigDecimal share, BigDecimal ceiling, BigDecimal rate) {}

    private record Step(BigDecimal factor, BigDecimal fee, BigDecimal cap) {}

    private final Cases cases;
    private final List<Component> components = Task.rows(
                    COMPONENTS,
                    random -> new Component(
                            Money.decimal(random, 300, 1),
                            Money.decimal(random, 200_000, 2),
                            Money.decimal(random, 1_500, 2)))
            .get();

    Payroll(Cases cases) {
        this.cases = cases;
    }

    private static BigDecimal[] decimals(String... numerals) {
        return Stream.of(numerals).map(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    void addAll() {
        Supplier<List<Employee>> employees = Task.rows(
                512,
                random -> new Employee(
                        Money.decimal(random, 1_200_000, 2),
                        BigDecimal.valueOf(random.nextInt(1_200, 2_000), 1),
                        random.nextInt(10, 29),
                        random.nextInt(28, 32),
                        random.nextInt(6),
                        random.nextBoolean()));
        String last = "net" + (COMPONENTS - 1);
        cases.versus(
                "Payroll of 200 items, one formula",
                0.7,
                employees,
                () -> Money.ENGINE
                        .compile(items().entrySet().stream()
                                        .map(item -> item.getKey() + " = " + item.getValue() + "\n")
                                        .collect(Collectors.joining())
                                + last)
                        .on(Employee.class),
                this::net);
        cases.versus(
                "Payroll of 200 items, a set",
                0.7,
                employees,
                () -> Money.ENGINE.compileSet(items()).on(Employee.class).andThen(results -> results.get(last)),
                this::net);
        tariff(2_000);
        tariff(20_000);
    }

    private Map<String, String> items() {
        Map<String, String> items = new LinkedHashMap<>(FUNCTIONS);
        for (int i = 0; i < COMPONENTS; i++) {
            Component part = components.get(i);
            String number = String.valueOf(i);
            Stream.of(
                            "base#=prorate(percent(salary, " + part.share + "))",
                            "extra#=overtime(base#)",
                            "gross#=base# + extra#",
                            "social#=contribution(gross#, " + part.ceiling + ", " + part.rate + ")",
                            "free#=allowance(gross#)",
                            "taxable#=positive(gross# - social# - free#)",
                            "tax#=tax(taxable#)",
                            "net#=" + (i == 0 ? "" : "net" + (i - 1) + " + ") + "gross# - social# - tax#")
                    .map(item -> item.replace("#", number).split("=", 2))
                    .forEach(item -> items.put(item[0], item[1]));
        }
        return items;
    }

    private BigDecimal net(Employee employee) {
        BigDecimal days = BigDecimal.valueOf(employee.days);
        BigDecimal period = BigDecimal.valueOf(employee.period);
        BigDecimal overtime = employee.hours.subtract(NORMAL_HOURS).multiply(RATES[3]);
        BigDecimal family =
                BigDecimal.valueOf(employee.children).multiply(RATES[4]).min(RATES[6]);
        BigDecimal net = BigDecimal.ZERO;
        for (Component part : components) {
            BigDecimal base =
                    percent(employee.salary, part.share).multiply(days).divide(period, 2, RoundingMode.HALF_UP);
            BigDecimal gross = overtime.signum() > 0
                    ? base.add(base.multiply(overtime).divide(NORMAL_HOURS, 2, RoundingMode.HALF_UP))
                    : base;
            BigDecimal social = percent(gross.min(part.ceiling), part.rate);
            BigDecimal taxable = gross.subtract(social)
                    .subtract(family.subtract(cents(gross.multiply(RATES[5]))).max(BigDecimal.ZERO))
                    .max(BigDecimal.ZERO);
            net = net.add(gross)
                    .subtract(social)
                    .subtract(
                            employee.married
                                    ? TWO.multiply(tariff(taxable.divide(TWO, 3, RoundingMode.UNNECESSARY)))
                                    : tariff(taxable));
        }
        return net;
    }

    private static BigDecimal cents(BigDecimal x) {
        return x.setScale(2, RoundingMode.HALF_UP);
    }

    private static BigDecimal percent(BigDecimal x, BigDecimal rate) {
        return cents(x.multiply(rate).scaleByPowerOfTen(-2));
    }

    private static BigDecimal tariff(BigDecimal income) {
        BigDecimal tax = BigDecimal.ZERO;
        for (int band = 0; band < 3 && income.compareTo(BOUNDS[band]) > 0; band++) {
            tax = tax.add(income.min(BOUNDS[band + 1]).subtract(BOUNDS[band]).multiply(RATES[band]));
        }
        return cents(tax);
    }

    private void tariff(int count) {
        List<Step> steps = Task.rows(
                        count,
                        random -> new Step(
                                BigDecimal.valueOf(random.nextInt(980, 1_020), 3),
                                Money.decimal(random, 99, 2),
                                BigDecimal.valueOf(random.nextInt(5_000, 9_999))))
                .get();
        String source = steps.stream()
                        .map(step ->
                                "t = min(round(t * " + step.factor + ", 2) + " + step.fee + ", " + step.cap + ")\n")
                        .collect(Collectors.joining())
                + "t";
        cases.versus(
                String.format(Locale.ROOT, "Tariff of %,d steps", count),
                1,
                Task.rows(16, random -> Money.decimal(random, 500_000, 2)),
                () -> {
                    Expression tariff = Money.ENGINE.compile(source);
                    return amount -> tariff.evaluate(amount);
                },
                amount -> {
                    BigDecimal total = amount;
                    for (Step step : steps) {
                        total = cents(total.multiply(step.factor)).add(step.fee).min(step.cap);
                    }
                    return total;
                });
    }
}
