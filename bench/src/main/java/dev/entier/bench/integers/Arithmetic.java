package dev.entier.bench.integers;

import dev.entier.runtime.BigInt;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;

/**
 * The operations that are measured, on operands of n bits. A dividend has 2n, and the exponent is short for a huge
 * modulus.
 */
enum Arithmetic {
    ADD,
    SUBTRACT,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    XOR,
    MULTIPLY,
    SQUARE,
    DIVIDE,
    REMAINDER,
    PRINT,
    PARSE,
    SQRT,
    GCD,
    MODPOW;

    static final int MILLION_DIGITS = 3_321_929;

    /** Tells whether the JDK's way is quick enough at this size to be measured many times. */
    boolean isCompared(int bits) {
        return switch (this) {
            case SQRT, GCD, PARSE -> bits < MILLION_DIGITS;
            case MODPOW -> bits <= 4_096;
            default -> true;
        };
    }

    Supplier<?> prepare(boolean ours, int bits, Random random) {
        BigInteger a = operand(this == DIVIDE || this == REMAINDER ? 2 * bits : bits, random);
        BigInteger b = operand(this == MODPOW && bits > 4_096 ? 128 : bits, random);
        BigInteger modulus = operand(bits, random).setBit(0);
        String digits = this == PARSE ? BigInt.of(a).toString() : "";
        int places = 1 + random.nextInt(63);
        return ours
                ? ours(BigInt.of(a), BigInt.of(b), BigInt.of(modulus), digits, places)
                : theirs(a, b, modulus, digits, places);
    }

    private static BigInteger operand(int bits, Random random) {
        return new BigInteger(bits, random).setBit(bits - 1);
    }

    private Supplier<?> ours(BigInt a, BigInt b, BigInt modulus, String digits, int places) {
        return switch (this) {
            case ADD -> () -> a.add(b);
            case SUBTRACT -> () -> a.subtract(b);
            case SHIFT_LEFT -> () -> a.shiftLeft(places);
            case SHIFT_RIGHT -> () -> a.shiftRight(places);
            case XOR -> () -> a.xor(b);
            case MULTIPLY -> () -> a.multiply(b);
            case SQUARE -> () -> a.multiply(a);
            case DIVIDE -> () -> a.divide(b);
            case REMAINDER -> () -> a.remainder(b);
            case PRINT -> a::toString;
            case PARSE -> () -> BigInt.parse(digits);
            case SQRT -> a::sqrt;
            case GCD -> () -> a.gcd(b);
            case MODPOW -> () -> a.modPow(b, modulus);
        };
    }

    private Supplier<?> theirs(BigInteger a, BigInteger b, BigInteger modulus, String digits, int places) {
        return switch (this) {
            case ADD -> () -> a.add(b);
            case SUBTRACT -> () -> a.subtract(b);
            case SHIFT_LEFT -> () -> a.shiftLeft(places);
            case SHIFT_RIGHT -> () -> a.shiftRight(places);
            case XOR -> () -> a.xor(b);
            case MULTIPLY -> () -> a.multiply(b);
            case SQUARE -> () -> a.multiply(a);
            case DIVIDE -> () -> a.divide(b);
            case REMAINDER -> () -> a.remainder(b);
            case PRINT -> a::toString;
            case PARSE -> () -> new BigInteger(digits);
            case SQRT -> a::sqrt;
            case GCD -> () -> a.gcd(b);
            case MODPOW -> () -> a.modPow(b, modulus);
        };
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
