package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;
import static dev.entier.runtime.magnitude.Limbs.high;
import static dev.entier.runtime.magnitude.Limbs.low;

/**
 * Quadratic products, several rows a pass.
 *
 * <p>A column of four rows sums a limb, four low halves and a carry of four high halves. That is under ten limbs'
 * worth, so it fits an unsigned word and is carried once.
 */
final class Schoolbook {
    private Schoolbook() {}

    /** Writes {@code a * b} to n + m limbs of r, which are zero and overlap neither factor. */
    static void multiply(long[] r, int ro, long[] a, int ao, int n, long[] b, int bo, int m) {
        int row = 0;
        for (; row + 4 <= m; row += 4) {
            r[ro + row + n + 3] = addFourRows(r, ro + row, a, ao, n, b, bo + row);
        }
        if (row + 2 <= m) {
            r[ro + row + n + 1] = addTwoRows(r, ro + row, a, ao, n, b, bo + row);
            row += 2;
        }
        if (row < m) {
            r[ro + row + n] = addRow(r, ro + row, a, ao, n, b[bo + row]);
        }
    }

    /**
     * Writes the square of a to 2n limbs of r, which are zero. With a cut into blocks of four limbs, the square is
     * twice the products of each block and the limbs above it, plus the squares of the blocks.
     */
    static void square(long[] r, int ro, long[] a, int ao, int n) {
        for (int i = 0; i + 4 < n; i += 4) {
            r[ro + n + i + 3] = addFourRows(r, ro + 2 * i + 4, a, ao + i + 4, n - i - 4, a, ao + i);
        }
        long carry = 0;
        for (int i = 0; i < n; i += 4) {
            carry = doubleAndAddSquare(r, ro + 2 * i, a, ao + i, Math.min(4, n - i), carry);
        }
    }

    /** Adds a times four limbs of b to n + 3 limbs of r, and returns the carry. */
    static long addFourRows(long[] r, int ro, long[] a, int ao, int n, long[] b, int bo) {
        long y0 = b[bo] << 2;
        long y1 = b[bo + 1] << 2;
        long y2 = b[bo + 2] << 2;
        long y3 = b[bo + 3] << 2;
        long due0 = 0;
        long due1 = 0;
        long due2 = 0;
        long due3 = 0;
        for (int i = 0; i < n; i++) {
            long x = a[ao + i] << 2;
            long sum = r[ro + i] + low(x, y0) + due0;
            r[ro + i] = sum & MASK;
            due0 = due1 + high(x, y0) + low(x, y1) + (sum >>> BITS);
            due1 = due2 + high(x, y1) + low(x, y2);
            due2 = due3 + high(x, y2) + low(x, y3);
            due3 = high(x, y3);
        }
        long carry = settle(r, ro + n, due0);
        carry = settle(r, ro + n + 1, due1 + carry);
        return due3 + settle(r, ro + n + 2, due2 + carry);
    }

    private static long addTwoRows(long[] r, int ro, long[] a, int ao, int n, long[] b, int bo) {
        long y0 = b[bo] << 2;
        long y1 = b[bo + 1] << 2;
        long due0 = 0;
        long due1 = 0;
        for (int i = 0; i < n; i++) {
            long x = a[ao + i] << 2;
            long sum = r[ro + i] + low(x, y0) + due0;
            r[ro + i] = sum & MASK;
            due0 = due1 + high(x, y0) + low(x, y1) + (sum >>> BITS);
            due1 = high(x, y1);
        }
        return due1 + settle(r, ro + n, due0);
    }

    /** Adds a times one limb to n limbs of r, and returns the carry. */
    static long addRow(long[] r, int ro, long[] a, int ao, int n, long factor) {
        long y = factor << 2;
        long carry = 0;
        for (int i = 0; i < n; i++) {
            long x = a[ao + i] << 2;
            long sum = r[ro + i] + low(x, y) + carry;
            r[ro + i] = sum & MASK;
            carry = high(x, y) + (sum >>> BITS);
        }
        return carry;
    }

    /** Sets {@code r = 2r + a^2 + carry} on 2n limbs, for n from 1 to 4, and returns the carry. */
    private static long doubleAndAddSquare(long[] r, int ro, long[] a, int ao, int n, long carry) {
        long x0 = a[ao] << 2;
        long x1 = n > 1 ? a[ao + 1] << 2 : 0;
        long x2 = n > 2 ? a[ao + 2] << 2 : 0;
        long x3 = n > 3 ? a[ao + 3] << 2 : 0;
        carry = settleTwice(r, ro, 0, low(x0, x0) + carry);
        carry = settleTwice(r, ro + 1, low(x0, x1), high(x0, x0) + carry);
        if (n > 1) {
            carry = settleTwice(r, ro + 2, high(x0, x1) + low(x0, x2), low(x1, x1) + carry);
            carry = settleTwice(r, ro + 3, high(x0, x2) + low(x0, x3) + low(x1, x2), high(x1, x1) + carry);
        }
        if (n > 2) {
            carry = settleTwice(r, ro + 4, high(x0, x3) + high(x1, x2) + low(x1, x3), low(x2, x2) + carry);
            carry = settleTwice(r, ro + 5, high(x1, x3) + low(x2, x3), high(x2, x2) + carry);
        }
        if (n > 3) {
            carry = settleTwice(r, ro + 6, high(x2, x3), low(x3, x3) + carry);
            carry = settleTwice(r, ro + 7, 0, high(x3, x3) + carry);
        }
        return carry;
    }

    private static long settle(long[] r, int i, long due) {
        long sum = r[i] + due;
        r[i] = sum & MASK;
        return sum >>> BITS;
    }

    private static long settleTwice(long[] r, int i, long twice, long once) {
        return settle(r, i, r[i] + 2 * twice + once);
    }
}
