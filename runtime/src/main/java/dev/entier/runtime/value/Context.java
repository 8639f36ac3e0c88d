package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.LimitException.Limit;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.Watch;
import dev.entier.runtime.number.Budget;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation, on one thread, may do and has used.
 *
 * <p>An operation that takes more than constant time or room reports that here before it starts. The clock starts once
 * some microseconds of work have been reported, so small formulas never read it.
 */
public class Context implements Budget {
    /** About what a short string takes as an element of a list. */
    public static final int ELEMENT_BYTES = 96;

    /** No walk goes deeper, which stops data that contains itself. */
    private static final int DEEPEST = 100;

    private static final int WORK_BETWEEN_CHECKS = 1 << 14;

    /** Quadratic work on fewer bits than this is over too soon to watch. */
    private static final int WATCHED_BITS = 2048;

    private final Dialect dialect;
    private final Limits limits;
    private long work;
    private long memory;
    private @Nullable Clock clock;
    private int seed;
    private @Nullable ValueReader reader;
    private @Nullable HostMemory hostMemory;

    public Context(Dialect dialect, Limits limits) {
        this.dialect = dialect;
        this.limits = limits;
    }

    /** Returns a context for the standard dialect under the default limits. */
    public static Context standard() {
        return new Context(Dialect.STANDARD, Limits.DEFAULT);
    }

    /** Returns a context for the host's own conversions, which neither the time nor an interrupt stops. */
    static Context unlimited(Dialect dialect) {
        return new Unlimited(dialect);
    }

    /** The same for a value of the business dialect. */
    public static Context ofHost() {
        return new Unlimited(Dialect.BUSINESS);
    }

    /** Returns what reads the host's objects, or null if the usual rules do. */
    public final @Nullable ValueReader reader() {
        return reader;
    }

    public final void setReader(ValueReader reader) {
        this.reader = reader;
    }

    /** Returns what this evaluation has found out about the host's objects. */
    public final HostMemory hostMemory() {
        if (hostMemory == null) {
            hostMemory = new HostMemory();
        }
        return hostMemory;
    }

    /** Notes that a function with effects has run, which may have changed any of the host's collections. */
    public final void noteEffect() {
        if (hostMemory != null) {
            hostMemory.indexes().clear();
        }
    }

    /** Hears of a class whose objects have to be turned into others before they can be read. */
    public void noteConversion(Class<?> type) {}

    /** Throws if what is about to be read could not be read again, and this evaluation might start again. */
    public void checkUnrepeatable() {}

    /** Returns the depth of what is inside a list or an object, unless a walk has gone too deep. */
    public static int deeper(int depth) {
        if (depth == DEEPEST) {
            throw Errors.of(
                    "a list or an object is nested more than " + DEEPEST + " deep, or contains itself",
                    "ENTIER",
                    "VALUE");
        }
        return depth + 1;
    }

    public final Dialect dialect() {
        return dialect;
    }

    public final Limits limits() {
        return limits;
    }

    /** Returns the state of {@code rand} once this evaluation has called {@code srand}, and 0 before. */
    public final int seed() {
        return seed;
    }

    public final void setSeed(int seed) {
        this.seed = seed;
    }

    /** Returns the number that a value reads as, or null. */
    public final @Nullable Value number(Value value) {
        return value instanceof LongValue
                ? value
                : switch (Representation.of(value)) {
                    case LONG, BIG, DOUBLE -> value;
                    case TCL_TEXT -> ((TclText) value).number(this);
                    case TCL_LIST ->
                        list(value).size() == 1 ? ((TclList) value).text(this).number(this) : null;
                    case DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                        new TclText(text(value), dialect).number(this);
                };
    }

    /** Returns the elements that a value reads as. */
    public final List<Value> list(Value value) {
        return switch (Representation.of(value)) {
            case LONG, BIG, DOUBLE -> List.of(value);
            case TCL_TEXT -> ((TclText) value).elements(this);
            case TCL_LIST -> ((TclList) value).elements();
            case DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                value instanceof ListValue list ? list.elements(this) : List.of(value);
        };
    }

    /** Returns a value's spelling, and counts the work of one pass over it. */
    public final String text(Value value) {
        String text = switch (Representation.of(value)) {
            case LONG, DOUBLE, TCL_TEXT -> value.toString();
            case BIG -> digits(((BigValue) value).value());
            case TCL_LIST -> ((TclList) value).text(this).toString();
            case DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT -> Spelling.of(this, value);
        };
        spend(text.length() + 1L);
        return text;
    }

