package dev.entier.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BigIntTest {
    @Test
    void multipliesAllOnesAtTheLargestDefaultSize() {
        // Every coefficient of the transform's convolution is then as large as it can be.
        int bits = Limits.DEFAULT.maxIntegerBits();
        BigInt ones = BigInt.ONE.shiftLeft(bits).subtract(BigInt.ONE);
        BigInt square = BigInt.ONE
                .shiftLeft(2 * bits)
                .subtract(BigInt.ONE.shiftLeft(bits + 1))
                .add(BigInt.ONE);
        assertEquals(0, square.compareTo(ones.multiply(ones)));
        assertEquals(0, square.subtract(ones).compareTo(ones.multiply(ones.subtract(BigInt.ONE))));
    }

    @Test
    void multipliesAllOnesAtEveryLengthOfTransform() {
        for (int bits = 10_000; bits < 3_000_000; bits += bits / 14) {
            BigInt ones = BigInt.ONE.shiftLeft(bits).subtract(BigInt.ONE);
            assertEquals(0, ones.shiftLeft(bits).subtract(ones).compareTo(ones.multiply(ones)), bits + " bits");
        }
    }

    @Test
    void agreesWithBigIntegerOnHugeOperands() {
        Random random = new Random(1);
        BigInteger a = new BigInteger(900_000, random);
        BigInteger b = new BigInteger(400_000, random);
        assertEquals(a.multiply(b), BigInt.of(a).multiply(BigInt.of(b)).toBigInteger());
        assertEquals(a.mod(b), BigInt.of(a).mod(BigInt.of(b)).toBigInteger());
        assertEquals(a.divide(b), BigInt.of(a).divide(BigInt.of(b)).toBigInteger());
        assertEquals(a.toString(), BigInt.of(a).toString());
        assertEquals(a, BigInt.parse(a.toString()).toBigInteger());
        assertEquals(b, BigInt.of(b.multiply(b).add(b)).sqrt().toBigInteger());
    }

    @Test
    void findsTheSamePrimesAsBigInteger() {
        for (BigInteger start : List.of(BigInteger.ZERO, BigInteger.TWO.pow(32), BigInteger.TWO.pow(127))) {
            for (int i = -20; i < 12_000; i++) {
                BigInteger n = start.add(BigInteger.valueOf(i));
                assertEquals(
                        n.signum() > 0 && n.isProbablePrime(50), BigInt.of(n).isProbablePrime(), n::toString);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2047",
                "1194649",
                "12327121",
                "3215031751",
                "3825123056546413051",
                "318665857834031151167461",
                "5459",
                "5777",
                "10877",
                "1711469",
                "2263127"
            })
    void refusesPseudoprimesToEachHalfOfTheTest(String composite) {
        assertFalse(BigInt.parse(composite).isProbablePrime());
    }

    @Test
    void jacobiSymbolFollowsEulersCriterion() {
        BigInteger p = BigInteger.TWO.pow(89).subtract(BigInteger.ONE);
        BigInteger q = BigInteger.valueOf(1_000_033);
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            BigInteger a = Integers.any(random, 200);
            assertEquals(legendre(a, p) * legendre(a, q), BigInt.of(a).jacobi(BigInt.of(p.multiply(q))));
        }
    }

    private static int legendre(BigInteger a, BigInteger prime) {
        BigInteger power = a.modPow(prime.shiftRight(1), prime);
        return power.bitLength() > 1 ? -1 : power.intValue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "+-1", "12a", " 1", "1_0", "0x10"})
    void refusesBadNumerals(String text) {
        assertThrows(NumberFormatException.class, () -> BigInt.parse(text));
    }

    @Test
    void refusesWhatBigIntegerRefuses() {
        assertThrows(ArithmeticException.class, () -> BigInt.TEN.pow(-1));
        assertThrows(ArithmeticException.class, () -> BigInt.TEN.pow(Integer.MAX_VALUE));
        assertThrows(ArithmeticException.class, () -> BigInt.TEN.shiftLeft(Integer.MAX_VALUE));
        assertThrows(ArithmeticException.class, () -> BigInt.of(-1).sqrt());
        assertThrows(ArithmeticException.class, () -> BigInt.TEN.mod(BigInt.of(-3)));
        assertThrows(ArithmeticException.class, () -> BigInt.TWO.pow(63).longValueExact());
        assertEquals(Long.MIN_VALUE, BigInt.of(-2).pow(63).longValueExact());
    }

    @Test
    void hasEveryMethodOfBigIntegerInJava17() {
        Set<String> missing = new TreeSet<>();
        Stream.of(BigInteger.class.getMethods()).forEach(method -> missing.add(method.getName()));
        Stream.of(BigInt.class.getMethods()).forEach(method -> missing.remove(method.getName()));
        missing.removeAll(List.of("parallelMultiply", "nthRoot", "nthRootAndRemainder", "rootn", "rootnAndRemainder"));
        assertEquals(Set.of(), missing);
    }

    @Test
    void narrowsExactly() {
        assertEquals(Short.MIN_VALUE, BigInt.valueOf(-32_768).shortValueExact());
        assertEquals(Byte.MAX_VALUE, BigInt.valueOf(127).byteValueExact());
        assertThrows(ArithmeticException.class, BigInt.valueOf(32_768)::shortValueExact);
        assertThrows(ArithmeticException.class, BigInt.valueOf(-129)::byteValueExact);
        assertThrows(ArithmeticException.class, BigInt.TWO.pow(64)::byteValueExact);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 60, 64, 200})
    void findsAPrimeOfAGivenLength(int bits) {
        BigInteger prime = BigInt.probablePrime(bits, new Random(bits)).toBigInteger();
        assertEquals(bits, prime.bitLength());
        assertTrue(prime.isProbablePrime(50));
        assertThrows(ArithmeticException.class, () -> BigInt.probablePrime(1, new Random(bits)));
    }
}
