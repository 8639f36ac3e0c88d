package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Magnitudes.add;
import static dev.entier.runtime.magnitude.Magnitudes.bitLength;
import static dev.entier.runtime.magnitude.Magnitudes.compare;
import static dev.entier.runtime.magnitude.Magnitudes.size;
import static dev.entier.runtime.magnitude.Magnitudes.subtract;
import static dev.entier.runtime.magnitude.Multiplication.multiply;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Takes Euclid's algorithm half way in subquadratic time, by Möller's form of Schönhage's method.
 *
 * <p>For numbers of n bits let {@code s = n/2 + 1}. The smaller is subtracted from the larger for as long as that
 * leaves more than s bits. The steps make a matrix M of natural numbers with determinant 1, for which {@code (a, b) = M
 * (x, y)}. Its entries have under {@code n - s} bits, so the same steps are right for any longer numbers that start
 * with a and b: their low bits cannot change a sign. Two such reductions, each on the leading half of what is left, do
 * the whole.
 */
final class HalfGcd {
    private static final int WORD_BITS = 62;

    /** Fewer leading bits than this would give too few steps to pay for applying them. */
    private static final int LEAST_LEADING_BITS = 8;

    long[] x;
    long[] y;

    /** The rows of M. */
    long[] m00 = {1};

    long[] m01 = {0};
    long[] m10 = {0};
    long[] m11 = {1};

    private final int floor;
    private final boolean tracksMatrix;
    private boolean moved;

    private HalfGcd(long[] a, long[] b, boolean tracksMatrix) {
        this.x = a.clone();
        this.y = b.clone();
        this.floor = bits() / 2 + 1;
        this.tracksMatrix = tracksMatrix;
    }

    /** Reduces two magnitudes, or returns null if no step is possible. */
    static @Nullable HalfGcd of(long[] a, long[] b, boolean tracksMatrix) {
        HalfGcd reduction = new HalfGcd(a, b, tracksMatrix);
        if (Math.min(bitLength(a), bitLength(b)) > reduction.floor) {
            reduction.run();
        }
        return reduction.moved ? reduction : null;
    }

    private int bits() {
        return Math.max(bitLength(x), bitLength(y));
    }

    private void run() {
        int n = bits();
        if (n >= Thresholds.HALF_GCD_LEAF * Limbs.BITS) {
            Watch.poll();
            reduceLeading(n / 2);
            while (bits() > 3L * n / 4 + 1) {
                if (!step()) {
                    return;
                }
            }
            if (bits() > floor + LEAST_LEADING_BITS) {
                reduceLeading(2 * floor - bits() + 1);
            }
        }
        boolean progress = true;
        while (progress) {
            progress = step();
        }
    }

    /** Reduces by the steps that the bits from a position upwards allow. */
    private void reduceLeading(int position) {
        HalfGcd top = of(Magnitudes.shiftRight(x, position), Magnitudes.shiftRight(y, position), true);
        if (top == null) {
            return;
        }
        long[][] low = Products.ofMatrix(
                new long[][] {top.m11, top.m01, top.m10, top.m00},
                Magnitudes.lowBits(x, position),
                Magnitudes.lowBits(y, position));
        x = subtract(add(Magnitudes.shiftLeft(top.x, position), low[0]), low[1]);
        y = subtract(add(Magnitudes.shiftLeft(top.y, position), low[3]), low[2]);
        if (tracksMatrix && !moved) {
            m00 = top.m00;
            m01 = top.m01;
            m10 = top.m10;
            m11 = top.m11;
        } else if (tracksMatrix) {
            long[][] columns = {top.m00, top.m10, top.m01, top.m11};
            long[][] first = Products.ofMatrix(columns, m00, m01);
            long[][] second = Products.ofMatrix(columns, m10, m11);
            m00 = add(first[0], first[1]);
            m01 = add(first[2], first[3]);
            m10 = add(second[0], second[1]);
            m11 = add(second[2], second[3]);
        }
        moved = true;
    }

    private boolean step() {
        boolean stepped = wordSteps() || divisionStep();
        moved |= stepped;
        return stepped;
    }

    /** The same method on the leading word alone, whose matrix is then applied in place. */
    private boolean wordSteps() {
        int n = bits();
        int position = Math.max(n - WORD_BITS, 2 * floor - n + 1);
        if (n - position < LEAST_LEADING_BITS) {
            return false;
        }
        long least = 1L << ((n - position) / 2 + 1);
        long p = Magnitudes.word(x, position);
        long q = Magnitudes.word(y, position);
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (Math.min(p, q) >= least && Math.abs(p - q) >= least) {
            if (p > q) {
                long times = (p - least) / q;
                p -= times * q;
                b += times * a;
                d += times * c;
            } else {
                long times = (q - least) / p;
                q -= times * p;
                a += times * b;
                c += times * d;
            }
        }
        if (b == 0 && c == 0) {
            return false;
        }
        int limbs = Math.max(size(x), size(y));
        x = room(x, limbs);
        y = room(y, limbs);
        Lehmer.combine(x, y, limbs, d, -b, -c, a);
        if (tracksMatrix) {
            int rows = Math.max(Math.max(size(m00), size(m01)), Math.max(size(m10), size(m11))) + 1;
            m00 = room(m00, rows);
            m01 = room(m01, rows);
            m10 = room(m10, rows);
            m11 = room(m11, rows);
            Lehmer.combine(m00, m01, rows, a, c, b, d);
            Lehmer.combine(m10, m11, rows, a, c, b, d);
        }
        return true;
    }

    /** Every array here is this reduction's own, or empty, so one that is long enough may be changed in place. */
    private static long[] room(long[] a, int limbs) {
        return a.length >= limbs && a.length <= limbs + 16 ? a : Arrays.copyOf(a, limbs + 4);
    }

    /** Subtracts the smaller from the larger as often as leaves it above the floor. */
    private boolean divisionStep() {
        boolean first = compare(x, y) > 0;
        long[] larger = first ? x : y;
        long[] smaller = first ? y : x;
        if (bitLength(subtract(larger, smaller)) <= floor) {
            return false;
        }
        long[] least = Magnitudes.shiftLeft(Magnitudes.ONE, floor);
        Quotient step = Division.divide(subtract(larger, least), smaller);
        long[] times = tracksMatrix ? step.quotient() : Magnitudes.ZERO;
        if (first) {
            x = add(step.remainder(), least);
            m01 = add(m01, multiply(times, m00)).clone();
            m11 = add(m11, multiply(times, m10)).clone();
        } else {
            y = add(step.remainder(), least);
            m00 = add(m00, multiply(times, m01)).clone();
            m10 = add(m10, multiply(times, m11)).clone();
        }
        return true;
    }
}
