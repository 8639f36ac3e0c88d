package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Readings;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * {@code rand} and {@code srand}: Park and Miller's minimal standard generator, which gives Tcl's sequences.
 *
 * <p>An engine has one seed. An evaluation that has called {@code srand} goes on from its own copy, so that other
 * threads cannot disturb its sequence.
 *
 * @param seed the engine's seed, or 0 before its first use
 * @param seeds whether this is {@code srand}
 */
record RandomFunction(AtomicInteger seed, boolean seeds) implements Operation {
    private static final int MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16_807;

    /** Moves the two seeds that would give zero for ever. */
    private static final int SCRAMBLE = 123_459_876;

    @Override
    public String label() {
        return seeds ? "srand" : "rand";
    }

    @Override
    public Arity arity() {
        return Arity.of(seeds ? 1 : 0);
    }

    @Override
    public Result result() {
        return Result.DOUBLE;
    }

    @Override
    public boolean isPure() {
        return false;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        if (seeds) {
            int low = (int) Readings.lowBits(Readings.integer(operands[0], context.number(operands[0]))) & MODULUS;
            context.setSeed(low == 0 || low == MODULUS ? low ^ SCRAMBLE : low);
        }
        int next;
        if (context.seed() == 0) {
            next = seed.updateAndGet(RandomFunction::next);
        } else {
            next = next(context.seed());
            context.setSeed(next);
            seed.set(next);
        }
        return Value.of(next * (1.0 / MODULUS));
    }

    private static int next(int seed) {
        return seed == 0 ? ThreadLocalRandom.current().nextInt(1, MODULUS) : (int) (seed * MULTIPLIER % MODULUS);
    }
}
