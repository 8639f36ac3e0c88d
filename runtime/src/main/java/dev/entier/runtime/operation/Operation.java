package dev.entier.runtime.operation;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import java.util.List;

/** Something that makes a value from values: an operator, a function or a command. */
public interface Operation {
    /** What is known of a result whatever the operands are. All but {@code ANY} are in canonical spelling. */
    enum Result {
        ANY,
        /** An integer or a double, and not NaN. */
        NUMBER,
        INTEGER,
        LONG,
        /** 0 or 1. */
        BOOLEAN,
        /** A double, and not NaN. */
        DOUBLE
    }

    /** Returns the name as it is written in source. */
    String label();

    /** Applies the operation to a number of operands that its {@link #arity} allows. */
    Value apply(Context context, Value[] operands);

    default Value apply(Context context, Value operand) {
        return apply(context, new Value[] {operand});
    }

    default Value apply(Context context, Value left, Value right) {
        return apply(context, new Value[] {left, right});
    }

    default Arity arity() {
        return Arity.ANY;
    }

    default Result result() {
        return Result.ANY;
    }

    /** Tells whether it is known that the spelling of a numeral means nothing to it. */
    default boolean readsOnlyNumbers() {
        return result() != Result.ANY && result() != Result.BOOLEAN;
    }

    /** Returns the operands that would mean something to the reader of an error. */
    default List<Value> shownOperands(Value[] operands) {
        return List.of(operands);
    }

    /** Tells whether equal operands give equal results and nothing else happens, so a call may be folded or shared. */
    default boolean isPure() {
        return true;
    }
}
