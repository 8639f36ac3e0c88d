package dev.entier.runtime.text;

import dev.entier.runtime.BigInt;
import java.util.Arrays;

/** Writes doubles in decimal, from their exact binary values, so the digits are the same on every JDK. */
public final class DoublePrinter {
    /** The bit that makes a NaN quiet. The bits below it are its payload. */
    public static final long QUIET = 1L << 51;

    /** No double has a nonzero digit further than this from its first digit or from the point. */
    private static final int EXACT_DIGITS = 1100;

    private static final BigInt FIVE = BigInt.of(5);

    /** The powers of five that fit a word. */
    private static final long[] FIVES = new long[28];

    static {
        Arrays.setAll(FIVES, n -> n == 0 ? 1 : FIVES[n - 1] * 5);
    }

    private DoublePrinter() {}

    /** Digits with a point after the first, times a power of ten. */
    public record Scientific(String digits, int exponent) {}

    /** Returns Tcl's spelling: the fewest digits that read back, and of those the nearest. */
    public static String shortest(double value) {
        long bits = Double.doubleToRawLongBits(value);
        String sign = bits < 0 ? "-" : "";
        if (Double.isNaN(value)) {
            long payload = bits & (QUIET - 1);
            return sign + (payload == 0 ? "NaN" : "NaN(" + Long.toHexString(payload) + ")");
        }
        if (Double.isInfinite(value) || value == 0) {
            return sign + (value == 0 ? "0.0" : "Inf");
        }
        return sign + layOut(shortestDigits(Math.abs(value)));
    }

    private static String layOut(Scientific number) {
        String digits = number.digits;
        int point = number.exponent + 1;
        if (point < -3 || point > 17) {
            String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
            return digits.charAt(0) + fraction + (point > 0 ? "e+" : "e") + number.exponent;
        }
        if (point <= 0) {
            return "0." + "0".repeat(-point) + digits;
        }
        return point >= digits.length()
                ? digits + "0".repeat(point - digits.length()) + ".0"
                : digits.substring(0, point) + "." + digits.substring(point);
    }

    /** Returns the fewest digits that read back as a positive finite double. */
    public static Scientific shortestDigits(double value) {
        int twos = binaryExponent(value);
        long significand = (long) Math.scalb(value, -twos);
        return shortestDigits(significand, twos, significand == 1L << 52 && value > Double.MIN_NORMAL);
    }

    /** The same for a float. */
    public static Scientific shortestFloatDigits(float value) {
        int twos = Math.max(Math.getExponent(value), Float.MIN_EXPONENT) - 23;
        long significand = (long) Math.scalb((double) value, -twos);
        return shortestDigits(significand, twos, significand == 1L << 23 && value > Float.MIN_NORMAL);
    }

    /**
     * The numbers that read back lie between the midpoints to the neighbouring doubles, which count when the
     * significand is even. Scaled to 17 or 18 digits that interval holds an integer. Digits are dropped while it still
     * does.
     */
    private static Scientific shortestDigits(long significand, int twos, boolean closerBelow) {
        boolean closed = (significand & 1) == 0;
        int leading = twos + 63 - Long.numberOfLeadingZeros(significand);
        int tens = 16 - (int) Math.floor(leading * Math.log10(2));

        long below = scaleToWord(4 * significand - (closerBelow ? 1 : 2), twos - 2, tens);
        long above = scaleToWord(4 * significand + 2, twos - 2, tens);
        long least = (below + (closed ? 3 : 4)) >> 2;
        long most = (above - (closed ? 0 : 1)) >> 2;
        long unit = 1;
        int dropped = 0;
        for (; (least + 9) / 10 <= most / 10; dropped++) {
            least = (least + 9) / 10;
            most /= 10;
            unit *= 10;
        }
        long exact = scaleToWord(significand, twos, tens);
        long floor = exact / (4 * unit);
        long nearest = floor + (exact % (4 * unit) + (floor & 1) > 2 * unit ? 1 : 0);
        String digits = Long.toString(Math.max(least, Math.min(most, nearest)));
        return new Scientific(digits, digits.length() - 1 + dropped - tens);
    }

    /** Returns a finite value that is not negative, times {@code 10^places}, rounded half to even. */
    public static String scaled(double value, int places) {
        int computed = Math.min(places, EXACT_DIGITS);
        int twos = binaryExponent(value);
        BigInt quarters = scale((long) Math.scalb(value, -twos), twos, computed);
        BigInt rounded = quarters.add(BigInt.of(quarters.testBit(2) ? 2 : 1)).shiftRight(2);
        return rounded + "0".repeat(places - computed);
    }

    /** Rounds a finite value that is not negative to so many significant digits. */
    public static Scientific significant(double value, int count) {
        if (value == 0) {
            return new Scientific("0".repeat(count), 0);
        }
        int computed = Math.min(count, EXACT_DIGITS);
        int exponent = (int) Math.floor(Math.log10(value)) - 1;
        String digits = scaled(value, computed - 1 - exponent);
        while (digits.length() > computed) {
            exponent++;
            digits = scaled(value, computed - 1 - exponent);
        }
        return new Scientific(digits + "0".repeat(count - computed), exponent);
    }

    private static int binaryExponent(double value) {
        return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    }

    /**
     * Does what {@link #scale} does for a result that fits a word. Two words are enough for the doubles of everyday
     * sizes.
     */
    private static long scaleToWord(long n, int twos, int tens) {
        int dropped = -(twos + tens + 2);
        if (tens < 0 || tens >= FIVES.length || dropped <= 0 || dropped >= Long.SIZE) {
            return scale(n, twos, tens).longValue();
        }
        long low = n * FIVES[tens];
        return Math.multiplyHigh(n, FIVES[tens]) << -dropped | low >>> dropped | (low << -dropped == 0 ? 0 : 1);
    }

    /** Returns {@code n * 2^twos * 10^tens} in quarters, rounded down and then made odd if that lost anything. */
    private static BigInt scale(long n, int twos, int tens) {
        int shift = twos + tens + 2;
        BigInt fives = FIVE.pow(Math.abs(tens));
        BigInt top = (tens > 0 ? BigInt.of(n).multiply(fives) : BigInt.of(n)).shiftLeft(Math.max(0, shift));
        BigInt bottom = (tens > 0 ? BigInt.ONE : fives).shiftLeft(Math.max(0, -shift));
        BigInt[] division = top.divideAndRemainder(bottom);
        return division[1].signum() == 0 ? division[0] : division[0].or(BigInt.ONE);
    }
}
