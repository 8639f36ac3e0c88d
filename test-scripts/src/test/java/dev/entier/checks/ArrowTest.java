package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Column;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.DecimalVector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns of 128 bits are Arrow's own buffers, in and out. */
class ArrowTest {
    private static final int ROWS = 2_500;
    private static final Engine ENGINE = Levels.builder().build();

    private final RootAllocator allocator = new RootAllocator();
    private final List<DecimalVector> vectors = new ArrayList<>();
    private final Random random = new Random(1);

    @AfterEach
    void close() {
        vectors.forEach(DecimalVector::close);
        allocator.close();
    }

    private DecimalVector vector(int rows, int places, IntFunction<BigDecimal> cell) {
        DecimalVector vector = new DecimalVector("x", allocator, 38, places);
        vectors.add(vector);
        for (int row = 0; row < rows; row++) {
            vector.setSafe(row, cell.apply(row).setScale(places));
        }
        vector.setValueCount(rows);
        return vector;
    }

    private static ByteBuffer bytes(DecimalVector vector) {
        return vector.getDataBuffer().nioBuffer(0, vector.getValueCount() * DecimalVector.TYPE_WIDTH);
    }

    private static Column column(DecimalVector vector) {
        return Column.ofDecimal128(bytes(vector), vector.getScale());
    }

    /** Cents, then four places, and now and then an amount that no word holds. */
    private BigDecimal price(int row) {
        return row % 97 == 0
                ? new BigDecimal(new BigInteger(80, random).negate(), 18)
                : BigDecimal.valueOf(random.nextInt(-99, 9_999_999), row < 1_100 ? 2 : 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "round(a * n * (1 - b), 2) | 18",
                "round(a / (1 + b), 18, 'down') | 18",
                "a + n - b | 30",
                "a > n ? trunc(a) : -n | 0",
                "round(a * b, 10) + size(text(a)) | 12",
                "floor(a / 7, 3) | 3"
            })
    void everyRowIsWhatEvaluateGives(String source, int places) {
        DecimalVector a = vector(ROWS, 18, this::price);
        DecimalVector b = vector(ROWS, 30, row -> BigDecimal.valueOf(random.nextInt(30), 2));
        long[] n = random.longs(ROWS, -3, 50).toArray();
        DecimalVector out = vector(ROWS, places, row -> BigDecimal.ONE);
        Expression formula = ENGINE.compile(source, "a", "b", "n");
        Expression reference =
                Levels.builder().backend(Backend.INTERPRETER).build().compile(source, "a", "b", "n");
        Column[] columns = {column(a), column(b), Column.of(n)};
        double[] reals = new double[ROWS];
        formula.evaluateColumns(bytes(out), places, columns);
        formula.evaluateColumns(reals, columns);
        Column exact = formula.evaluateColumns(columns);
        for (int row = 0; row < ROWS; row++) {
            Value expected = reference.evaluate(a.getObject(row), b.getObject(row), n[row]);
            assertEquals(expected.toBigDecimal().setScale(places), out.getObject(row), "row " + row);
            assertEquals(expected.toString(), exact.get(row).toString(), "row " + row);
            assertEquals(expected.toDouble(), reals[row], "row " + row);
        }
    }

    @Test
    void anErrorNamesItsRowAndLeavesAnInputAsItWas() {
        DecimalVector a = vector(3, 18, row -> BigDecimal.valueOf(2 - row));
        DecimalVector out = vector(3, 18, row -> BigDecimal.TEN.negate());
        Expression inverse = ENGINE.compile("1 / a");
        for (DecimalVector target : List.of(a, out)) {
            String message = assertThrows(
                            EntierException.class, () -> inverse.evaluateColumns(bytes(target), 18, column(a)))
                    .getMessage();
            assertTrue(message.contains("in row 2"), message);
        }
        assertEquals(
                List.of(2.0, 0.5, -10.0),
                Stream.of(a.getObject(0), out.getObject(0), out.getObject(2))
                        .map(BigDecimal::doubleValue)
                        .toList());

        ENGINE.compile("a * 3").evaluateColumns(bytes(a), 18, column(a));
        assertEquals(new BigDecimal(6).setScale(18), a.getObject(0));
    }

    @ParameterizedTest
    @CsvSource({"a / 3, needs more than 18 places", "a * 10^20, more than the 38 digits"})
    void aResultThatDoesNotFitIsRefused(String source, String complaint) {
        Column one = column(vector(1, 18, row -> BigDecimal.ONE));
        String message = assertThrows(
                        EntierException.class,
                        () -> ENGINE.compile(source).evaluateColumns(ByteBuffer.allocate(16), 18, one))
                .getMessage();
        assertTrue(message.contains(complaint), message);
    }

    @Test
    void aBufferIsWholeRowsFromItsPosition() {
        ByteBuffer out = ByteBuffer.allocate(40).position(8);
        Engine.create().compile("x * x * x").evaluateColumns(out, 2, Column.of(new long[] {-3, 1L << 30}));
        assertEquals(8, out.position());
        assertEquals("-27.00", Column.ofDecimal128(out, 2).get(0).toString());
        assertEquals(
                BigInteger.TWO.pow(90) + ".00",
                Column.ofDecimal128(out, 2).get(1).toString());
        assertThrows(IllegalArgumentException.class, () -> Column.ofDecimal128(out.position(0), 2));
    }
}
