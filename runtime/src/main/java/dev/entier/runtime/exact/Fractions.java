package dev.entier.runtime.exact;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Readings;
import java.util.function.Supplier;

/**
 * Arithmetic on exact numbers of any size.
 *
 * <p>A gcd costs as much as dozens of products, and rounding needs none, so fractions are reduced as late as they can
 * be: when a denominator has doubled in length, or would pass the limit.
 */
public final class Fractions {
    /** Shorter fractions are cheaper to carry than to reduce. */
    private static final int LEAST_REDUCED = 1 << 15;

    /** The gcd of longer ones would take longer than a formula should wait to hear that it is too large. */
    private static final int MOST_REDUCED = 1 << 18;

    private Fractions() {}

    /** Returns the number of parts that come from outside, or throws {@link IllegalArgumentException}. */
    public static Value of(Context context, BigInt numerator, BigInt denominator, int scale, int places) {
        if (denominator.signum() <= 0 || scale < 0 || places < 0) {
            throw new IllegalArgumentException("a denominator must be positive, and places must not be negative");
        }
        return make(context, numerator, denominator, scale, Tens.check(context, places));
    }

    /** Returns a number in the smallest form that holds its parts as they are, unless one passes the limit. */
    static Value make(Context context, BigInt numerator, BigInt denominator, long scale, int places) {
        int tens = Tens.check(context, scale);
        if (denominator.bitLength() == 1 || numerator.signum() == 0) {
            if (numerator.bitLength() < Long.SIZE) {
                return DecimalValue.of(numerator.longValue(), tens, places);
            }
            if ((tens | places) == 0) {
                return context.integer(numerator);
            }
        }
        FractionValue fraction = new FractionValue(numerator, denominator, tens, places);
        context.checkBits(fraction.bits());
        context.allocate(fraction.footprint());
        return fraction;
    }

    /** Makes the result of an operation, reduced if it is time for that. */
    private static Value result(
            Context context, BigInt top, BigInt bottom, long scale, int places, FractionValue a, FractionValue b) {
        int bits = Math.max(top.bitLength(), bottom.bitLength());
        int before = Math.max(a.denominator().bitLength(), b.denominator().bitLength());
        boolean doubled = bottom.bitLength() >= LEAST_REDUCED && Integer.highestOneBit(bottom.bitLength()) > before;
        if (!doubled
                && Math.max(bits, scale * Tens.BITS_A_DIGIT) <= context.limits().maxIntegerBits()) {
            return make(context, top, bottom, scale, places);
        }
        if (bits + scale * Tens.BITS_A_DIGIT > MOST_REDUCED) {
            return make(context, top, bottom, scale, places);
        }
        BigInt whole = Tens.raise(context, bottom, (int) scale);
        BigInt common = gcd(context, top, whole);
        return make(context, top.divide(common), whole.divide(common), 0, places);
    }

    static BigInt product(Context context, BigInt a, BigInt b) {
        if (a.signum() > 0 && a.bitLength() == 1) {
            return b;
        }
        if (b.signum() > 0 && b.bitLength() == 1) {
            return a;
        }
        return watch(context, a.bitLength(), b.bitLength(), () -> a.multiply(b));
    }

    /** Does work that takes one pass over so many bits for each word of so many others. A few passes need no clock. */
    private static <T> T watch(Context context, int bits, int otherBits, Supplier<T> work) {
        if (Math.min(bits, otherBits) > 2 * Long.SIZE) {
            return context.watch((long) bits + otherBits, work);
        }
        context.spend(Math.max(bits, otherBits) / Long.SIZE);
        return work.get();
    }

    /** Multiplies parts of a result, unless that is plainly too large. */
    private static BigInt part(Context context, BigInt a, BigInt b) {
        checkPredicted(context, (double) a.bitLength() + b.bitLength());
        return product(context, a, b);
    }

    private static BigInt raised(Context context, BigInt part, int exponent) {
        checkPredicted(context, part.signum() == 0 ? 0 : part.bitLength() + exponent * Tens.BITS_A_DIGIT);
        return Tens.raise(context, part, exponent);
    }

    private static void checkPredicted(Context context, double bits) {
        if (bits > MOST_REDUCED) {
            context.checkBits(bits - 2);
        }
    }

    static BigInt[] divideAndRemainder(Context context, BigInt a, BigInt b) {
        return watch(context, b.bitLength(), Math.max(0, a.bitLength() - b.bitLength()), () -> a.divideAndRemainder(b));
    }

    /** Returns a common factor: the greatest, unless that is too costly to find. */
    private static BigInt gcd(Context context, BigInt a, BigInt b) {
        int shorter = Math.min(a.bitLength(), b.bitLength());
        return shorter > MOST_REDUCED || (shorter == 1 && a.signum() > 0)
                ? BigInt.ONE
                : watch(context, a.bitLength(), b.bitLength(), () -> a.gcd(b));
    }

    /** Adds over the least common denominator, so that a long sum does not grow with each term. */
    static Value add(Context context, FractionValue a, FractionValue b) {
        int scale = Math.max(a.scale(), b.scale());
        BigInt x = raised(context, a.numerator(), scale - a.scale());
        BigInt y = raised(context, b.numerator(), scale - b.scale());
        BigInt bottom = a.denominator();
        if (!bottom.equals(b.denominator())) {
            BigInt common = gcd(context, bottom, b.denominator());
            BigInt factor = without(context, b.denominator(), common);
            x = part(context, x, factor);
            y = part(context, y, without(context, bottom, common));
            bottom = part(context, bottom, factor);
        }
        return result(context, x.add(y), bottom, scale, Math.max(a.places(), b.places()), a, b);
    }

