package dev.entier.runtime.operation;

import static dev.entier.runtime.value.Readings.big;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.SquareRoot;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;

/**
 * Integer arithmetic by the rules of TIP 237. Operands are {@code LongValue}s or {@code BigValue}s. A result that could
 * be far larger than they are is measured before it is made.
 */
public final class Integers {
    private Integers() {}

    public static Value add(Context context, Value a, Value b) {
        if (a instanceof LongValue x && b instanceof LongValue y) {
            long sum = x.value() + y.value();
            if (((x.value() ^ sum) & (y.value() ^ sum)) >= 0) {
                return new LongValue(sum);
            }
        }
        return linear(context, big(a).add(big(b)), a);
    }

    public static Value subtract(Context context, Value a, Value b) {
        if (a instanceof LongValue x && b instanceof LongValue y) {
            long difference = x.value() - y.value();
            if (((x.value() ^ y.value()) & (x.value() ^ difference)) >= 0) {
                return new LongValue(difference);
            }
        }
        return linear(context, big(a).subtract(big(b)), a);
    }

    public static Value multiply(Context context, Value a, Value b) {
        if (a instanceof LongValue x && b instanceof LongValue y) {
            long high = Math.multiplyHigh(x.value(), y.value());
            long low = x.value() * y.value();
            return high == low >> 63 ? new LongValue(low) : context.integer(BigInt.ofWords(high, low));
        }
        if (sign(a) == 0 || sign(b) == 0) {
            return LongValue.ZERO;
        }
        long bits = (long) bits(a) + bits(b);
        context.checkBits((double) (bits - 1));
        return context.integer(bits, () -> big(a).multiply(big(b)));
    }

    public static Value divide(Context context, Value a, Value b) {
        checkDivisor(b);
        if (a instanceof LongValue x && b instanceof LongValue y && x.value() != Long.MIN_VALUE) {
            return new LongValue(Math.floorDiv(x.value(), y.value()));
        }
        return context.integer(bits(a), () -> big(a).floorDiv(big(b)));
    }

    public static Value modulo(Context context, Value a, Value b) {
        checkDivisor(b);
        if (a instanceof LongValue x && b instanceof LongValue y) {
            return new LongValue(Math.floorMod(x.value(), y.value()));
        }
        return context.integer(bits(a), () -> big(a).floorMod(big(b)));
    }

    private static void checkDivisor(Value divisor) {
        if (sign(divisor) == 0) {
            throw Errors.divideByZero();
        }
    }

    public static Value power(Context context, Value base, Value exponent) {
        if (sign(exponent) == 0) {
            return LongValue.ONE;
        }
        if (base instanceof LongValue x && x.value() >= -1 && x.value() <= 1) {
            if (x.value() == 0 && sign(exponent) < 0) {
                throw zeroToNegativePower();
            }
            return (Readings.lowBits(exponent) & 1) == 1 ? base : new LongValue(Math.abs(x.value()));
        }
        if (sign(exponent) < 0) {
            return LongValue.ZERO;
        }
        int dropped = Math.max(0, bits(base) - Long.SIZE);
        double log2 = dropped + Math.log(big(base).abs().shiftRight(dropped).doubleValue()) / Math.log(2);
        double bits = log2 * Readings.nearestDouble(exponent);
        context.checkBits(bits - 1);
        return context.integer((long) bits, () -> big(base).pow((int) exponent.toLong()));
    }

    public static EntierException zeroToNegativePower() {
        return Errors.domain("exponentiation of zero by negative power");
    }

    public static Value shiftLeft(Context context, Value a, Value count) {
        int places = places(count);
        if (a instanceof LongValue x
                && (x.value() == 0 || (places < 64 && x.value() << places >> places == x.value()))) {
            return new LongValue(x.value() << places);
        }
        context.checkBits((double) bits(a) + places);
        return context.integer(big(a).shiftLeft(places));
    }

    public static Value shiftRight(Context context, Value a, Value count) {
        int places = places(count);
        return a instanceof LongValue x
                ? new LongValue(x.value() >> Math.min(places, 63))
                : linear(context, big(a).shiftRight(places), a);
    }

    /** Reads a shift count. No integer is so long that a larger one would act differently. */
    private static int places(Value count) {
        if (sign(count) < 0) {
            throw Errors.of("negative shift argument", "ARITH", "DOMAIN", "negative shift argument");
        }
        return bits(count) < Integer.SIZE ? (int) count.toLong() : Integer.MAX_VALUE;
    }

    public static Value and(Context context, Value a, Value b) {
        return a instanceof LongValue x && b instanceof LongValue y
                ? new LongValue(x.value() & y.value())
                : linear(context, big(a).and(big(b)), a);
    }

    public static Value or(Context context, Value a, Value b) {
        return a instanceof LongValue x && b instanceof LongValue y
                ? new LongValue(x.value() | y.value())
                : linear(context, big(a).or(big(b)), a);
    }

    public static Value xor(Context context, Value a, Value b) {
        return a instanceof LongValue x && b instanceof LongValue y
                ? new LongValue(x.value() ^ y.value())
                : linear(context, big(a).xor(big(b)), a);
    }

    /** Counts the pass over an operand too, since a long one may leave a short result. */
    private static Value linear(Context context, BigInt result, Value operand) {
        context.spend(bits(operand) / Long.SIZE);
        return context.integer(result);
    }

    public static int sign(Value integer) {
        return integer instanceof LongValue small
                ? Long.signum(small.value())
                : big(integer).signum();
    }

    public static int bits(Value integer) {
        return integer instanceof LongValue small
                ? Long.SIZE - Long.numberOfLeadingZeros(small.value() ^ (small.value() >> 63))
                : big(integer).bitLength();
    }

    public static void checkRoot(Value number) {
        if (Readings.nearestDouble(number) < 0) {
            throw Errors.of(
                    "square root of negative argument", "ARITH", "DOMAIN", "domain error: argument not in valid range");
        }
    }

    /** Returns the floor of the square root. */
    public static Value isqrt(Context context, Value n) {
        checkRoot(n);
        return n instanceof LongValue small
                ? Value.of(SquareRoot.of(small.value()))
                : context.integer(bits(n), big(n)::sqrt);
    }
}
