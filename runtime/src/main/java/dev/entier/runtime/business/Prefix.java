package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;

/** The operators of one operand, and the tests that the lazy operators are made of. */
public enum Prefix implements Operation {
    NEGATE("-"),
    PLUS("+"),
    BIT_NOT("~"),
    NOT("not"),
    /** Gives a boolean back, and refuses anything else. */
    BOOLEAN("condition"),
    /** Gives the 1 or 0 on which a choice is made. */
    TEST("condition"),
    /** Gives 1 for a null, and otherwise 0. */
    IS_NULL("??");

    private final String label;

    Prefix(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return apply(context, operands[0]);
    }

    @Override
    public Value apply(Context context, Value x) {
        return switch (this) {
            case NEGATE ->
                BusinessKind.of(x) == BusinessKind.DURATION
                        ? Arithmetic.MULTIPLY.apply(context, x, Value.of(-1))
                        : Expect.number(x) instanceof DoubleValue real
                                ? Arithmetic.real(-real.value())
                                : Exact.negate(context, x);
            case PLUS -> Expect.number(x);
            case BIT_NOT -> Integers.xor(context, Expect.whole(context, x), Value.of(-1));
            case NOT -> BooleanValue.of(!Expect.truth(x));
            case BOOLEAN -> BooleanValue.of(Expect.truth(x));
            case TEST -> Value.of(Expect.truth(x));
            case IS_NULL -> Value.of(x.isNull());
        };
    }
}
