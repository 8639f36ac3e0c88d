package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Checks;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.TypedCalls;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the library to the JDK, to plain counts, and to the equations that it solves. */
@ExtendWith(GeneratedClasses.class)
public class LibraryTest {
    private static Value evaluate(String source, Map<String, ?> variables) {
        return Business.TIERED.evaluate(source, variables);
    }

    @Test
    void everyLevelGivesTheInterpretersAnswers() {
        Random random = Business.random(1);
        int answered = 0;
        long givenUp = 0;
        int formulas = 700 * Business.ROUNDS;
        for (int i = 0; i < formulas; i++) {
            String source = TypedCalls.any(random, 2);
            Expression generated = Business.BYTECODE.compile(source);
            boolean answers = true;
            for (int row = 0; row < 6; row++) {
                Map<String, Object> variables = TypedCalls.row(random);
                String expected = Business.outcome(() -> Business.INTERPRETER.evaluate(source, variables));
                assertEquals(
                        expected,
                        Business.outcome(() -> generated.evaluate(variables)),
                        () -> source + " on " + variables);
                assertEquals(
                        expected,
                        Business.outcome(() -> evaluate(source, variables)),
                        () -> source + " on " + variables);
                answers &= !expected.startsWith("error");
            }
            answered += answers ? 1 : 0;
            givenUp += answers && i % 4 == 0 ? 4 * Business.givenUp(generated.explain()) : 0;
        }
        assertTrue(
                answered > formulas / 3 && givenUp < answered,
                answered + " formulas answered, and gave up on " + givenUp + " of their five rows each");
    }

