package dev.entier.runtime.operation;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.Lehmer;
import dev.entier.runtime.magnitude.WordModulus;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclList;
import java.util.List;
import java.util.Locale;

/** The functions on integers that TIP 237 proposes. None takes constant time. */
public enum NumberTheory implements Operation {
    GCD(2, Result.INTEGER),
    LCM(2, Result.INTEGER),
    /** Gives the list of the gcd of a and b, and an x and a y for which it is {@code a*x + b*y}. */
    EGCD(2, Result.ANY),
    MODPOW(3, Result.INTEGER),
    MODINV(2, Result.INTEGER),
    JACOBI(2, Result.LONG),
    ISPRIME(1, Result.BOOLEAN);

    private final int count;
    private final Result result;

    NumberTheory(int count, Result result) {
        this.count = count;
        this.result = result;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Arity arity() {
        return this == GCD || this == LCM ? Arity.atLeast(count) : Arity.of(count);
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        long word = onWords(operands);
        if (word >= 0) {
            context.spend(1 << 6);
            return Value.of(word);
        }
        BigInt[] integers = new BigInt[operands.length];
        long bits = 0;
        for (int i = 0; i < operands.length; i++) {
            integers[i] = Readings.big(Readings.integer(operands[i], context.number(operands[i])));
            bits += integers[i].bitLength();
        }
        try {
            // These take up to cubic time, so even short operands are worth watching.
            return context.watch(bits * 16, () -> compute(context, integers));
        } catch (ArithmeticException e) {
            throw Errors.domain(label() + ": " + e.getMessage());
        }
    }

    /** Returns the result for words, or a negative number if the general way must decide. */
    private long onWords(Value[] operands) {
        for (Value operand : operands) {
            if (!(operand instanceof LongValue word) || word.value() == Long.MIN_VALUE || operands.length != count) {
                return -1;
            }
        }
        long a = operands[0].toLong();
        long b = operands[Math.min(1, count - 1)].toLong();
        return switch (this) {
            case GCD -> Lehmer.gcd(Math.abs(a), Math.abs(b));
            case LCM -> {
                long factor = a == 0 ? 0 : Math.abs(a) / Lehmer.gcd(Math.abs(a), Math.abs(b));
                yield Math.multiplyHigh(factor, Math.abs(b)) == 0 ? factor * Math.abs(b) : -1;
            }
            case MODPOW -> b >= 0 && operands[2].toLong() > 0 ? WordModulus.power(a, b, operands[2].toLong()) : -1;
            case MODINV -> b > 0 ? WordModulus.inverse(a, b) : -1;
            case ISPRIME -> WordModulus.isPrime(a) ? 1 : 0;
            case EGCD, JACOBI -> -1;
        };
    }

    private Value compute(Context context, BigInt[] n) {
        return switch (this) {
            case GCD, LCM -> fold(context, n);
            case EGCD -> {
                BigInt.Bezout found = n[0].extendedGcd(n[1]);
                yield TclList.of(
                        List.of(context.integer(found.gcd()), context.integer(found.x()), context.integer(found.y())),
                        context);
            }
            case MODPOW -> context.integer(n[0].modPow(n[1], n[2]));
            case MODINV -> context.integer(n[0].modInverse(n[1]));
            case JACOBI -> Value.of(n[0].jacobi(n[1]));
            case ISPRIME -> Value.of(n[0].isProbablePrime());
        };
    }

    private Value fold(Context context, BigInt[] integers) {
        BigInt folded = integers[0];
        for (int i = 1; i < integers.length; i++) {
            context.spend((long) folded.bitLength() + integers[i].bitLength());
            folded = this == GCD ? folded.gcd(integers[i]) : folded.lcm(integers[i]);
            context.checkBits(folded.bitLength());
        }
        return context.integer(folded);
    }
}
