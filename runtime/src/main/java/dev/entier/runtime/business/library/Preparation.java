package dev.entier.runtime.business.library;

import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a zone, a pattern or the like from its text, and remembers a few. A class of Entier's own is made by its
 * constructor of one {@code String}.
 */
public final class Preparation {
    private static final int KEPT = 64;
    private static final int LONGEST_KEPT = 1 << 10;

    /** No zone or locale is spelt with more. */
    private static final int LONGEST_NAME = 100;

    private static final Map<Class<?>, Preparation> ALL = new ConcurrentHashMap<>();

    private final Function<String, Object> maker;

    /** Threads may race on this. */
    private final @Nullable Made[] recent = new Made[KEPT];

    private record Made(String text, Object object) {}

    private Preparation(Function<String, Object> maker) {
        this.maker = maker;
    }

    static Preparation of(Class<?> type) {
        return ALL.computeIfAbsent(type, key -> new Preparation(maker(type)));
    }

    private static Function<String, Object> maker(Class<?> type) {
        if (type == RoundingMode.class) {
            return Expect::mode;
        } else if (type == ZoneId.class) {
            return Preparation::zone;
        }
        return text ->
                Overload.reflectively(() -> type.getConstructor(String.class).newInstance(text));
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text.length() > LONGEST_NAME ? "" : text);
        } catch (DateTimeException e) {
            throw Errors.of(
                    "the text " + Errors.quote(text) + " is not a zone such as Europe/Berlin", "ENTIER", "DATE");
        }
    }

    /** Returns the object for a text, or throws an error that says what is wrong with it. */
    public Object apply(String text) {
        if (text.length() > LONGEST_KEPT) {
            return maker.apply(text);
        }
        int at = (text.hashCode() * 0x9E3779B9) >>> 26;
        Made known = recent[at];
        if (known == null || !known.text.equals(text)) {
            known = new Made(text, maker.apply(text));
            recent[at] = known;
        }
        return known.object;
    }
}
