package dev.entier.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds {@code BigInt} to {@code BigInteger}. The build runs it again with the lowest thresholds. */
class BigIntPropertiesTest {
    @Provide
    Arbitrary<BigInteger> integers() {
        return Arbitraries.randomValue(random -> Integers.any(random, 9_000));
    }

    @Provide
    Arbitrary<BigInteger> shortIntegers() {
        return Arbitraries.randomValue(random -> Integers.any(random, 1_100));
    }

    @Provide
    Arbitrary<BigInteger> longIntegers() {
        return Arbitraries.randomValue(random -> Integers.any(random, 70_000));
    }

    private static void assertAgrees(BigInteger expected, BigInt actual) {
        assertEquals(expected, actual.toBigInteger());
        assertEquals(BigInt.of(expected), actual);
        assertEquals(BigInt.of(expected).hashCode(), actual.hashCode());
        assertEquals(expected.signum(), actual.signum());
    }

    @Property(tries = 4_000, seed = "1")
    void linearOperations(@ForAll("shortIntegers") BigInteger a, @ForAll("shortIntegers") BigInteger b) {
        BigInt x = BigInt.of(a);
        BigInt y = BigInt.of(b);
        assertAgrees(a.add(b), x.add(y));
        assertAgrees(a.subtract(b), x.subtract(y));
        assertAgrees(a.and(b), x.and(y));
        assertAgrees(a.or(b), x.or(y));
        assertAgrees(a.xor(b), x.xor(y));
        assertAgrees(a.andNot(b), x.andNot(y));
        assertAgrees(a.not(), x.not());
        assertAgrees(a.min(b), x.min(y));
        assertAgrees(a.max(b), x.max(y));
        assertAgrees(BigInteger.ZERO, x.subtract(x));
        assertEquals(a.compareTo(b), x.compareTo(y));
        int count = b.intValue() % 1_300;
        assertAgrees(a.shiftLeft(count), x.shiftLeft(count));
        assertAgrees(a.shiftRight(count), x.shiftRight(count));
        int bit = Math.abs(count);
        assertEquals(a.testBit(bit), x.testBit(bit));
        assertAgrees(a.setBit(bit), x.setBit(bit));
        assertAgrees(a.clearBit(bit), x.clearBit(bit));
    }

    @Property(tries = 4_000, seed = "2")
    void conversions(@ForAll("shortIntegers") BigInteger a) {
        BigInt x = BigInt.of(a);
        assertArrayEquals(a.toByteArray(), x.toByteArray());
        assertEquals(a.bitLength(), x.bitLength());
        assertEquals(a.bitCount(), x.bitCount());
        assertEquals(a.getLowestSetBit(), x.getLowestSetBit());
        assertEquals(a.longValue(), x.longValue());
        assertEquals(a.doubleValue(), x.doubleValue());
        assertEquals(a.floatValue(), x.floatValue());
        if (Double.isFinite(a.doubleValue())) {
            double real = a.doubleValue() / 3;
            assertAgrees(new BigDecimal(real).toBigInteger(), BigInt.truncate(real));
        }
        if (a.bitLength() < 128) {
            assertAgrees(a, BigInt.ofWords(a.shiftRight(64).longValue(), a.longValue()));
        }
    }

    @Property(tries = 3_000, seed = "3")
    void products(@ForAll("integers") BigInteger a, @ForAll("integers") BigInteger b) {
        BigInt x = BigInt.of(a);
        assertAgrees(a.multiply(b), x.multiply(BigInt.of(b)));
        assertAgrees(a.multiply(a), x.multiply(x));
    }

    @Property(tries = 3_000, seed = "4")
    void quotients(@ForAll("integers") BigInteger a, @ForAll("integers") BigInteger b) {
        if (b.signum() == 0) {
            assertThrows(ArithmeticException.class, () -> BigInt.of(a).divide(BigInt.ZERO));
            return;
        }
        // Next to a multiple of the divisor, estimates of the quotient need their rarest corrections.
        BigInteger multiple = a.multiply(b);
        for (BigInteger n : List.of(a, multiple, multiple.subtract(BigInteger.ONE), multiple.add(b.shiftRight(1)))) {
            BigInteger[] expected = n.divideAndRemainder(b);
            boolean away = expected[1].signum() * b.signum() < 0;
            BigInt x = BigInt.of(n);
            BigInt y = BigInt.of(b);
            assertAgrees(expected[0], x.divide(y));
            assertAgrees(expected[1], x.remainder(y));
            assertAgrees(away ? expected[0].subtract(BigInteger.ONE) : expected[0], x.floorDiv(y));
            assertAgrees(away ? expected[1].add(b) : expected[1], x.floorMod(y));
        }
    }

