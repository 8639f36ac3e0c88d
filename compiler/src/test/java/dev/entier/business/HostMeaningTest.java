package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static dev.entier.business.Business.both;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.primitives.UnsignedLong;
import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.UserFunction;
import dev.entier.emit.GeneratedClasses;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The host's objects mean what the host means by them. */
@ExtendWith(GeneratedClasses.class)
public class HostMeaningTest {
    /** Has an {@code equals}, and state that no property shows. */
    public static final class Sku implements Serializable {
        private static final long serialVersionUID = 1;
        private final String code;

        Sku(String code) {
            this.code = code;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Sku that && code.equals(that.code);
        }

        @Override
        public int hashCode() {
            return code.hashCode();
        }
    }

    public static final class Blank {}

    public record Price(BigDecimal amount) {}

    public record Cost(BigDecimal amount) {}

    public record Money(long cents, Currency currency) {}

    public static final class Item {
        public int getUPrice() {
            return 4;
        }
    }

    public record Page(int total, List<Integer> content) implements Iterable<Integer> {
        @Override
        public Iterator<Integer> iterator() {
            return content.iterator();
        }
    }

    public enum Tier {
        GOLD,
        BASIC
    }

    private static String with(Object a, Object b, String source) {
        return both(source, Map.of("a", a, "b", b));
    }

    private static Iterable<Integer> iterable(Integer... elements) {
        return List.of(elements)::iterator;
    }

    private static Price price(String amount) {
        return new Price(new BigDecimal(amount));
    }

    @Test
    void objectsCompareAsTheirClassesMeanIt() {
        assertEquals("false", with(new Sku("A"), new Sku("B"), "a == b"));
        assertEquals("true", with(new Sku("A"), new Sku("A"), "a == b"));
        assertEquals("false", with(new Sku("A"), Map.of(), "a == b"));
        assertEquals("false", with(UnsignedLong.ONE, UnsignedLong.MAX_VALUE, "a == b"));
        assertEquals("false", with(iterable(1), iterable(2), "a == b"));
        assertEquals("true", with(price("1.0"), price("1.00"), "a == b"));
        assertEquals("true", with(price("1.0"), Map.of("amount", 1), "a == b"));
        assertEquals("false", with(price("1"), new Cost(BigDecimal.ONE), "a == b"));
        assertMentions(with(new Blank(), new Blank(), "a == b"), "neither properties nor an equals");
        assertEquals(
                "[7, 0]",
                with(Map.of(new Sku("A"), 7), List.of(new Sku("A"), new Sku("B")), "[a[b[0]], a[b[1]] ?? 0]"));
    }

    @Test
    void aSetHasAnOrderOnlyIfItsClassGivesItOne() {
        assertEquals("true", with(Set.of(1, 2), new TreeSet<>(List.of(2.0, 1.0)), "a == b"));
        assertEquals(
                "true",
                with(new LinkedHashSet<>(List.of(2, 1)), EnumSet.of(Tier.GOLD), "a == [2, 1] and b == ['GOLD']"));
        assertMentions(with(new HashSet<>(List.of(1, 2)), List.of(1, 2), "b == a"), "no order");
    }

    @Test
    void keysMayBeOfSeveralKinds() {
        assertEquals("z", both("{1: 'x', 'other': 'y'}[2] ?? 'z'", Map.of()));
        assertEquals("[false, true]", with(Map.of(1, "x", "other", "y"), 2, "[b in a, 1.0 in a]"));
        assertMentions(both("{'other': 'y'}[2] ?? 'z'", Map.of()), "error", "text");
    }

    @Test
    void aMapInAccessOrderCompares() {
        Map<String, Integer> recent = new LinkedHashMap<>(4, 1, true);
        recent.putAll(Map.of("a", 1, "b", 2, "c", 3));
        assertEquals("true", with(recent, recent, "a == b"));
    }

    @Test
    void readsTheJdksOtherTypes() {
        LongAdder adder = new LongAdder();
        adder.add(5);
        assertEquals("18446744073709551620", with(UnsignedLong.MAX_VALUE, adder, "a + b"));
        assertEquals("true", with(new Date(5), new java.sql.Timestamp(6), "a < b"));
        assertEquals(
                "[2026-01-31, 09:30]",
                with(java.sql.Date.valueOf("2026-01-31"), java.sql.Time.valueOf("09:30:00"), "[a, b]"));
        assertEquals(
                "true",
                with(
                        GregorianCalendar.from(ZonedDateTime.parse("2026-01-31T01:00+01:00")),
                        0,
                        "a == datetime('2026-01-31T00:00Z')"));
        assertEquals("[true, 90]", with(Duration.ofSeconds(90), Duration.ofMinutes(2), "[a < b, a.seconds]"));
        assertEquals("true", with(LocalTime.NOON, LocalTime.MIDNIGHT, "a > b"));
        assertEquals(
                "2026-12 true 2026",
                with(YearMonth.of(2026, 12), YearMonth.of(2027, 1), "concat(a, ' ', a < b, ' ', a.year)"));
        assertMentions(with(Period.ofDays(1), Period.ofDays(2), "a < b"), "error");
        assertEquals("true", with(Currency.getInstance("EUR"), Locale.GERMANY, "a == 'EUR' and b == 'de-DE'"));
        assertEquals(
                "true", with(ZoneId.of("Europe/Berlin"), URI.create("urn:a"), "z = a; z == z.id and b == 'urn:a'"));
        assertEquals(
                "3",
                with(com.google.common.base.Optional.of(1), com.google.common.base.Optional.absent(), "a + (b ?? 2)"));
        assertEquals("8", with(new Item(), 0, "a.uPrice + a.UPrice"));
    }

