package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Magnitudes.ONE;
import static dev.entier.runtime.magnitude.Magnitudes.add;
import static dev.entier.runtime.magnitude.Magnitudes.bitLength;
import static dev.entier.runtime.magnitude.Magnitudes.lowBits;
import static dev.entier.runtime.magnitude.Magnitudes.shiftLeft;
import static dev.entier.runtime.magnitude.Magnitudes.subtract;
import static dev.entier.runtime.magnitude.Multiplication.multiply;

import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Powers modulo a magnitude, by a sliding window over the exponent. The time depends on the operands' bits. */
public final class ModularPower {
    /** The most limbs that the table of odd powers may take. */
    private static final int TABLE_LIMBS = 1 << 18;

    private ModularPower() {}

    /** Returns the power of a base below the modulus, for a positive exponent. */
    public static long[] power(long[] base, long[] exponent, long[] modulus) {
        int twos = Magnitudes.trailingZeros(modulus);
        if (twos == 0) {
            return moduloOdd(base, exponent, modulus);
        }
        // The power modulo the odd part, plus the multiple of that part which mends the low bits.
        long[] odd = Magnitudes.shiftRight(modulus, twos);
        long[] oddPower = moduloOdd(base, exponent, odd);
        long[] lowPower = slide(lowBits(base, twos), exponent, twos, (x, y) -> lowBits(multiply(x, y), twos));
        long[] gap = subtract(add(lowPower, shiftLeft(ONE, twos)), lowBits(oddPower, twos));
        return add(oddPower, multiply(odd, lowBits(multiply(gap, invertLowBits(odd, twos)), twos)));
    }

    private static long[] moduloOdd(long[] base, long[] exponent, long[] modulus) {
        int bits = bitLength(modulus);
        if (Magnitudes.size(modulus) < Thresholds.DIVIDING_POWER) {
            Montgomery ring = new Montgomery(modulus);
            return ring.leave(slide(ring.enter(base), exponent, bits, ring::multiply));
        }
        Function<long[], Quotient> divider = Reciprocal.forReuse(modulus, bits);
        return slide(
                divider.apply(base).remainder(),
                exponent,
                bits,
                (x, y) -> divider.apply(multiply(x, y)).remainder());
    }

    /** Inverts an odd number modulo {@code 2^bits}, by Newton's step {@code x(2 - ax)}. */
    private static long[] invertLowBits(long[] odd, int bits) {
        if (bits <= Long.SIZE) {
            return Magnitudes.of(Montgomery.inverse(Magnitudes.word(odd, 0)));
        }
        long[] rough = invertLowBits(odd, (bits + 1) / 2);
        long[] product = lowBits(multiply(lowBits(odd, bits), rough), bits);
        return lowBits(multiply(rough, subtract(Magnitudes.join(ONE, bits, Magnitudes.of(2)), product)), bits);
    }

    private static long[] slide(long[] base, long[] exponent, int modulusBits, BinaryOperator<long[]> times) {
        int bits = bitLength(exponent);
        int width = windowWidth(bits, modulusBits / Limbs.BITS + 1);
        long[][] oddPowers = new long[1 << (width - 1)][];
        oddPowers[0] = base;
        long[] square = width > 1 ? times.apply(base, base) : base;
        for (int i = 1; i < oddPowers.length; i++) {
            oddPowers[i] = times.apply(oddPowers[i - 1], square);
        }
        long[] power = base;
        for (int top = bits; top > 0; ) {
            Watch.poll();
            int bottom = Math.max(0, top - width);
            int window = (int) Magnitudes.word(exponent, bottom) & ((1 << (top - bottom)) - 1);
            if (window >> (top - bottom - 1) == 0) {
                power = times.apply(power, power);
                top--;
                continue;
            }
            int zeros = Integer.numberOfTrailingZeros(window);
            long[] factor = oddPowers[window >> (zeros + 1)];
            if (top == bits) {
                power = factor;
            } else {
                for (int i = bottom + zeros; i < top; i++) {
                    power = times.apply(power, power);
                }
                power = times.apply(power, factor);
            }
            top = bottom + zeros;
        }
        return power;
    }

    /** A window of w bits costs {@code 2^(w-1) + bits / (w + 1)} products beside the squarings. */
    private static int windowWidth(int exponentBits, int limbs) {
        int width = 1;
        while (exponentBits > ((long) (width + 1) * (width + 2)) << (width - 1)
                && (long) limbs << width <= TABLE_LIMBS) {
            width++;
        }
        return width;
    }
}
