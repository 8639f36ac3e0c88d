package dev.entier.core.business;

import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renames a variable or a path in a source, and changes nothing else. It refuses where it cannot be sure. */
public final class Renamer implements Reads.Listener {
    private final List<String> from;
    private final List<String> to;
    /** How many keys at the start stay as they are, which may then be reached through a local name. */
    private final int kept;

    /** The keys of each mention of the old path from {@link #kept} on, under the place of its last. */
    private final NavigableMap<Integer, List<Key>> mentions = new TreeMap<>();

    private final Map<Integer, Place> otherMeanings = new HashMap<>();
    private @Nullable Place clash;

    /**
     * A variable or a key, as it is written.
     *
     * @param link runs from the end of what stands before the key to the end of any bracket after it
     */
    private record Key(Place name, Place link, boolean isVariable, boolean safe) {}

    private record Edit(int end, String text) {}

    private Renamer(List<String> from, List<String> to) {
        this.from = from;
        this.to = to;
        int same = 0;
        while (same < Math.min(from.size(), to.size()) - 1 && from.get(same).equals(to.get(same))) {
            same++;
        }
        this.kept = same;
    }

    public static String rename(String source, String from, String to, Lowering lowering) {
        Renamer renamer = new Renamer(path(from, lowering), path(to, lowering));
        if (Stream.of(renamer.from, renamer.to).anyMatch(path -> path.lastIndexOf(Alias.ELEMENT) >= renamer.kept)) {
            throw refusal(from, to, "rename the list and the properties of its elements one after the other");
        }
        renamer.search(source, lowering);
        if (renamer.mentions.isEmpty() || renamer.from.equals(renamer.to)) {
            return source;
        }
        if (renamer.clash != null || (renamer.kept == 0 && lowering.scope().isConstant(renamer.to.get(0)))) {
            throw renamer.refusal("that name is in use already")
                    .at(Objects.requireNonNullElse(
                            renamer.clash,
                            renamer.mentions.firstEntry().getValue().get(0).name));
        }
        String renamed = renamer.rewrite(source);
        Renamer back = new Renamer(renamer.to, renamer.from);
        back.search(renamed, lowering);
        if (back.mentions.size() < renamer.mentions.size()) {
            throw renamer.refusal("a step or a parameter of that name would capture it")
                    .at(renamer.mentions.lastEntry().getValue().get(0).name);
        }
        return renamed;
    }

    /** Reads a path as {@link Alias#spell} writes it. Any other text is the name of a variable. */
    private static List<String> path(String text, Lowering lowering) {
        if (text.isEmpty() || text.contains(Alias.ELEMENT)) {
            throw Errors.of("a variable's name cannot be empty", "ENTIER", "RENAME");
        }
        try {
            List<Formula> steps = new Parser(text.replace("[]", "[0]"), lowering)
                    .source(false)
                    .steps();
            Formula.Path path = steps.get(0) instanceof Formula.Path whole
                    ? whole
                    : new Formula.Path(steps.get(0), List.of(), steps.get(0).place());
            if (steps.size() == 1
                    && path.base() instanceof Formula.Name variable
                    && path.links().stream().allMatch(link -> link.target() instanceof Formula.Literal)) {
                return Stream.concat(
                                Stream.of(variable.name()),
                                path.links().stream()
                                        .map(link -> ((Formula.Literal) link.target()).value() instanceof TextValue key
                                                ? key.text()
                                                : Alias.ELEMENT))
                        .toList();
            }
        } catch (EntierException noPath) {
            lowering.nesting().reset();
        }
        if (text.contains("}")) {
            throw Errors.of(Errors.quote(text) + " is neither a name nor a path", "ENTIER", "RENAME");
        }
        return List.of(text);
    }

    private void search(String source, Lowering lowering) {
        Formula.Block parsed = new Parser(source, lowering).source(true);
        new Reads(lowering, new Bindings(parsed)::binder, this).follow(parsed);
        otherMeanings.forEach((end, place) -> {
            if (mentions.containsKey(end)) {
                throw refusal("this also reads something else").at(place);
            }
        });
    }

