package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.command.Variables;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code $name(key)}, applied to the key. */
public final class ElementAccess implements Operation {
    private static final int KEPT_NAMES = 64;
    private static final int LONGEST_KEPT_KEY = 64;

    /** What every way in but {@code evaluate} on a map gives as the host's. */
    private static final Map<?, ?> NO_VARIABLES = Map.of();

    private final String name;

    /** Joining a whole name and hashing it would cost more than all the rest. Threads may race on this. */
    private @Nullable WholeName @Nullable [] names;

    /** A whole name with a dot in it could be a path, and is not plain. */
    private record WholeName(String key, String name, boolean isPlain) {}

    public ElementAccess(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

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
        String element = wholeName(context.text(operands[0])).name;
        Value value = ((Variables) context).find(element);
        if (value == null) {
            throw Errors.of("can't read " + Errors.quote(element) + ": no such element", "TCL", "LOOKUP", "ELEMENT");
        }
        return value;
    }

    /** Returns an element of the host's container, unless a variable of the whole name hides it. Otherwise null. */
    public @Nullable Object quickly(@Nullable Object container, String key, Map<?, ?> host) {
        try {
            if (container == null || (host != NO_VARIABLES && mayBeHidden(key, host))) {
                return null;
            }
            Object found = container instanceof HashMap<?, ?> common
                    ? common.get(key)
                    : !(container instanceof AbstractList) && container instanceof Map<?, ?> map ? map.get(key) : null;
            return found != null ? found : underOtherKey(container, key);
        } catch (ClassCastException keysOfAnotherType) {
            return null;
        }
    }

    private boolean mayBeHidden(String key, Map<?, ?> host) {
        WholeName whole = wholeName(key);
        return !whole.isPlain || host.containsKey(whole.name);
    }

    /** Looks under an index or an enum. A number in any but its plainest spelling is left to the dialect. */
    private static @Nullable Object underOtherKey(Object container, String key) {
        boolean index = !key.isEmpty() && key.length() < 10 && (key.charAt(0) != '0' || key.length() == 1);
        for (int i = 0; index && i < key.length(); i++) {
            index = key.charAt(i) >= '0' && key.charAt(i) <= '9';
        }
        return Lookups.isContainer(container)
                ? Lookups.element(container, key, index ? new LongValue(Integer.parseInt(key)) : null)
                : null;
    }

    private WholeName wholeName(String key) {
        WholeName[] known = names;
        if (known == null) {
            known = new WholeName[KEPT_NAMES];
            names = known;
        }
        int at = key.length() > LONGEST_KEPT_KEY ? -1 : (key.hashCode() * 0x9E3779B9) >>> 26;
        WholeName whole = at < 0 ? null : known[at];
        if (whole == null || !whole.key.equals(key)) {
            whole = new WholeName(key, name + "(" + key + ")", key.indexOf('.') < 0);
            if (at >= 0) {
                known[at] = whole;
            }
        }
        return whole;
    }
}
