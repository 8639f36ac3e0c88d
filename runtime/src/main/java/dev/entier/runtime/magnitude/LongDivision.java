package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;

import java.util.Arrays;

/** Schoolbook division (Knuth's algorithm D), with each quotient limb guessed through a reciprocal. */
final class LongDivision {
    private static final int ROWS = 4;

    /** How many of the divisor's limbs decide so many of the quotient's. */
    private static final int LEADING = ROWS + 1;

    private LongDivision() {}

    /** Divides n limbs by m limbs, for {@code n >= m >= 2}. */
    static Quotient divide(long[] a, int n, long[] b, int m) {
        LimbDivisor top = new LimbDivisor(normalTop(b, m));
        int shift = Long.numberOfLeadingZeros(b[m - 1]) - (Long.SIZE - BITS);
        long[] divisor = new long[m];
        Limbs.shiftLeft(divisor, 0, b, m, shift);
        long[] rest = new long[n + 1];
        rest[n] = Limbs.shiftLeft(rest, 0, a, n, shift);

        long[] quotient = new long[n - m + 1];
        int i = n - m;
        if (m >= Thresholds.FOUR_ROW_DIVISION && i >= ROWS) {
            long[] leading = Arrays.copyOfRange(divisor, m - LEADING, m);
            long[] complement = new long[m - LEADING];
            Arrays.setAll(complement, j -> divisor[j] ^ MASK);
            for (; i >= ROWS - 1 && !startsWith(rest, i + m, leading); i -= ROWS) {
                fourRows(rest, i - ROWS + 1, quotient, top, divisor, leading, complement);
            }
        }
        for (; i >= 0; i--) {
            quotient[i] = row(rest, i, top, divisor);
        }
        Limbs.shiftRight(divisor, rest, 0, m, shift);
        return new Quotient(quotient, divisor);
    }

    /** Subtracts the divisor as often as it goes into the limbs of the rest from an index, one more than its own. */
    private static long row(long[] rest, int i, LimbDivisor top, long[] divisor) {
        int m = divisor.length;
        long guess = guess(rest, i + m, top, divisor[m - 1], divisor[m - 2]);
        if (guess != 0 && rest[i + m] + Limbs.subtractProduct(rest, i, divisor, m, guess) < 0) {
            guess--;
            Limbs.add(rest, i, rest, i, divisor, 0, m);
        }
        return guess;
    }

    /** Tells whether the leading limbs of the divisor alone would give a quotient that is a limb too long. */
    private static boolean startsWith(long[] rest, int last, long[] leading) {
        return Limbs.compare(rest, last - LEADING + 1, leading, 0, LEADING) == 0;
    }

    /**
     * Finds four limbs of the quotient from the divisor's leading limbs, which makes them at most one too much, and
     * then subtracts their product with the other limbs in one pass. With c the complement of those, {@code -d = c + 1
     * - B^low}.
     */
    private static void fourRows(
            long[] rest, int i, long[] quotient, LimbDivisor top, long[] divisor, long[] leading, long[] complement) {
        int low = complement.length;
        for (int j = i + ROWS - 1; j >= i; j--) {
            quotient[j] = row(rest, j + low, top, leading);
        }
        int m = divisor.length;
        long carry = Limbs.add(rest, i, rest, i, quotient, i, ROWS);
        for (int at = i + ROWS; carry != 0 && at < i + m; at++) {
            carry += rest[at];
            rest[at] = carry & MASK;
            carry >>= BITS;
        }
        long above = Schoolbook.addFourRows(rest, i, complement, 0, low, quotient, i);
        long borrow = Limbs.subtract(rest, i + low, rest, i + low, quotient, i, ROWS - 1);
        carry += Limbs.carry(
                rest,
                i + low + ROWS - 1,
                rest,
                i + low + ROWS - 1,
                LEADING - ROWS + 1,
                above + borrow - quotient[i + ROWS - 1]);
        if (carry < 0) {
            Limbs.add(rest, i, rest, i, divisor, 0, m);
            Limbs.ripple(quotient, i, -1);
        }
    }

    private static long normalTop(long[] b, int m) {
        int shift = Long.numberOfLeadingZeros(b[m - 1]) - (Long.SIZE - BITS);
        return (b[m - 1] << shift) | (b[m - 2] >>> (BITS - shift));
    }

    /** Divides the three limbs that end at {@code rest[at]} by the divisor's top two: at most one too much. */
    private static long guess(long[] rest, int at, LimbDivisor top, long first, long second) {
        long guess = rest[at] == first ? MASK : top.quotient(rest[at], rest[at - 1]);
        long spare = top.remainder(rest[at], rest[at - 1], guess);
        long high = spare - Limbs.high(guess << 2, second << 2);
        long low = rest[at - 2] - Limbs.low(guess << 2, second << 2);
        high += low >> BITS;
        long over = high >> 63;
        high += (first & over) + (((low & MASK) + (second & over)) >> BITS);
        return guess + over + (high >> 63);
    }
}
