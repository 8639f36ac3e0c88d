package dev.entier.core.business;

import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formulas and functions of a set, as text. It never changes. */
public final class SetSource {
    /** A set may be so many times as long as one source. */
    private static final int SOURCES = 4;
    /** What a formula counts for besides its key and its text, so that the limit also bounds their number. */
    private static final int LEAST_LENGTH = 10;

    private final Map<String, Member> members = new LinkedHashMap<>();
    private final Map<String, List<Member>> functions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /**
     * One entry of the host's map.
     *
     * @param name its key, without a function's parameters
     */
    record Member(String key, String name, boolean isFunction, String source) {}

    /** Copies a map, or throws if it is too large. */
    public SetSource(Map<String, String> sources, Limits limits) {
        long length = 0;
        for (Map.Entry<String, String> entry : sources.entrySet()) {
            String key = Objects.requireNonNull(entry.getKey(), "a formula has no name");
            String source =
                    Objects.requireNonNull(entry.getValue(), () -> "the formula " + Errors.quote(key) + " is null");
            length += key.length() + source.length() + LEAST_LENGTH;
            if (length > (long) SOURCES * limits.maxSourceLength()) {
                throw new LimitException(LimitException.Limit.SOURCE_LENGTH, limits)
                        .note("all the formulas of a set may be " + SOURCES + " times that long");
            }
            String function = functionName(key);
            Member member = new Member(key, function == null ? key : function, function != null, source);
            members.put(key, member);
            if (function != null) {
                functions.computeIfAbsent(function, name -> new ArrayList<>(1)).add(member);
            }
        }
    }

    /** A key is the head of a function if round brackets follow a word at once, with nothing in them but names. */
    private static @Nullable String functionName(String key) {
        int open = key.indexOf('(');
        return open > 0
                        && key.endsWith(")")
                        && Lexer.isWord(key.substring(0, open))
                        && Stream.of(key.substring(open + 1, key.length() - 1).split(",", -1))
                                .map(String::strip)
                                .allMatch(name -> Lexer.isWord(name)
                                        || key.substring(open + 1).strip().equals(")"))
                ? key.substring(0, open)
                : null;
    }

    /** Returns each key, and then its source. */
    public String[] entries() {
        return members.values().stream()
                .flatMap(member -> Stream.of(member.key, member.source))
                .toArray(String[]::new);
    }

    /** Returns the names of the formulas that are no functions, in order. */
    public List<String> names() {
        return members.values().stream()
                .filter(member -> !member.isFunction)
                .map(Member::key)
                .toList();
    }

    /** Returns a formula's text, or throws an error that suggests the nearest name. */
    public String source(String name) {
        Member member = formula(name);
        if (member == null) {
            throw Suggestions.unknown("formula", name, names());
        }
        return member.source;
    }

    Collection<Member> members() {
        return members.values();
    }

    @Nullable
    Member formula(String name) {
        Member member = members.get(name);
        return member == null || member.isFunction ? null : member;
    }

    /** Returns what a name or a call means in the set, if anything. A function's name may be in any case. */
    @Nullable
    Member meaning(Formula mention) {
        if (mention instanceof Formula.Name variable) {
            return formula(variable.name());
        }
        String name = ((Formula.Call) mention).name();
        List<Member> alike = functions.getOrDefault(name, List.of());
        return alike.stream()
                .filter(member -> member.name.equals(name))
                .findFirst()
                .orElse(alike.isEmpty() ? null : alike.get(0));
    }
}
