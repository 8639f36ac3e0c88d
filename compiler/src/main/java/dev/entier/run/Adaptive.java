package dev.entier.run;

import dev.entier.core.program.SlotFrame;
import dev.entier.emit.Failures;
import dev.entier.emit.Ladder;
import dev.entier.ir.Signature;
import dev.entier.kernel.Handles;
import dev.entier.kernel.Sampling;
import dev.entier.profile.Profile;
import dev.entier.profile.Shapes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The code of one region, which follows the data.
 *
 * <p>The interpreter runs the first calls, and a profile counts what it sees. Code is generated for what is common, and
 * whatever that gives up on is run by the typed tree. After some misses, or if the code is more general than most, one
 * call in a thousand is sampled as well. Each window of samples ends in a review, which may generate the code again,
 * for more shapes or for fewer, or let it rest while it gives up on most calls. Sampling stops when all is calm.
 */
final class Adaptive {
    private static final int SAMPLED = 1 << 10;
    private static final int WINDOW = 64;

    /** Observing is slow, so a few long calls use up what a window allows. */
    private static final long MOST_OBSERVED_WORK = 1 << 18;

    /** So many generations each follow the first few misses. */
    private static final int EAGER_GENERATIONS = 3;

    private static final int MOST_PATIENCE = 1 << 18;
    private static final int MOST_BACKOFF = 32;

    /** Each generation runs slowly until HotSpot has compiled it, so data on the border of two must not make many. */
    private static final int WAVERING = 4;

    private static final int BACKOFF_WHILE_WAVERING = 8 * MOST_BACKOFF;
    private static final int MOST_REASONS = 8;

    private static final MethodHandle RUN = find("run");
    private static final MethodHandle RUN_APART = find("runApart");
    private static final MethodHandle IS_SAMPLED = Handles.ofStatic(Sampling.class, "oneIn", boolean.class, int.class);

    /** What is compiled, and the ways to run it without its code. */
    interface Region {
        /** Returns the code for some shapes. Only code with effects is ever asked to start in two words. */
        Ladder ladder(Shapes shapes, MethodHandle fallback, boolean wide);

        boolean hasEffects();

        /** Returns the frame in which to run, given any that code has used. */
        SlotFrame frame(Object[] arguments, @Nullable SlotFrame used);

        /** Runs in the interpreter under a profile, or else as the typed tree. */
        @Nullable
        Object run(SlotFrame frame, @Nullable Profile profile);
    }

    /** Why a call is not run by the code. */
    private enum Cause {
        LEARNING,
        MISS,
        SAMPLE,
        RESTING
    }

    /** HotSpot takes no field of an instance for a constant, so it inlines nothing through this. */
    private final MethodHandle opaque = RUN;

    private final Region region;
    private final MutableCallSite site;

    /** Of the code, which takes a frame after the parameters of its signature. */
    private final MethodType type;

    /** Guards the profile and all that is below. A thread that does not get it at once runs the typed tree. */
    private final ReentrantLock lock = new ReentrantLock();

    private final Profile profile = new Profile();
    private final Map<String, Integer> reasons = new LinkedHashMap<>();
    private volatile @Nullable Shapes shapes;
    private @Nullable MethodHandle code;
    private int toLearn;
    private int generations;
    private int patience;
    private boolean sampling;
    private boolean resting;
    private boolean wide;
    private int samples;
    private int observed;
    private long observedWork;

    /** How many windows have ended since the code last changed, and how many must before it may again. */
    private int calm;

    private int backoff = 1;

    /** The shapes of the code before this, and how many generations in a row have gone back to those. */
    private Shapes earlier = Shapes.NONE;

    private int returns;

    /** Threads may lose each other's counts of these, which only delays a review. */
    private long misses;

    private long missesAtWindow;
    private long missesAtReview;

