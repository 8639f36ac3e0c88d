package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;

/** Gives its operand back. Its site tells a trace which stretch of the source the operand came from. */
public record Mark(Result result, Role role) implements Operation {
    /** What the stretch is to the one around it. */
    public enum Role {
        OPERAND,
        ARM,
        IN_AND,
        IN_OR
    }

    @Override
    public String label() {
        return "mark";
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return operands[0];
    }
}
