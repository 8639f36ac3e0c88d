package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;

import java.util.Arrays;

/**
 * Karatsuba's product of two runs of equal length. With {@code a = a1 X + a0} and likewise b, the middle coefficient
 * is {@code a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)}: three half-size products, none of which grows by a carry.
 */
final class Karatsuba {
    private Karatsuba() {}

    /** Returns working space for factors of n limbs: four halves a level, with room for rounding up. */
    static long[] scratch(int n) {
        return new long[4 * n + 4 * (Integer.SIZE - Integer.numberOfLeadingZeros(n))];
    }

    /** Writes {@code a * b} to 2n limbs of r, using t from {@code to} upwards. Passing one run twice squares it. */
    static void multiply(long[] r, int ro, long[] a, int ao, long[] b, int bo, int n, long[] t, int to) {
        boolean square = a == b && ao == bo;
        if (n < (square ? Thresholds.KARATSUBA_SQUARE : Thresholds.KARATSUBA)) {
            Arrays.fill(r, ro, ro + 2 * n, 0);
            if (square) {
                Schoolbook.square(r, ro, a, ao, n);
            } else {
                Schoolbook.multiply(r, ro, a, ao, n, b, bo, n);
            }
            return;
        }
        int half = (n + 1) / 2;
        int rest = n - half;
        int middle = to + 2 * half;
        boolean aFalls = distance(t, to, a, ao, half, rest);
        boolean bFalls = square ? aFalls : distance(t, to + half, b, bo, half, rest);
        multiply(t, middle, t, to, t, square ? to : to + half, half, t, to + 4 * half);
        multiply(r, ro, a, ao, b, bo, half, t, to + 4 * half);
        multiply(r, ro + 2 * half, a, ao + half, b, bo + half, rest, t, to + 4 * half);

        long negate = aFalls == bFalls ? -1 : 0;
        for (int i = 0; i < 2 * half; i++) {
            t[middle + i] = (t[middle + i] ^ negate) - negate + r[ro + i];
        }
        for (int i = 0; i < 2 * rest; i++) {
            t[middle + i] += r[ro + 2 * half + i];
        }
        long carry = 0;
        for (int i = 0; i < 2 * half; i++) {
            long sum = r[ro + half + i] + t[middle + i] + carry;
            r[ro + half + i] = sum & MASK;
            carry = sum >> BITS;
        }
        Limbs.ripple(r, ro + 3 * half, carry);
    }

    /** Writes {@code |a0 - a1|} to {@code half} limbs of r, and tells whether a0 is the greater. */
    private static boolean distance(long[] r, int ro, long[] a, int ao, int half, int rest) {
        long top = rest < half ? a[ao + rest] : 0;
        boolean falls = top != 0 || Limbs.compare(a, ao, a, ao + half, rest) >= 0;
        long carry = Limbs.subtract(r, ro, a, falls ? ao : ao + half, a, falls ? ao + half : ao, rest);
        if (rest < half) {
            r[ro + rest] = top + carry;
        }
        return falls;
    }
}
