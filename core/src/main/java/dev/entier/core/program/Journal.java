package dev.entier.core.program;

import dev.entier.runtime.LimitException;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.RepresentedValue;
import java.util.ArrayList;
import java.util.List;

/** The results of the functions with effects that an evaluation has called. Every try calls them in the same order. */
final class Journal {
    private final List<Value> results = new ArrayList<>(4);
    private int next;
    private long bytes;

    Value apply(Operation function, Context context, Value[] operands) {
        if (next == results.size()) {
            Value result = function.apply(context, operands);
            bytes += RepresentedValue.footprint(result);
            if (bytes > context.limits().maxMemory()) {
                throw new LimitException(LimitException.Limit.MEMORY, context.limits());
            }
            results.add(result);
        }
        return results.get(next++);
    }

    void rewind() {
        next = 0;
    }
}