    /** Takes the type that it is called with, and how many regions before it will generate code on earlier calls. */
    Adaptive(Region region, MethodType called, Signature signature, boolean eager, int delay) {
        this.region = region;
        this.site = new MutableCallSite(called);
        this.type = signature.type().appendParameterTypes(SlotFrame.class);
        this.toLearn = (eager ? 1 : WINDOW) + delay;
        this.patience = eager ? 1 : 16;
        site.setTarget(entered(way(Cause.LEARNING)));
    }

    /** Returns what calls the latest code. HotSpot inlines through it, and compiles again when the code changes. */
    MethodHandle invoker() {
        return site.dynamicInvoker();
    }

    MethodHandle fallback() {
        return way(Cause.MISS);
    }

    @Nullable
    Shapes shapes() {
        return shapes;
    }

    /** Returns {@link #run} as a handle of the code's type. It boxes each argument as the caller declared it. */
    private MethodHandle way(Cause cause) {
        int count = type.parameterCount() - 1;
        MethodType declared = site.type()
                .dropParameterTypes(count, site.type().parameterCount())
                .appendParameterTypes(SlotFrame.class);
        MethodHandle boxing = MethodHandles.insertArguments(RUN_APART, 0, this, cause)
                .asCollector(0, Object[].class, count)
                .asType(declared);
        return MethodHandles.explicitCastArguments(boxing, type);
    }

    /** Returns a handle of the code's type as one of the caller's, who may have no frame to pass. */
    private MethodHandle entered(MethodHandle target) {
        boolean framed = site.type().parameterCount() == type.parameterCount();
        return MethodHandles.explicitCastArguments(
                framed ? target : MethodHandles.insertArguments(target, type.parameterCount() - 1, (Object) null),
                site.type());
    }

    private static MethodHandle find(String name) {
        return Handles.virtual(
                MethodHandles.lookup(),
                Adaptive.class,
                name,
                Object.class,
                Cause.class,
                Object[].class,
                SlotFrame.class);
    }

    /** Keeps the interpreter out of a caller's machine code, where it would use up the room for inlining. */
    @SuppressWarnings("UnusedMethod") // A handle calls it.
    private @Nullable Object runApart(Cause cause, Object[] arguments, @Nullable SlotFrame used) throws Throwable {
        return opaque.invokeExact(this, cause, arguments, used);
    }

    @SuppressWarnings("UnusedMethod") // A handle calls it.
    private @Nullable Object run(Cause cause, Object[] arguments, @Nullable SlotFrame used) {
        SlotFrame frame = region.frame(arguments, used);
        boolean due = cause == Cause.MISS && ++misses - missesAtReview >= patience;
        boolean observes = cause == Cause.LEARNING
                || cause == Cause.SAMPLE
                || due
                || (cause == Cause.MISS && observed < WINDOW && observedWork < MOST_OBSERVED_WORK);
        if (!observes || lock.isHeldByCurrentThread() || !lock.tryLock()) {
            return region.run(frame, null);
        }
        long spent = frame.spent();
        boolean failed = true;
        try {
            profile.start(cause == Cause.SAMPLE ? SAMPLED : 1, Objects.requireNonNullElse(shapes, Shapes.NONE));
            Object result = region.run(frame, profile);
            failed = false;
            return result;
        } finally {
            try {
                observedWork += frame.spent() - spent;
                note(cause, failed);
            } finally {
                lock.unlock();
            }
        }
    }

    private void note(Cause cause, boolean failed) {
        if (cause == Cause.MISS) {
            observed++;
            Profile.Surprise surprise = profile.surprise();
            String reason = surprise != null
                    ? "at line " + surprise.place().line() + ", column "
                            + surprise.place().column() + ", " + surprise.what()
                    : failed
                            ? "the evaluation ended in an error"
                            : "a number outgrew its words, or a value took a way that has no code";
            if (reasons.size() < MOST_REASONS || reasons.containsKey(reason)) {
                reasons.merge(reason, 1, Integer::sum);
            }
            if (misses - missesAtReview >= patience) {
                reviewMisses();
            }
        } else if (cause == Cause.SAMPLE && ++samples == WINDOW) {
            reviewWindow();
        } else if (cause == Cause.LEARNING
                && shapes == null
                && (--toLearn <= 0 || observedWork >= MOST_OBSERVED_WORK)) {
            Shapes first = profile.shapes(Shapes.NONE);
            sampling = first.isCostly();
            generate(first);
        }
    }

