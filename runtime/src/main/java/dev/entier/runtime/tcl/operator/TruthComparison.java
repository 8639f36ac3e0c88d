package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Readings;

/**
 * {@code ==} or {@code !=} with a bare truth word, whose operand is the other side. A Java boolean reads as 0 or 1, and
 * so must equal {@code false} or {@code true}. Anything else is compared with the word as text.
 */
public record TruthComparison(Binary operator, Value word, boolean truth) implements Operation {
    @Override
    public String label() {
        return operator.label();
    }

    @Override
    public Result result() {
        return Result.BOOLEAN;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        Value number = context.number(operands[0]);
        boolean bit = number != null && (Readings.nearestDouble(number) == 0 || Readings.nearestDouble(number) == 1);
        return operator.apply(context, operands[0], bit ? Value.of(truth) : word);
    }
}
