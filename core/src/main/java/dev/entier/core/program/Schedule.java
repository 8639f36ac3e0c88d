package dev.entier.core.program;

import dev.entier.runtime.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Turns the formulas of a set into steps, which generated code can keep in registers. Those that are certain to be
 * needed run in advance, each after those that it needs. Without effects only an error could tell, and for that the
 * program keeps the one that it was made from.
 */
public final class Schedule {
    /** A formula that is needed only sometimes, and is no heavier, is computed again at each use. */
    private static final int LIGHT = 200;

    private final Program lazy;
    private final List<String> slots;
    private final Set<Definition> certain = new HashSet<>();
    private final Set<Definition> formulas = new HashSet<>();
    /** How many places need each formula. One in a lambda or a function counts for several. */
    private final Map<Definition, Integer> uses = new HashMap<>();

    private final Map<Definition, Function<Place, Node>> readers = new HashMap<>();
    private final Map<Definition, Definition> twins = new LinkedHashMap<>();

    private Schedule(Program lazy) {
        this.lazy = lazy;
        this.slots = new ArrayList<>(lazy.slots().names());
    }

    /** Takes a program of one part, which needs the results. */
    public static Program of(Program lazy) {
        int heaviest = lazy.definitions().stream()
                .mapToInt(definition -> definition.body().weight())
                .max()
                .orElse(0);
        return Traits.of(lazy.parts().get(0)).effects()
                ? lazy
                : DeepStack.over(Math.min(heaviest, Program.WHOLE_WEIGHT), new Schedule(lazy)::program);
    }

    private Program program() {
        survey(lazy.parts().get(0), true, false);
        for (int i = lazy.definitions().size() - 1; i >= 0; i--) {
            Definition definition = lazy.definitions().get(i);
            survey(definition.body(), certain.contains(definition), !formulas.contains(definition));
        }
        List<Node> parts = new ArrayList<>();
        lazy.definitions().forEach(definition -> place(definition, parts));
        parts.add(rewrite(lazy.parts().get(0)));
        Slots given = lazy.slots();
        return new Program(
                lazy.source(),
                lazy.settings(),
                new Slots(slots, given.byName(), given.inputs(), given.inputSlots(), given.resident(), false),
                List.copyOf(parts),
                null,
                lazy.outputs(),
                lazy.functions(),
                List.copyOf(twins.values()),
                () -> lazy);
    }

    private void survey(Node node, boolean reached, boolean repeated) {
        Definition used = node instanceof Node.Need need
                ? need.formula()
                : node instanceof Node.Call call ? call.function() : null;
        if (used != null && reached) {
            certain.add(used);
        }
        if (node instanceof Node.Need need) {
            formulas.add(need.formula());
            uses.merge(need.formula(), repeated ? 2 : 1, Integer::sum);
        }
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            boolean lambda = node instanceof Node.Each && i == children.size() - 1;
            survey(children.get(i), reached && !lambda && !(node instanceof Node.Choice && i > 0), repeated || lambda);
        }
    }

    private void place(Definition definition, List<Node> parts) {
        Node body = rewrite(definition.body());
        if (formulas.contains(definition) && certain.contains(definition)) {
            int slot = slots.size();
            slots.add("");
            parts.add(new Node.Store(slot, body));
            readers.put(definition, place -> new Node.Load(slot, place, definition.name(), -1, null, null));
            return;
        }
        boolean pasted = formulas.contains(definition)
                && (uses.getOrDefault(definition, 0) == 1 || Traits.of(body).weight() <= LIGHT);
        Definition twin = new Definition(definition.name(), pasted ? new int[0] : definition.slots(), body);
        twins.put(definition, twin);
        readers.put(definition, place -> pasted ? new Node.Call(twin, List.of(), place) : new Node.Need(twin, place));
    }

    private Node rewrite(Node node) {
        if (node instanceof Node.Need need) {
            return Objects.requireNonNull(readers.get(need.formula())).apply(need.place());
        }
        List<Node> children = node.children().stream().map(this::rewrite).toList();
        return node instanceof Node.Call call
                ? new Node.Call(Objects.requireNonNull(twins.get(call.function())), children, call.place())
                : node.with(children);
    }
}
