package dev.entier.kernel;

import dev.entier.runtime.magnitude.Lehmer;
import dev.entier.runtime.magnitude.SquareRoot;
import dev.entier.runtime.magnitude.WordModulus;
import dev.entier.runtime.operation.Doubles;
import java.util.Arrays;
import java.util.Set;

/**
 * Arithmetic on machine words. A method that cannot answer returns {@link #FAILED} or NaN, and the slow path decides.
 */
public final class Words {
    /** Also a possible right answer, which then merely takes the slow path. */
    public static final long FAILED = Long.MIN_VALUE;

    private Words() {}

    /** Multiplies. A factor that is {@link #FAILED} makes the product so. */
    public static long times(long a, long b) {
        long low = a * b;
        return Math.multiplyHigh(a, b) == low >> 63 && a != FAILED && b != FAILED ? low : FAILED;
    }

    /** Does the same for a sum. */
    public static long plus(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) < 0 || a == FAILED || b == FAILED ? FAILED : sum;
    }

    public static long power(long base, long exponent) {
        long power = 1;
        long lost = exponent >> 63;
        for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
            long factor = (exponent & bit) == 0 ? 1 : base;
            long square = power * power;
            lost |= Math.multiplyHigh(power, power) | (square >> 63);
            power = square * factor;
            lost |= Math.multiplyHigh(square, factor) ^ (power >> 63);
        }
        return lost == 0 ? power : FAILED;
    }

    public static long shiftLeft(long a, long count) {
        return count >>> 6 == 0 && a << count >> count == a ? a << count : FAILED;
    }

    public static long shiftRight(long a, long count) {
        return count < 0 ? FAILED : a >> Math.min(count, 63);
    }

    /** Limits the count of a shift of two words. */
    public static long places(long count) {
        return count < 0 ? FAILED : Math.min(count, 127);
    }

    public static long isqrt(long a) {
        return a < 0 ? FAILED : SquareRoot.of(a);
    }

    public static long gcd(long a, long b) {
        return a == FAILED || b == FAILED ? FAILED : Lehmer.gcd(Math.abs(a), Math.abs(b));
    }

    public static long modpow(long base, long exponent, long modulus) {
        return exponent < 0 || modulus <= 0 ? FAILED : WordModulus.power(base, exponent, modulus);
    }

    public static long isprime(long a) {
        return WordModulus.isPrime(a) ? 1 : 0;
    }

    public static long toInt(long a) {
        return a == (int) a ? a : FAILED;
    }

    public static long truncate(double x) {
        return Math.abs(x) < 0x1p63 ? (long) x : FAILED;
    }

    public static long round(double x) {
        return truncate(Doubles.round(x));
    }

    /** The operator, for which zero to a negative power is an error. */
    public static double realPower(double base, double exponent) {
        return base == 0 && exponent < 0 ? Double.NaN : Doubles.pow(base, exponent);
    }

    /** Unlike {@code Math.max}, gives the first of two zeros. */
    public static double max(double a, double b) {
        return a >= b ? a : b > a ? b : Double.NaN;
    }

    public static double min(double a, double b) {
        return a <= b ? a : b < a ? b : Double.NaN;
    }

    public static boolean isAmong(long a, long[] sorted) {
        return Arrays.binarySearch(sorted, a) >= 0;
    }

    public static boolean isAmong(String text, Set<?> texts) {
        return texts.contains(text);
    }

    public static boolean isSame(String a, String b) {
        return a.equals(b);
    }

    /** Tells whether a word has no more than so many bits and a sign. */
    public static boolean isWithin(long a, int bits) {
        return (a + (1L << bits)) >>> (bits + 1) == 0;
    }
}
