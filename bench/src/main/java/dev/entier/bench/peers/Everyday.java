package dev.entier.bench.peers;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Column;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formulas of many shapes, in both languages, beside the same work in hand-written Java. */
public final class Everyday {
    private static final Engine TCL = Engine.create();
    private static final int ROWS = 2_048;

    private final Cases cases;

    public interface Swap {
        BigInteger of(BigInteger a, BigInteger b, BigInteger c);
    }

    Everyday(Cases cases) {
        this.cases = cases;
    }

    void addAll() {
        sums();
        tables();
        for (int bits : List.of(40, 112, 256)) {
            bigIntegers(bits);
        }
        maps();
        numberTheory();
        choiceInColumns();
        businessFunctions();
    }

    private static String join(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    private void onWords(
            String workload,
            double most,
            Function<SplittableRandom, long[]> row,
            Supplier<Calls.Longs> entier,
            Supplier<Calls.Longs> byHand) {
        Function<Calls.Longs, ToLongFunction<long[]>> caller = engine -> x -> engine.of(x[0], x[1], x[2]);
        cases.add(
                workload,
                Cases.ENTIER,
                () -> Task.overWords(
                        Task.rows(ROWS, row).get(),
                        caller.apply(entier.get()),
                        x -> byHand.get().of(x[0], x[1], x[2])));
        cases.add(workload, Cases.BY_HAND, () -> {
            ToLongFunction<long[]> java = caller.apply(byHand.get());
            return Task.overWords(Task.rows(ROWS, row).get(), java, java);
        });
        cases.atMost(workload, most, Cases.BY_HAND);
    }

    /** A formula that is too long to write by hand is Java that Janino compiles, and wraps. */
    private void asJava(
            String workload, double most, Engine engine, String source, Function<SplittableRandom, long[]> row) {
        onWords(
                workload,
                most,
                row,
                () -> engine.compile(source, "a", "b", "c").as(Calls.Longs.class),
                Suppliers.memoize(() -> Compilers.janino(source, Calls.Longs.class)));
    }

    private static String products(int count) {
        return "0" + join(count, i -> " + (a - " + (i + 1) + ") * (b + " + 3 * (i + 1) + ")");
    }

    private void sums() {
        Function<SplittableRandom, long[]> small =
                random -> random.longs(3, 0, 1 << 20).toArray();
        asJava("24 products", 1.3, TCL, products(24), small);
        asJava("400 products", 1.5, TCL, products(400), small);
        asJava("400 products, business", 1.5, Money.ENGINE, products(400), small);
        Supplier<List<double[]>> reals =
                Task.rows(ROWS, random -> random.doubles(2).toArray());
        Function<Calls.Reals, ToLongFunction<double[]>> caller =
                engine -> x -> Double.doubleToRawLongBits(engine.of(x[0], x[1], 0));
        Supplier<ToLongFunction<double[]>> java =
                () -> caller.apply(Compilers.janino(products(400), Calls.Reals.class));
        cases.add(
                "400 products of doubles",
                Cases.ENTIER,
                () -> Task.overWords(
                        reals.get(), caller.apply(Compilers.entier(products(400), Calls.Reals.class)), java.get()));
        cases.add("400 products of doubles", Cases.BY_HAND, () -> Task.overWords(reals.get(), java.get(), java.get()));
        cases.atMost("400 products of doubles", 1.5, Cases.BY_HAND);
    }

    private void tables() {
        for (int arms : List.of(100, 400)) {
            asJava(
                    "Table of " + arms + " arms",
                    2,
                    TCL,
                    join(arms, i -> "a == " + i + " ? " + (i * i % 97) + " : ") + "0",
                    random -> random.longs(3, 0, arms).toArray());
        }
        String brackets = join(100, i -> "a < " + 1_000 * (i + 1) + " ? b * " + i + " : ") + "c";
        asJava(
                "100 brackets that compute, business",
                2,
                Money.ENGINE,
                brackets,
                random -> random.longs(3, 0, 100_000).toArray());
        String unlike = join(200, i -> "a + " + i + " * b < c ? " + i + " : ") + "-1";
        asJava("200 unlike conditions", 2, TCL, unlike, random ->
                new long[] {random.nextInt(20_000), -random.nextInt(50, 150), random.nextInt(100)});
    }

    private void bigIntegers(int bits) {
        BigInteger fee = BigInteger.valueOf(997);
        BigInteger whole = BigInteger.valueOf(1_000);
        Supplier<List<BigInteger[]>> rows = Task.rows(
                ROWS,
                random -> Stream.generate(() -> new BigInteger(bits, new Random(random.nextLong())).setBit(bits - 1))
                        .limit(3)
                        .toArray(BigInteger[]::new));
        cases.versus(
                "`BigInteger`s of " + bits + " bits",
                bits == 40 ? 1 : bits == 112 ? 1.3 : 1.6,
                rows,
                () -> {
                    Swap entier = Compilers.entier("a * 997 * c / (b * 1000 + a * 997)", Swap.class);
                    return x -> entier.of(x[0], x[1], x[2]);
                },
                x -> {
                    BigInteger net = x[0].multiply(fee);
                    return net.multiply(x[2]).divide(x[1].multiply(whole).add(net));
                });
    }

    private void onMaps(
            String workload,
            double most,
            Engine engine,
            String source,
            Function<SplittableRandom, Map<String, Object>> row,
            Function<Map<String, Object>, ?> byHand) {
        cases.versus(
                workload,
                most,
                Task.rows(ROWS, random -> new HashMap<>(row.apply(random))),
                () -> engine.compile(source)::evaluate,
                byHand);
    }

    private static long word(Object map, String key) {
        return (Long) Task.get(map, key);
    }

    private static String country(SplittableRandom random) {
        return List.of("DE", "FR", "IT").get(random.nextInt(3));
    }

    private void maps() {
        Set<String> blocked = IntStream.range(0, 900).mapToObj(i -> "user" + i).collect(Collectors.toSet());
        onMaps(
                "`in` on a `Set` of 900",
                2,
                TCL,
                "user in blocked",
                random -> Map.of("user", "user" + random.nextInt(1_800), "blocked", blocked),
                row -> ((Set<?>) Task.get(row, "blocked")).contains(Task.get(row, "user")));
        Map<String, Long> vat = new HashMap<>(Map.of("DE", 19L, "FR", 20L, "IT", 22L));
        Function<Map<String, Object>, Long> tax =
                row -> word(row, "net") * word(Task.get(row, "vat"), (String) Task.get(row, "country")) / 100;
        onMaps(
                "An element of a `Map`",
                1.5,
                TCL,
                "net * $vat($country) / 100",
                random -> Map.of("net", random.nextLong(100_000), "country", country(random), "vat", vat),
                tax);
        onMaps(
                "An element, among unused variables",
                1.5,
                TCL,
                "net * $vat($country) / 100",
                random -> Map.of("net", random.nextLong(100_000), "country", country(random), "vat", vat, "id", 1L),
                tax);
        onMaps(
                "Nested maps",
                2.5,
                TCL,
                "order.total > 5000 && order.customer.country eq \"DE\"",
                random -> Map.of(
                        "order",
                        new HashMap<>(Map.of(
                                "total",
                                random.nextLong(20_000),
                                "customer",
                                new HashMap<>(Map.of("country", country(random)))))),
                row -> word(Task.get(row, "order"), "total") > 5_000
                        && Task.get(Task.get(Task.get(row, "order"), "customer"), "country")
                                .equals("DE"));
        Supplier<List<Map<String, Object>>> rows = Task.rows(
                ROWS,
                random -> new HashMap<>(Map.of("price", random.nextLong(100_000), "quantity", random.nextLong(50))));
        cases.versus(
                "A script of three lines",
                2,
                rows,
                () -> TCL.compileScript("set net [expr {price * quantity}]\nset tax [expr {net * 19 /"
                        + " 100}]\nset total [expr {net + tax}]")::run,
                Everyday::script);
    }

    private static Object script(Map<String, Object> row) {
        long net = word(row, "price") * word(row, "quantity");
        long tax = net * 19 / 100;
        Long total = net + tax;
        row.put("net", net);
        row.put("tax", tax);
        row.put("total", total);
        return total;
    }

    private void numberTheory() {
        onWords(
                "`modpow` on words",
                2,
                random -> random.longs(3, 2, Integer.MAX_VALUE).toArray(),
                () -> Compilers.entier("modpow(a, b, c)", Calls.Longs.class),
                () -> Everyday::modpow);
        onWords(
                "`isprime` on words, beside Guava",
                2,
                random -> random.longs(3, 2, 1L << random.nextInt(20, 63)).toArray(),
                () -> Compilers.entier("isprime(a)", Calls.Longs.class),
                () -> (a, b, c) -> LongMath.isPrime(a) ? 1 : 0);
    }

    private static long modpow(long base, long exponent, long modulus) {
        long result = 1;
        long square = base % modulus;
        for (long bits = exponent; bits != 0; bits >>= 1) {
            result = (bits & 1) == 0 ? result : result * square % modulus;
            square = square * square % modulus;
        }
        return result;
    }

    private void choiceInColumns() {
        String workload = "A choice in columns";
        Function<BiConsumer<Rows, long[]>, Task> task = loop -> {
            Rows rows = Rows.of(Formula.POLYNOMIAL, 0);
            long[] out = new long[Rows.COUNT];
            return new Task(Rows.COUNT, sink -> loop.accept(rows, out), () -> {
                loop.accept(rows, out);
                return IntStream.range(0, out.length)
                        .allMatch(i -> out[i]
                                == (rows.a()[i] > rows.b()[i]
                                        ? rows.a()[i] * 3 - rows.b()[i]
                                        : rows.b()[i] + rows.c()[i]));
            });
        };
        cases.add(workload, Cases.ENTIER, () -> {
            Expression choice = TCL.compile("a > b ? a * 3 - b : b + c");
            return task.apply((rows, out) ->
                    choice.evaluateColumns(out, Column.of(rows.a()), Column.of(rows.b()), Column.of(rows.c())));
        });
        cases.add(
                workload,
                Cases.BY_HAND,
                () -> task.apply((rows, out) -> withoutBranches(rows.a(), rows.b(), rows.c(), out)));
        cases.add(
                workload,
                "Java's own `?:`",
                () -> task.apply((rows, out) -> withBranches(rows.a(), rows.b(), rows.c(), out)));
        cases.atMost(workload, 1.5, Cases.BY_HAND);
    }

    private static void withoutBranches(long[] a, long[] b, long[] c, long[] out) {
        for (int i = 0; i < out.length; i++) {
            long greater = (b[i] - a[i]) >> 63;
            out[i] = ((a[i] * 3 - b[i]) & greater) | ((b[i] + c[i]) & ~greater);
        }
    }

    private static void withBranches(long[] a, long[] b, long[] c, long[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] > b[i] ? a[i] * 3 - b[i] : b[i] + c[i];
        }
    }

