package dev.entier;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

public class SerializationTest {
    /** Its name and its component are in the stored sample. */
    record Plus(long step) implements LongUnaryOperator, Serializable {
        @Override
        public long applyAsLong(long x) {
            return x + step;
        }
    }

    static Object[] sample() {
        Engine engine = Engine.builder()
                .dialect(Dialect.TCL_9.withBareNames(true))
                .backend(Backend.BYTECODE)
                .limits(Limits.DEFAULT.withMaxIntegerBits(200))
                .constant("rates", Map.of("DE", 19))
                .function(
                        "plus",
                        UserFunction.of(LongUnaryOperator.class, new Plus(5)).pure())
                .function("unused", UserFunction.variadic(0, List::size))
                .build();
        return new Object[] {
            engine.compile("plus(010) * $rates(DE) << n", "spare", "n"),
            engine.compileScript("incr n 1_000"),
            BigInt.of(-3).pow(101),
            Value.of(-7),
            Value.of(BigInt.TWO.pow(64)),
            Value.of(-0.0),
            engine.evaluate("[list 010 {a b}]"),
            engine.compileScript("set x 010").run(new HashMap<>())
        };
    }

    private static void assertIsSample(Object[] read) {
        Expression expression = (Expression) read[0];
        assertEquals(List.of("spare", "n"), expression.variables());
        assertEquals(570, expression.evaluate(0, 1).toLong());
        assertFails(() -> expression.evaluate(0, 200), "200 bits");
        assertEquals(
                1_001, ((Script) read[1]).run(new HashMap<>(Map.of("n", 1))).toLong());
        assertEquals(List.of(sample()).subList(2, 8), List.of(read).subList(2, read.length));
        assertEquals(10, ((Value) read[7]).toLong());
    }

    static Object[] businessSample() {
        Engine engine = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .constant("vat", Map.of("DE", new BigDecimal("0.190")))
                .constant(
                        "third",
                        Engine.builder().dialect(Dialect.BUSINESS).build().evaluate("1 / 3"))
                .function("plus", UserFunction.of(LongUnaryOperator.class, new Plus(5)))
                .build();
        return new Object[] {
            engine.compile("net = PLUS(010) * third * 3; net * vat[country]", "country"),
            engine.compileScript("due = addDays(date(2026, 1, 31), n)"),
            engine.evaluate("1.00 / 3"),
            engine.evaluate("[2.50, 10^30 + 0.1, 4, sqrt(2), '007', true, null, {'a': [], 2: {}}]"),
            engine.evaluate("[date(2026, 1, 31), datetime('2026-01-31T12:00'), datetime('2026-01-31T12:00:00.5Z')]")
        };
    }

    private static void assertIsBusinessSample(Object[] read) {
        Engine engine = Engine.builder().dialect(Dialect.BUSINESS).build();
        assertEquals("2.850", ((Expression) read[0]).evaluate("DE").toString());
        assertEquals(
                LocalDate.of(2026, 2, 1),
                ((Script) read[1]).run(new HashMap<>(Map.of("n", 1))).toObject());
        assertEquals("1.00", engine.evaluate("x * 3", Map.of("x", read[2])).toString());
        for (int i = 3; i < read.length; i++) {
            assertEquals(((Value) businessSample()[i]).toObject(), ((Value) read[i]).toObject());
        }
    }

    /** Its name is in the stored sample. */
    record Euros() implements Function<Locale, String>, Serializable {
        @Override
        public String apply(Locale locale) {
            return Currency.getInstance(locale).getCurrencyCode();
        }
    }

    /** Its name and its components are in the stored sample. */
    public record Band(int from, BigDecimal rate) {}

    static Object[] setSample() {
        Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.put("Eur", 19);
        Engine engine = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .adapter(Locale.class, new Euros())
                .constant("vat", anyCase)
                .constant("band", new Band(10, new BigDecimal("0.50")))
                .constant("tags", new LinkedHashSet<>(List.of("a", "b")))
                .build();
        Map<String, String> sources = new LinkedHashMap<>();
        sources.put("gross", "net + tax(net)");
        sources.put("tax(x)", "x * vat[place] / 100");
        sources.put("net", "band.from * band.rate");
        FormulaSet set = engine.compileSet(sources);
        return new Object[] {
            set,
            set.only(List.of("net")),
            set.formula("gross"),
            engine.compile("band.form ?? tags"),
            engine.evaluate("[time('09:30'), duration(1.5, 'hours'), band]"),
            engine.evaluate("tags")
        };
    }

    private static void assertIsSetSample(Object[] read) {
        Map<String, Object> variables = Map.of("place", Locale.GERMANY);
        assertEquals(
                "{gross=5.95, net=5.00}",
                ((FormulaSet) read[0]).evaluate(variables).toString());
        assertEquals(List.of("net"), ((FormulaSet) read[1]).names());
        assertEquals("5.95", ((Expression) read[2]).evaluate(variables).toString());
        assertFails(() -> ((Expression) read[3]).evaluate(), "did you mean \"from\"");
        assertEquals(setSample()[4].toString(), read[4].toString());
        assertTrue(Engine.builder()
                .dialect(Dialect.BUSINESS)
                .build()
                .evaluate("a == b", Map.of("a", read[5], "b", Set.of("b", "a")))
                .toBoolean());
    }

    private static Object[] readSample(String file) throws Exception {
        try (InputStream in = SerializationTest.class.getResourceAsStream(file)) {
            return (Object[]) read(Base64.getMimeDecoder().decode(in.readAllBytes()));
        }
    }

    static byte[] write(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    private static byte[] replace(byte[] bytes, String from, String to) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void travels() throws Exception {
        assertIsSample((Object[]) read(write(sample())));
        assertIsBusinessSample((Object[]) read(write(businessSample())));
        assertIsSetSample((Object[]) read(write(setSample())));
    }

    /** The sample never changes. A new format gets a sample of its own beside it. */
    @Test
    void readsFormatOne() throws Exception {
        assertIsSample(readSample("format-1.base64"));
    }

    @Test
    void readsFormatTwo() throws Exception {
        Object[] read = readSample("format-2.base64");
        assertIsSample((Object[]) read[0]);
        assertIsBusinessSample((Object[]) read[1]);
    }

    @Test
    void readsFormatThree() throws Exception {
        Object[] read = readSample("format-3.base64");
        assertIsSample((Object[]) read[0]);
        assertIsBusinessSample((Object[]) read[1]);
        assertIsSetSample((Object[]) read[2]);
    }

    @Test
    void validatesWhatItReads() throws Exception {
        byte[] stored = write(Engine.create().compile("x + 1"));
        Map<String, byte[]> damaged = Map.of(
                "missing operand", replace(stored, "x + 1", "x + *"),
                "unknown dialect", replace(stored, "STANDARD", "STANDARX"),
                "format 9", replace(stored, "xp\1\0\0\0\3", "xp\1\0\0\0\11"));
        damaged.forEach((complaint, bytes) -> assertMentions(
                assertThrows(InvalidObjectException.class, () -> read(bytes)).getMessage(), complaint));
    }

    @Test
    void namesAFunctionThatCannotTravel() {
        Expression formula = Engine.builder()
                .function("tax", UserFunction.of(LongUnaryOperator.class, x -> x))
                .build()
                .compile("tax(1)");
        assertMentions(
                assertThrows(NotSerializableException.class, () -> write(formula))
                        .getMessage(),
                "function \"tax\"");
    }
}
