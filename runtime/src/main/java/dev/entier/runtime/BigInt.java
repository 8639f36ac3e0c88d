package dev.entier.runtime;

import dev.entier.runtime.magnitude.Bitwise;
import dev.entier.runtime.magnitude.Division;
import dev.entier.runtime.magnitude.Lehmer;
import dev.entier.runtime.magnitude.Magnitudes;
import dev.entier.runtime.magnitude.ModularPower;
import dev.entier.runtime.magnitude.Multiplication;
import dev.entier.runtime.magnitude.Parsing;
import dev.entier.runtime.magnitude.Printing;
import dev.entier.runtime.magnitude.Quotient;
import dev.entier.runtime.magnitude.SquareRoot;
import dev.entier.runtime.magnitude.TwoWords;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.math.BigInteger;
import java.util.Random;

/**
 * An immutable integer of any size.
 *
 * <p>Methods named as in {@link BigInteger} mean the same and throw the same {@link ArithmeticException}s, but
 * {@link #hashCode} differs. Unlike a formula they are not bound by {@link Limits}. No operation takes constant time.
 */
public final class BigInt extends Number implements Comparable<BigInt> {
    /** The number 0. */
    public static final BigInt ZERO = new BigInt(0, new long[0]);

    /** The number 1. */
    public static final BigInt ONE = of(1);

    /** The number 2. */
    public static final BigInt TWO = of(2);

    /** The number 10. */
    public static final BigInt TEN = of(10);

    private static final long serialVersionUID = 1;

    /** Leaves room to count in an {@code int} the bits of the limbs that intermediate results add. */
    private static final long MAX_BITS = Integer.MAX_VALUE - 1024L;

    // Not transient, although a stream gets a proxy: a copy that is made field by field must be the same number.
    private final int sign;
    private final long[] limbs;

    /** The bit length once it is known, which each check of a limit asks for. Threads may race on it. */
    private transient int knownLength;

    /**
     * The answer of {@link #extendedGcd}: {@code a * x + b * y = gcd}.
     *
     * @param gcd the greatest common divisor of a and b
     * @param x the factor of a
     * @param y the factor of b
     */
    public record Bezout(BigInt gcd, BigInt x, BigInt y) {}

    private BigInt(int sign, long[] limbs) {
        this.sign = sign;
        this.limbs = limbs;
    }

    private static BigInt signed(int sign, long[] limbs) {
        int size = Magnitudes.size(limbs);
        return size == 0 ? ZERO : new BigInt(sign, Magnitudes.compact(limbs, size));
    }

    /** Returns the integer of the same value. */
    public static BigInt of(long value) {
        return new BigInt(Long.signum(value), Magnitudes.of(Math.abs(value)));
    }

    /** Returns the integer of the same value. */
    public static BigInt of(BigInteger value) {
        int bits = value.bitLength();
        if (bits < 2 * Long.SIZE) {
            long low = value.longValue();
            return bits < Long.SIZE ? of(low) : ofWords(TwoWords.highWord(value, bits, low), low);
        }
        return fromByteArray(value.toByteArray());
    }

    /** Does what {@link #of(long)} does, under {@code BigInteger}'s name for it. */
    public static BigInt valueOf(long value) {
        return of(value);
    }

    /** Returns a random integer of exactly so many bits, 2 or more, that {@linkplain #isProbablePrime() is prime}. */
    public static BigInt probablePrime(int bitLength, Random random) {
        if (bitLength < 2) {
            throw new ArithmeticException("a prime has at least 2 bits");
        }
        checkSize(bitLength);
        byte[] bytes = new byte[bitLength / Byte.SIZE + 1];
        while (true) {
            random.nextBytes(bytes);
            bytes[0] &= (byte) ((1 << (bitLength % Byte.SIZE)) - 1);
            BigInt candidate = fromByteArray(bytes).setBit(bitLength - 1);
            if (candidate.isProbablePrime()) {
                return candidate;
            }
        }
    }