    @Test
    void formatWritesWhatDecimalFormatDoes() {
        Random random = Business.random(2);
        List<String> patterns = List.of(
                "#,##0.00",
                "0",
                "#",
                "#.##",
                "#.00",
                "000.0#",
                "#,####0.",
                "0.#%",
                "#,##0\u2030",
                "'#'0 'items'",
                "#,##0.00;(#,##0.00)",
                "\u00A4#,##0.00",
                "0.00E0",
                "##0.##E00",
                "00,000.000000000000000000000000");
        for (int i = 0; i < 4_000 * Business.ROUNDS; i++) {
            String pattern = patterns.get(random.nextInt(patterns.size()));
            String locale =
                    List.of("en", "de", "fr", "de-CH", "de-AT", "ar-EG", "sv").get(random.nextInt(7));
            BigDecimal x = new BigDecimal(
                    new BigInteger(1 + random.nextInt(random.nextBoolean() ? 12 : 90), random), random.nextInt(6));
            x = random.nextBoolean() ? x : x.negate();
            DecimalFormat format =
                    new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)));
            format.setRoundingMode(RoundingMode.HALF_UP);
            String expected = format.format(x.abs()).equals(format.format(BigDecimal.ZERO))
                    ? format.format(BigDecimal.ZERO)
                    : format.format(x);
            assertEquals(
                    expected,
                    evaluate("format(x, p, l)", Map.of("x", x, "p", pattern, "l", locale))
                            .toString(),
                    x + " in " + pattern);
            assertTrue(evaluate(
                            "number(format(x, '#,##0.#####', l), l) == x",
                            Map.of("x", locale.startsWith("ar") ? x.abs() : x, "l", locale))
                    .toBoolean());
        }
    }

    @Test
    void timesAreThoseOfJavaTime() {
        Random random = Business.random(3);
        for (int i = 0; i < 2_000 * Business.ROUNDS; i++) {
            LocalDateTime a =
                    LocalDateTime.ofEpochSecond(random.nextInt(), random.nextInt(3) * 123_000_000, ZoneOffset.UTC);
            LocalDateTime b = a.plusMinutes(random.nextInt(-3_000_000, 3_000_000));
            ZoneId zone = ZoneId.of(random.nextBoolean() ? "America/Sao_Paulo" : "Australia/Lord_Howe");
            OffsetDateTime offset = a.atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 48)));
            Map<String, ?> row = Map.of(
                    "a",
                    a,
                    "b",
                    b,
                    "zone",
                    zone.getId(),
                    "iso",
                    offset.toString(),
                    "basic",
                    offset.format(DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss.SSSX", Locale.ROOT)));
            assertEquals(
                    List.of(
                            ChronoUnit.YEARS.between(a, b),
                            ChronoUnit.MONTHS.between(a, b),
                            a.plusYears(3),
                            Duration.between(a, b),
                            b,
                            b.toLocalTime(),
                            a.atZone(zone).toInstant(),
                            a.atZone(zone).toLocalDateTime(),
                            offset.toInstant(),
                            offset.toInstant(),
                            a.toLocalDate()),
                    evaluate(
                                    "[years(a, b), months(a, b), addYears(a, 3), b - a, a + (b - a),"
                                            + " time(a) + (b - a), instant(a, zone), datetime(instant(a,"
                                            + " zone), zone), datetime(iso), datetime(basic),"
                                            + " date(format(a, 'd MMMM yyyy', 'de'), 'd MMMM yyyy', 'de')]",
                                    row)
                            .toObject());
        }
    }

    @Test
    void workdaysAreThoseThatCountingFinds() {
        Random random = Business.random(4);
        for (int i = 0; i < 3_000 * Business.ROUNDS; i++) {
            LocalDate start = LocalDate.ofEpochDay(random.nextInt(-40, 40));
            List<LocalDate> off = random.ints(random.nextInt(25), -30, 30)
                    .mapToObj(start::plusDays)
                    .toList();
            Predicate<LocalDate> works = day -> day.getDayOfWeek().getValue() < 6 && !off.contains(day);
            int n = random.nextInt(-25, 25);
            int step = n < 0 ? -1 : 1;
            long count = step
                    * Stream.iterate(start, day -> day.plusDays(step))
                            .limit(Math.abs(n) + 1L)
                            .filter(works)
                            .count();
            LocalDate reached = n == 0
                    ? start
                    : Stream.iterate(start.plusDays(step), day -> day.plusDays(step))
                            .filter(works)
                            .skip(Math.abs(n) - 1L)
                            .findFirst()
                            .orElseThrow();
            assertEquals(
                    List.of(count, reached),
                    evaluate(
                                    "[workdays(d, addDays(d, n), off), addWorkdays(d, n, off)]",
                                    Map.of("d", start, "n", n, "off", off))
                            .toObject());
        }
    }

    @Test
    void sharesAddUpAndStayWithinAUnit() {
        Random random = Business.random(5);
        for (int i = 0; i < 1_500 * Business.ROUNDS; i++) {
            BigDecimal amount =
                    new BigDecimal(new BigInteger(random.nextInt(70), random).subtract(BigInteger.valueOf(50)), 2);
            List<BigDecimal> weights = Stream.concat(
                            Stream.of(BigDecimal.ONE),
                            Stream.generate(() -> BigDecimal.valueOf(
                                            random.nextInt(4) * random.nextInt(9), random.nextInt(3)))
                                    .limit(random.nextInt(12)))
                    .toList();
            assertEquals(
                    "[true, true, true]",
                    evaluate(
                                    "shares = allocate(a, ws, 2); [sum(shares) == a, all(sequence(0,"
                                            + " size(ws) - 1), i -> abs(shares[i] - a * ws[i] / sum(ws)) <"
                                            + " 0.01), shares == allocate(a, map(ws, w -> w / 7), 2)]",
                                    Map.of("a", amount, "ws", weights))
                            .toString());
        }
    }

    @Test
    void ratesSolveTheirEquations() {
        Random random = Business.random(6);
        for (int i = 0; i < 300 * Business.ROUNDS; i++) {
            Map<String, ?> row = Map.of(
                    "r",
                    BigDecimal.valueOf(random.nextInt(-300, 3_000), 4),
                    "n",
                    random.nextInt(2, 120),
                    "type",
                    random.nextInt(2),
                    "flows",
                    IntStream.range(0, random.nextInt(2, 30))
                            .mapToObj(k -> k == 0 ? -1 - random.nextInt(100_000) : 1 + random.nextInt(9_000))
                            .toList());
            assertEquals(
                    "[true, true, true, true, true]",
                    evaluate(
                                    "due = pmt(r, n, 1000, 0, type); found ="
                                            + " number(irr(flows))\n[abs(rate(n, due, 1000, 0, type) - r) <"
                                            + " 1e-9, npv(found - 1e-9, flows) * npv(found + 1e-9, flows) <"
                                            + " 0, pv(r, n, due, 0, type) == 1000, fv(r, n, due, 1000,"
                                            + " type) == 0, ipmt(r, 2, n, 1000, 0, type) + ppmt(r, 2, n,"
                                            + " 1000, 0, type) == due]",
                                    row)
                            .toString(),
                    row::toString);
        }
    }

    @Test
    void aFinalSigmaDoesNotDependOnWhereATextIsCut() {
        for (int padding = 240; padding < 270; padding++) {
            String text = "a".repeat(padding)
                    + " \u039F\u0394\u03A5\u03A3\u03A3\u0395\u03A5\u03A3 \u03A3\u039F\u03A3. \u03A3";
            assertEquals(
                    text.toLowerCase(Locale.ROOT),
                    evaluate("lower(s)", Map.of("s", text)).toString());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "((a{100}){100}){100}",
                "(a{1000}){1000}",
                "(?i)\\x{1c80}",
                "(?i:[\\x{80}-\\x{ffff}])",
                "(?i)\\Q\u1C81\\E",
                "(?=a)",
                "a{2}{999}{999}",
                "[)]((a{99}){99}[)]){99}"
            })
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPatternThatCannotBeUsedIsRefused(String pattern) {
        assertFails(() -> evaluate("matches('a', p)", Map.of("p", pattern)), "cannot be used");
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void wideClassesMayIgnoreCase() {
        assertEquals(
                "true",
                Business.both(
                        "all(ps, p -> matches('a', p) or matches('A', p))",
                        Map.of(
                                "ps",
                                List.of(
                                        "(?i)\\p{Ll}",
                                        "(?i)\\P{Cyrillic}",
                                        "(?i)[^b]",
                                        "(?i)[\\x00-\\x{10ffff}]",
                                        "(?i)\\p{Any}",
                                        "[\\x{41}-\\x{ffff}]",
                                        "A{1,1000}"))));
    }

    @Test
    void theLimitsHoldInASmallHeapAndAStrangeLocale() throws Exception {
        assertEquals(
                "I 1,234.50 January 10:00",
                Checks.runAlone(
                        Hostile.class,
                        "-Xmx256m",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.timezone=Asia/Kathmandu"));
    }

    static final class Hostile {
        public static void main(String[] arguments) {
            Engine engine = Business.builder()
                    .limits(Limits.DEFAULT.withMaxTime(Duration.ofSeconds(1)))
                    .build();
            Map<String, ?> given = Map.of("s", "a".repeat(1 << 24), "xs", Collections.nCopies(2_000_000, 1));
            for (String source : List.of(
                    "sequence(1, 1e18)",
                    "padLeft('a', 1e9)",
                    "reduce(sequence(1, 99), 3, (t, x) -> t * t)",
                    "pmt(0.05, 1e9, 1)",
                    "extractAll(s, 'a')",
                    "extractAll(s, 'a.*b|a')",
                    "size(xs.map(x -> x / 3))",
                    "size(xs.map(x -> [x / 3, x / 7]))",
                    "sequence(1, 1.6e7)",
                    "size(sort(sequence(1, 1.6e7)))",
                    "size(groupBy(sequence(1, 1e7), x -> x))",
                    "size(sequence(1 / 3, 1e7))",
                    "replacePattern(s, '', s)",
                    "size(flatten(map(xs, x -> xs)))")) {
                assertThrows(LimitException.class, () -> engine.evaluate(source, given), source);
            }
            System.out.println(
                    engine.evaluate("join([upper('i'), format(1234.5, '#,##0.00'), format(date('2026-01-31'),"
                            + " 'MMMM'), time(datetime('2026-01-31 10:00'))], ' ')"));
        }
    }
}
