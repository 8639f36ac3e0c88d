package dev.entier.bench.peers;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random rules and prices, in the syntax that Entier's two languages share with the other engines. */
public final class RuleBook {
    static final List<String> COUNTRIES = List.of("DE", "FR", "IT", "ES");
    private static final List<String> ORDERS = List.of("<", "<=", ">", ">=");

    public record Fact(String country, int age, long orders, BigDecimal total, BigDecimal rate) {
        Map<String, Object> asMap() {
            return new HashMap<>(
                    Map.of("country", country, "age", age, "orders", orders, "total", total, "rate", rate));
        }
    }

    public interface Rule {
        boolean of(String country, int age, long orders, BigDecimal total, BigDecimal rate);
    }

    private RuleBook() {}

    static Fact fact(SplittableRandom random) {
        return new Fact(
                pick(random, COUNTRIES),
                random.nextInt(18, 90),
                random.nextInt(500),
                Money.decimal(random, 100_000, 2),
                Money.decimal(random, 99, 2));
    }

    private static String pick(SplittableRandom random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns rules of two to four tests. Those of one form differ only in their constants. */
    static List<String> rules(int count, int forms) {
        SplittableRandom constants = new SplittableRandom(3);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    SplittableRandom form = new SplittableRandom(i % forms);
                    StringBuilder rule = new StringBuilder(test(form, constants));
                    for (int more = form.nextInt(1, 4); more > 0; more--) {
                        rule.append(form.nextInt(4) == 0 ? " || " : " && ").append(test(form, constants));
                    }
                    return rule.toString();
                })
                .toList();
    }

    private static String test(SplittableRandom form, SplittableRandom constants) {
        String order = " " + pick(form, ORDERS) + " ";
        return switch (form.nextInt(5)) {
            case 0 -> "country " + (form.nextBoolean() ? "==" : "!=") + " \"" + pick(constants, COUNTRIES) + "\"";
            case 1 -> "age" + order + constants.nextInt(18, 90);
            case 2 -> "orders" + order + constants.nextInt(500);
            case 3 -> "total" + order + Money.decimal(constants, 100_000, 2);
            default -> "age + orders * " + constants.nextInt(2, 9) + order + constants.nextInt(2_000);
        };
    }

    /** Returns prices before their rounding, with a mark after each decimal for the engines that need one. */
    static List<String> prices(int count, String mark) {
        SplittableRandom random = new SplittableRandom(4);
        return Stream.generate(() -> {
                    String price = "total * " + Money.decimal(random, 200, 2) + mark;
                    for (int more = random.nextInt(1, 4); more > 0; more--) {
                        String number = Money.decimal(random, 999, 2) + mark;
                        price = switch (random.nextInt(4)) {
                            case 0 -> price + " + " + number;
                            case 1 -> price + " - orders * " + number;
                            case 2 -> "(" + price + ") * (1 - rate)";
                            default ->
                                "(age > " + random.nextInt(18, 90) + " ? " + price + " : total + " + number + ")";
                        };
                    }
                    return price;
                })
                .limit(count)
                .toList();
    }
}
