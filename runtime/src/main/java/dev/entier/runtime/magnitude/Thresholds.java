package dev.entier.runtime.magnitude;

/**
 * The sizes, in limbs, at which one algorithm takes over from another.
 *
 * <p>Re-measure them with {@code bench/run thresholds}. That command and the tests move a threshold with the system
 * property {@code entier.threshold.NAME}; the properties are not part of the API.
 */
final class Thresholds {
    /** The shorter factor from which Karatsuba beats the schoolbook product. */
    static final int KARATSUBA = limbs("karatsuba", 32);

    /** The same for squares. */
    static final int KARATSUBA_SQUARE = limbs("karatsubaSquare", 56);

    /** The shorter factor from which Toom-3 beats Karatsuba. */
    static final int TOOM = limbs("toom", 360);

    /** The shorter factor from which the number-theoretic transform wins. */
    static final int TRANSFORM = limbs("transform", 500);

    /** The divisor and quotient from which recursive division beats the schoolbook. */
    static final int RECURSIVE_DIVISION = limbs("recursiveDivision", 160);

    /** The divisor and quotient from which a Newton reciprocal pays for a single division. */
    static final int NEWTON_DIVISION = limbs("newtonDivision", 700);

    /** The same for a reciprocal that serves many divisions. */
    static final int REUSED_RECIPROCAL = limbs("reusedReciprocal", 600);

    /** The operands from which the half gcd beats Lehmer's method. */
    static final int HALF_GCD = limbs("halfGcd", 250);

    /** The size up to which the half gcd takes its steps a word at a time. */
    static final int HALF_GCD_LEAF = limbs("halfGcdLeaf", 50);

    /** The divisor from which the schoolbook subtracts four rows a pass. */
    static final int FOUR_ROW_DIVISION = limbs("fourRowDivision", 16);

    /** The most that printing peels off limb by limb. */
    static final int SPLIT_PRINT = limbs("splitPrint", 16);

    /** The most that parsing accumulates limb by limb. */
    static final int SPLIT_PARSE = limbs("splitParse", 40);

    /** The modulus from which subquadratic division beats Montgomery's reduction in a modular power. */
    static final int DIVIDING_POWER = limbs("dividingPower", 400);

    private Thresholds() {}

    private static int limbs(String name, int measured) {
        return Integer.getInteger("entier.threshold.".concat(name), measured);
    }
}
