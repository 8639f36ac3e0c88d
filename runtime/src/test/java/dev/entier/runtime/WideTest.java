package dev.entier.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.runtime.number.Wide;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.JavaNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the integers of four limbs, and the readers of wide decimals, to the JDK's. */
class WideTest {
    private final Random random = new Random(1);

    /** Runs of ones and of zeros are where carries go wrong. */
    private BigInteger any(int mostBits) {
        int bits = random.nextInt(mostBits);
        BigInteger size = switch (random.nextInt(4)) {
            case 0 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
            case 1 ->
                BigInteger.TEN
                        .pow(bits * 3 / 10)
                        .multiply(BigInteger.valueOf(random.nextInt(11)))
                        .shiftRight(1);
            default -> new BigInteger(bits, random);
        };
        return random.nextBoolean() ? size : size.negate();
    }

    private static void assertHolds(BigInteger expected, Wide wide, int sureBits) {
        if (wide != null || expected.bitLength() < sureBits) {
            assertEquals(expected, wide.toBigInteger());
            assertEquals(BigInt.of(expected), wide.toBigInt());
            assertEquals(expected.abs().bitLength() < 64 ? expected.longValue() : Long.MIN_VALUE, wide.toWord());
        }
    }

    @Test
    void arithmeticIsThatOfBigInteger() {
        for (int i = 0; i < 100_000; i++) {
            BigInteger a = any(237);
            BigInteger b = random.nextInt(9) == 0 ? a.negate().add(any(5)) : any(random.nextBoolean() ? 130 : 237);
            assertHolds(a.add(b), Wide.of(a).plus(Wide.of(b)), Wide.BITS);
            assertHolds(a.multiply(b), Wide.of(a).times(Wide.of(b)), Wide.BITS - 1);
            assertEquals(a.compareTo(b), Long.signum(Wide.of(a).compare(Wide.of(b))));
            long divisor = random.nextBoolean() ? 1 : Math.max(1, any(57).abs().longValue());
            int exponent = random.nextInt(3) * random.nextInt(25);
            RoundingMode mode = RoundingMode.values()[random.nextInt(7)];
            assertHolds(
                    new BigDecimal(a, exponent)
                            .divide(BigDecimal.valueOf(divisor), 0, mode)
                            .toBigInteger(),
                    Wide.of(a).divide(divisor, exponent, mode),
                    Wide.BITS);
            if (b.signum() != 0) {
                assertHolds(
                        new BigDecimal(a).divide(new BigDecimal(b), 0, mode).toBigInteger(),
                        Wide.of(a).over(Wide.of(b), mode),
                        Wide.BITS);
            }
        }
    }

    @Test
    void paddedDecimalsAndEndlessQuotientsKeepTheirDigits() {
        for (int i = 0; i < 50_000; i++) {
            BigDecimal padded = new BigDecimal(any(80), random.nextInt(12)).setScale(12 + random.nextInt(28));
            assertEquals(padded, JavaNumbers.toBigDecimal(Context.ofHost(), JavaNumbers.of(Context.ofHost(), padded)));
            long top = any(64).longValue();
            long bottom = Math.max(1, any(62).abs().longValue());
            BigDecimal endless = JavaNumbers.ofEndless(top, bottom, 2);
            if (endless != null) {
                assertEquals(
                        BigDecimal.valueOf(top, 2).divide(BigDecimal.valueOf(bottom), MathContext.DECIMAL128), endless);
            }
        }
    }
}