    @Override
    public void read(Formula.Name variable) {
        if (from.equals(List.of(variable.name()))) {
            mentions.put(variable.place().end(), List.of(new Key(variable.place(), variable.place(), true, false)));
        } else if (to.equals(List.of(variable.name())) && !Alias.startsWith(from, to)) {
            clash = variable.place();
        }
    }

    @Override
    public void read(Formula.Path path, int link, String key, Set<Alias> containers) {
        Place place = path.links().get(link).place();
        for (Alias container : containers) {
            boolean old = key.equals(from.get(from.size() - 1));
            List<String> reached = container.then(key).path();
            if (container.lists() == 0 && reached.equals(from)) {
                mentions.put(place.end(), keys(path, link));
            } else if (container.lists() == 0 && reached.equals(to) && !Alias.startsWith(from, to)) {
                clash = place;
            } else if (old && mayLeadThere(container)) {
                throw refusal("there is no telling whether this reads it").at(place);
            } else if (old) {
                otherMeanings.put(place.end(), place);
            }
        }
    }

    private boolean mayLeadThere(Alias container) {
        List<String> path = container.path();
        return (container.lists() == Alias.LOST ? path.size() < from.size() : path.size() == from.size() - 1)
                && IntStream.range(0, path.size())
                        .allMatch(i -> path.get(i).equals(from.get(i))
                                || (i > 0 && path.get(i).equals(Alias.ELEMENT)));
    }

    private List<Key> keys(Formula.Path path, int last) {
        List<Key> keys = new ArrayList<>();
        for (int at = last + 1 - (from.size() - kept); at <= last; at++) {
            int depth = kept + keys.size();
            Formula.Link link = at < 0 ? null : path.links().get(at);
            if (at == -1
                    && depth == 0
                    && path.base() instanceof Formula.Name variable
                    && variable.name().equals(from.get(0))) {
                keys.add(new Key(variable.place(), variable.place(), true, false));
            } else if (link != null && depth > 0 && link.target() instanceof Formula.Literal) {
                int start = (at == 0
                                ? path.base().place()
                                : path.links().get(at - 1).place())
                        .end();
                keys.add(new Key(
                        link.target().place(),
                        new Place(link.place().source(), start, link.place().end()),
                        false,
                        link.safe()));
            } else {
                throw refusal("here the start of that path has another name: rename each key on its own")
                        .at(path.links().get(last).place());
            }
        }
        return keys;
    }

    /** Old keys are replaced in their places. Those that are left over go, and further new ones follow the last. */
    private String rewrite(String source) {
        NavigableMap<Integer, Edit> edits = new TreeMap<>();
        List<String> fresh = to.subList(kept, to.size());
        for (List<Key> keys : mentions.values()) {
            for (int i = 0; i < keys.size(); i++) {
                Key key = keys.get(i);
                Place replaced = i < fresh.size() ? key.name : key.link;
                edits.put(replaced.start(), new Edit(replaced.end(), i < fresh.size() ? spell(key, fresh.get(i)) : ""));
            }
            Key last = keys.get(keys.size() - 1);
            String more = fresh.stream()
                    .skip(keys.size())
                    .map(key -> (last.safe ? "?." : ".") + property(key))
                    .collect(Collectors.joining());
            edits.put(last.link.end(), new Edit(last.link.end(), more));
        }
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
            text.append(source, copied, edit.getKey()).append(edit.getValue().text);
            copied = edit.getValue().end;
        }
        return text.append(source, copied, source.length()).toString();
    }

    private static String spell(Key key, String name) {
        char first = key.name.source().charAt(key.name.start());
        return first == '\'' || first == '"'
                ? Alias.quoted(name, first)
                : key.isVariable ? Alias.variable(name) : property(name);
    }

    private static String property(String name) {
        return Alias.isPlainKey(name) ? name : "${" + name + "}";
    }

    private EntierException refusal(String why) {
        return refusal(Alias.spell(from), Alias.spell(to), why);
    }

    private static EntierException refusal(String from, String to, String why) {
        return Errors.of(
                "can't rename " + Errors.quote(from) + " to " + Errors.quote(to) + ": " + why, "ENTIER", "RENAME");
    }
}
