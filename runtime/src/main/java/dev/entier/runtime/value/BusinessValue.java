package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that only the business dialect makes. Unlike Tcl's, it converts to nothing but its own kind. */
public sealed interface BusinessValue extends RepresentedValue
        permits DecimalValue, FractionValue, TextValue, BooleanValue, NullValue, TimeValue, ListValue, ObjectValue {
    /**
     * Returns the host's object that this was read from, if something may yet ask for that: a function that takes its
     * class, or a path to one of its properties. Otherwise null.
     */
    default @Nullable Object origin() {
        return null;
    }

    static @Nullable Object originOf(Value value) {
        return switch (Representation.of(value)) {
            case LONG, BIG, DOUBLE, DECIMAL, NULL, TCL_TEXT, TCL_LIST -> null;
            case FRACTION -> ((FractionValue) value).origin();
            case TEXT -> ((TextValue) value).origin();
            case BOOLEAN -> ((BooleanValue) value).origin();
            case TIME -> ((TimeValue) value).origin();
            case LIST -> ((ListValue) value).origin();
            case OBJECT -> ((ObjectValue) value).origin();
        };
    }

    /** Returns a value that means the same, and has an {@link #origin} if its kind can have one. */
    static Value withOrigin(Value value, @Nullable Object origin) {
        return origin == null
                ? value
                : switch (Representation.of(value)) {
                    case LONG, BIG, DECIMAL, FRACTION -> new FractionValue(Exact.fraction(value), origin);
                    case TEXT -> new TextValue(value.toString(), origin);
                    case BOOLEAN -> new BooleanValue(value.toBoolean(), origin);
                    case TIME -> new TimeValue(((TimeValue) value).time(), origin);
                    case LIST -> ((ListValue) value).from(origin);
                    case OBJECT -> ((ObjectValue) value).from(origin);
                    case DOUBLE, NULL, TCL_TEXT, TCL_LIST -> value;
                };
    }

    @Override
    default Kind kind() {
        return switch (BusinessKind.of(this)) {
            case NUMBER -> {
                Value settled = Exact.settle(Context.ofHost(), this);
                yield settled instanceof BusinessValue ? Kind.DECIMAL : settled.kind();
            }
            case DOUBLE -> Kind.DOUBLE;
            case TEXT -> Kind.STRING;
            case BOOLEAN -> Kind.BOOLEAN;
            case NULL -> Kind.NULL;
            case DATE -> Kind.DATE;
            case LOCAL_DATE_TIME -> Kind.LOCAL_DATE_TIME;
            case INSTANT -> Kind.INSTANT;
            case TIME_OF_DAY -> Kind.LOCAL_TIME;
            case DURATION -> Kind.DURATION;
            case LIST -> Kind.LIST;
            case OBJECT -> Kind.OBJECT;
        };
    }

    @Override
    default long toLong() {
        return Expect.whole(Context.ofHost(), this).toLong();
    }

    @Override
    default BigInt toBigInt() {
        return Expect.whole(Context.ofHost(), this).toBigInt();
    }

    @Override
    default double toDouble() {
        return Expect.finite(Context.ofHost(), this);
    }

    @Override
    default boolean toBoolean() {
        return Expect.truth(this);
    }

    @Override
    default List<Value> toList() {
        return Expect.list(Context.ofHost(), this).elements(Context.ofHost());
    }
}
