package dev.entier.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.runtime.magnitude.TwoWords;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TwoWordsTest {
    private final Random random = new Random(3);

    private static long high(BigInteger n) {
        return n.shiftRight(64).longValue();
    }

    private BigInteger fitting(int bits) {
        BigInteger n;
        do {
            n = Integers.any(random, bits + 2).add(BigInteger.valueOf(random.nextInt(3) - 1));
        } while (n.bitLength() > bits);
        return n;
    }

    @Test
    void dividesForEverySign() {
        for (int i = 0; i < 400_000; i++) {
            BigInteger d = fitting(63);
            BigInteger n = i % 2 == 0 ? fitting(127) : d.multiply(fitting(63)).add(fitting(i % 4 == 1 ? 1 : 63));
            if (d.signum() == 0) {
                continue;
            }
            BigInteger rest =
                    d.signum() > 0 ? n.mod(d) : n.negate().mod(d.negate()).negate();
            BigInteger quotient = n.subtract(rest).divide(d);
            Supplier<String> operands = () -> n + " by " + d;
            assertEquals(rest.longValue(), TwoWords.floorModulo(high(n), n.longValue(), d.longValue()), operands);
            assertEquals(
                    quotient.bitLength() < 64 ? quotient.longValue() : TwoWords.NO_QUOTIENT,
                    TwoWords.floorDivide(high(n), n.longValue(), d.longValue()),
                    operands);
        }
    }

    @Test
    void takesRemaindersAtTheEdgesOfTheShortCut() {
        for (int i = 0; i < 200_000; i++) {
            BigInteger d = new BigInteger(45 + random.nextInt(19), random).setBit(0);
            BigInteger n = new BigInteger(106 + random.nextInt(8), random).multiply(BigInteger.valueOf(1 - (i & 2)));
            assertEquals(n.mod(d).longValue(), TwoWords.floorModulo(high(n), n.longValue(), d.longValue()));
        }
    }

    @Test
    void comparesAndShifts() {
        for (int i = 0; i < 100_000; i++) {
            BigInteger a = fitting(127);
            BigInteger b = i % 8 == 0 ? a : fitting(127);
            assertEquals(a.compareTo(b), Long.signum(TwoWords.compare(high(a), a.longValue(), high(b), b.longValue())));
            int count = i % 128;
            assertEquals(a.shiftRight(count).longValue(), TwoWords.shiftRightLow(high(a), a.longValue(), count));
            assertEquals(high(a.shiftRight(count)), TwoWords.shiftRightHigh(high(a), count));
        }
    }
}
