package dev.entier.kernel;

import dev.entier.core.program.ElementAccess;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.core.program.TclFrame;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TclText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@code $name(key)} in code that keeps its variables in locals. */
public record Element(Site site, ElementAccess access, Program program, int input) {
    /** Returns a map of which so many entries were read, or an empty one if none is left to hide an element. */
    public static Map<?, ?> unlessAllRead(Map<?, ?> host, int read) {
        return host.getClass() == HashMap.class && host.size() == read ? Map.of() : host;
    }

    /** Returns the host's object under a key that is a Java string, or null if that takes more than a lookup. */
    public static @Nullable Object find(Element element, @Nullable Object container, String key, Map<String, ?> host) {
        return element.access.quickly(container, key, host);
    }

    /**
     * Reads an element, given what {@link #find} gave. This is small enough for HotSpot to do without the value of a
     * word.
     */
    public static Value read(
            Element element, @Nullable Object container, String key, Map<String, ?> host, @Nullable Object found) {
        if (found instanceof Long whole) {
            return new LongValue(whole);
        } else if (found instanceof Integer whole) {
            return new LongValue(whole);
        } else if (found instanceof Double real) {
            return new DoubleValue(real);
        }
        Dialect dialect = element.program.settings().dialect();
        return found instanceof String text
                ? new TclText(text, dialect)
                : element.slowly(container, new TclText(key, dialect), host);
    }

    /** Reads an element under a key of any kind. */
    public static Value read(Element element, @Nullable Object container, Value key, Map<String, ?> host) {
        boolean quick = key instanceof TclText || key instanceof LongValue;
        return quick
                ? read(element, container, key.toString(), host, find(element, container, key.toString(), host))
                : element.slowly(container, key, host);
    }

    private Value slowly(@Nullable Object container, Value key, Map<String, ?> host) {
        Object[] inputs = new Object[program.slots().inputSlots().length];
        Arrays.fill(inputs, Lookups.MISSING);
        inputs[input] = container;
        return site.apply(TclFrame.of(program, inputs, host), key);
    }
}
