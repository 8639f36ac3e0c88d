package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;

/** Gives its operand back. Its site tells a trace which stretch of the source the operand came from. */
public record Mark(Result result) implements Operation {
    @Override
    public String label() {
        return "mark";
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return operands[0];
    }
}
