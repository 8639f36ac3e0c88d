package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;

/** A function with effects, which must run once however often speculative code starts the evaluation again. */
public record JournaledCall(Operation function) implements Operation {
    @Override
    public String label() {
        return function.label();
    }

    @Override
    public boolean isPure() {
        return false;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        Journal journal = ((Frame) context).journal();
        return journal == null ? function.apply(context, operands) : journal.apply(function, context, operands);
    }
}