    @Property(tries = 60, seed = "5")
    void longOperands(@ForAll("longIntegers") BigInteger a, @ForAll("longIntegers") BigInteger b) {
        linearOperations(a, b);
        int few = b.intValue() & 63;
        assertAgrees(a.shiftLeft(few), BigInt.of(a).shiftLeft(few));
        assertAgrees(a.shiftRight(few), BigInt.of(a).shiftRight(few));
        products(a, b);
        quotients(a, b);
        numerals(a, 8);
    }

    @Property(tries = 1_500, seed = "6")
    void numerals(@ForAll("integers") BigInteger a, @ForAll int choice) {
        int radix = 2 + Math.floorMod(choice, 35);
        assertEquals(a.toString(radix), BigInt.of(a).toString(radix));
        assertAgrees(a, BigInt.parse(a.toString(radix), radix));
        BigInteger nines = BigInteger.valueOf(radix).pow(a.bitLength() / 5).subtract(BigInteger.valueOf(choice & 1));
        assertEquals(nines.toString(radix), BigInt.of(nines).toString(radix));
        assertAgrees(nines, BigInt.parse("+000" + nines.toString(radix).toUpperCase(Locale.ROOT), radix));
    }

    @Property(tries = 1_500, seed = "7")
    void roots(@ForAll("integers") BigInteger a) {
        BigInteger square = a.multiply(a);
        for (BigInteger n : List.of(a.abs(), square, square.add(a.abs().shiftLeft(1)))) {
            BigInt[] found = BigInt.of(n).sqrtAndRemainder();
            BigInteger root = found[0].toBigInteger();
            BigInteger rest = n.subtract(root.multiply(root));
            assertAgrees(rest, found[1]);
            assertTrue(rest.signum() >= 0 && rest.compareTo(root.shiftLeft(1)) <= 0);
        }
    }

    @Property(tries = 1_500, seed = "8")
    void divisors(
            @ForAll("shortIntegers") BigInteger p,
            @ForAll("shortIntegers") BigInteger q,
            @ForAll("shortIntegers") BigInteger common) {
        BigInteger a = p.multiply(common);
        BigInteger b = q.multiply(common);
        assertAgrees(a.gcd(b), BigInt.of(a).gcd(BigInt.of(b)));
        BigInt.Bezout found = BigInt.of(a).extendedGcd(BigInt.of(b));
        assertAgrees(a.gcd(b), found.gcd());
        assertAgrees(a.gcd(b), BigInt.of(a).multiply(found.x()).add(BigInt.of(b).multiply(found.y())));
        assertAgrees(p.multiply(q).abs(), BigInt.of(p).lcm(BigInt.of(q)).multiply(BigInt.of(p.gcd(q))));
        if (q.signum() > 0 && p.gcd(q).equals(BigInteger.ONE)) {
            assertAgrees(p.modInverse(q), BigInt.of(p).modInverse(BigInt.of(q)));
        } else {
            assertThrows(ArithmeticException.class, () -> BigInt.of(p).modInverse(BigInt.of(q)));
        }
    }

    @Property(tries = 800, seed = "9")
    void powers(
            @ForAll("shortIntegers") BigInteger base,
            @ForAll("shortIntegers") BigInteger exponent,
            @ForAll("shortIntegers") BigInteger m) {
        BigInteger modulus = m.abs().max(BigInteger.ONE);
        assertAgrees(
                base.modPow(exponent.abs(), modulus),
                BigInt.of(base).modPow(BigInt.of(exponent.abs()), BigInt.of(modulus)));
        int small = exponent.intValue() & 15;
        assertAgrees(base.pow(small), BigInt.of(base).pow(small));
    }

    /** Long enough for the half gcd and the transform, and checked by Bezout's identity, which is quick. */
    @Property(tries = 30, seed = "10")
    void longDivisors(
            @ForAll("longIntegers") BigInteger p,
            @ForAll("longIntegers") BigInteger q,
            @ForAll("integers") BigInteger common) {
        BigInteger a = p.multiply(common);
        BigInteger b = q.multiply(common);
        BigInt.Bezout found = BigInt.of(a).extendedGcd(BigInt.of(b));
        BigInteger gcd =
                a.multiply(found.x().toBigInteger()).add(b.multiply(found.y().toBigInteger()));
        assertAgrees(gcd, BigInt.of(a).gcd(BigInt.of(b)));
        for (BigInteger n : List.of(a, b)) {
            assertEquals(0, (gcd.signum() == 0 ? n : n.mod(gcd)).signum());
        }
    }
}
