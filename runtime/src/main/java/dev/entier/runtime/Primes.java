package dev.entier.runtime;

import static dev.entier.runtime.BigInt.ONE;
import static dev.entier.runtime.BigInt.TWO;

import dev.entier.runtime.magnitude.Watch;
import dev.entier.runtime.magnitude.WordModulus;

/** The Jacobi symbol, and the primality test of Baillie, Pomerance, Selfridge and Wagstaff. */
final class Primes {
    /** The product of the primes up to 47. */
    private static final BigInt PRIMORIAL = BigInt.of(614_889_782_588_491_410L);

    private Primes() {}

    /** Removes twos and swaps by quadratic reciprocity until the top is zero. */
    static int jacobi(BigInt top, BigInt odd) {
        BigInt a = top.mod(odd);
        BigInt n = odd;
        int symbol = 1;
        while (a.signum() != 0) {
            Watch.poll();
            int twos = a.getLowestSetBit();
            BigInt rest = a.shiftRight(twos);
            int eighth = n.intValue() & 7;
            boolean flipsForTwos = (twos & 1) == 1 && (eighth == 3 || eighth == 5);
            boolean flipsForSwap = (rest.intValue() & eighth & 2) != 0;
            symbol = flipsForTwos == flipsForSwap ? symbol : -symbol;
            a = n.mod(rest);
            n = rest;
        }
        return n.equals(ONE) ? symbol : 0;
    }

    static boolean isPrime(BigInt n) {
        if (n.signum() <= 0 || n.bitLength() < Long.SIZE) {
            return n.signum() > 0 && WordModulus.isPrime(n.longValue());
        }
        return n.gcd(PRIMORIAL).equals(ONE) && passesMillerRabin(n) && passesLucas(n);
    }

    /** The strong test to base 2. */
    private static boolean passesMillerRabin(BigInt n) {
        BigInt below = n.subtract(ONE);
        int twos = below.getLowestSetBit();
        BigInt x = TWO.modPow(below.shiftRight(twos), n);
        if (x.equals(ONE)) {
            return true;
        }
        for (int i = 1; i < twos && !x.equals(below); i++) {
            Watch.poll();
            x = x.multiply(x).mod(n);
        }
        return x.equals(below);
    }

    /** The strong Lucas test with Selfridge's parameters: P is 1, and D the first of 5, -7, 9... with symbol -1. */
    private static boolean passesLucas(BigInt n) {
        if (n.sqrtAndRemainder()[1].signum() == 0) {
            return false;
        }
        long d = 5;
        while (jacobi(BigInt.of(d), n) != -1) {
            d = d > 0 ? -d - 2 : -d + 2;
        }
        BigInt q = BigInt.of((1 - d) / 4);
        BigInt above = n.add(ONE);
        int twos = above.getLowestSetBit();

        // The ladder holds V(k), V(k + 1) and Q^k, as k takes on the bits of the odd part of n + 1.
        BigInt v = TWO;
        BigInt next = ONE;
        BigInt power = ONE;
        for (int bit = above.bitLength() - 1; bit >= twos; bit--) {
            Watch.poll();
            BigInt between = v.multiply(next).subtract(power).mod(n);
            boolean set = above.testBit(bit);
            BigInt half = set ? power.multiply(q) : power;
            BigInt doubled = doubleIndex(set ? next : v, half, n);
            v = set ? between : doubled;
            next = set ? doubled : between;
            power = power.multiply(half).mod(n);
        }
        // D * U(k) is 2V(k + 1) - V(k), and D is prime to n.
        if (next.shiftLeft(1).subtract(v).mod(n).signum() == 0) {
            return true;
        }
        for (int i = 1; i < twos && v.signum() != 0; i++) {
            Watch.poll();
            v = doubleIndex(v, power, n);
            power = power.multiply(power).mod(n);
        }
        return v.signum() == 0;
    }

    private static BigInt doubleIndex(BigInt v, BigInt power, BigInt n) {
        return v.multiply(v).subtract(power.shiftLeft(1)).mod(n);
    }
}
