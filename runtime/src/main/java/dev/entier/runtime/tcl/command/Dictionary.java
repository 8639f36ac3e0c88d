package dev.entier.runtime.tcl.command;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TclList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list of keys and values, opened for one command. A key keeps its first place and its last value. */
final class Dictionary {
    private final Context context;
    private final List<Value> pairs = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();

    private Dictionary(Context context, List<Value> elements) {
        if (elements.size() % 2 != 0) {
            throw Errors.of("missing value to go with key", "TCL", "VALUE", "DICTIONARY");
        }
        this.context = context;
        context.checkRoom(Context.ELEMENT_BYTES * (long) elements.size());
        for (int i = 0; i < elements.size(); i += 2) {
            put(elements.get(i), elements.get(i + 1));
        }
    }

    static Value create(Context context, List<Value> elements) {
        return new Dictionary(context, elements).close();
    }

    static Value get(Context context, Value dictionary, List<Value> keys) {
        Value found = keys.isEmpty() ? create(context, context.list(dictionary)) : dictionary;
        for (Value key : keys) {
            found = new Dictionary(context, context.list(found)).find(key);
            if (found == null) {
                throw Errors.of("key " + Errors.quote(key) + " not known in dictionary", "TCL", "LOOKUP", "DICT");
            }
        }
        return found;
    }

    /** Sets the value at the end of a path, which is the keys and then that value. */
    static Value with(Context context, Value dictionary, List<Value> path) {
        List<Dictionary> levels = new ArrayList<>();
        Value inner = dictionary;
        for (Value key : path.subList(0, path.size() - 1)) {
            Dictionary level = new Dictionary(context, inner == null ? List.of() : context.list(inner));
            levels.add(level);
            inner = level.find(key);
        }
        Value value = path.get(path.size() - 1);
        for (int i = levels.size() - 1; i >= 0; i--) {
            levels.get(i).put(path.get(i), value);
            value = levels.get(i).close();
        }
        return value;
    }

    static Value incremented(Context context, Value dictionary, Value key, Value step) {
        Dictionary opened = new Dictionary(context, context.list(dictionary));
        Value old = opened.find(key);
        Value sum = Command.increment(context, old == null ? LongValue.ZERO : old, step);
        opened.put(key, old == null ? step : sum);
        return opened.close();
    }

    private @Nullable Value find(Value key) {
        Integer place = places.get(context.text(key));
        return place == null ? null : pairs.get(place);
    }

    private void put(Value key, Value value) {
        Integer place = places.putIfAbsent(context.text(key), pairs.size() + 1);
        if (place == null) {
            pairs.add(key);
            pairs.add(value);
        } else {
            pairs.set(place, value);
        }
    }

    private Value close() {
        return TclList.of(pairs, context);
    }
}
