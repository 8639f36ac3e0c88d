package dev.entier.runtime.exact;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/** Rounds exact numbers, once and from the exact value. */
public final class Rounding {
    private Rounding() {}

    /** Finds a mode by its name in any letter case. */
    public static RoundingMode mode(String name) {
        for (RoundingMode mode : RoundingMode.values()) {
            if (mode.name().equalsIgnoreCase(name)) {
                return mode;
            }
        }
        throw Errors.of(
                "unknown rounding mode " + Errors.quote(name) + ": use "
                        + Arrays.toString(RoundingMode.values())
                                .replaceAll("[\\[\\]]", "")
                                .toLowerCase(Locale.ROOT),
                "ENTIER",
                "ROUNDING");
    }

    /** Rounds to so many places, or for a negative count to a multiple of a power of ten. */
    public static Value round(Context context, Value number, long places, RoundingMode mode) {
        int wanted = Tens.check(context, places);
        long unscaled = Exact.unscaled(number);
        int dropped = Exact.scale(number) - wanted;
        if (unscaled != Long.MIN_VALUE && wanted >= 0 && dropped <= Tens.MOST) {
            if (dropped <= 0) {
                return DecimalValue.of(unscaled, Exact.scale(number), wanted);
            }
            long unit = Tens.word(dropped);
            long floor = Math.floorDiv(unscaled, unit);
            long rest = unscaled - floor * unit;
            boolean up = rest != 0 && goesUp(mode, floor < 0, (floor & 1) != 0, Long.compare(rest, unit - rest));
            return DecimalValue.of(up ? floor + 1 : floor, wanted, wanted);
        }
        FractionValue x = FractionValue.of(number);
        if (x.isDecimal() && x.scale() <= wanted) {
            return Fractions.make(context, x.numerator(), BigInt.ONE, x.scale(), wanted);
        }
        context.checkBits(x.numerator().signum() == 0 ? 0 : Fractions.log2(x) + wanted * Tens.BITS_A_DIGIT - 2);
        BigInt digits = Tens.raise(context, scaled(context, x, wanted, mode), Math.max(0, -wanted));
        return Fractions.make(context, digits, BigInt.ONE, Math.max(0, wanted), Math.max(0, wanted));
    }

    /** Returns {@code x * 10^places}, rounded to an integer. */
    static BigInt scaled(Context context, FractionValue x, int places, RoundingMode mode) {
        BigInt top = Tens.raise(context, x.numerator(), Math.max(0, places - x.scale()));
        return quotient(context, top, Tens.raise(context, x.denominator(), Math.max(0, x.scale() - places)), mode);
    }

    static BigInt quotient(Context context, BigInt top, BigInt bottom, RoundingMode mode) {
        BigInt[] division = Fractions.divideAndRemainder(context, top, bottom);
        if (division[1].signum() == 0) {
            return division[0];
        }
        boolean negative = top.signum() < 0;
        BigInt floor = negative ? division[0].subtract(BigInt.ONE) : division[0];
        int half = division[1].abs().shiftLeft(1).compareTo(bottom);
        return goesUp(mode, negative, floor.testBit(0), negative ? -half : half) ? floor.add(BigInt.ONE) : floor;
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
                throw Errors.of(
                        "rounding is necessary: the number has more places than are allowed", "ARITH", "INEXACT");
        };
    }
}
