package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.ValueMap;
import dev.entier.runtime.host.ValueSet;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ObjectValue;
import java.util.List;

/** A map in braces, applied to its values. Every map that it makes has the same keys. */
public record MapLiteral(ValueSet keys) implements Operation {
    @Override
    public String label() {
        return "map";
    }

    @Override
    public List<Value> shownOperands(Value[] operands) {
        return List.of();
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return ValueMap.object(context, keys, operands.clone());
    }

    /** Returns the map of values that are finished and have been counted, in an array that nothing else will change. */
    public Value of(Value[] values) {
        return ObjectValue.counted(new ValueMap(keys, values), values, HostReader.PUBLIC);
    }
}
