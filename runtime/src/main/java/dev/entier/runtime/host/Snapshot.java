package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TclList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies what a value reads in place, so that it no longer changes with the host's collections. */
public final class Snapshot {
    private final Context context;
    private final boolean beans;

    /** A lower bound on the length of the spelling. Sharing can make that far more than the memory. */
    private long length;

    private Snapshot(Context context, boolean beans) {
        this.context = context;
        this.beans = beans;
    }

    /** Copies lists and maps. A record or a bean stays the host's own object. */
    public static Value of(Context context, Value value) {
        boolean container = value instanceof ListValue || value instanceof ObjectValue;
        return container ? new Snapshot(context, false).copy(value, 0) : Exact.settle(context, value);
    }

    /** Also copies each record or bean, to a map of its properties. */
    public static Value whole(Context context, Value value) {
        return new Snapshot(context, true).copy(value, 0);
    }

    private Value copy(Value value, int depth) {
        length += depth == 0 ? 0 : TclList.leastLength(value);
        context.checkLength(length);
        if (value instanceof ListValue list) {
            int inner = HostReader.deeper(depth);
            List<Value> elements = new ArrayList<>();
            for (Object item : list.items()) {
                context.allocate(24);
                elements.add(copy(list.read(context, item), inner));
            }
            return ListValue.of(context, elements);
        }
        if (value instanceof ObjectValue object && (beans || object.host() instanceof Map)) {
            int inner = HostReader.deeper(depth);
            Map<@Nullable Object, Value> entries = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : object.entries().entrySet()) {
                context.allocate(24);
                entries.put(
                        HostWriter.key(context, copy(object.read(context, entry.getKey()), inner)),
                        copy(object.read(context, entry.getValue()), inner));
            }
            return ObjectValue.of(context, entries);
        }
        return Exact.settle(context, value);
    }
}
