package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;
import static dev.entier.runtime.magnitude.Limbs.high;
import static dev.entier.runtime.magnitude.Limbs.low;
import static dev.entier.runtime.magnitude.Magnitudes.limb;

/** Products for the few limbs that an overflowed {@code long} needs. Each sums column by column. */
final class ShortProducts {
    private ShortProducts() {}

    /** Multiplies n limbs by one. */
    static long[] byOneLimb(long[] a, int n, long limb) {
        long[] r = new long[n + 1];
        r[n] = Limbs.multiply(r, a, n, limb, 0);
        return r;
    }

    /** Multiplies nonzero magnitudes of at most two limbs. */
    static long[] ofTwoLimbs(long[] a, long[] b) {
        long x0 = a[0] << 2;
        long x1 = limb(a, 1) << 2;
        long y0 = b[0] << 2;
        long y1 = limb(b, 1) << 2;
        long c1 = high(x0, y0) + low(x0, y1) + low(x1, y0);
        long c2 = high(x0, y1) + high(x1, y0) + low(x1, y1) + (c1 >>> BITS);
        return new long[] {low(x0, y0), c1 & MASK, c2 & MASK, high(x1, y1) + (c2 >>> BITS)};
    }

    /** Multiplies nonzero magnitudes of at most three limbs. */
    static long[] ofThreeLimbs(long[] a, long[] b) {
        long x0 = a[0] << 2;
        long x1 = limb(a, 1) << 2;
        long x2 = limb(a, 2) << 2;
        long y0 = b[0] << 2;
        long y1 = limb(b, 1) << 2;
        long y2 = limb(b, 2) << 2;
        long c1 = high(x0, y0) + low(x0, y1) + low(x1, y0);
        long c2 = high(x0, y1) + high(x1, y0) + low(x0, y2) + low(x1, y1) + low(x2, y0) + (c1 >>> BITS);
        long c3 = high(x0, y2) + high(x1, y1) + high(x2, y0) + low(x1, y2) + low(x2, y1) + (c2 >>> BITS);
        long c4 = high(x1, y2) + high(x2, y1) + low(x2, y2) + (c3 >>> BITS);
        return new long[] {low(x0, y0), c1 & MASK, c2 & MASK, c3 & MASK, c4 & MASK, high(x2, y2) + (c4 >>> BITS)};
    }

    /** Multiplies n limbs by at most five, which hold four machine words, in one pass. */
    static long[] byFiveLimbs(long[] a, int n, long[] b) {
        long[] r = new long[n + 5];
        long y0 = b[0] << 2;
        long y1 = limb(b, 1) << 2;
        long y2 = limb(b, 2) << 2;
        long y3 = limb(b, 3) << 2;
        long y4 = limb(b, 4) << 2;
        long due0 = 0;
        long due1 = 0;
        long due2 = 0;
        long due3 = 0;
        long due4 = 0;
        for (int i = 0; i < n; i++) {
            long x = a[i] << 2;
            long sum = low(x, y0) + due0;
            r[i] = sum & MASK;
            due0 = due1 + high(x, y0) + low(x, y1) + (sum >>> BITS);
            due1 = due2 + high(x, y1) + low(x, y2);
            due2 = due3 + high(x, y2) + low(x, y3);
            due3 = due4 + high(x, y3) + low(x, y4);
            due4 = high(x, y4);
        }
        due1 += due0 >>> BITS;
        due2 += due1 >>> BITS;
        due3 += due2 >>> BITS;
        r[n] = due0 & MASK;
        r[n + 1] = due1 & MASK;
        r[n + 2] = due2 & MASK;
        r[n + 3] = due3 & MASK;
        r[n + 4] = due4 + (due3 >>> BITS);
        return r;
    }
}