    /** Prints an integer within the limits. */
    public final String digits(BigInt integer) {
        allocate(integer.bitLength() / 3);
        return watch(integer.bitLength(), integer::toString);
    }

    /** Returns a new text of this dialect. */
    public final Value string(String text) {
        checkLength(text.length());
        allocate(text.length());
        return new TclText(text, dialect);
    }

    /** Returns a new integer, which was predicted to be near the limit at most. */
    public final Value integer(BigInt integer) {
        int bits = integer.bitLength();
        if (bits < Long.SIZE) {
            return new LongValue(integer.longValue());
        }
        checkBits(bits);
        allocate(bits / 7);
        return new BigValue(integer);
    }

    /** Returns the integer that {@linkplain #watch watched} arithmetic makes. */
    public final Value integer(long bits, Supplier<BigInt> arithmetic) {
        return integer(watch(bits, arithmetic));
    }

    @Override
    public final <T> T watch(long bits, Supplier<T> arithmetic) {
        if (bits < WATCHED_BITS) {
            spend(bits / 8);
            return arithmetic.get();
        }
        checkTime();
        return Watch.during(this::checkTime, arithmetic);
    }

    @Override
    public final int mostBits() {
        return limits.maxIntegerBits();
    }

    @Override
    public final void checkBits(double bits) {
        if (bits > limits.maxIntegerBits()) {
            throw new LimitException(Limit.INTEGER_BITS, limits);
        }
    }

    @Override
    public final void checkLength(long length) {
        if (length > limits.maxLength()) {
            throw new LimitException(Limit.LENGTH, limits);
        }
    }

    /** Checks that there is room for bytes that one operation needs while it runs. */
    public final void checkRoom(long bytes) {
        if (bytes > limits.maxMemory() - memory) {
            throw new LimitException(Limit.MEMORY, limits);
        }
    }

    @Override
    public final void allocate(long bytes) {
        checkRoom(bytes);
        memory += bytes;
        spend(bytes);
    }

    /** Returns the bytes that have been counted so far. */
    public final long memory() {
        return memory;
    }

    /** Forgets the memory beyond so many bytes, when the values that took it are no longer held. */
    public final void release(long kept) {
        memory = Math.min(memory, kept);
    }

    /** Returns the work that has been counted so far. */
    public final long spent() {
        return work + (clock == null ? 0 : clock.earlierWork);
    }

    /** Lets the next few microseconds of work pass without a look at the clock. */
    public final void startAfresh() {
        work = 0;
    }

    @Override
    public final void spend(long steps) {
        work += steps;
        if (work > WORK_BETWEEN_CHECKS) {
            clock().earlierWork += work;
            work = 0;
            checkTime();
        }
    }

    /** Throws if the time is up or the thread is interrupted. The interrupt stays set. */
    void checkTime() {
        checkInterrupt();
        if (clock().hasRunFor(limits)) {
            throw new LimitException(Limit.TIME, limits);
        }
    }

    private Clock clock() {
        if (clock == null) {
            clock = new Clock();
        }
        return clock;
    }

    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new EntierException("evaluation was interrupted", List.of("CANCEL", "INTERRUPTED"));
        }
    }

    /** Forgets the memory of all values but these, at a point where the evaluation holds no others. */
    protected final void survey(Supplier<? extends Iterable<?>> held) {
        if (memory - (clock == null ? 0 : clock.surveyedMemory) < limits.maxMemory() / 16) {
            return;
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        long bytes = 0;
        for (Object object : held.get()) {
            if (object instanceof Value value && seen.add(value)) {
                bytes += RepresentedValue.footprint(value);
            }
        }
        memory = Math.min(memory, bytes);
        clock().surveyedMemory = memory;
    }

    private static final class Unlimited extends Context {
        private static final Limits WIDEST = Limits.DEFAULT
                .withMaxIntegerBits(1 << 29)
                .withMaxLength(1 << 29)
                .withMaxMemory(Long.MAX_VALUE)
                .withMaxTime(Duration.ofSeconds(Long.MAX_VALUE));

        Unlimited(Dialect dialect) {
            super(dialect, WIDEST);
        }

        @Override
        void checkTime() {}
    }
}
