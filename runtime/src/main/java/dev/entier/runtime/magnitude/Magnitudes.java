package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;

import java.util.Arrays;

/** The linear operations on whole magnitudes. */
public final class Magnitudes {
    static final long[] ZERO = {};
    static final long[] ONE = {1};

    /** From this length, a shift gains by copying its limbs beside their neighbours first. */
    private static final int VECTOR_LIMBS = 64;

    private Magnitudes() {}

    /** Returns the magnitude of an unsigned word. */
    public static long[] of(long word) {
        return word >>> BITS == 0 ? new long[] {word} : new long[] {word & MASK, word >>> BITS};
    }

    /** Returns the magnitude of two unsigned words. */
    public static long[] of(long high, long low) {
        return new long[] {low & MASK, ((low >>> BITS) | (high << 4)) & MASK, high >>> (BITS - 4)};
    }

    /** Returns the number of limbs below the leading zeros. */
    public static int size(long[] a) {
        int n = a.length;
        while (n > 0 && a[n - 1] == 0) {
            n--;
        }
        return n;
    }

    /** Returns a, without its leading zeros if they take more than two limbs. */
    public static long[] compact(long[] a, int size) {
        return a.length - size > 2 ? Arrays.copyOf(a, size) : a;
    }

    /** Returns the position above the highest set bit. */
    public static int bitLength(long[] a) {
        int n = size(a);
        return n == 0 ? 0 : (n - 1) * BITS + Long.SIZE - Long.numberOfLeadingZeros(a[n - 1]);
    }

    /** Returns the binary logarithm of a nonzero magnitude, to about the precision of a double. */
    public static double log2(long[] a) {
        int dropped = Math.max(0, bitLength(a) - 63);
        return dropped + Math.log((double) word(a, dropped)) / Math.log(2);
    }

    /** Returns the position of the lowest set bit of a nonzero magnitude. */
    public static int trailingZeros(long[] a) {
        int i = 0;
        while (a[i] == 0) {
            i++;
        }
        return i * BITS + Long.numberOfTrailingZeros(a[i]);
    }

    /** Returns the 64 bits from a position upwards. */
    public static long word(long[] a, int position) {
        int i = position / BITS;
        int skip = position % BITS;
        long word = (limb(a, i) >>> skip) | (limb(a, i + 1) << (BITS - skip));
        return skip > 2 * BITS - Long.SIZE ? word | (limb(a, i + 2) << (2 * BITS - skip)) : word;
    }

    static long limb(long[] a, int i) {
        return i < a.length ? a[i] : 0;
    }

    /** Returns the sign of {@code a - b}. */
    public static int compare(long[] a, long[] b) {
        int n = size(a);
        int m = size(b);
        return n == m ? Limbs.compare(a, 0, b, 0, n) : Integer.compare(n, m);
    }

    /** Returns a hash code that ignores leading zeros. */
    public static int hash(long[] a) {
        long hash = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            hash = hash * 31 + a[i];
        }
        return Long.hashCode(hash);
    }

    /** Returns {@code a + b}. */
    public static long[] add(long[] a, long[] b) {
        int n = size(a);
        int m = size(b);
        return n >= m ? add(a, n, b, m) : add(b, m, a, n);
    }

    private static long[] add(long[] a, int n, long[] b, int m) {
        long[] sum = new long[n + 1];
        sum[n] = Limbs.carry(sum, m, a, m, n - m, Limbs.add(sum, 0, a, 0, b, 0, m));
        return sum;
    }

    /** Returns {@code a - b}, which must not be negative. */
    public static long[] subtract(long[] a, long[] b) {
        int n = size(a);
        int m = size(b);
        long[] difference = new long[n];
        Limbs.carry(difference, m, a, m, n - m, Limbs.subtract(difference, 0, a, 0, b, 0, m));
        return difference;
    }

    /** Returns {@code a + 1}. */
    public static long[] increment(long[] a) {
        return add(a, ONE);
    }

    /** Returns {@code a * 2^count}. */
    public static long[] shiftLeft(long[] a, int count) {
        int n = size(a);
        int whole = count / BITS;
        if (n >= VECTOR_LIMBS) {
            return shiftLongLeft(a, n, whole, count % BITS);
        }
        long[] shifted = new long[n + whole + 1];
        shifted[n + whole] = Limbs.shiftLeft(shifted, whole, a, n, count % BITS);
        return shifted;
    }

    private static long[] shiftLongLeft(long[] a, int n, int whole, int bits) {
        long[] shifted = new long[n + whole + 1];
        System.arraycopy(a, 0, shifted, 1, n);
        Limbs.funnel(shifted, a, shifted, n, bits);
        shifted[n] >>>= BITS - bits;
        if (whole > 0) {
            System.arraycopy(shifted, 0, shifted, whole, n + 1);
            Arrays.fill(shifted, 0, Math.min(whole, n + 1), 0);
        }
        return shifted;
    }

    /** Returns {@code a / 2^count}, rounded down. */
    public static long[] shiftRight(long[] a, int count) {
        int whole = count / BITS;
        int n = size(a) - whole;
        if (n <= 0) {
            return ZERO;
        }
        if (n < VECTOR_LIMBS || whole > 0) {
            long[] shifted = new long[n];
            Limbs.shiftRight(shifted, a, whole, n, count % BITS);
            return shifted;
        }
        long[] shifted = Arrays.copyOfRange(a, 1, n + 1);
        Limbs.funnel(shifted, shifted, a, n, BITS - count);
        return shifted;
    }

    /** Returns {@code a mod 2^count}. */
    public static long[] lowBits(long[] a, int count) {
        int whole = count / BITS;
        if (whole >= a.length) {
            return a;
        }
        long[] low = Arrays.copyOf(a, whole + 1);
        low[whole] &= (1L << (count % BITS)) - 1;
        return low;
    }

    /** Returns {@code high * 2^count + low}. */
    static long[] join(long[] high, int count, long[] low) {
        int n = size(high);
        int m = size(low);
        int whole = count / BITS;
        long[] joined = new long[Math.max(n + whole + 1, m + 1)];
        joined[n + whole] = Limbs.shiftLeft(joined, whole, high, n, count % BITS);
        Limbs.accumulate(joined, 0, low, m);
        return joined;
    }

    /** Returns the limbs from one index up to another, as far as a has them. */
    static long[] slice(long[] a, int from, int to) {
        return from >= a.length ? ZERO : Arrays.copyOfRange(a, from, Math.min(to, a.length));
    }
}
