package dev.entier.run;

import dev.entier.core.program.Program;
import dev.entier.emit.Failures;
import dev.entier.kernel.Sampling;
import dev.entier.runtime.EntierException;
import dev.entier.tape.Tape;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Decides when one way into a formula is worth code of its own.
 *
 * <p>That takes two things. It has done about as much work as generating the code and warming it up will cost. And it
 * does a real share of the work of all typed trees: among thousands that take turns, a class for each is far slower
 * than the one tree that HotSpot has compiled for all.
 */
abstract class Heat {
    /** Only one call in so many is counted, so that threads seldom write to a handle that they share. */
    private static final int SAMPLED = 64;

    /** A call that does this much work is always counted. */
    private static final int LONG_CALL = 1 << 14;

    /** HotSpot compiles new code after about so many calls, whatever its size. */
    private static final long WARM_UP_CALLS = 10_000;

    /** What a class of the least size costs while the generator is itself cold, in the units of a node's weight. */
    private static final long LEAST_COST = 8_000_000;

    private static final int LONGEST_PROMOTED = 30_000;

    private static final int LEAST_SHARE = 256;

    /** Bounds the code of all formulas. The way in that has had its code for longest gives it back. */
    private static final int MOST_PROMOTED = 1_024;

    private static final Queue<WeakReference<Heat>> PROMOTED = new ArrayDeque<>();

    /** Threads may lose each other's counts, here and below, which only delays a decision. */
    private static long allWork;

    private final int weight;
    private long work;
    private long allWorkBefore = allWork;

    Heat(long weight) {
        this.weight = (int) Math.min(weight, Program.WHOLE_WEIGHT);
    }

    final int weight() {
        return weight;
    }

    /**
     * Counts a call that a tape has answered. The code of a very long one would take HotSpot minutes, and gain little.
     */
    final void count(Tape tape) {
        if (weight < Program.WHOLE_WEIGHT || tape.length() <= LONGEST_PROMOTED) {
            count(0);
        }
    }

    /** Has calls run as generated code from now on. */
    abstract void promote();

    /** Has them run as a typed tree again. */
    abstract void demote();

    /** Counts a call, which has reported so much work. */
    final void count(long spent) {
        if (spent >= LONG_CALL) {
            add(spent + weight);
        } else if (Sampling.oneIn(SAMPLED)) {
            add((spent + weight) * SAMPLED);
        }
    }

    private void add(long more) {
        allWork += more;
        work += more;
        if (work >= LEAST_COST + WARM_UP_CALLS * weight) {
            boolean hot = work * LEAST_SHARE >= allWork - allWorkBefore;
            work = 0;
            allWorkBefore = allWork;
            if (hot) {
                Failures.orElse(this::takeTurn, false);
            }
        }
    }

    private boolean takeTurn() {
        try {
            promote();
        } catch (EntierException interruptedOrLate) {
            return false;
        }
        Heat oldest;
        synchronized (PROMOTED) {
            PROMOTED.removeIf(other -> other.get() == null || other.get() == this);
            PROMOTED.add(new WeakReference<>(this));
            oldest = PROMOTED.size() > MOST_PROMOTED ? PROMOTED.remove().get() : null;
        }
        if (oldest != null) {
            oldest.demote();
        }
        return true;
    }
}
