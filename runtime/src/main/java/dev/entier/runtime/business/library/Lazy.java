package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import java.util.Locale;

/** The functions that evaluate only the arguments that they need. The front end makes choices of them. */
public enum Lazy implements Operation {
    @AlsoCalled({"iif", "ifs", "switch"})
    IF,
    @AlsoCalled({"ifnull", "nvl", "isnull", "isblank"})
    COALESCE;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Arity arity() {
        return this == IF ? Arity.of(3) : Arity.atLeast(1);
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        throw new AssertionError(this + " is never called");
    }
}
