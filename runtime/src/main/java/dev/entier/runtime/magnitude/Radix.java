package dev.entier.runtime.magnitude;

/**
 * A radix and its <em>chunk</em>: the greatest power of it that fits a limb.
 *
 * @param digits the exponent of the chunk
 */
record Radix(int radix, int digits, long chunk, LimbDivisor divisor) {
    private static final Radix DECIMAL = measure(10);

    static Radix of(int radix) {
        return radix == 10 ? DECIMAL : measure(radix);
    }

    private static Radix measure(int radix) {
        int digits = 1;
        long chunk = radix;
        for (; chunk <= Limbs.MASK / radix; chunk *= radix) {
            digits++;
        }
        return new Radix(radix, digits, chunk, new LimbDivisor(chunk));
    }

    /** Returns how often two divides the radix. A power of the radix is a power of its odd part, shifted. */
    int twos() {
        return Integer.numberOfTrailingZeros(radix);
    }

    /** Plans to halve a numeral until no piece is longer than {@code leafChunks} chunks. */
    Halving halve(int length, int leafChunks) {
        int levels = 0;
        int leaf = length;
        for (; leaf > leafChunks * digits; leaf = (leaf + 1) / 2) {
            levels++;
        }
        long[][] powers = new long[levels][];
        for (int level = 0; level < levels; level++) {
            powers[level] = level == 0
                    ? Multiplication.power(Magnitudes.of(radix >> twos()), leaf)
                    : Multiplication.multiply(powers[level - 1], powers[level - 1]);
        }
        return new Halving(leaf, powers);
    }

    /** Level k cuts off {@code leaf << k} digits; {@code oddPowers[k]} is the radix's odd part to that power. */
    record Halving(int leaf, long[][] oddPowers) {}
}
