package dev.entier.core.business;

import dev.entier.core.program.Definition;
import dev.entier.core.program.Node;
import dev.entier.core.resolve.Scope;
import dev.entier.runtime.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that a formula has given, to steps, functions and parameters. */
final class Names {
    private final Scope scope;

    /** The innermost comes first. */
    private final Deque<Map<String, Integer>> blocks = new ArrayDeque<>(List.of(new LinkedHashMap<>()));

    /** The slots that a function reads, whose values must last as long as it can be called. */
    private final BitSet captured = new BitSet();

    private final Deque<String> openFunctions = new ArrayDeque<>();

    /** The functions that may be called, under their names in any letter case, the latest last. */
    private final Map<String, List<Definition>> functions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Deque<Definition> inOrder = new ArrayDeque<>();

    Names(Scope scope) {
        this.scope = scope;
    }

    /** Returns what reads a name, or null if the formula has not given it. */
    Node.@Nullable Load load(String name, Place place) {
        for (Map<String, Integer> block : blocks) {
            Integer slot = block.get(name);
            if (slot != null) {
                if (!openFunctions.isEmpty()) {
                    captured.set(slot);
                }
                return new Node.Load(slot, place, name, -1, null, null);
            }
        }
        return null;
    }

    /** Returns the slot for a name's next value. That is the slot of its last, if nothing can read that any more. */
    int assign(String name) {
        Integer known = blocks.element().get(name);
        int slot = known != null && !captured.get(known) ? known : scope.temporary();
        blocks.element().put(name, slot);
        return slot;
    }

    /** Gives a name to a slot that exists already. */
    void alias(String name, int slot) {
        blocks.element().put(name, slot);
    }

    /** Does work whose names end with it. */
    <T> T inBlock(Supplier<T> work) {
        int defined = inOrder.size();
        blocks.push(new HashMap<>());
        try {
            return work.get();
        } finally {
            blocks.pop();
            while (inOrder.size() > defined) {
                Definition ended = inOrder.pop();
                Objects.requireNonNull(functions.get(ended.name())).remove(ended);
            }
        }
    }

    <T> T inFunction(String name, Supplier<T> work) {
        openFunctions.push(name);
        try {
            return inBlock(work);
        } finally {
            openFunctions.pop();
        }
    }

    boolean isBeingDefined(String function) {
        return openFunctions.stream().anyMatch(function::equalsIgnoreCase);
    }

    void define(Definition function) {
        functions.computeIfAbsent(function.name(), name -> new ArrayList<>(1)).add(function);
        inOrder.push(function);
    }

    /** Returns the latest function of a name, or else the latest whose name differs only in case, or null. */
    @Nullable
    Definition function(String name) {
        Definition found = null;
        for (Definition function : functions.getOrDefault(name, List.of())) {
            found = found != null
                            && found.name().equals(name)
                            && !function.name().equals(name)
                    ? found
                    : function;
        }
        return found;
    }

    List<String> functionNames() {
        return inOrder.stream().map(Definition::name).toList();
    }

    /** Returns the names of the outermost steps, in order. */
    List<String> steps() {
        return List.copyOf(blocks.getLast().keySet());
    }
}
