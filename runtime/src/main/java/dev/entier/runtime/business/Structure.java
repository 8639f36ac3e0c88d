package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Snapshot;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ListValue;
import java.util.List;
import java.util.Locale;

/** The operations that a formula's square brackets and its end stand for. */
public enum Structure implements Operation {
    LIST,
    /** The key and the value that the two lambdas of {@code toMap} give. */
    PAIR,

    /** Finishes a value for the host: a fraction that ends becomes a decimal, and lists and maps are copied. */
    RESULT;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<Value> shownOperands(Value[] operands) {
        return List.of();
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return switch (this) {
            case LIST, PAIR -> ListValue.of(context, List.of(operands), HostReader.PUBLIC);

            case RESULT -> Snapshot.of(context, operands[0]);
        };
    }
}
