package dev.entier.runtime.magnitude;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Writes magnitudes as numerals: bit by bit where the radix is a power of two, and otherwise by halving. */
public final class Printing {
    private static final byte[] DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz".getBytes(StandardCharsets.US_ASCII);

    private final Radix radix;
    private final byte[] text;
    private final List<Function<long[], Quotient>> dividers = new ArrayList<>();
    private int leaf;

    private Printing(Radix radix, byte[] text) {
        this.radix = radix;
        this.text = text;
    }

    /** Returns the numeral of a nonzero magnitude in a radix from 2 to 36. */
    public static String print(long[] a, int radix, boolean negative) {
        int bits = Magnitudes.bitLength(a);
        int length = (int) (bits * (radix == 10 ? 0.30103 : Math.log(2) / Math.log(radix) + 1e-12)) + 1;
        byte[] text = new byte[length + 1];
        Arrays.fill(text, (byte) '0');
        if (Integer.bitCount(radix) == 1) {
            writeBits(a, bits, Integer.numberOfTrailingZeros(radix), text);
        } else {
            new Printing(Radix.of(radix), text).write(a);
        }
        int start = 1;
        while (text[start] == '0') {
            start++;
        }
        if (negative) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }

    /** A limb holds a whole number of digits of one to five bits. */
    private static void writeBits(long[] a, int bits, int width, byte[] text) {
        int at = text.length;
        for (int limb = 0; limb * Limbs.BITS < bits; limb++) {
            int end = Math.min(Limbs.BITS, bits - limb * Limbs.BITS);
            for (int skip = 0; skip < end; skip += width) {
                text[--at] = DIGITS[(int) (a[limb] >>> skip) & ((1 << width) - 1)];
            }
        }
    }

    private void write(long[] a) {
        if (Magnitudes.size(a) > Thresholds.SPLIT_PRINT) {
            Radix.Halving plan = radix.halve(text.length - 1, Thresholds.SPLIT_PRINT);
            leaf = plan.leaf();
            long[][] powers = plan.oddPowers();
            for (int level = 0; level < powers.length; level++) {
                long[] power = powers[level];
                int quotientBits = Magnitudes.bitLength(power) + (leaf << level) * radix.twos();
                dividers.add(
                        level == powers.length - 1
                                ? dividend -> Division.divide(dividend, power)
                                : Reciprocal.forReuse(power, quotientBits + 1));
            }
        }
        write(a, dividers.size() - 1, text.length);
    }

    private void write(long[] a, int level, int end) {
        if (level < 0) {
            writeChunks(a, end);
            return;
        }
        int digits = leaf << level;
        int twos = digits * radix.twos();
        Quotient halves = dividers.get(level).apply(Magnitudes.shiftRight(a, twos));
        write(halves.quotient(), level - 1, end - digits);
        write(Magnitudes.join(halves.remainder(), twos, Magnitudes.lowBits(a, twos)), level - 1, end);
    }

    private void writeChunks(long[] a, int end) {
        int n = Magnitudes.size(a);
        long[] rest = Arrays.copyOf(a, n);
        for (; n > 0; end -= radix.digits()) {
            long chunk = radix.divisor().divide(rest, rest, n);
            n -= rest[n - 1] == 0 ? 1 : 0;
            if (radix.radix() == 10 && n > 0) {
                writeNineDigits(chunk / 1_000_000_000, end - 18);
                writeNineDigits(chunk % 1_000_000_000, end - 9);
            } else {
                writeChunk(chunk, end);
            }
        }
    }

    private void writeChunk(long chunk, int end) {
        int base = radix.radix();
        while (chunk != 0) {
            long higher = base == 10 ? chunk / 10 : chunk / base;
            text[--end] = DIGITS[(int) (chunk - higher * base)];
            chunk = higher;
        }
    }

    /** Scales to a fixed-point number with one digit before the point, and multiplies the other digits out. */
    private void writeNineDigits(long number, int start) {
        long fixed = number * ((1L << 57) / 100_000_000 + 1);
        for (int i = 0; i < 9; i++) {
            text[start + i] = (byte) ('0' + (fixed >>> 57));
            fixed = (fixed & ((1L << 57) - 1)) * 10;
        }
    }
}
