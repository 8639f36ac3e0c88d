package dev.entier.runtime.number;

import dev.entier.runtime.BigInt;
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
    public static Fraction of(Budget budget, BigInt numerator, BigInt denominator, int scale, int places) {
        if (denominator.signum() <= 0 || scale < 0 || places < 0) {
            throw new IllegalArgumentException("a denominator must be positive, and places must not be negative");
        }
        return make(budget, numerator, denominator, scale, Tens.check(budget, places));
    }

    /** Returns the number of these parts as they are, unless one passes the limit. */
    static Fraction make(Budget budget, BigInt numerator, BigInt denominator, long scale, int places) {
        Fraction x = new Fraction(
                numerator, numerator.signum() == 0 ? BigInt.ONE : denominator, Tens.check(budget, scale), places);
        if (!x.isDecimal() || numerator.bitLength() >= Long.SIZE) {
            budget.checkBits(x.bits());
            budget.allocate(x.footprint());
        }
        return x;
    }

    /** Makes the result of an operation, reduced if it is time for that. */
    private static Fraction result(
            Budget budget, BigInt top, BigInt bottom, long scale, int places, Fraction a, Fraction b) {
        int bits = Math.max(top.bitLength(), bottom.bitLength());
        int before = Math.max(a.denominator().bitLength(), b.denominator().bitLength());
        boolean doubled = bottom.bitLength() >= LEAST_REDUCED && Integer.highestOneBit(bottom.bitLength()) > before;
        if (!doubled && Math.max(bits, scale * Tens.BITS_A_DIGIT) <= budget.mostBits()) {
            return make(budget, top, bottom, scale, places);
        }
        if (bits + scale * Tens.BITS_A_DIGIT > MOST_REDUCED) {
            return make(budget, top, bottom, scale, places);
        }
        BigInt whole = Tens.raise(budget, bottom, (int) scale);
        BigInt common = gcd(budget, top, whole);
        return make(budget, top.divide(common), whole.divide(common), 0, places);
    }

    static BigInt product(Budget budget, BigInt a, BigInt b) {
        if (a.signum() > 0 && a.bitLength() == 1) {
            return b;
        }
        if (b.signum() > 0 && b.bitLength() == 1) {
            return a;
        }
        return watch(budget, a.bitLength(), b.bitLength(), () -> a.multiply(b));
    }

    /** Does work that takes one pass over so many bits for each word of so many others. A few passes need no clock. */
    private static <T> T watch(Budget budget, int bits, int otherBits, Supplier<T> work) {
        if (Math.min(bits, otherBits) > 2 * Long.SIZE) {
            return budget.watch((long) bits + otherBits, work);
        }
        budget.spend(Math.max(bits, otherBits) / Long.SIZE);
        return work.get();
    }

    /** Multiplies parts of a result, unless that is plainly too large. */
    private static BigInt part(Budget budget, BigInt a, BigInt b) {
        checkPredicted(budget, (double) a.bitLength() + b.bitLength());
        return product(budget, a, b);
    }

    private static BigInt raised(Budget budget, BigInt part, int exponent) {
        checkPredicted(budget, part.signum() == 0 ? 0 : part.bitLength() + exponent * Tens.BITS_A_DIGIT);
        return Tens.raise(budget, part, exponent);
    }

    private static void checkPredicted(Budget budget, double bits) {
        if (bits > MOST_REDUCED) {
            budget.checkBits(bits - 2);
        }
    }

    static BigInt[] divideAndRemainder(Budget budget, BigInt a, BigInt b) {
        return watch(budget, b.bitLength(), Math.max(0, a.bitLength() - b.bitLength()), () -> a.divideAndRemainder(b));
    }

    /** Returns a common factor: the greatest, unless that is too costly to find. */
    private static BigInt gcd(Budget budget, BigInt a, BigInt b) {
        int shorter = Math.min(a.bitLength(), b.bitLength());
        return shorter > MOST_REDUCED || (shorter == 1 && a.signum() > 0)
                ? BigInt.ONE
                : watch(budget, a.bitLength(), b.bitLength(), () -> a.gcd(b));
    }

    /** Adds over the least common denominator, so that a long sum does not grow with each term. */
    public static Fraction add(Budget budget, Fraction a, Fraction b) {
        int scale = Math.max(a.scale(), b.scale());
        BigInt x = raised(budget, a.numerator(), scale - a.scale());
        BigInt y = raised(budget, b.numerator(), scale - b.scale());
        BigInt bottom = a.denominator();
        if (!bottom.equals(b.denominator())) {
            BigInt common = gcd(budget, bottom, b.denominator());
            BigInt factor = without(budget, b.denominator(), common);
            x = part(budget, x, factor);
            y = part(budget, y, without(budget, bottom, common));
            bottom = part(budget, bottom, factor);
        }
        return result(budget, x.add(y), bottom, scale, Math.max(a.places(), b.places()), a, b);
    }

    private static BigInt without(Budget budget, BigInt multiple, BigInt factor) {
        return factor.bitLength() == 1 ? multiple : divideAndRemainder(budget, multiple, factor)[0];
    }

    public static Fraction multiply(Budget budget, Fraction a, Fraction b, int places) {
        BigInt top = part(budget, a.numerator(), b.numerator());
        BigInt bottom = part(budget, a.denominator(), b.denominator());
        return result(budget, top, bottom, (long) a.scale() + b.scale(), places, a, b);
    }

    /** Denominators of about one length are often one number times a short one, which is cheap to try. */
    public static Fraction divide(Budget budget, Fraction a, Fraction b, int places) {
        BigInt below = a.denominator();
        BigInt above = b.denominator();
        int longer = below.bitLength() - above.bitLength();
        if (above.bitLength() > Long.SIZE && longer >= 0 && longer < Long.SIZE) {
            BigInt[] division = divideAndRemainder(budget, below, above);
            below = division[1].signum() == 0 ? division[0] : below;
            above = division[1].signum() == 0 ? BigInt.ONE : above;
        }
        BigInt top = raised(budget, part(budget, a.numerator(), above), Math.max(0, b.scale() - a.scale()));
        BigInt bottom = part(budget, below, b.numerator().abs());
        int scale = Math.max(0, a.scale() - b.scale());
        return result(budget, b.numerator().signum() < 0 ? top.negate() : top, bottom, scale, places, a, b);
    }

    /**
     * Raises a number to a whole power, which for zero is not negative. The base is reduced first, while it is short.
     */
    public static Fraction power(Budget budget, Fraction x, BigInt count) {
        budget.checkBits(x.places() * count.doubleValue() * Tens.BITS_A_DIGIT);
        int places = count.signum() < 0 ? 0 : x.places() * count.intValue();

        BigInt whole = raised(budget, x.denominator(), x.scale());
        BigInt common = gcd(budget, x.numerator(), whole);
        BigInt times = count.abs();
        BigInt top = power(budget, without(budget, x.numerator(), common), times);
        BigInt bottom = power(budget, without(budget, whole, common), times);
        return count.signum() >= 0
                ? make(budget, top, bottom, 0, places)
                : make(budget, top.signum() < 0 ? bottom.negate() : bottom, top.abs(), 0, places);
    }

    private static BigInt power(Budget budget, BigInt base, BigInt exponent) {
        if (base.abs().bitLength() <= 1) {
            return exponent.signum() == 0 ? BigInt.ONE : exponent.testBit(0) ? base : base.abs();
        }
        int dropped = Math.max(0, base.bitLength() - Long.SIZE);
        double bits = (dropped + Math.log(base.abs().shiftRight(dropped).doubleValue()) / Math.log(2))
                * exponent.doubleValue();
        budget.checkBits(bits - 1);
        return budget.watch((long) bits, () -> base.pow(exponent.intValue()));
    }

    public static int compare(Budget budget, Fraction a, Fraction b) {
        int sign = a.numerator().signum();
        if (sign == 0 || sign != b.numerator().signum()) {
            return Integer.compare(sign, b.numerator().signum());
        }
        double gap = a.log2() - b.log2();
        if (Math.abs(gap) > 4) {
            return gap > 0 ? sign : -sign;
        }
        int scale = Math.max(a.scale(), b.scale());
        return Tens.raise(budget, product(budget, a.numerator(), b.denominator()), scale - a.scale())
                .compareTo(Tens.raise(budget, product(budget, b.numerator(), a.denominator()), scale - b.scale()));
    }

    /** Returns a number as a decimal with no needless zeros if it ends, and otherwise as it is. */
    public static Fraction settle(Budget budget, Fraction x) {
        int twos = x.denominator().getLowestSetBit();
        Stripped fives = strip(budget, x.denominator().shiftRight(twos), BigInt.of(5), Integer.MAX_VALUE);
        BigInt[] division = divideAndRemainder(budget, x.numerator(), fives.rest);
        if (division[1].signum() != 0) {
            return x;
        }
        int shift = Math.max(twos, fives.count);
        int scale = Tens.check(budget, (long) x.scale() + shift);
        BigInt digits = part(budget, division[0], power(budget, BigInt.of(5), BigInt.of(shift - fives.count)))
                .shiftLeft(shift - twos);
        Stripped zeros = strip(budget, digits, BigInt.TEN, Math.min(scale - x.places(), digits.getLowestSetBit()));
        return make(budget, zeros.rest, BigInt.ONE, scale - zeros.count, x.places());
    }

    private record Stripped(BigInt rest, int count) {}

    /** Divides by a factor as often as it goes, up to a most. Squaring the factor keeps the divisions few. */
    private static Stripped strip(Budget budget, BigInt n, BigInt factor, int most) {
        if (most <= 0 || n.bitLength() + 1 < factor.bitLength()) {
            return new Stripped(n, 0);
        }
        BigInt[] once = divideAndRemainder(budget, n, factor);
        if (once[1].signum() != 0) {
            return new Stripped(n, 0);
        }
        Stripped pairs = strip(budget, once[0], product(budget, factor, factor), (most - 1) / 2);
        int count = 2 * pairs.count + 1;
        BigInt[] last = divideAndRemainder(budget, pairs.rest, factor);
        return count < most && last[1].signum() == 0
                ? new Stripped(last[0], count + 1)
                : new Stripped(pairs.rest, count);
    }
}
