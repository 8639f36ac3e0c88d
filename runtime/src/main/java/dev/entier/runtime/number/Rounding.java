package dev.entier.runtime.number;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import java.math.RoundingMode;
import java.util.List;

/** Rounds exact numbers, once and from the exact value. */
public final class Rounding {
    private Rounding() {}

    /** Rounds to so many places, or for a negative count to a multiple of a power of ten. */
    public static Fraction round(Budget budget, Fraction x, int wanted, RoundingMode mode) {
        if (x.isDecimal() && x.scale() <= wanted) {
            return Fractions.make(budget, x.numerator(), BigInt.ONE, x.scale(), wanted);
        }
        budget.checkBits(x.numerator().signum() == 0 ? 0 : x.log2() + wanted * Tens.BITS_A_DIGIT - 2);
        BigInt digits = Tens.raise(budget, scaled(budget, x, wanted, mode), Math.max(0, -wanted));
        return Fractions.make(budget, digits, BigInt.ONE, Math.max(0, wanted), Math.max(0, wanted));
    }

    /** Returns the quotient of a word by a positive one, rounded to an integer. */
    public static long quotient(long top, long bottom, RoundingMode mode) {
        long floor = Math.floorDiv(top, bottom);
        long rest = top - floor * bottom;
        return rest != 0 && goesUp(mode, floor < 0, (floor & 1) != 0, Long.compare(rest, bottom - rest))
                ? floor + 1
                : floor;
    }

    /** Returns {@code x * 10^places}, rounded to an integer. */
    public static BigInt scaled(Budget budget, Fraction x, int places, RoundingMode mode) {
        BigInt top = Tens.raise(budget, x.numerator(), Math.max(0, places - x.scale()));
        return quotient(budget, top, Tens.raise(budget, x.denominator(), Math.max(0, x.scale() - places)), mode);
    }

    static BigInt quotient(Budget budget, BigInt top, BigInt bottom, RoundingMode mode) {
        BigInt[] division = Fractions.divideAndRemainder(budget, top, bottom);
        if (division[1].signum() == 0) {
            return division[0];
        }
        boolean negative = top.signum() < 0;
        BigInt floor = negative ? division[0].subtract(BigInt.ONE) : division[0];
        int half = division[1].abs().shiftLeft(1).compareTo(bottom);
        return goesUp(mode, negative, floor.testBit(0), negative ? -half : half) ? floor.add(BigInt.ONE) : floor;
    }

    /**
     * Decides for a size strictly between two integers, given whether the lesser is odd and which side of halfway it is
     * on.
     */
    static boolean goesAway(RoundingMode mode, boolean negative, boolean odd, int half) {
        return negative ? !goesUp(mode, true, !odd, -half) : goesUp(mode, false, odd, half);
    }

    /** Decides for a number strictly between two integers, given the lower one and which side of halfway it is on. */
    private static boolean goesUp(RoundingMode mode, boolean negative, boolean odd, int half) {
        return switch (mode) {
            case CEILING -> true;
            case FLOOR -> false;
            case UP -> !negative;
            case DOWN -> negative;
            case HALF_UP -> half == 0 ? !negative : half > 0;
            case HALF_DOWN -> half == 0 ? negative : half > 0;
            case HALF_EVEN -> half == 0 ? odd : half > 0;
            case UNNECESSARY ->
                throw new EntierException(
                        "rounding is necessary: the number has more places than are allowed",
                        List.of("ARITH", "INEXACT"));
        };
    }
}
