package dev.entier.core.business;

import dev.entier.core.program.Node;
import dev.entier.core.resolve.Scope;
import dev.entier.runtime.Place;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that a formula has given, to steps and to the parameters of its lambdas and functions. */
final class Names {
    private final Scope scope;

    /** The innermost comes first. */
    private final Deque<Map<String, Integer>> blocks = new ArrayDeque<>(List.of(new LinkedHashMap<>()));

    /** The slots that a function reads, whose values must last as long as it can be called. */
    private final BitSet captured = new BitSet();

    private int openFunctions;

    Names(Scope scope) {
        this.scope = scope;
    }

    /** Returns what reads a name, or null if the formula has not given it. */
    Node.@Nullable Load load(String name, Place place) {
        for (Map<String, Integer> block : blocks) {
            Integer slot = block.get(name);
            if (slot != null) {
                if (openFunctions > 0) {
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
        blocks.push(new HashMap<>());
        T result = work.get();
        blocks.pop();
        return result;
    }

    <T> T inFunction(Supplier<T> work) {
        openFunctions++;
        T result = inBlock(work);
        openFunctions--;
        return result;
    }

    /** Returns the names of the outermost steps, in order. */
    List<String> steps() {
        return List.copyOf(blocks.getLast().keySet());
    }
}
