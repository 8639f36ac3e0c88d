package dev.entier.host;

import dev.entier.core.program.Language;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Snapshot;
import dev.entier.runtime.host.TclReader;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies the host's constants, so that no later change to an object reaches an engine. */
public final class Constants {
    private Constants() {}

    /**
     * Converts each constant. In Tcl the parts of a map or list become constants too: {@code a(key)} and {@code a.key}.
     */
    public static Map<String, Value> copy(Map<String, Object> constants, Context context) {
        Map<String, Value> values = new HashMap<>();
        for (Map.Entry<String, Object> constant : constants.entrySet()) {
            String name = constant.getKey();
            switch (Language.of(context.dialect())) {
                case TCL -> add(name, constant.getValue(), context, values);
                case BUSINESS ->
                    values.put(
                            name,
                            Snapshot.whole(
                                    context,
                                    HostReader.of(context)
                                            .read(constant.getValue(), "constant " + Errors.quote(name), context)));
            }
        }
        return values;
    }

    private static void add(String name, Object object, Context context, Map<String, Value> values) {
        Value value = TclReader.convert(object, "constant " + Errors.quote(name), context);
        values.put(name, value);
        if (object instanceof Map<?, ?> map) {
            List<Value> pairs = context.list(value);
            int at = 0;
            for (Object inner : map.values()) {
                values.put(name + "(" + pairs.get(at) + ")", pairs.get(at + 1));
                add(name + "." + pairs.get(at), inner, context, values);
                at += 2;
            }
        } else if (TclReader.elements(object) instanceof List) {
            List<Value> elements = context.list(value);
            for (int i = 0; i < elements.size(); i++) {
                values.put(name + "(" + i + ")", elements.get(i));
            }
        }
    }
}
