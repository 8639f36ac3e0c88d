package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import java.util.List;

/** A value that only the business dialect makes. Unlike Tcl's, it converts to nothing but its own kind. */
public sealed interface BusinessValue extends RepresentedValue
        permits DecimalValue, FractionValue, TextValue, BooleanValue, NullValue, TimeValue, ListValue, ObjectValue {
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
        return Expect.list(this).elements(Context.ofHost());
    }
}
