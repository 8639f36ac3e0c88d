package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostWriter;
import dev.entier.runtime.host.Snapshot;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operations that a formula's brackets and its end stand for. */
public enum Structure implements Operation {
    LIST,
    /** Takes keys and values in turn. */
    MAP,
    /** Finishes a value for the host: a fraction that ends becomes a decimal, and lists and maps are copied. */
    RESULT;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean showsOperands() {
        return false;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return switch (this) {
            case LIST -> ListValue.of(context, List.of(operands));
            case MAP -> {
                Map<@Nullable Object, Value> entries = new LinkedHashMap<>();
                for (int i = 0; i < operands.length; i += 2) {
                    entries.put(HostWriter.key(context, operands[i]), operands[i + 1]);
                }
                yield ObjectValue.of(context, entries);
            }
            case RESULT -> Snapshot.of(context, operands[0]);
        };
    }
}
