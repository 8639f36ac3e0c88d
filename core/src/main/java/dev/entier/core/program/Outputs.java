package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ListValue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Gathers a script's result and then the values that it assigned, so that the script can run as one expression. */
public enum Outputs implements Operation {
    GATHER;

    @Override
    public String label() {
        return "outputs";
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return of(operands);
    }

    public static Value of(Value[] values) {
        return ListValue.view(Arrays.asList(values), "an output", HostReader.PUBLIC);
    }

    /** Puts the values under their names, and returns the result. */
    public static Value scatter(Value gathered, List<String> names, Map<String, Object> variables) {
        List<?> values = (List<?>) ((ListValue) gathered).items();
        for (int i = 0; i < names.size(); i++) {
            variables.put(names.get(i), values.get(i + 1));
        }
        return (Value) values.get(0);
    }
}