    /** Misses show only what the code lacks, so it takes samples to tell how common that is. */
    private void reviewMisses() {
        missesAtReview = misses;
        patience = generations < EAGER_GENERATIONS && patience == 1 ? 1 : Math.min(MOST_PATIENCE, 4 * patience);
        Shapes before = Objects.requireNonNull(shapes);
        Shapes now = profile.shapes(before);
        boolean started = !sampling;
        if (started) {
            sampling = true;
            calm = 0;
            missesAtWindow = misses;
        }
        if (!now.serveAs(before, false) && patience < MOST_PATIENCE) {
            generate(now);
        } else if (started) {
            retarget();
        } else {
            patience = Math.max(patience, 4);
        }
    }

    private void reviewWindow() {
        long missed = misses - missesAtWindow;
        boolean often = missed * 8 > (long) WINDOW * SAMPLED;
        missesAtWindow = misses;
        samples = 0;
        observed = 0;
        observedWork = 0;
        calm++;
        int memory = 2 + backoff / 4;
        profile.endWindow(memory);
        Shapes before = Objects.requireNonNull(shapes);
        Shapes now = profile.shapes(before);
        if (!now.serveAs(before, missed == 0 && !resting)) {
            if (calm >= (often || resting ? backoff / 8 : returns < WAVERING ? backoff : BACKOFF_WHILE_WAVERING)) {
                backoff = Math.min(MOST_BACKOFF, 2 * backoff);
                generate(now);
            }
        } else if (often && region.hasEffects() && !wide) {
            wide = true;
            generate(now);
        } else if (resting ? calm >= 4 * backoff : missed * 2 > (long) WINDOW * SAMPLED) {
            backoff = resting ? Math.min(MOST_BACKOFF, 2 * backoff) : backoff;
            resting = !resting;
            calm = 0;
            retarget();
        } else if (!resting && !often && !before.isCostly() && calm > memory + backoff) {
            sampling = false;
            backoff = Math.max(1, backoff / 2);
            missesAtReview = misses;
            retarget();
        }
    }

    private void generate(Shapes now) {
        returns = now.serveAs(earlier, true) ? returns + 1 : 0;
        earlier = Objects.requireNonNullElse(shapes, Shapes.NONE);
        shapes = now;
        generations++;
        calm = 0;
        observed = 0;
        observedWork = 0;
        resting = false;
        code = Failures.orElse(
                () -> {
                    Ladder ladder = region.ladder(now, fallback(), wide);
                    return ladder.generate(ladder.first());
                },
                way(Cause.RESTING));
        retarget();
    }

    private void retarget() {
        MethodHandle usual = resting ? way(Cause.RESTING) : Objects.requireNonNull(code);
        site.setTarget(entered(
                sampling
                        ? MethodHandles.guardWithTest(
                                MethodHandles.insertArguments(IS_SAMPLED, 0, SAMPLED), way(Cause.SAMPLE), usual)
                        : usual));
    }

    /** Says what runs now, how often the code has given up, and where and why. */
    String status() {
        lock.lock();
        try {
            String runs = shapes == null
                    ? "in the interpreter, to see what its data is like"
                    : resting
                            ? "as a typed tree, since its code gave up on most calls"
                            : "as generated code, of generation " + generations;
            StringBuilder text = new StringBuilder("runs " + runs + ". It has given up on " + misses + " calls.\n");
            reasons.forEach((reason, count) -> text.append("  In ")
                    .append(count)
                    .append(" of those that were looked into, ")
                    .append(reason)
                    .append(".\n"));
            return text.toString();
        } finally {
            lock.unlock();
        }
    }
}
