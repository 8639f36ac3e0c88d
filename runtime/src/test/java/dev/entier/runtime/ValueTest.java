package dev.entier.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1.0",
        "-0.0, -0.0",
        "1e16, 10000000000000000.0",
        "1e17, 1e+17",
        "0.0001, 0.0001",
        "0.00001, 1e-5",
        "2e23, 2e+23",
        "1e23, 1e+23",
        "4.9e-324, 5e-324",
        "18446744073709551616, 1.8446744073709552e+19",
        "-Infinity, -Inf"
    })
    void printsDoublesInTclsLayout(double value, String expected) {
        assertEquals(expected, Value.of(value).toString());
    }

    @Test
    void printsTheShortestDigitsThatReadBack() {
        Random random = new Random(4);
        for (int i = 0; i < 20_000; i++) {
            double value = i < 2_098 ? Math.scalb(1.0, i - 1_074) : Double.longBitsToDouble(random.nextLong() >>> 1);
            if (!Double.isFinite(value)) {
                continue;
            }
            String text = Value.of(value).toString();
            assertEquals(value, Value.of(text).toDouble());
            int digits = new BigDecimal(text).stripTrailingZeros().precision();
            for (RoundingMode mode :
                    digits > 1 ? List.of(RoundingMode.UP, RoundingMode.DOWN) : List.<RoundingMode>of()) {
                BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, mode));
                assertNotEquals(value, Double.parseDouble(shorter.toString()), text);
            }
        }
    }

    @Test
    void keepsTheSpellingOfText() {
        Value hex = Value.of("0x10");
        assertEquals(Value.Kind.LONG, hex.kind());
        assertEquals(16, hex.toLong());
        assertEquals("0x10", hex.toString());
        assertNotEquals(Value.of(16), hex);
        assertEquals(Value.of(16), Value.of("16"));
        assertEquals(Value.of(16).hashCode(), Value.of("16").hashCode());
    }

    @Test
    void holdsEveryIntegerThatFitsAsALong() {
        assertEquals(
                Value.Kind.LONG, Value.of(BigInteger.valueOf(Long.MIN_VALUE)).kind());
        assertEquals(Value.Kind.BIG_INTEGER, Value.of(BigInteger.TWO.pow(63)).kind());
    }

    @Test
    void refusesConversionsThatWouldLoseSomething() {
        assertThrows(EntierException.class, () -> Value.of(2.0).toLong());
        assertThrows(EntierException.class, () -> Value.of(2.0).toBigInteger());
        assertThrows(
                EntierException.class, () -> Value.of(BigInteger.TWO.pow(63)).toLong());
        assertThrows(
                EntierException.class, () -> Value.of(BigInteger.TWO.pow(1024)).toDouble());
        assertThrows(EntierException.class, () -> Value.of(Double.NaN).toDouble());
        assertThrows(EntierException.class, () -> Value.of("maybe").toBoolean());
        assertEquals(8.0, Value.of("010").toDouble());
        assertEquals(1e50, Value.of("9".repeat(50)).toDouble());
    }

    @Test
    void printsListsThatReadBack() {
        Random random = new Random(5);
        String alphabet = "a{}\\\" \n[$#;]";
        for (int i = 0; i < 20_000; i++) {
            List<Value> elements = new ArrayList<>();
            for (int n = random.nextInt(4); n > 0; n--) {
                StringBuilder text = new StringBuilder();
                random.ints(random.nextInt(5), 0, alphabet.length()).forEach(c -> text.append(alphabet.charAt(c)));
                elements.add(Value.of(text.toString()));
            }
            assertEquals(elements, Value.of(Value.of(elements).toString()).toList());
        }
    }
}
