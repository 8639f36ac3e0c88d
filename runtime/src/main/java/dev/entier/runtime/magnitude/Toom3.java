package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Magnitudes.add;
import static dev.entier.runtime.magnitude.Magnitudes.compare;
import static dev.entier.runtime.magnitude.Magnitudes.shiftLeft;
import static dev.entier.runtime.magnitude.Magnitudes.shiftRight;
import static dev.entier.runtime.magnitude.Magnitudes.size;
import static dev.entier.runtime.magnitude.Magnitudes.slice;
import static dev.entier.runtime.magnitude.Magnitudes.subtract;

/**
 * Toom-Cook's product of three-part factors, from its values at 0, 1, -1, 2 and infinity. The coefficients c0 to c4 are
 * recovered in an order that keeps every intermediate a natural number.
 */
final class Toom3 {
    private static final long THIRD = 0xAAAAAAAAAAAAAAABL;

    private Toom3() {}

    private record Points(long[] zero, long[] one, long[] minusOne, boolean negative, long[] two, long[] infinity) {
        static Points of(long[] a, int part) {
            long[] a0 = slice(a, 0, part);
            long[] a1 = slice(a, part, 2 * part);
            long[] a2 = slice(a, 2 * part, a.length);
            long[] even = add(a0, a2);
            long[] one = add(even, a1);
            boolean negative = compare(even, a1) < 0;
            long[] minusOne = negative ? subtract(a1, even) : subtract(even, a1);
            return new Points(a0, one, minusOne, negative, subtract(shiftLeft(add(one, a2), 1), a0), a2);
        }
    }

    /** Multiplies magnitudes of n and m limbs, where n is at least m. */
    static long[] multiply(long[] a, int n, long[] b, int m) {
        int part = (n + 2) / 3;
        Points x = Points.of(a, part);
        Points y = a == b ? x : Points.of(b, part);
        long[] c0 = Multiplication.multiply(x.zero, y.zero);
        long[] c4 = Multiplication.multiply(x.infinity, y.infinity);
        long[] one = Multiplication.multiply(x.one, y.one);
        long[] minusOne = Multiplication.multiply(x.minusOne, y.minusOne);
        long[] two = Multiplication.multiply(x.two, y.two);
        boolean negative = x.negative != y.negative;

        long[] odd = shiftRight(negative ? add(one, minusOne) : subtract(one, minusOne), 1);
        long[] c2 = subtract(subtract(one, odd), add(c0, c4));
        // (two - minusOne) / 3 = c1 + c2 + 3 c3 + 5 c4
        long[] weighted = divideByThree(negative ? add(two, minusOne) : subtract(two, minusOne));
        long[] c3 = subtract(shiftRight(subtract(weighted, subtract(one, c0)), 1), shiftLeft(c4, 1));
        long[] c1 = subtract(odd, c3);

        long[] product = new long[n + m];
        long[][] coefficients = {c0, c1, c2, c3, c4};
        for (int i = 0; i < coefficients.length; i++) {
            Limbs.accumulate(product, i * part, coefficients[i], size(coefficients[i]));
        }
        return product;
    }

    /** Divides a multiple of three in place, from the low end, by the inverse of three modulo a limb. */
    private static long[] divideByThree(long[] a) {
        long borrow = 0;
        for (int i = 0; i < a.length; i++) {
            long limb = a[i] - borrow;
            a[i] = (limb * THIRD) & Limbs.MASK;
            borrow = (a[i] * 3 - limb) >> Limbs.BITS;
        }
        return a;
    }
}
