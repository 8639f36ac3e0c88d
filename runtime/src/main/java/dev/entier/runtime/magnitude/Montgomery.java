package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;
import static dev.entier.runtime.magnitude.Limbs.high;
import static dev.entier.runtime.magnitude.Limbs.low;

import java.util.Arrays;

/**
 * Products modulo an odd m without division. A residue x is held as {@code xR mod m}, where R is a power of the limb
 * base. A product is divided by R by adding the multiple of m that clears its low limbs, four limbs a pass.
 *
 * <p>R exceeds 4m, so residues below 2m give products below 2m and nothing is subtracted until the end.
 */
final class Montgomery {
    private final long[] modulus;
    private final int n;

    /** The low four limbs of {@code -1/m}. */
    private final long[] inverse = new long[4];

    private final long[] multiple = new long[4];
    private final long[] product;
    private final long[] scratch;

    Montgomery(long[] m) {
        n = (Magnitudes.bitLength(m) + 1) / BITS + 1;
        modulus = Arrays.copyOf(m, n);
        product = new long[2 * n + 1];
        scratch = Karatsuba.scratch(n);
        long[] low = Arrays.copyOf(m, 4);
        long[] cleared = {1, 0, 0, 0};
        for (int i = 0; i < 4; i++) {
            inverse[i] = (cleared[i] * -inverse(m[0])) & MASK;
            Schoolbook.addRow(cleared, i, low, 0, 4 - i, inverse[i]);
        }
    }

    /** Inverts an odd number modulo 2^64. It is its own inverse to three bits, and each step doubles those. */
    static long inverse(long odd) {
        long inverse = odd;
        for (int bits = 3; bits < Long.SIZE; bits *= 2) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    long[] enter(long[] x) {
        return Arrays.copyOf(
                Division.divide(Magnitudes.shiftLeft(x, n * BITS), modulus).remainder(), n);
    }

    long[] leave(long[] x) {
        long[] plain = multiply(x, Arrays.copyOf(Magnitudes.ONE, n));
        return Magnitudes.compare(plain, modulus) < 0 ? plain : Magnitudes.subtract(plain, modulus);
    }

    long[] multiply(long[] x, long[] y) {
        Karatsuba.multiply(product, 0, x, 0, y, 0, n, scratch, 0);
        int i = 0;
        for (; i + 4 <= n; i += 4) {
            findMultiple(i);
            long carry = Schoolbook.addFourRows(product, i, modulus, 0, n, multiple, 0);
            product[i + n + 3] += carry;
        }
        for (; i < n; i++) {
            long carry = Schoolbook.addRow(product, i, modulus, 0, n, (product[i] * inverse[0]) & MASK);
            product[i + n] += carry;
        }
        long[] result = new long[n];
        Limbs.carry(result, 0, product, n, n, 0);
        return result;
    }

    /** Multiplies four limbs of the product by the inverse, keeping four limbs. */
    private void findMultiple(int at) {
        long x0 = product[at] << 2;
        long x1 = product[at + 1] << 2;
        long x2 = product[at + 2] << 2;
        long y0 = inverse[0] << 2;
        long y1 = inverse[1] << 2;
        long y2 = inverse[2] << 2;
        long c1 = high(x0, y0) + low(x0, y1) + low(x1, y0);
        long c2 = high(x0, y1) + high(x1, y0) + low(x0, y2) + low(x1, y1) + low(x2, y0) + (c1 >>> BITS);
        long c3 = high(x0, y2) + high(x1, y1) + high(x2, y0) + low(x1, y2) + low(x2, y1) + (c2 >>> BITS);
        multiple[0] = low(x0, y0);
        multiple[1] = c1 & MASK;
        multiple[2] = c2 & MASK;
        multiple[3] = (c3 + product[at] * inverse[3] + product[at + 3] * inverse[0]) & MASK;
    }
}
