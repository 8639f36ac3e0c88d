package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Magnitudes.ONE;
import static dev.entier.runtime.magnitude.Magnitudes.add;
import static dev.entier.runtime.magnitude.Magnitudes.bitLength;
import static dev.entier.runtime.magnitude.Magnitudes.compare;
import static dev.entier.runtime.magnitude.Magnitudes.increment;
import static dev.entier.runtime.magnitude.Magnitudes.join;
import static dev.entier.runtime.magnitude.Magnitudes.lowBits;
import static dev.entier.runtime.magnitude.Magnitudes.shiftLeft;
import static dev.entier.runtime.magnitude.Magnitudes.shiftRight;
import static dev.entier.runtime.magnitude.Magnitudes.subtract;
import static dev.entier.runtime.magnitude.Multiplication.multiply;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Barrett's division by a huge magnitude: two products a block, with a reciprocal from Newton's iteration. */
final class Reciprocal {
    private static final int GUARD_BITS = 8;

    private final long[] divisor;
    private final int length;
    private final int precision;
    private final UnaryOperator<long[]> byInverse;
    private final Residual residual;

    /** Prepares to find quotients {@code precision} bits at a time. */
    Reciprocal(long[] divisor, int precision) {
        this.divisor = divisor;
        this.length = bitLength(divisor);
        this.precision = precision;
        this.byInverse = Products.by(invert(divisor, precision), precision + 1);
        this.residual = new Residual(divisor, precision + 2, length + GUARD_BITS);
    }

    /** Returns the fastest way to divide many times by one magnitude, for quotients of about the given length. */
    static Function<long[], Quotient> forReuse(long[] divisor, int quotientBits) {
        return Magnitudes.size(divisor) < Thresholds.REUSED_RECIPROCAL
                ? dividend -> Division.divide(dividend, divisor)
                : new Reciprocal(divisor, quotientBits)::divide;
    }

    /**
     * Returns {@code 2^(bitLength(d) + precision) / d} to within two. A step {@code w + w(1 - dw)} squares the relative
     * error of w, so half the precision and some guard bits are enough to start from.
     */
    private static long[] invert(long[] d, int precision) {
        long[] top = shiftRight(d, Math.max(0, bitLength(d) - precision - GUARD_BITS));
        int length = bitLength(top);
        if (precision < Thresholds.REUSED_RECIPROCAL * BITS / 2) {
            return Division.divide(shiftLeft(ONE, length + precision), top).quotient();
        }
        int half = precision / 2 + GUARD_BITS;
        long[] rough = invert(top, half);
        long[] unit = shiftLeft(ONE, length + half);
        Residual.Difference shortfall = new Residual(top, half + 2, length + GUARD_BITS).of(unit, rough);
        boolean tooLarge = shortfall.negative();
        long[] error = shortfall.size();
        int dropped = Math.max(0, length + half - precision - GUARD_BITS);
        long[] step = shiftRight(multiply(rough, shiftRight(error, dropped)), length + 2 * half - precision - dropped);
        long[] scaled = shiftLeft(rough, precision - half);
        return tooLarge ? subtract(scaled, step) : add(scaled, step);
    }

    Quotient divide(long[] a) {
        int excess = bitLength(a) - length;
        if (excess > precision) {
            int blocks = (excess - 1) / precision + 1;
            int lowBits = blocks / 2 * precision;
            Quotient high = divide(shiftRight(a, lowBits));
            Quotient low = divide(join(high.remainder(), lowBits, lowBits(a, lowBits)));
            return new Quotient(join(high.quotient(), lowBits, low.quotient()), low.remainder());
        }
        long[] quotient = shiftRight(byInverse.apply(shiftRight(a, length - 1)), precision + 1);
        Residual.Difference rest = residual.of(a, quotient);
        long[] remainder = rest.size();
        if (rest.negative()) {
            Quotient over = Division.divide(subtract(add(remainder, divisor), ONE), divisor);
            quotient = subtract(quotient, over.quotient());
            remainder = subtract(subtract(divisor, ONE), over.remainder());
        }
        while (compare(remainder, divisor) >= 0) {
            quotient = increment(quotient);
            remainder = subtract(remainder, divisor);
        }
        return new Quotient(quotient, remainder);
    }
}
