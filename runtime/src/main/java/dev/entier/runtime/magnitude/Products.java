package dev.entier.runtime.magnitude;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Several products that share their factors, each of which is then transformed once. */
final class Products {
    private Products() {}

    /** Returns {@code m[0] * x}, {@code m[1] * y}, {@code m[2] * x} and {@code m[3] * y}. */
    static long[][] ofMatrix(long[][] m, long[] x, long[] y) {
        int bits = Arrays.stream(m).mapToInt(Magnitudes::bitLength).max().orElse(0);
        UnaryOperator<long[]> byX = by(x, bits);
        UnaryOperator<long[]> byY = by(y, bits);
        return new long[][] {byX.apply(m[0]), byY.apply(m[1]), byX.apply(m[2]), byY.apply(m[3])};
    }

    /** Returns what multiplies a factor by others of up to so many bits. */
    static UnaryOperator<long[]> by(long[] factor, int otherBits) {
        int bits = Magnitudes.bitLength(factor);
        boolean huge = Math.min(bits, otherBits) >= Thresholds.TRANSFORM * Limbs.BITS
                && Math.max(bits, otherBits) / 16 <= Math.min(bits, otherBits);
        return huge ? Transform.whole(factor, otherBits)::times : other -> Multiplication.multiply(factor, other);
    }
}
