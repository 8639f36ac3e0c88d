package dev.entier.ir;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.tcl.operator.Binary;

/** The integers from one bound to another. A range that reaches past 192 bits is {@link #ALL}, which has no bounds. */
public record Range(BigInt low, BigInt high) {
    private static final int MOST_BITS = 192;

    public static final Range ALL = signed(2 * MOST_BITS);
    public static final Range LONG = signed(63);
    /** The words whose negation is a word. */
    public static final Range SYMMETRIC = of(-Long.MAX_VALUE, Long.MAX_VALUE);

    public static final Range INT = signed(31);
    public static final Range BOOLEAN = of(0, 1);

    public static final Range TWO_WORDS = signed(127);

    public static final Range UNSIGNED_WORD = new Range(BigInt.ZERO, signed(64).high);

    /** The integers that are all doubles too. */
    public static final Range EXACT_IN_DOUBLE = signed(53);

    /** Returns the integers of so many bits and a sign. */
    public static Range signed(int bits) {
        BigInt power = BigInt.ONE.shiftLeft(bits);
        return new Range(power.negate(), power.subtract(BigInt.ONE));
    }

    public static Range of(long low, long high) {
        return new Range(BigInt.of(low), BigInt.of(high));
    }

    /** Returns the least range that holds these integers. */
    public static Range around(BigInt... members) {
        BigInt low = members[0];
        BigInt high = low;
        for (BigInt member : members) {
            low = low.min(member);
            high = high.max(member);
        }
        return Math.max(low.bitLength(), high.bitLength()) > MOST_BITS ? ALL : new Range(low, high);
    }

    public boolean isWithin(Range other) {
        return low.compareTo(other.low) >= 0 && high.compareTo(other.high) <= 0;
    }

    public boolean fitsLong() {
        return this == LONG || bits() < Long.SIZE;
    }

    public boolean contains(long member) {
        return of(member, member).isWithin(this);
    }

    public boolean isPoint() {
        return low.equals(high);
    }

    public boolean isNatural() {
        return low.signum() >= 0;
    }

    private boolean isAll() {
        return bits() > MOST_BITS;
    }

    private int bits() {
        return Math.max(low.bitLength(), high.bitLength());
    }

    /** Ranges that share nothing describe code that never runs, for which the other range is as good as any. */
    public Range intersect(Range other) {
        if (this == other || this == ALL) {
            return other;
        }
        BigInt from = other.low.max(low);
        BigInt to = other.high.min(high);
        return (from == other.low && to == other.high) || from.compareTo(to) > 0 ? other : around(from, to);
    }

    public Range union(Range other) {
        return around(low, high, other.low, other.high);
    }

    public Range add(Range other) {
        return isAll() || other.isAll() ? ALL : around(low.add(other.low), high.add(other.high));
    }

    public Range subtract(Range other) {
        return isAll() || other.isAll() ? ALL : around(low.subtract(other.high), high.subtract(other.low));
    }

    public Range multiply(Range other) {
        return around(
                low.multiply(other.low), low.multiply(other.high), high.multiply(other.low), high.multiply(other.high));
    }

    public Range abs() {
        return isNatural() ? this : around(BigInt.ZERO, low.negate(), high.abs());
    }

    /** Bounds the floor of a quotient by any divisor in the other range but zero. */
    public Range divide(Range other) {
        if (isAll()) {
            return ALL;
        }
        if (!other.isNatural()) {
            return around(low, high, low.negate(), high.negate());
        }
        BigInt least = other.low.max(BigInt.ONE);
        BigInt most = other.high.max(BigInt.ONE);
        return around(low.floorDiv(least), low.floorDiv(most), high.floorDiv(least), high.floorDiv(most));
    }

    public Range modulo(Range other) {
        return around(
                other.low.add(BigInt.ONE).min(BigInt.ZERO),
                other.high.subtract(BigInt.ONE).max(BigInt.ZERO));
    }

    public Range shiftLeft(Range count) {
        return count.isWithin(of(Long.MIN_VALUE, MOST_BITS)) ? multiply(powersOfTwo(count)) : ALL;
    }

    public Range shiftRight(Range count) {
        return count.isWithin(of(Long.MIN_VALUE, MOST_BITS - 1L)) ? divide(powersOfTwo(count)) : union(of(0, 0));
    }

    private static Range powersOfTwo(Range count) {
        return around(
                BigInt.ONE.shiftLeft(count.low.max(BigInt.ZERO).intValue()),
                BigInt.ONE.shiftLeft(count.high.max(BigInt.ZERO).intValue()));
    }

    public Range and(Range other) {
        if (isNatural() || other.isNatural()) {
            boolean tighter = isNatural() && (!other.isNatural() || high.compareTo(other.high) < 0);
            return around(BigInt.ZERO, tighter ? high : other.high);
        }
        return or(other);
    }

    /** Bounds exclusive or too. */
    public Range or(Range other) {
        Range either = signed(Math.max(bits(), other.bits()));
        return around(isNatural() && other.isNatural() ? BigInt.ZERO : either.low, either.high);
    }

    public Range min(Range other) {
        return around(low.min(other.low), high.min(other.high));
    }

    public Range max(Range other) {
        return around(low.max(other.low), high.max(other.high));
    }

    /** Returns the members that can stand in a relation to some member of the other range. */
    public Range where(Binary relation, Range other) {
        return intersect(
                switch (other.isAll() ? Binary.NOT_EQUAL : relation) {
                    case LESS -> new Range(ALL.low, other.high.subtract(BigInt.ONE));
                    case LESS_OR_EQUAL -> new Range(ALL.low, other.high);
                    case GREATER -> new Range(other.low.add(BigInt.ONE), ALL.high);
                    case GREATER_OR_EQUAL -> new Range(other.low, ALL.high);
                    case EQUAL -> other;
                    default -> other.isPoint() && other.low.equals(low) ? new Range(low.add(BigInt.ONE), high) : this;
                });
    }

    @Override
    public String toString() {
        return isAll() ? "any" : equals(LONG) ? "long" : bits() > 64 ? (bits() + 1) + " bits" : low + ".." + high;
    }
}
