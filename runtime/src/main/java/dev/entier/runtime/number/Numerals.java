package dev.entier.runtime.number;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.text.Characters;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Reads and writes exact numbers in decimal digits. */
public final class Numerals {
    /** How many digits of a number that never ends are written. */
    public static final int SIGNIFICANT = 34;

    private static final BigInt LEAST_SIGNIFICAND = BigInt.TEN.pow(SIGNIFICANT - 1);
    private static final BigInt PAST_SIGNIFICAND = BigInt.TEN.pow(SIGNIFICANT);

    private Numerals() {}

    /** Returns the number that digits with an optional sign, point and exponent spell, or null for any other text. */
    public static @Nullable Fraction parse(Budget budget, String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int point = skipDigits(text, start);
        int end = text.startsWith(".", point) ? skipDigits(text, point + 1) : point;
        String digits = end == point
                ? text.substring(start, point)
                : text.substring(start, point) + text.substring(point + 1, end);
        Long exponent = exponent(text, end);
        if (digits.isEmpty() || exponent == null) {
            return null;
        }
        BigInt unscaled = integer(budget, digits, 10);
        return of(budget, text.startsWith("-") ? unscaled.negate() : unscaled, Math.max(0, end - point - 1) - exponent);
    }

    /** Reads digits, unless there are too many for the limit. */
    public static BigInt integer(Budget budget, String digits, int radix) {
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') {
            first++;
        }
        budget.spend(digits.length());
        String significant = digits.substring(first);
        if (significant.length() < 16) {
            return BigInt.of(Long.parseLong(significant, radix));
        }
        double bits = (significant.length() - 1) * Math.log(radix) / Math.log(2);
        budget.checkBits(bits);
        return budget.watch((long) bits, () -> BigInt.parse(significant, radix));
    }

    /** An exponent too large for an {@code int} passes every limit as the largest one. */
    private static @Nullable Long exponent(String text, int from) {
        if (from == text.length()) {
            return 0L;
        }
        boolean negative = text.startsWith("-", from + 1);
        int start = from + (negative || text.startsWith("+", from + 1) ? 2 : 1);
        if ((text.charAt(from) | 0x20) != 'e' || start == text.length() || skipDigits(text, start) != text.length()) {
            return null;
        }
        long size = 0;
        for (int i = start; i < text.length(); i++) {
            size = Math.min(Integer.MAX_VALUE, size * 10 + text.charAt(i) - '0');
        }
        return negative ? -size : size;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && Characters.digit(text.charAt(at)) < 10) {
            at++;
        }
        return at;
    }

    /** Returns {@code unscaled / 10^scale}, with as many places as a positive scale says. */
    public static Fraction of(Budget budget, BigInt unscaled, long scale) {
        int tens = Tens.check(budget, scale);
        budget.checkBits(unscaled.bitLength() + Math.max(0, -tens) * Tens.BITS_A_DIGIT - 1);
        int places = Math.max(0, tens);
        return Fractions.make(budget, Tens.raise(budget, unscaled, places - tens), BigInt.ONE, places, places);
    }

    /** Writes a number in plain digits. */
    public static String print(Budget budget, Fraction number) {
        Fraction x = written(budget, number);
        budget.allocate(x.bits() / 3);
        String digits = budget.watch(x.bits(), x.numerator().abs()::toString);
        return print(budget, x.numerator().signum() < 0, digits, x.scale(), x.places());
    }

    /** Does the same for {@code unscaled / 10^scale}. */
    public static String print(Budget budget, long unscaled, int scale, int places) {
        return print(budget, unscaled < 0, Long.toUnsignedString(Math.abs(unscaled)), scale, Math.max(scale, places));
    }

    private static String print(Budget budget, boolean negative, String digits, int scale, int places) {
        budget.checkLength(places);
        int length = Math.max(digits.length(), scale + 1);
        budget.allocate(2L * (length + places));
        StringBuilder text = new StringBuilder(negative ? "-" : "");
        text.append("0".repeat(length - digits.length())).append(digits);
        if (places > 0) {
            text.insert(text.length() - scale, '.').append("0".repeat(places - scale));
        }
        return text.toString();
    }

    /** Returns the decimal that a number is written as. Its places are all those that are written. */
    public static Fraction written(Budget budget, Fraction number) {
        Fraction x = Fractions.settle(budget, number);
        if (x.isDecimal()) {
            return new Fraction(x.numerator(), BigInt.ONE, x.scale(), Math.max(x.scale(), x.places()));
        }
        int places = Math.max(0, SIGNIFICANT - 1 - (int) Math.floor((x.log2() + 1) / Tens.BITS_A_DIGIT));
        if (Rounding.scaled(budget, x, places, RoundingMode.DOWN).abs().compareTo(LEAST_SIGNIFICAND) < 0) {
            places++;
        }
        BigInt digits = Rounding.scaled(budget, x, places, RoundingMode.HALF_EVEN);
        if (places > 0 && digits.abs().equals(PAST_SIGNIFICAND)) {
            digits = digits.divide(BigInt.TEN);
            places--;
        }
        return new Fraction(digits, BigInt.ONE, places, places);
    }
}
