package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static dev.entier.business.Business.BYTECODE;
import static dev.entier.business.Business.both;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Checks;
import dev.entier.Expression;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Value;
import java.io.File;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a host's own objects read as, and what a formula cannot reach through them. */
@ExtendWith(GeneratedClasses.class)
public class HostDataTest {
    public record Holder(Object value) {}

    public interface Named {
        Object getName();
    }

    public enum Tier {
        GOLD {}
    }

    /** Inherits the JDK's getters, and has one of them implement an interface of the host's. */
    public static final class Worker extends Thread implements Named {
        public int getLoad() {
            return 3;
        }
    }

    public static final class Link {
        public Link next = this;
    }

    private static String with(Object x, String source) {
        return both(source, Collections.singletonMap("x", x));
    }

    @Test
    void readsEachJavaTypeAsItsKind() {
        assertEquals("0.57", with(0.19f, "x * 3"));
        assertEquals("0.3", with(0.1, "x * 3"));
        assertEquals("100", with(100.0, "x"));
        assertEquals("1000", with(new BigDecimal("1E+3"), "x"));
        assertEquals("-0.35", with(new BigDecimal("310.20"), "x - 310.55"));
        assertEquals("8", with((byte) 7, "x + 1"));
        assertEquals("ab", with('a', "x + 'b'"));
        assertEquals("ab", with(new StringBuilder("a"), "x + 'b'"));
        assertEquals("true", with(Tier.GOLD, "x == 'GOLD'"));
        assertEquals("36", with(new UUID(1, 2), "size(x)"));
        assertEquals("5", with(Optional.empty(), "x ?? 5"));
        assertEquals("2", with(Optional.of(2), "x ?? 5"));
        assertEquals("6", with(new int[] {1, 2, 3}, "sum(x)"));
        assertEquals("2", with(new LinkedHashSet<>(List.of(1, 2)), "x[1]"));
        assertEquals("2026-01-31T23:00:00Z", with(OffsetDateTime.parse("2026-02-01T00:00+01:00"), "x"));
        assertMentions(with(Double.NaN, "x"), "error: x is NaN");
        assertMentions(with(Float.POSITIVE_INFINITY, "x > 0"), "error: x is");
    }

    @Test
    void findsKeysAndElementsByValue() {
        assertEquals("true", with(Set.of(1, 2), "2.00 in x"));
        assertEquals("true", with(Set.of(new BigDecimal("2.50")), "2.5 in x"));
        assertEquals("false", with(new TreeSet<>(Set.of("a")), "null in x"));
        assertEquals("true", with(EnumSet.of(Tier.GOLD), "'GOLD' in x"));
        assertEquals("7", with(Map.of(Tier.GOLD, 7), "x.GOLD"));
        assertEquals("b", with(Map.of(2L, "b"), "x[1 + 1]"));
        assertMentions(with(Set.of("7"), "7 in x"), "error", "text");
    }

    @Test
    void givesPlainJavaObjects() {
        assertEquals(
                Arrays.asList(4L, new BigDecimal("4.00"), BigInteger.TEN.pow(20), 2.0, "a", true, null),
                BYTECODE.evaluate("[4, 4.00, 10^20, sqrt(4), 'a', true, null]").toObject());
        assertEquals(
                Map.of("on", LocalDate.of(2026, 1, 31)),
                BYTECODE.evaluate("{'on': date(2026, 1, 31)}").toObject());
        Holder holder = new Holder(1);
        assertSame(holder, BYTECODE.evaluate("x", Map.of("x", holder)).toObject());
    }

    @Test
    void roundsOnceFromTheExactValue() {
        Value justUnderHalf = BYTECODE.evaluate("1/2 - 1 / (3 * 10^40)");
        assertEquals(0, new BigDecimal("0.5").compareTo(justUnderHalf.toBigDecimal()));
        assertEquals(BigDecimal.ZERO, justUnderHalf.toBigDecimal(0, RoundingMode.HALF_UP));
        assertEquals(4, BYTECODE.evaluate("4.00").toLong());
        assertFails(() -> BYTECODE.evaluate("4.5").toLong(), "4.5");
        assertFails(() -> BYTECODE.evaluate("'4'").toLong(), "text");
        assertTrue(BYTECODE.evaluate("null").isNull());
    }

    @Test
    void readsOnlyThePartOfAListThatItUses() {
        List<Integer> endless = new Naturals();
        assertEquals("2000000000", with(endless, "x[2000000000]"));
        assertEquals("true", with(endless, "any(x, n -> n > 5)"));
        assertEquals("2147483647", with(endless, "size(x)"));
    }

    static final class Naturals extends AbstractList<Integer> implements RandomAccess {
        @Override
        public Integer get(int index) {
            return index;
        }

        @Override
        public int size() {
            return Integer.MAX_VALUE;
        }

        @Override
        public String toString() {
            return "the natural numbers";
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x == y", "text(x)", "x", "x in [y]", "[x] != [y]", "join([x], '')"})
    void dataThatContainsItselfIsAnError(String source) {
        List<Object> ones = cyclicData();
        List<Object> others = cyclicData();
        for (int i = 0; i < ones.size(); i++) {
            assertMentions(both(source, Map.of("x", ones.get(i), "y", others.get(i))), "error", "itself");
        }
    }

    private static List<Object> cyclicData() {
        List<Object> list = new ArrayList<>();
        list.add(list);
        Map<String, Object> map = new HashMap<>();
        map.put("self", map);
        return List.of(list, map, new Link());
    }

    @Test
    void reachesNoGetterOfTheJdk() {
        for (String path : List.of("class", "contextClassLoader", "threadGroup", "name", "stackTrace")) {
            assertMentions(with(new Worker(), "x." + path), "error", "unknown property");
            assertFails(() -> BYTECODE.compile(path).on(Worker.class).apply(new Worker()), "unknown property");
        }

        assertEquals("3", with(new Worker(), "x.load"));
        for (Object foreign : List.of(String.class, getClass().getClassLoader(), new File("a"), Tier.GOLD, "text")) {
            for (String path : List.of("class", "classLoader", "parent", "declaringClass", "bytes")) {
                assertMentions(with(new Holder(foreign), "x.value['" + path + "']"), "error");
            }
        }
        assertMentions(with(LocalDate.EPOCH, "x.chronology.class"), "error");
    }

    @Test
    void aPropertyThatABeanLacksIsAlwaysAnError() {
        assertMentions(with(new Holder(1), "x.valeu ?? 0"), "unknown property \"valeu\"", "\"value\"");
    }

    @Test
    void pinsNoClassLoaderOfTheDataThatItHasSeen(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Line.java"), "public record Line(long price) {}");
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()));
        Expression survivor = BYTECODE.compile("line.price + sum(lines, l -> l.price)");
        Checks.assertCollected(evaluateOnChildLoader(survivor, folder));
        assertEquals(1, survivor.evaluate(Map.of("price", 1), List.of()).toLong());
    }

    private static WeakReference<?> evaluateOnChildLoader(Expression formula, Path folder) throws Exception {
        try (URLClassLoader child = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Object line = child.loadClass("Line").getConstructor(long.class).newInstance(7L);
            for (int call = 0; call < 1_000; call++) {
                assertEquals(14, formula.evaluate(line, List.of(line)).toLong());
            }
            return new WeakReference<>(child);
        }
    }
}