    /** Returns the integer whose 128 bits of two's complement are these words. */
    public static BigInt ofWords(long high, long low) {
        if (high < 0) {
            return new BigInt(-1, Magnitudes.of(low == 0 ? -high : ~high, -low));
        }
        return new BigInt((high | low) == 0 ? 0 : 1, Magnitudes.of(high, low));
    }

    /** Returns the whole part of a finite double, exactly. */
    public static BigInt truncate(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(value + " has no whole part");
        }
        int shift = Math.max(0, Math.getExponent(value) - 62);
        return of((long) Math.scalb(value, -shift)).shiftLeft(shift);
    }

    /** Reads the big-endian two's complement that {@link #toByteArray} gives. */
    public static BigInt fromByteArray(byte[] bytes) {
        if (bytes.length == 0) {
            throw new NumberFormatException("an integer needs at least one byte");
        }
        checkSize((long) bytes.length * Byte.SIZE);
        return signed(bytes[0] < 0 ? -1 : 1, Bitwise.fromBytes(bytes));
    }

    /** Reads an optional sign and decimal digits, or throws {@link NumberFormatException}. */
    public static BigInt parse(String text) {
        return parse(text, 10);
    }

    /** Reads an optional sign and digits in a radix from 2 to 36, or throws {@link NumberFormatException}. */
    public static BigInt parse(String text, int radix) {
        if (!isRadix(radix)) {
            throw new NumberFormatException("radix " + radix + " is not from 2 to 36");
        }
        boolean negative = text.startsWith("-");
        int start = negative || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException("no digits in \"" + text + "\"");
        }
        checkSize((long) text.length() * (Integer.SIZE - Integer.numberOfLeadingZeros(radix - 1)));
        return signed(negative ? -1 : 1, Parsing.parse(text, start, text.length(), radix));
    }

    /** Returns {@code this + other}. */
    public BigInt add(BigInt other) {
        return plus(other.sign, other.limbs);
    }

    /** Returns {@code this - other}. */
    public BigInt subtract(BigInt other) {
        return plus(-other.sign, other.limbs);
    }

    private BigInt plus(int otherSign, long[] other) {
        if (sign == otherSign) {
            return new BigInt(sign, Magnitudes.add(limbs, other));
        }
        return Magnitudes.compare(limbs, other) > 0
                ? signed(sign, Magnitudes.subtract(limbs, other))
                : signed(otherSign, Magnitudes.subtract(other, limbs));
    }

    /** Returns {@code this * other}. */
    public BigInt multiply(BigInt other) {
        if (limbs.length + other.limbs.length > MAX_BITS / Long.SIZE) {
            checkSize((long) bitLength() + other.bitLength());
        }
        return new BigInt(sign * other.sign, Multiplication.multiply(limbs, other.limbs));
    }

    /** Returns the quotient, rounded towards zero. */
    public BigInt divide(BigInt divisor) {
        return signed(sign * divisor.sign, divideMagnitudes(divisor).quotient());
    }

    /** Returns what {@link #divide} leaves, which has the sign of this integer. */
    public BigInt remainder(BigInt divisor) {
        return signed(sign, divideMagnitudes(divisor).remainder());
    }

    /** Returns the results of {@link #divide} and {@link #remainder}, in that order. */
    public BigInt[] divideAndRemainder(BigInt divisor) {
        Quotient result = divideMagnitudes(divisor);
        return new BigInt[] {signed(sign * divisor.sign, result.quotient()), signed(sign, result.remainder())};
    }

    /** Returns the quotient, rounded down as {@code /} does in a formula. */
    public BigInt floorDiv(BigInt divisor) {
        Quotient result = divideMagnitudes(divisor);
        boolean away = sign != divisor.sign && Magnitudes.size(result.remainder()) > 0;
        return signed(sign * divisor.sign, away ? Magnitudes.increment(result.quotient()) : result.quotient());
    }

    /** Returns what {@link #floorDiv} leaves, which has the divisor's sign as {@code %} does in a formula. */
    public BigInt floorMod(BigInt divisor) {
        BigInt rest = remainder(divisor);
        return rest.sign == -divisor.sign ? rest.add(divisor) : rest;
    }

    /** Returns the least natural number congruent to this one, for a positive modulus. */
    public BigInt mod(BigInt modulus) {
        if (modulus.sign <= 0) {
            throw new ArithmeticException("modulus not positive");
        }
        return floorMod(modulus);
    }

    private Quotient divideMagnitudes(BigInt divisor) {
        if (divisor.sign == 0) {
            throw new ArithmeticException("divide by zero");
        }
        return Division.divide(limbs, divisor.limbs);
    }

    /** Returns a power, for an exponent of 0 or more. */
    public BigInt pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("negative exponent");
        }
        if (sign == 0) {
            return exponent == 0 ? ONE : ZERO;
        }
        checkSize((long) (Magnitudes.log2(limbs) * exponent));
        return signed((exponent & 1) == 0 ? 1 : sign, Multiplication.power(limbs, exponent));
    }

    /** Returns the floor of the square root of a natural number. */
    public BigInt sqrt() {
        return signed(1, root().root());
    }

    /** Returns {@link #sqrt} and what its square leaves, in that order. */
    public BigInt[] sqrtAndRemainder() {
        SquareRoot root = root();
        return new BigInt[] {signed(1, root.root()), signed(1, root.remainder())};
    }

    private SquareRoot root() {
        if (sign < 0) {
            throw new ArithmeticException("square root of negative argument");
        }
        return SquareRoot.of(limbs);
    }

    /** Returns the greatest common divisor, which is not negative. */
    public BigInt gcd(BigInt other) {
        return signed(1, Lehmer.gcd(limbs, other.limbs));
    }

    /** Returns the least common multiple, which is not negative. */
    public BigInt lcm(BigInt other) {
        return sign == 0 ? ZERO : divide(gcd(other)).multiply(other).abs();
    }

    /** Solves {@code this * x + other * y = gcd}, with the small factors that Euclid's algorithm gives. */
    public Bezout extendedGcd(BigInt other) {
        Lehmer.Extended found = Lehmer.extendedGcd(limbs, other.limbs);
        BigInt gcd = signed(1, found.gcd());
        BigInt x = sign == 0 ? ZERO : signed(found.negative() ? -sign : sign, found.factor());
        return new Bezout(
                gcd, x, other.sign == 0 ? ZERO : gcd.subtract(multiply(x)).divide(other));
    }

    /** Returns the inverse modulo a positive modulus, which must share no factor with this integer. */
    public BigInt modInverse(BigInt modulus) {
        Lehmer.Extended found = Lehmer.extendedGcd(mod(modulus).limbs, modulus.limbs);
        if (Magnitudes.bitLength(found.gcd()) != 1) {
            throw new ArithmeticException("not invertible");
        }
        return signed(found.negative() ? -1 : 1, found.factor()).mod(modulus);
    }

    /** Returns a power modulo a positive modulus. A negative exponent raises the {@linkplain #modInverse inverse}. */
    public BigInt modPow(BigInt exponent, BigInt modulus) {
        BigInt base = exponent.sign < 0 ? modInverse(modulus) : mod(modulus);
        if (exponent.sign == 0) {
            return ONE.mod(modulus);
        }
        return base.sign == 0 ? ZERO : signed(1, ModularPower.power(base.limbs, exponent.limbs, modulus.limbs));
    }

    /** Returns the Jacobi symbol of this integer over a positive odd one: -1, 0 or 1. */
    public int jacobi(BigInt odd) {
        if (odd.sign <= 0 || !odd.testBit(0)) {
            throw new ArithmeticException("modulus not positive and odd");
        }
        return Primes.jacobi(this, odd);
    }

    /** Tells whether this is a positive prime, by the Baillie-PSW test. No composite is known to pass it. */
    public boolean isProbablePrime() {
        return Primes.isPrime(this);
    }

    /** Applies {@link #isProbablePrime()} to the absolute value. As in {@code BigInteger}, no certainty means true. */
    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || abs().isProbablePrime();
    }

    /** Returns the least greater integer that {@linkplain #isProbablePrime() is prime}, for a natural number. */
    public BigInt nextProbablePrime() {
        if (sign < 0) {
            throw new ArithmeticException("negative start");
        }
        BigInt candidate = add(ONE);
        while (!candidate.isProbablePrime()) {
            candidate = candidate.add(ONE);
        }
        return candidate;
    }

    /** Returns {@code -this}. */
    public BigInt negate() {
        return new BigInt(-sign, limbs);
    }

    /** Returns the absolute value. */
    public BigInt abs() {
        return sign < 0 ? negate() : this;
    }

    /** Returns -1, 0 or 1. */
    public int signum() {
        return sign;
    }

    /** Returns the lesser of the two. */
    public BigInt min(BigInt other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** Returns the greater of the two. */
    public BigInt max(BigInt other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns the floor of {@code this * 2^count}. */
    public BigInt shiftLeft(int count) {
        return count >= 0 ? raise(count) : lower(-(long) count);
    }

    /** Returns the floor of {@code this / 2^count}. */
    public BigInt shiftRight(int count) {
        return count >= 0 ? lower(count) : raise(-(long) count);
    }

    private BigInt raise(long count) {
        if (sign == 0 || count == 0) {
            return this;
        }
        if (count + (long) limbs.length * Long.SIZE > MAX_BITS) {
            checkSize(count + bitLength());
        }
        return new BigInt(sign, Magnitudes.shiftLeft(limbs, (int) count));
    }

    private BigInt lower(long count) {
        long[] shifted = Magnitudes.shiftRight(limbs, (int) Math.min(count, MAX_BITS));
        boolean away = sign < 0 && Magnitudes.trailingZeros(limbs) < count;
        return signed(sign, away ? Magnitudes.increment(shifted) : shifted);
    }

    /** Returns {@code this & other}, in infinite two's complement like every bit operation. */
    public BigInt and(BigInt other) {
        return bitwise(Bitwise.AND, other);
    }

    /** Returns {@code this | other}. */
    public BigInt or(BigInt other) {
        return bitwise(Bitwise.OR, other);
    }

    /** Returns {@code this ^ other}. */
    public BigInt xor(BigInt other) {
        return bitwise(Bitwise.XOR, other);
    }

    /** Returns {@code this & ~other}. */
    public BigInt andNot(BigInt other) {
        return and(other.not());
    }

    /** Returns {@code ~this}, which is {@code -this - 1}. */
    public BigInt not() {
        return negate().subtract(ONE);
    }

    private BigInt bitwise(Bitwise operator, BigInt other) {
        return signed(
                operator.isNegative(sign < 0, other.sign < 0) ? -1 : 1,
                operator.apply(limbs, sign < 0, other.limbs, other.sign < 0));
    }

    /** Tells whether a bit is set. */
    public boolean testBit(int index) {
        boolean set = (Magnitudes.word(limbs, checkIndex(index)) & 1) != 0;
        return set != (sign < 0 && index > Magnitudes.trailingZeros(limbs));
    }

    /** Returns this integer with a bit set. */
    public BigInt setBit(int index) {
        return testBit(index) ? this : flipBit(index);
    }

    /** Returns this integer with a bit cleared. */
    public BigInt clearBit(int index) {
        return testBit(index) ? flipBit(index) : this;
    }

    /** Returns this integer with a bit inverted. */
    public BigInt flipBit(int index) {
        return xor(ONE.raise(checkIndex(index)));
    }

    /** Returns the index of the lowest set bit, or -1 for zero. */
    public int getLowestSetBit() {
        return sign == 0 ? -1 : Magnitudes.trailingZeros(limbs);
    }

    /** Returns the length of the shortest two's complement, without its sign bit. */
    public int bitLength() {
        int bits = knownLength;
        if (bits == 0) {
            bits = Magnitudes.bitLength(limbs);
            bits -= (sign < 0 && Magnitudes.trailingZeros(limbs) == bits - 1) ? 1 : 0;
            knownLength = bits;
        }
        return bits;
    }

    /** Returns how many bits differ from the sign bit. */
    public int bitCount() {
        return Bitwise.count(limbs) + (sign < 0 ? Magnitudes.trailingZeros(limbs) - 1 : 0);
    }

    /** Returns the low 32 bits. */
    @Override
    public int intValue() {
        return (int) longValue();
    }

    /** Returns the low 64 bits. */
    @Override
    public long longValue() {
        return sign * Magnitudes.word(limbs, 0);
    }

    /** Returns the same value, or throws if it does not fit. */
    public byte byteValueExact() {
        return (byte) exact(Byte.SIZE, "byte");
    }

    /** Returns the same value, or throws if it does not fit. */
    public short shortValueExact() {
        return (short) exact(Short.SIZE, "short");
    }

    /** Returns the same value, or throws if it does not fit. */
    public int intValueExact() {
        return (int) exact(Integer.SIZE, "int");
    }

    /** Returns the same value, or throws if it does not fit. */
    public long longValueExact() {
        return exact(Long.SIZE, "long");
    }

    private long exact(int bits, String type) {
        if (bitLength() >= bits) {
            throw new ArithmeticException("out of " + type + " range");
        }
        return longValue();
    }

    /** Returns the nearest float, ties to even, or an infinity. */
    @Override
    public float floatValue() {
        return Math.scalb((float) leadingBits(), droppedBits());
    }

    /** Returns the nearest double, ties to even, or an infinity. */
    @Override
    public double doubleValue() {
        return Math.scalb((double) leadingBits(), droppedBits());
    }

    /** Returns the top 63 bits, made odd if any lower bit is set, so that rounding them rounds the whole. */
    private long leadingBits() {
        int dropped = droppedBits();
        boolean inexact = dropped > 0 && Magnitudes.trailingZeros(limbs) < dropped;
        return sign * (Magnitudes.word(limbs, dropped) | (inexact ? 1 : 0));
    }

    private int droppedBits() {
        return Math.max(0, Magnitudes.bitLength(limbs) - 63);
    }

    /** Returns the shortest big-endian two's complement. */
    public byte[] toByteArray() {
        return Bitwise.toBytes(limbs, sign < 0, bitLength() / Byte.SIZE + 1);
    }

    /** Returns the {@code BigInteger} of the same value. */
    public BigInteger toBigInteger() {
        return bitLength() < Long.SIZE ? BigInteger.valueOf(longValue()) : new BigInteger(toByteArray());
    }

    /** Returns the decimal numeral. */
    @Override
    public String toString() {
        return toString(10);
    }

    /** Returns the numeral in a radix from 2 to 36, in lower case. Any other radix means 10. */
    public String toString(int radix) {
        return sign == 0 ? "0" : Printing.print(limbs, isRadix(radix) ? radix : 10, sign < 0);
    }

    @Override
    public int compareTo(BigInt other) {
        return sign == other.sign ? sign * Magnitudes.compare(limbs, other.limbs) : Integer.compare(sign, other.sign);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigInt that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return sign * Magnitudes.hash(limbs);
    }

    private static boolean isRadix(int radix) {
        return radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
    }

    private static int checkIndex(int index) {
        if (index < 0) {
            throw new ArithmeticException("negative bit index");
        }
        return index;
    }

    private static void checkSize(long bits) {
        if (bits > MAX_BITS) {
            throw new ArithmeticException("an integer of " + bits + " bits is too large");
        }
    }

    private Object writeReplace() {
        return new StoredBigInt(this);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a BigInt is stored through its proxy");
    }
}
