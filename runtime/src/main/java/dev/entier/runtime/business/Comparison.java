package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.Equality;
import dev.entier.runtime.host.Search;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Order;

/** The infix operators that give booleans. */
public enum Comparison implements Operation {
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    IN("in"),
    NOT_IN("not in");

    private final String label;

    Comparison(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return apply(context, operands[0], operands[1]);
    }

    @Override
    public Value apply(Context context, Value a, Value b) {
        return BooleanValue.of(
                switch (this) {
                    case LESS -> Order.of(context, a, b) < 0;
                    case LESS_OR_EQUAL -> Order.of(context, a, b) <= 0;
                    case GREATER -> Order.of(context, a, b) > 0;
                    case GREATER_OR_EQUAL -> Order.of(context, a, b) >= 0;
                    case EQUAL -> Equality.holds(context, a, b);
                    case NOT_EQUAL -> !Equality.holds(context, a, b);
                    case IN -> Search.isIn(context, a, b);
                    case NOT_IN -> !Search.isIn(context, a, b);
                });
    }
}
