package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;

/** Schoolbook division (Knuth's algorithm D), with each quotient limb guessed through a reciprocal. */
final class LongDivision {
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
        for (int i = n - m; i >= 0; i--) {
            long guess = guess(rest, i + m, top, divisor[m - 1], divisor[m - 2]);
            if (guess != 0 && rest[i + m] + Limbs.subtractProduct(rest, i, divisor, m, guess) < 0) {
                guess--;
                Limbs.add(rest, i, rest, i, divisor, 0, m);
            }
            quotient[i] = guess;
        }
        Limbs.shiftRight(divisor, rest, 0, m, shift);
        return new Quotient(quotient, divisor);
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
