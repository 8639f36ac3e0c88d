package dev.entier.runtime.host;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The keys with dots in them that a path may mean when its next name is absent, as {@code "a.b"} is for {@code a.b}.
 *
 * @param names that name, and the constant names that follow it
 * @param keys the first two of them joined, the first three, and so on
 */
public record FlatKeys(List<String> names, List<String> keys) {
    /** Keeps the keys of a long path from taking quadratic room. */
    public static final int MOST_NAMES = 12;

    /** Returns the keys for two or more names. */
    public static FlatKeys of(List<String> names) {
        String[] keys = new String[names.size() - 1];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (i == 0 ? names.get(0) : keys[i - 1]) + "." + names.get(i + 1);
        }
        return new FlatKeys(List.copyOf(names), List.of(keys));
    }

    /**
     * Returns nested maps in which the rest of the path leads to the entry under the longest of the keys, or {@link
     * Lookups#MISSING} if the map has none of them.
     */
    public Object find(Map<?, ?> map) {
        for (int i = keys.size() - 1; i >= 0; i--) {
            Object found = Lookups.withDefaults(map, keys.get(i));
            if (found != Lookups.MISSING) {
                for (int inner = i + 1; inner > 1; inner--) {
                    found = Collections.singletonMap(names.get(inner), found);
                }
                return Collections.singletonMap(names.get(1), found);
            }
        }
        return Lookups.MISSING;
    }
}