    private static BigInt without(Context context, BigInt multiple, BigInt factor) {
        return factor.bitLength() == 1 ? multiple : divideAndRemainder(context, multiple, factor)[0];
    }

    static Value multiply(Context context, FractionValue a, FractionValue b, int places) {
        BigInt top = part(context, a.numerator(), b.numerator());
        BigInt bottom = part(context, a.denominator(), b.denominator());
        return result(context, top, bottom, (long) a.scale() + b.scale(), places, a, b);
    }

    /** Denominators of about one length are often one number times a short one, which is cheap to try. */
    static Value divide(Context context, FractionValue a, FractionValue b, int places) {
        BigInt below = a.denominator();
        BigInt above = b.denominator();
        int longer = below.bitLength() - above.bitLength();
        if (above.bitLength() > Long.SIZE && longer >= 0 && longer < Long.SIZE) {
            BigInt[] division = divideAndRemainder(context, below, above);
            below = division[1].signum() == 0 ? division[0] : below;
            above = division[1].signum() == 0 ? BigInt.ONE : above;
        }
        BigInt top = raised(context, part(context, a.numerator(), above), Math.max(0, b.scale() - a.scale()));
        BigInt bottom = part(context, below, b.numerator().abs());
        int scale = Math.max(0, a.scale() - b.scale());
        return result(context, b.numerator().signum() < 0 ? top.negate() : top, bottom, scale, places, a, b);
    }

    /** Raises an exact number to a whole power. The base is reduced first, while it is short. */
    public static Value power(Context context, Value base, Value exponent) {
        FractionValue x = FractionValue.of(base);
        BigInt count = Readings.big(exponent);
        context.checkBits(x.places() * count.doubleValue() * Tens.BITS_A_DIGIT);
        int places = count.signum() < 0 ? 0 : x.places() * count.intValue();
        if (count.signum() < 0 && x.numerator().signum() == 0) {
            throw Errors.divideByZero();
        }
        BigInt whole = raised(context, x.denominator(), x.scale());
        BigInt common = gcd(context, x.numerator(), whole);
        Value times = Value.of(count.abs());
        BigInt top = power(context, without(context, x.numerator(), common), times);
        BigInt bottom = power(context, without(context, whole, common), times);
        return count.signum() >= 0
                ? make(context, top, bottom, 0, places)
                : make(context, top.signum() < 0 ? bottom.negate() : bottom, top.abs(), 0, places);
    }

    private static BigInt power(Context context, BigInt base, Value exponent) {
        return Readings.big(Integers.power(context, Value.of(base), exponent));
    }

    static int compare(Context context, FractionValue a, FractionValue b) {
        int sign = a.numerator().signum();
        if (sign == 0 || sign != b.numerator().signum()) {
            return Integer.compare(sign, b.numerator().signum());
        }
        double gap = log2(a) - log2(b);
        if (Math.abs(gap) > 4) {
            return gap > 0 ? sign : -sign;
        }
        int scale = Math.max(a.scale(), b.scale());
        return Tens.raise(context, product(context, a.numerator(), b.denominator()), scale - a.scale())
                .compareTo(Tens.raise(context, product(context, b.numerator(), a.denominator()), scale - b.scale()));
    }

    /** Returns the logarithm of the size of a number other than zero, to within 1. */
    static double log2(FractionValue x) {
        return x.numerator().abs().bitLength() - x.denominator().bitLength() - x.scale() * Tens.BITS_A_DIGIT;
    }

    /** Returns a number as a decimal with no needless zeros if it ends, and otherwise as it is. */
    public static Value settle(Context context, Value number) {
        if (!(number instanceof FractionValue x)) {
            return number;
        }
        int twos = x.denominator().getLowestSetBit();
        Stripped fives = strip(context, x.denominator().shiftRight(twos), BigInt.of(5), Integer.MAX_VALUE);
        BigInt[] division = divideAndRemainder(context, x.numerator(), fives.rest);
        if (division[1].signum() != 0) {
            return x;
        }
        int shift = Math.max(twos, fives.count);
        int scale = Tens.check(context, (long) x.scale() + shift);
        BigInt digits = part(context, division[0], power(context, BigInt.of(5), Value.of(shift - fives.count)))
                .shiftLeft(shift - twos);
        Stripped zeros = strip(context, digits, BigInt.TEN, Math.min(scale - x.places(), digits.getLowestSetBit()));
        return make(context, zeros.rest, BigInt.ONE, scale - zeros.count, x.places());
    }

    private record Stripped(BigInt rest, int count) {}

    /** Divides by a factor as often as it goes, up to a most. Squaring the factor keeps the divisions few. */
    private static Stripped strip(Context context, BigInt n, BigInt factor, int most) {
        if (most <= 0 || n.bitLength() + 1 < factor.bitLength()) {
            return new Stripped(n, 0);
        }
        BigInt[] once = divideAndRemainder(context, n, factor);
        if (once[1].signum() != 0) {
            return new Stripped(n, 0);
        }
        Stripped pairs = strip(context, once[0], product(context, factor, factor), (most - 1) / 2);
        int count = 2 * pairs.count + 1;
        BigInt[] last = divideAndRemainder(context, pairs.rest, factor);
        return count < most && last[1].signum() == 0
                ? new Stripped(last[0], count + 1)
                : new Stripped(pairs.rest, count);
    }
}
