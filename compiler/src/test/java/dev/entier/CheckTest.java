package dev.entier;

import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.runtime.Dialect;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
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
                "total.amount | object"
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
                "(paid ? zip : total) + 1",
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
}