    @Test
    void anIterableIsAListWhereOneIsNeeded() {
        assertEquals("[3, 2, 2, true]", with(iterable(1, 2), 0, "[sum(a), size(a), a[1], 2 in a]"));
        assertEquals(
                "[9, 3, 1, true]", with(new Page(9, List.of(1, 2)), 0, "[a.total, sum(a, x -> x), a[0], a == [1, 2]]"));
        Iterable<Integer> endless = () -> Stream.iterate(0, n -> n + 1).iterator();
        assertEquals("true", with(endless, 0, "any(a, x -> x > 5)"));
        assertMentions(with(endless, 0, "size(a)"), "limit");
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void aSupplierIsCalledWhenFirstReadAndOnce(Backend backend) {
        AtomicInteger calls = new AtomicInteger();
        Supplier<Integer> costly = calls::incrementAndGet;
        Expression formula = Business.builder().backend(backend).build().compile("n > 0 ? (s + s) * n : 0", "s", "n");
        for (int call = 1; call <= 40; call++) {
            assertEquals(0, formula.evaluate(costly, 0).toLong());
            BigInteger n = BigInteger.TEN.pow(call);
            assertEquals(
                    n.multiply(BigInteger.valueOf(2L * call)),
                    formula.evaluate(costly, n).toBigInteger());
        }
    }

    @Test
    void aPathReadsAFlatKey() {
        assertEquals("[5, 0]", both("[order.discount ?? 0, order.other ?? 0]", Map.of("order.discount", 5)));
        assertEquals("[1, 2]", both("[log.level, log.level.root]", Map.of("log.level", 1, "log.level.root", 2)));
        assertMentions(both("order.discount + size(order)", Map.of("order.discount", 5)), "no such variable");
        Properties defaults = new Properties();
        defaults.setProperty("db.host", "local");
        assertEquals(
                "local local 1",
                with(new Properties(defaults), 0, "concat(a.db.host, ' ', a['db.host'], ' ', size(a))"));
    }

    @Test
    void signsMeanWhatTheirTwinsDo() {
        assertEquals("17.75", with(new BigDecimal("12.50"), 3, "a × b ÷ 2 − 1"));
        assertEquals("true", both("１２．５ ≤ ｍ１ ＆＆ max（１，２） ≥ 2 and 1 ≠ 2", Map.of("ｍ１", 13)));
        assertEquals("×（＇", both("'×（＇'", Map.of()));
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void anAdapterComesBeforeEveryOtherRule(Backend backend) {
        Engine engine = Business.builder()
                .backend(backend)
                .adapter(Record.class, record -> "a record")
                .adapter(Money.class, money -> BigDecimal.valueOf(money.cents(), 2))
                .adapter(String.class, String::strip)
                .adapter(Sku.class, sku -> sku.code.substring(1))
                .build();
        Expression formula = engine.compile("concat(sum(xs, x -> x * 2), p, t, stock.A)");
        for (int call = 0; call < 5; call++) {
            assertEquals(
                    "3.00a record!4",
                    formula.evaluate(List.of(new Money(150, null)), price("1"), " ! ", Map.of(new Sku("-A"), 4))
                            .toString());
        }
        assertFails(() -> engine.evaluate("x", Map.of("x", new Sku(""))), "the adapter of", "Sku");
    }

    public interface Own {
        String of(Price price, Tier tier, ZonedDateTime at, Currency currency, List<Sku> skus, Set<Tier> tiers);
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void aFunctionGetsTheHostsOwnObjects(Backend backend) {
        Price price = price("1");
        ZonedDateTime at = ZonedDateTime.parse("2026-01-31T12:00+01:00[Europe/Berlin]");
        Own own = (p, tier, time, currency, skus, tiers) -> (p == price) + " " + tier + " " + time.getZone() + " "
                + currency.getNumericCode() + skus.get(0).code + tiers;
        Engine engine = Business.builder()
                .backend(backend)
                .function("own", UserFunction.of(Own.class, own))
                .build();
        Expression formula = engine.compile(
                "t = p == null ? null : at; own(p, tier, t, 'EUR', skus, ['BASIC'])", "p", "tier", "at", "skus");
        for (int call = 0; call < 5; call++) {
            assertEquals(
                    "true GOLD Europe/Berlin 978A[BASIC]",
                    formula.evaluate(price, "GOLD", at, List.of(new Sku("A"))).toString());
        }
        assertFails(() -> formula.evaluate(price, "GOLF", at, List.of()), "did you mean \"GOLD\"");
        assertFails(() -> formula.evaluate(5, "GOLD", at, List.of()), "expected a", "Price");
    }

    @Test
    void lookupsStayCheapInConstantsAndUnderOtherScales() {
        Set<String> names = IntStream.range(0, 50_000).mapToObj(i -> "n" + i).collect(Collectors.toSet());
        Map<BigDecimal, Integer> rates = IntStream.range(0, 50_000)
                .boxed()
                .collect(Collectors.toMap(i -> BigDecimal.valueOf(i).setScale(i % 3), i -> 1));
        List<Integer> xs = IntStream.range(0, 50_000).boxed().toList();
        for (Backend backend : Backend.values()) {
            Engine engine =
                    Business.builder().backend(backend).constant("names", names).build();
            assertEquals(
                    "[25000, 50000]",
                    engine.evaluate(
                                    "[count(xs, x -> 'n' + text(2 * x) in names), sum(xs, x -> m[x])]",
                                    Map.of("xs", xs, "m", rates))
                            .toString());
        }
    }
}
