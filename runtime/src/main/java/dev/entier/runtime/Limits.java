package dev.entier.runtime;

import java.time.Duration;
import java.util.Objects;

/**
 * The most that a formula may use. Passing a limit throws a {@link LimitException}.
 *
 * <p>Each {@code with} method throws {@link IllegalArgumentException} for a value outside its range.
 */
public final class Limits {
    /** A million characters of source, 1,000 brackets deep, 2^24 bits, 2^24 characters, 96 MiB and 10 seconds. */
    public static final Limits DEFAULT = new Limits(1_000_000, 1_000, 1 << 24, 1 << 24, 96 << 20, 10_000_000_000L);

    private static final int LARGEST = 1 << 29;
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final int sourceLength;
    private final int nesting;
    private final int integerBits;
    private final int length;
    private final long memory;
    private final long nanos;

    private Limits(int sourceLength, int nesting, int integerBits, int length, long memory, long nanos) {
        this.sourceLength = sourceLength;
        this.nesting = nesting;
        this.integerBits = integerBits;
        this.length = length;
        this.memory = memory;
        this.nanos = nanos;
    }

    /** Returns the most characters in a formula or script. */
    public int maxSourceLength() {
        return sourceLength;
    }

    /** Returns the most brackets that may be open at once. */
    public int maxNesting() {
        return nesting;
    }

    /** Returns the most bits in an integer, without its sign. */
    public int maxIntegerBits() {
        return integerBits;
    }

    /** Returns the most characters in a string, and the most elements in a list. */
    public int maxLength() {
        return length;
    }

    /** Returns the most bytes that the values of one evaluation may take together. */
    public long maxMemory() {
        return memory;
    }

    /** Returns the longest time for one evaluation or one compilation. */
    public Duration maxTime() {
        return Duration.ofNanos(nanos);
    }

    /** Returns these limits with another length of source, of 1 or more. */
    public Limits withMaxSourceLength(int characters) {
        check("source length", characters, 1, Integer.MAX_VALUE);
        return new Limits(characters, nesting, integerBits, length, memory, nanos);
    }

    /** Returns these limits with another depth of brackets, from 1 to 100,000. */
    public Limits withMaxNesting(int depth) {
        check("nesting", depth, 1, 100_000);
        return new Limits(sourceLength, depth, integerBits, length, memory, nanos);
    }

    /** Returns these limits with another size of integer, from 64 to 2^29 bits. */
    public Limits withMaxIntegerBits(int bits) {
        check("integer size", bits, Long.SIZE, LARGEST);
        return new Limits(sourceLength, nesting, bits, length, memory, nanos);
    }

    /** Returns these limits with another length of string or list, from 1 to 2^29. */
    public Limits withMaxLength(int characters) {
        check("length", characters, 1, LARGEST);
        return new Limits(sourceLength, nesting, integerBits, characters, memory, nanos);
    }

    /** Returns these limits with another amount of memory, of 1 byte or more. */
    public Limits withMaxMemory(long bytes) {
        check("memory", bytes, 1, Long.MAX_VALUE);
        return new Limits(sourceLength, nesting, integerBits, length, bytes, nanos);
    }

    /** Returns these limits with another positive time. More than a century counts as a century. */
    public Limits withMaxTime(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("the time limit must be positive, not " + time);
        }
        Duration capped = time.compareTo(FOREVER) > 0 ? FOREVER : time;
        return new Limits(sourceLength, nesting, integerBits, length, memory, capped.toNanos());
    }

    private static void check(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "the " + name + " limit must be from " + least + " to " + most + ", not " + value);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Limits that
                && sourceLength == that.sourceLength
                && nesting == that.nesting
                && integerBits == that.integerBits
                && length == that.length
                && memory == that.memory
                && nanos == that.nanos;
    }

    @Override
    public int hashCode() {
        return Objects.hash(sourceLength, nesting, integerBits, length, memory, nanos);
    }

    @Override
    public String toString() {
        return "Limits[sourceLength=" + sourceLength + ", nesting=" + nesting + ", integerBits=" + integerBits
                + ", length=" + length + ", memory=" + memory + ", time=" + maxTime() + "]";
    }
}
