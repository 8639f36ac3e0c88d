package dev.entier.runtime.number;

import dev.entier.runtime.BigInt;
import java.util.Arrays;

/** Powers of ten. */
public final class Tens {
    /** The largest exponent whose power fits a word. */
    public static final int MOST = 18;

    public static final double BITS_A_DIGIT = 3.321928094887362;
    private static final BigInt FIVE = BigInt.of(5);
    private static final long[] WORDS = new long[MOST + 1];
    private static final BigInt[] BIG = new BigInt[2 * MOST + 1];

    static {
        Arrays.setAll(WORDS, n -> n == 0 ? 1 : WORDS[n - 1] * 10);
        Arrays.setAll(BIG, n -> n == 0 ? BigInt.ONE : BIG[n - 1].multiply(BigInt.TEN));
    }

    /** Times the power of five, each of these is 1 modulo 2^64. */
    private static final long[] INVERSE_FIVES = new long[MOST + 1];

    static {
        Arrays.setAll(INVERSE_FIVES, n -> n == 0 ? 1 : INVERSE_FIVES[n - 1] * 0xCCCCCCCCCCCCCCCDL);
    }

    private Tens() {}

    /** Returns two words over {@code 10^exponent} if that is a whole word, and otherwise {@link Long#MIN_VALUE}. */
    public static long lower(long high, long low, int exponent) {
        long quotient = (low >>> exponent | high << 1 << ~exponent) * INVERSE_FIVES[exponent];
        return quotient * WORDS[exponent] == low && Math.multiplyHigh(quotient, WORDS[exponent]) == high
                ? quotient
                : Long.MIN_VALUE;
    }

    public static long word(int exponent) {
        return WORDS[exponent];
    }

    /** Returns how many digits a positive word has. */
    public static int length(long n) {
        int fewest = ((Long.SIZE - Long.numberOfLeadingZeros(n)) * 1233) >> 12;
        return fewest + (n >= WORDS[fewest] ? 1 : 0);
    }

    /** Returns {@code n * 10^exponent}, or {@link Long#MIN_VALUE} if that does not fit. */
    public static long raise(long n, int exponent) {
        if (exponent == 0) {
            return n;
        }
        if (exponent > MOST) {
            return Long.MIN_VALUE;
        }
        long low = n * WORDS[exponent];
        return Math.multiplyHigh(n, WORDS[exponent]) == low >> 63 ? low : Long.MIN_VALUE;
    }

    /** Returns {@code n * 10^exponent}, for an exponent that has been {@linkplain #check checked}. */
    public static BigInt raise(Budget budget, BigInt n, int exponent) {
        if (exponent == 0 || n.signum() == 0) {
            return n;
        }
        if (exponent < BIG.length) {
            return Fractions.product(budget, n, BIG[exponent]);
        }
        return budget.watch(
                n.bitLength() + 4L * exponent,
                () -> FIVE.pow(exponent).multiply(n).shiftLeft(exponent));
    }

    /** Returns a count of places, unless ten to that power would pass the limit on integers. */
    public static int check(Budget budget, long places) {
        budget.checkBits(Math.abs((double) places) * BITS_A_DIGIT);
        return (int) places;
    }
}
