package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.command.Variables;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;

/** {@code $name(key)}, applied to the key. */
public record ElementAccess(String name) implements Operation {
    @Override
    public String label() {
        return "$" + name + "()";
    }

    @Override
    public boolean isPure() {
        return false;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        String element = name + "(" + context.text(operands[0]) + ")";
        Value value = ((Variables) context).find(element);
        if (value == null) {
            throw Errors.of("can't read " + Errors.quote(element) + ": no such element", "TCL", "LOOKUP", "ELEMENT");
        }
        return value;
    }
}
