package dev.entier;

import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Engine#check(String, Class)}. */
public class CheckTest {
    private static final Engine BUSINESS =
            Engine.builder().dialect(Dialect.BUSINESS).build();

    public enum Tier {
        GOLD
    }

    public record Line(BigDecimal price, int quantity) {}

    public record Customer(String country, Tier tier) {}

    public sealed interface Payment {}

    public record Card(String brand) implements Payment {}

    public record Order(
            String zip,
            BigDecimal total,
            boolean paid,
            LocalDate placed,
            Customer customer,
            Optional<Customer> referrer,
            List<Line> lines,
            Line[] extras,
            Map<String, Line> bySku,
            Payment payment,
            Object anything) {}

    private static List<String> places(Engine engine, String source) {
        return engine.check(source, Order.class).stream()
                .map(found ->
                        source.substring(found.place().start(), found.place().end()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "totl > 5 | did you mean \"total\"",
                "customer.contry ?? 'DE' | did you mean \"country\"",
                "referrer?.contry | did you mean \"country\"",
                "sum(lines, l -> l.prise) | did you mean \"price\"",
                "any(extras, l -> l.quantty > 1) | did you mean \"quantity\"",
                "big = lines.filter(l -> l.price > 5); big[0].prise | did you mean \"price\"",
                "lines.map(l -> customer).any(c -> c.teir == 'GOLD') | did you mean \"tier\"",
                "bySku[zip].prise | did you mean \"price\"",
                "payment.brend | unknown property",
                "zip > 1000 | number(zip)",
                "customer.tier == 1 | text",
                "total and paid | total != 0",
                "placed < '2026-01-01' | date(",
                "placed + 30 | addDays",
                "upper(total) | text(total)",
                "sum(lines, l -> zip) | number",
                "filter(lines, l -> l.price) | boolean",
                "net = total * 2; paid ? net + zip : 0 | number(zip)",
                "total in ['a', 'b'] | text",
                "total.amount | object",
                "placed.yeer | did you mean \"year\"",
                "sum(lines) | number",
                "5 in map(lines, l -> text(l.price)) | one kind",
                "date('2026-13-01') > placed | not a date",
                "matches(zip, '(') | missing closing )",
                "format(placed, 'YYYY-MM') | yyyy",
                "date(datetime(zip), 'Europe/Berln') | zone",
                "f(l) = l.prise; sum(lines, l -> f(l)) | (in f(l))",
                "unused(a) = number(a, 'xx'); 1 | locale",
                "sort(lines, l -> l.price)[0].prise | price",
                "groupBy(lines, l -> l.price).map(g -> g.itms) | items",
                "allocate(total, lines, 2) | number",
                "size(customer) | list"
            })
    void reportsWhatMustFail(String source, String message) {
        List<Diagnostic> found = BUSINESS.check(source, Order.class);
        assertEquals(1, found.size(), found::toString);
        assertEquals(Diagnostic.Severity.ERROR, found.get(0).severity());
        assertMentions(found.get(0).message(), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "round(sum(lines, l -> l.price * l.quantity), 2) > total",
                "number(zip) > 1000 and customer.tier in ['GOLD']",
                "anything + 1 > anything.whatever",
                "bySku.anyKey.price",
                "payment.brand == 'VISA'",
                "none = null; none != null ? none + 1 : none?.x ?? 0",
                "f(a) = a == null ? 0 : a * 2; f(null) + f(total)",
                "first(lines, l -> l.price > 5).price",
                "groupBy(lines, l -> l.quantity).map(g -> sum(g.items, l -> l.price) * g.key)",
                "reduce(lines, 0, (t, l) -> t + l.price) > hour(datetime(zip))",
                "matches(zip, '[0-9]+') and format(placed, 'dd.MM.yyyy') != zip",
                "zip == null or referrer?.country == zip",
                "addDays(placed, total) > date(zip)",
                "round(total, 2, zip) / 0",
                "zip = 5; zip + 1",
                "map(lines, zip -> zip.price).max() > 1",
                "lines == [] and total in [] and placed.year > 2000",
                "{'a': total}.a + coalesce(anything, 0)"
            })
    void reportsNothingThatCouldSucceed(String source) {
        assertEquals(List.of(), BUSINESS.check(source, Order.class));
    }

    @Test
    void reportsEveryErrorAtItsPlace() {
        assertEquals(
                List.of("totl", "prise", "zip > 5"), places(BUSINESS, "totl > sum(lines, l -> l.prise) and zip > 5"));
    }

    @Test
    void inTclReportsOnlyProperties() {
        assertEquals(
                List.of("totl", "customer.contry"),
                places(Engine.create(), "totl + customer.contry + zip + $bySku(a) + [set t 1] + t"));
    }

    @Test
    void evaluatesNothing() {
        AtomicInteger calls = new AtomicInteger();
        Engine engine = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .function("next", UserFunction.of(LongSupplier.class, calls::incrementAndGet))
                .build();
        assertEquals(List.of(), engine.check("next() + total", Order.class));
        assertEquals(0, calls.get());
    }

    public static class Animal {
        public String getName() {
            return "";
        }
    }

    public record Owner(Animal pet, List<String> tags, Date born, Supplier<Integer> age) {}

    private static List<String> severities(List<Diagnostic> found) {
        return found.stream().map(each -> each.severity().name()).toList();
    }

    @Test
    void whatOnlyMayFailIsAWarning() {
        assertEquals(List.of("WARNING"), severities(BUSINESS.check("pet.breed", Owner.class)));
        assertEquals(List.of("WARNING"), severities(BUSINESS.check("(paid ? zip : total) + 1", Order.class)));
        assertEquals(List.of("WARNING"), severities(BUSINESS.check("7%-3")));
        assertEquals(List.of(), BUSINESS.check("7 % -3"));
        assertEquals(
                List.of("ERROR", "ERROR", "ERROR"),
                severities(BUSINESS.check(
                        "[5 in tags, born > 5, age + 'a', born < datetime('2026-01-01T00:00Z')]", Owner.class)));
    }

    @Test
    void followsTheTypesOfTheHostsFunctions() {
        Engine engine = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .function("twice", UserFunction.of(LongUnaryOperator.class, x -> 2 * x))
                .function("fee", UserFunction.of(Fee.class, (line, tier) -> line.price))
                .build();
        assertEquals(List.of("zip"), places(engine, "twice(zip) + twice(total)"));
        assertEquals(List.of("upper(twice(1))"), places(engine, "upper(twice(1))"));
        assertEquals(
                List.of("customer", "'GLD'", "total", "1"),
                places(engine, "fee(customer, 'GLD') + fee(total, 1) + fee(lines[0], customer.tier)"));
    }

    public interface Fee {
        BigDecimal of(Line line, Tier tier);
    }

    @Test
    void reportsAResultThatCannotBeOfItsType() {
        Map<String, Class<?>> types = Map.of("total", BigDecimal.class, "order.zip", String.class);
        assertEquals(List.of(), BUSINESS.check("total > 5 and order.zip != ''", types, boolean.class));
        assertEquals(List.of(), BUSINESS.check("map(lines, l -> l.price)", Order.class, List.class));
        assertMentions(BUSINESS.check("total * 2", types, Boolean.class).toString(), "error", "needs a boolean");
        assertMentions(BUSINESS.check("order.zip", types, BigDecimal.class).toString(), "error", "needs a number");
        assertMentions(
                BUSINESS.check("totl + order.zip * 2", types, Object.class).toString(),
                "did you mean \"total\"",
                "number(order.zip)");
        assertMentions(
                BUSINESS.check("paid ? 1 : 'none'", Order.class, long.class).toString(), "warning");
    }

    @Test
    void eachDiagnosticOfASetSaysWhoseItIs() {
        Map<String, String> set = new LinkedHashMap<>();
        Stream.of(
                        "a: half(zip)",
                        "b: 1 +",
                        "c: b * 2",
                        "half(x): x / 2",
                        "d: e",
                        "e: d",
                        "f: label * 2",
                        "label: upper(zip)",
                        "g: totl")
                .forEach(entry -> set.put(entry.split(": ", 2)[0], entry.split(": ", 2)[1]));
        assertEquals(
                List.of("b", "half(x)", "e", "f", "g"),
                BUSINESS.checkSet(set, Order.class).stream()
                        .map(found -> found.formula().orElseThrow())
                        .toList());
        assertEquals(3, BUSINESS.checkSet(set).size());
    }

    /** An error must fail on every row, in a formula without a lazy part. What passes must never fail for a kind. */
    @Test
    void agreesWithRuns() {
        Random random = new Random(7 + Long.getLong("entier.salt", 0));
        int[] verdicts = new int[2];
        for (int i = 0; i < 3_000 * Integer.getInteger("entier.rounds", 1); i++) {
            String source = TypedCalls.any(random, 2);
            List<Diagnostic> found = BUSINESS.check(source, TypedCalls.TYPES, Object.class);
            verdicts[found.isEmpty() ? 0 : 1]++;
            for (int row = 0; row < 3; row++) {
                String failure = "";
                try {
                    BUSINESS.compile(source).evaluate(TypedCalls.row(random));
                } catch (EntierException e) {
                    failure = e.errorCode() + e.reason();
                }
                boolean ofKind = failure.contains("KIND") && !failure.contains("null") && !source.contains("datetime(");
                assertTrue(
                        found.isEmpty()
                                ? !ofKind
                                : !failure.isEmpty()
                                        || !severities(found).contains("ERROR")
                                        || TypedCalls.mayMeetEmptyList(source),
                        source + ": " + found + " but " + failure);
            }
        }
        assertTrue(verdicts[0] > 500 && verdicts[1] > 500, Arrays.toString(verdicts));
    }
}
