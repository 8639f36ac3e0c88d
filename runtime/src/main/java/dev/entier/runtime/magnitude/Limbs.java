package dev.entier.runtime.magnitude;

/**
 * Linear kernels on runs of limbs, each given as an array and an offset. A result may overwrite an operand exactly.
 *
 * <p>Java has no add-with-carry, so a limb keeps four bits spare: a carry is then a shift, the signed {@code
 * multiplyHigh} needs no correction, and several products add up before one carry.
 */
final class Limbs {
    static final int BITS = 60;
    static final long MASK = (1L << BITS) - 1;

    private Limbs() {}

    /** Returns the low limb of a product whose factors were shifted left by four places between them. */
    static long low(long x, long y) {
        return (x * y) >>> 4;
    }

    /** Returns the high limb of such a product. */
    static long high(long x, long y) {
        return Math.multiplyHigh(x, y);
    }

    /** Sets {@code r = a + b} on n limbs and returns the carry. */
    static long add(long[] r, int ro, long[] a, int ao, long[] b, int bo, int n) {
        long carry = 0;
        for (int i = 0; i < n; i++) {
            long sum = a[ao + i] + b[bo + i] + carry;
            r[ro + i] = sum & MASK;
            carry = sum >> BITS;
        }
        return carry;
    }

    /** Sets {@code r = a - b} on n limbs and returns the carry, 0 or -1. */
    static long subtract(long[] r, int ro, long[] a, int ao, long[] b, int bo, int n) {
        long carry = 0;
        for (int i = 0; i < n; i++) {
            long difference = a[ao + i] - b[bo + i] + carry;
            r[ro + i] = difference & MASK;
            carry = difference >> BITS;
        }
        return carry;
    }

    /** Sets {@code r = a + carry} on n limbs, for a carry of either sign, and returns what is left of it. */
    static long carry(long[] r, int ro, long[] a, int ao, int n, long carry) {
        for (int i = 0; i < n; i++) {
            long sum = a[ao + i] + carry;
            r[ro + i] = sum & MASK;
            carry = sum >> BITS;
        }
        return carry;
    }

    /** Adds a carry of either sign at {@code r[ro]}. The caller knows that it dies out within the array. */
    static void ripple(long[] r, int ro, long carry) {
        for (int i = ro; carry != 0; i++) {
            long sum = r[i] + carry;
            r[i] = sum & MASK;
            carry = sum >> BITS;
        }
    }

    /** Adds n limbs of a at {@code r[ro]}. The sum fits the array. */
    static void accumulate(long[] r, int ro, long[] a, int n) {
        ripple(r, ro + n, add(r, ro, r, ro, a, 0, n));
    }

    /** Compares two runs of n limbs. */
    static int compare(long[] a, int ao, long[] b, int bo, int n) {
        for (int i = n - 1; i >= 0; i--) {
            if (a[ao + i] != b[bo + i]) {
                return a[ao + i] < b[bo + i] ? -1 : 1;
            }
        }
        return 0;
    }

    /** Sets {@code r = a * factor + carry} on the first n limbs and returns the limb above. */
    static long multiply(long[] r, long[] a, int n, long factor, long carry) {
        long y = factor << 2;
        for (int i = 0; i < n; i++) {
            long x = a[i] << 2;
            long sum = low(x, y) + carry;
            r[i] = sum & MASK;
            carry = high(x, y) + (sum >>> BITS);
        }
        return carry;
    }

    /** Sets {@code r -= a * factor} on n limbs and returns the carry, which is not positive. */
    static long subtractProduct(long[] r, int ro, long[] a, int n, long factor) {
        long y = factor << 2;
        long carry = 0;
        for (int i = 0; i < n; i++) {
            long x = a[i] << 2;
            long difference = r[ro + i] - low(x, y) + carry;
            r[ro + i] = difference & MASK;
            carry = (difference >> BITS) - high(x, y);
        }
        return carry;
    }

    /** Sets r to the first n limbs of a shifted left by less than a limb, and returns the bits shifted out. */
    static long shiftLeft(long[] r, int ro, long[] a, int n, int count) {
        // One multiplication gives both halves, and is faster than two shifts by different counts.
        long factor = 4L << count;
        long spill = 0;
        for (int i = 0; i < n; i++) {
            long x = a[i] << 2;
            r[ro + i] = low(x, factor) | spill;
            spill = high(x, factor);
        }
        return spill;
    }

    /** Sets the first n limbs of r to a shifted right by less than a limb. Requires n to be positive. */
    static void shiftRight(long[] r, long[] a, int ao, int n, int count) {
        long factor = 4L << (BITS - count);
        long kept = a[ao] >>> count;
        for (int i = 1; i < n; i++) {
            long x = a[ao + i] << 2;
            r[i - 1] = kept | low(x, factor);
            kept = high(x, factor);
        }
        r[n - 1] = kept;
    }

    /** Shifts each upper limb left and fills it from the lower. HotSpot vectorises this, as all share one index. */
    static void funnel(long[] r, long[] upper, long[] lower, int n, int count) {
        int rest = BITS - count;
        for (int i = 0; i < n; i++) {
            r[i] = ((upper[i] << count) & MASK) | (lower[i] >>> rest);
        }
    }
}
