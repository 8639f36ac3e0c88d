package dev.entier.runtime;

import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.host.TclReader;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.Representation;
import dev.entier.runtime.value.RepresentedValue;
import dev.entier.runtime.value.TclText;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value of a formula.
 *
 * <p>As in Tcl, every value has a spelling, and the spelling decides the rest. A value made from the text {@code 0x10}
 * keeps that spelling, and is of kind {@code LONG}. A value of {@link Dialect#BUSINESS} has a kind of its own
 * instead, and converts only to that kind. Two values are equal when their spellings are.
 *
 * <p>Each conversion throws an {@link EntierException} where it would lose or invent something.
 */
public sealed interface Value extends Serializable permits RepresentedValue {
    /** What a value reads as. Later releases may add kinds, so give a {@code switch} over them a default. */
    enum Kind {
        /** An integer that fits a {@code long}. */
        LONG,
        /** Any other integer. */
        BIG_INTEGER,
        /** A floating-point number, an infinity or NaN. */
        DOUBLE,
        /** Text that is not a number. */
        STRING,
        /** An exact number with a fraction or places. This kind and the rest are the business dialect's. */
        DECIMAL,
        /** True or false. */
        BOOLEAN,
        /** No value. */
        NULL,
        /** A {@code LocalDate}. */
        DATE,
        /** A {@code LocalDateTime}. */
        LOCAL_DATE_TIME,
        /** An {@code Instant}. */
        INSTANT,
        /** A list. */
        LIST,
        /** A map, a record or a bean. */
        OBJECT,
        /** A {@code LocalTime}. */
        LOCAL_TIME,
        /** A {@code Duration}. */
        DURATION
    }

    /** Returns an integer. */
    static Value of(long value) {
        return new LongValue(value);
    }

    /** Returns a double. */
    static Value of(double value) {
        return new DoubleValue(value);
    }

    /** Returns 1 or 0. */
    static Value of(boolean value) {
        return value ? LongValue.ONE : LongValue.ZERO;
    }

    /** Returns a text of one character. */
    static Value of(char value) {
        return of(String.valueOf(value));
    }

    /** Returns an integer, held as a {@code long} if it fits one. */
    static Value of(BigInt value) {
        return value.bitLength() < Long.SIZE ? new LongValue(value.longValue()) : new BigValue(value);
    }

    /** Returns an integer, held as a {@code long} if it fits one. */
    static Value of(BigInteger value) {
        return of(BigInt.of(value));
    }

    /** Returns a text. The conversions here read it in {@link Dialect#STANDARD}, and a formula in its own dialect. */
    static Value of(String text) {
        return new TclText(text, Dialect.STANDARD);
    }

    /** Returns the value of any object that may be a variable: a number, text, enum, collection, array or map. */
    static Value of(Object object) {
        return TclReader.convert(object, "the value", Context.standard());
    }

    /** Returns what this value reads as. */
    default Kind kind() {
        Value number = Readings.ownNumber(this);
        return switch (Representation.of(number == null ? this : number)) {
            case LONG -> Kind.LONG;
            case BIG -> Kind.BIG_INTEGER;
            case DOUBLE -> Kind.DOUBLE;
            case TCL_TEXT, TCL_LIST -> Kind.STRING;
            case DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                throw new AssertionError("a typed value knows its kind");
        };
    }

    /** Tells whether this is the business dialect's {@code null}. */
    default boolean isNull() {
        return false;
    }

    /**
     * Returns a number with the digits that it is written with: a fraction that never ends has 34, and a double has
     * the fewest that read back.
     */
    default BigDecimal toBigDecimal() {
        return JavaNumbers.toBigDecimal(Context.ofHost(), Readings.exact(this));
    }

    /** Returns a number at a scale, rounded once from its exact value. */
    default BigDecimal toBigDecimal(int places, RoundingMode mode) {
        Objects.requireNonNull(mode);
        return JavaNumbers.toBigDecimal(
                Context.ofHost(), Readings.exact(this), Tens.check(Context.standard(), places), mode);
    }

    /**
     * Returns a {@code Long}, {@code BigInteger}, {@code Double} or {@code String}. In the business dialect it may also
     * be a {@code BigDecimal}, {@code Boolean}, {@code LocalDate}, {@code LocalDateTime}, {@code Instant}, {@code
     * LocalTime}, {@code Duration}, {@code List}, {@code Map}, the host's own record or bean, or null.
     */
    @SuppressWarnings("exports") // Callers need not have the annotations.
    default @Nullable Object toObject() {
        return JavaType.toObject(Context.ofHost(), this);
    }

    /** Returns a whole number that fits a {@code long}, as {@code 4.00} does. A double is refused, even a whole one. */
    default long toLong() {
        return Readings.exactLong(this, Readings.ownNumber(this));
    }

    /** Returns an integer of any size. A double is refused, even a whole one. */
    default BigInt toBigInt() {
        return Readings.big(Readings.integer(this, Readings.ownNumber(this)));
    }

    /** Returns an integer of any size. A double is refused, even a whole one. */
    default BigInteger toBigInteger() {
        return toBigInt().toBigInteger();
    }

    /** Returns the double nearest to a number. NaN is refused, and so is an integer beyond every finite double. */
    default double toDouble() {
        return Readings.finiteIfInteger(this, Readings.ownNumber(this));
    }

    /** Returns whether a number is not zero, or the meaning of {@code true}, {@code yes}, {@code on} and their kin. */
    default boolean toBoolean() {
        return Readings.truth(this, Readings.ownNumber(this));
    }

    /** Returns the elements of this value read as a Tcl list, or those of a list of the business dialect. */
    default List<Value> toList() {
        return Readings.ownContext(this).list(this);
    }

    /** Returns the spelling: the text that the value was made from, or else what Tcl prints. */
    @Override
    String toString();
}
