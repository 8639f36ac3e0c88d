package dev.entier.runtime.magnitude;

/** Reads numerals: bit by bit where the radix is a power of two, and otherwise by halving. */
public final class Parsing {
    private Parsing() {}

    /**
     * Reads the characters from start to end as digits of a radix from 2 to 36.
     *
     * @throws NumberFormatException if one is not a digit
     */
    public static long[] parse(String text, int start, int end, int radix) {
        if (Integer.bitCount(radix) == 1) {
            return readBits(text, start, end, radix);
        }
        Radix base = Radix.of(radix);
        if (end - start <= Thresholds.SPLIT_PARSE * base.digits()) {
            return readChunks(text, start, end, base);
        }
        Radix.Halving plan = base.halve(end - start, Thresholds.SPLIT_PARSE);
        return readHalves(text, start, end, base, plan, plan.oddPowers().length - 1);
    }

    private static long[] readBits(String text, int start, int end, int radix) {
        int digits = Limbs.BITS / Integer.numberOfTrailingZeros(radix);
        long[] limbs = new long[(end - start - 1) / digits + 1];
        for (int i = 0; i < limbs.length; i++, end -= digits) {
            limbs[i] = readChunk(text, Math.max(start, end - digits), end, radix);
        }
        return limbs;
    }

    private static long[] readHalves(String text, int start, int end, Radix radix, Radix.Halving plan, int level) {
        if (level < 0) {
            return readChunks(text, start, end, radix);
        }
        int digits = plan.leaf() << level;
        int middle = Math.max(start, end - digits);
        long[] high = readHalves(text, start, middle, radix, plan, level - 1);
        long[] low = readHalves(text, middle, end, radix, plan, level - 1);
        return Magnitudes.join(Multiplication.multiply(high, plan.oddPowers()[level]), digits * radix.twos(), low);
    }

    private static long[] readChunks(String text, int start, int end, Radix radix) {
        int digits = radix.digits();
        int chunks = (end - start + digits - 1) / digits;
        long[] limbs = new long[chunks];
        for (int i = 0; i < chunks; i++) {
            int stop = end - (chunks - 1 - i) * digits;
            long chunk = readChunk(text, Math.max(start, stop - digits), stop, radix.radix());
            limbs[i] = Limbs.multiply(limbs, limbs, i, radix.chunk(), chunk);
        }
        return limbs;
    }

    private static long readChunk(String text, int start, int end, int radix) {
        long chunk = 0;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            int digit = c >= '0' && c <= '9' ? c - '0' : Character.digit(c, radix);
            if (digit < 0 || digit >= radix) {
                throw new NumberFormatException("'" + c + "' at index " + i + " is not a digit in radix " + radix);
            }
            chunk = chunk * radix + digit;
        }
        return chunk;
    }
}
