package dev.entier;

import static dev.entier.Checks.BYTECODE;
import static dev.entier.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Column;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(GeneratedClasses.class)
class ColumnsTest {
    private static final int ROWS = 20_000;

    /** Returns words whose width changes every few blocks, with an extreme one now and then. */
    private static long[] words(int seed) {
        Random random = new Random(seed);
        long[] words = new long[ROWS];
        for (int i = 0, bits = 0; i < ROWS; i++) {
            bits = i % 2_500 == 0 ? 1 + random.nextInt(50) : bits;
            words[i] = random.nextInt(3_000) == 0 ? Long.MIN_VALUE + random.nextInt(3) - 1 : random.nextLong() >> -bits;
        }
        return words;
    }

    @Test
    void chainsExactColumns() {
        long[] a = words(1);
        long[] b = words(2);
        Column product = BYTECODE.compile("a * b").evaluateColumns(Column.of(a), Column.of(b));
        Column chained = BYTECODE.compile("p * 3 - p + a * p").evaluateColumns(product, Column.of(a));
        assertEquals(ROWS, chained.size());
        for (int i = 0; i < ROWS; i++) {
            BigInteger p = BigInteger.valueOf(a[i]).multiply(BigInteger.valueOf(b[i]));
            assertEquals(p, product.get(i).toBigInteger());
            assertEquals(
                    p.multiply(BigInteger.valueOf(a[i]).add(BigInteger.TWO)),
                    chained.get(i).toBigInteger());
        }
    }

    @Test
    void isExactAtEveryEdgeOfABound() {
        Expression product = BYTECODE.compile("a * b");
        for (int bits = 0; bits < 64; bits++) {
            for (long x : new long[] {(1L << bits) - 1, 1L << bits, -(1L << bits), ~(1L << bits)}) {
                for (long y :
                        new long[] {1L << Math.max(0, 62 - bits), -1L << (63 - bits), -1L << Math.max(0, 62 - bits)}) {
                    Column result = product.evaluateColumns(Column.of(new long[] {x}), Column.of(new long[] {y}));
                    assertEquals(
                            BigInteger.valueOf(x).multiply(BigInteger.valueOf(y)),
                            result.get(0).toBigInteger());
                }
            }
        }
    }

    @Test
    void givesDoublesAndText() {
        Column x = Column.of(new double[] {1, 4});
        double[] out = new double[2];
        BYTECODE.compile("x > 2 ? sqrt(x) : n").evaluateColumns(out, x, Column.of(new long[] {7, 8}));
        assertArrayEquals(new double[] {7, 2}, out);
        assertEquals("0.5", BYTECODE.compile("x / 2").evaluateColumns(x).get(0).toString());
        assertEquals(
                "big",
                BYTECODE.compile("x > 2 ? {big} : 0").evaluateColumns(x).get(1).toString());
    }

    @Test
    void overwritesAnInputOnlyWhenEveryRowSucceeds() {
        long[] a = LongStream.range(0, ROWS).toArray();
        assertFails(
                () -> BYTECODE.compile("1 / (a - 5000)").evaluateColumns(a, Column.of(a)),
                "divide by zero",
                "row 5000");
        assertFails(() -> BYTECODE.compile("a << 50").evaluateColumns(a, Column.of(a)), "does not fit", "row 8192");
        BYTECODE.compile("a * 2**62 / 2**61").evaluateColumns(a, Column.of(a));
        assertArrayEquals(LongStream.range(0, ROWS).map(i -> 2 * i).toArray(), a);
    }

    @Test
    void refusesColumnsThatDoNotMatch() {
        Expression sum = BYTECODE.compile("a + b");
        Column two = Column.of(new long[2]);
        assertFails(() -> sum.evaluateColumns(two, Column.of(new long[3])), "\"b\" has 3 rows, not 2");
        assertFails(() -> sum.evaluateColumns(new long[1], two, two), "unequal length");
        assertFails(() -> sum.evaluateColumns(two), "wrong number of columns");
        assertEquals(
                0,
                sum.evaluateColumns(Column.of(new long[0]), Column.of(new long[0]))
                        .size());
    }

    @Test
    void callsAnImpureFunctionOnceARow() {
        AtomicLong calls = new AtomicLong();
        Engine engine = Engine.builder()
                .function("next", UserFunction.of(LongSupplier.class, calls::incrementAndGet))
                .build();
        long[] out = new long[3];
        engine.compile("next() * x / x").evaluateColumns(out, Column.of(new long[] {1, Long.MAX_VALUE, 1}));
        assertArrayEquals(new long[] {1, 2, 3}, out);
    }

    @Test
    void aRowThatFallsBackMayBeOfAnotherKindThanTheFastPathGives() {
        Column squares = BYTECODE.compile("x * x").evaluateColumns(Column.of(new long[] {3, 40_000_000_001L}));
        Column chosen = BYTECODE.compile("abs(x) >> 64 ? x : 0.5").evaluateColumns(squares);
        assertEquals("0.5 1600000000080000000001", chosen.get(0) + " " + chosen.get(1));
    }
}
