package dev.entier.runtime;

import java.math.BigInteger;
import java.util.Random;

/** Makes integers that are hard on limb arithmetic. */
final class Integers {
    private Integers() {}

    /** Returns an integer of either sign, whose length is often near a multiple of 60 or 64 bits. */
    static BigInteger any(Random random, int mostBits) {
        int bits = random.nextInt(1 + (random.nextInt(3) == 0 ? Math.min(mostBits, 260) : mostBits));
        if (random.nextBoolean()) {
            int unit = random.nextInt(4) == 0 ? 64 : 60;
            bits = Math.max(0, bits / unit * unit + random.nextInt(3) - 1);
        }
        BigInteger natural = natural(random, bits);
        return random.nextBoolean() ? natural : natural.negate();
    }

    static BigInteger natural(Random random, int bits) {
        BigInteger power = BigInteger.ONE.shiftLeft(bits);
        return switch (random.nextInt(7)) {
            case 0 -> power.subtract(BigInteger.ONE);
            case 1 -> power;
            case 2 -> power.setBit(random.nextInt(bits + 1)).setBit(random.nextInt(bits + 1));
            case 3, 4 -> ofBoundaryLimbs(random, bits);
            default -> new BigInteger(bits, random);
        };
    }

    private static BigInteger ofBoundaryLimbs(Random random, int bits) {
        long[] limbs = {0, 0, 1, (1L << 59) - 1, 1L << 59, (1L << 60) - 2, (1L << 60) - 1, (1L << 60) - 1};
        BigInteger built = BigInteger.ZERO;
        for (int made = 0; made < bits; made += 60) {
            built = built.shiftLeft(60).or(BigInteger.valueOf(limbs[random.nextInt(limbs.length)]));
        }
        return built;
    }
}