    private void businessFunctions() {

        onMaps(
                "Text functions, business",
                1.3,
                Money.ENGINE,
                "upper(trim(name)) + '-' + substring(code, 0, 3)",
                random -> Map.of("name", " name" + random.nextInt(1_000), "code", "C" + random.nextInt(1_000, 9_999)),
                row -> ((String) Task.get(row, "name")).strip().toUpperCase(Locale.ROOT) + "-"
                        + ((String) Task.get(row, "code")).substring(0, 3));
        onMaps(
                "Date functions, business",
                1.3,
                Money.ENGINE,
                "days(start, addMonths(start, n))",
                random ->
                        Map.of("start", LocalDate.ofEpochDay(random.nextInt(20_000, 21_000)), "n", random.nextLong(24)),
                row -> ChronoUnit.DAYS.between(
                        (LocalDate) Task.get(row, "start"),
                        ((LocalDate) Task.get(row, "start")).plusMonths(word(row, "n"))));
        onDecimals(
                "`max` of 20, business",
                "max(xs)",
                xs -> xs.max(BigDecimal::compareTo).orElseThrow());
        onDecimals(
                "`filter` and `sum` over 20, business",
                "xs.filter(x -> x > 100).sum()",
                xs -> xs.filter(x -> x.compareTo(BigDecimal.valueOf(100)) > 0)
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
        onDecimals(
                "`map` of 20 to a new list, business",
                "map(xs, x -> x * 2)[19]",
                xs -> xs.map(x -> x.multiply(BigDecimal.valueOf(2))).toList().get(19));
        onMaps(
                "A decimal of 34 digits, business",
                1.3,
                Money.ENGINE,
                "round(amount * rate, 2)",
                random -> Map.of(
                        "amount",
                        Money.decimal(random, 30_000, 2),
                        "rate",
                        BigDecimal.ONE.divide(BigDecimal.valueOf(3L * random.nextInt(1, 999)), MathContext.DECIMAL128)),
                row -> ((BigDecimal) Task.get(row, "amount"))
                        .multiply((BigDecimal) Task.get(row, "rate"))
                        .setScale(2, RoundingMode.HALF_UP));
    }

    private void onDecimals(String workload, String source, Function<Stream<BigDecimal>, ?> byHand) {
        onMaps(
                workload,
                1.3,
                Money.ENGINE,
                source,
                random -> Map.of(
                        "xs",
                        Stream.generate(() -> Money.decimal(random, 30_000, 2))
                                .limit(20)
                                .toList()),
                row -> byHand.apply(((List<?>) Task.get(row, "xs")).stream().map(BigDecimal.class::cast)));
    }
}
