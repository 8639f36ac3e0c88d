package dev.entier.core.resolve;

import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Slots;
import dev.entier.core.program.TclFrame;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Suggestions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each variable a slot, and follows which are certain to have been assigned. */
public final class Scope {
    /** Each takes a pass over all the names. */
    private static final int MOST_INDEXED = 16;

    private final Settings settings;
    private final @Nullable Set<String> parameters;
    private final List<String> names = new ArrayList<>(4);
    private final Map<String, Integer> byName = new HashMap<>(8);
    private final List<String> inputs = new ArrayList<>(4);
    private final Map<Integer, Integer> inputOfSlot = new HashMap<>(8);
    private final BitSet resident = new BitSet();
    private final Set<String> targets = new LinkedHashSet<>();

    /** The slots whose elements are read. */
    private final BitSet indexed = new BitSet();

    private BitSet assigned = new BitSet();
    private @Nullable List<Integer> shared;
    private int nextShared;
    private int conditions;
    private boolean computedNames;

    public Scope(Settings settings, @Nullable Set<String> parameters) {
        this.settings = settings;
        this.parameters = parameters;
    }

    public boolean isDeclared(String name) {
        return isParameter(name) || constant(name) != null;
    }

    /** A parameter {@code order} also declares {@code order.total}. */
    private boolean isParameter(String name) {
        if (parameters == null) {
            return false;
        }
        int dot = name.indexOf('.');
        return parameters.contains(name)
                || (dot > 0 && settings.language() == Language.TCL && parameters.contains(name.substring(0, dot)));
    }

    private @Nullable Value constant(String name) {
        return settings.constants().isEmpty() || isParameter(name)
                ? null
                : settings.constants().get(name);
    }

    public boolean isConstant(String name) {
        return constant(name) != null;
    }

    /** Reads a variable of Tcl's, whose name may be qualified. One with a fallback need not be declared. */
    public Node load(String qualified, Place place, @Nullable Value fallback) {
        String name = TclFrame.unqualified(qualified);
        return fallback != null && constant(name) == null && isUndeclared(name)
                ? new Node.Constant(fallback)
                : variable(name, place, fallback);
    }

    private boolean isUndeclared(String name) {
        return parameters != null && !isParameter(name) && !byName.containsKey(name);
    }

    public Node variable(String name, Place place, @Nullable Value fallback) {
        Value constant = constant(name);
        if (constant != null) {
            return new Node.Constant(constant);
        }
        if (parameters != null && isUndeclared(name)) {
            Set<String> known = new TreeSet<>(parameters);
            known.addAll(settings.constants().keySet());
            EntierException unknown = Suggestions.unknown("variable", name, known);
            throw new EntierException(unknown.reason() + Errors.nullHint(name), unknown.errorCode()).at(place);
        }
        int slot = slot(name);
        if (!assigned.get(slot)
                && (parameters == null || isParameter(name))
                && inputOfSlot.putIfAbsent(slot, inputs.size()) == null) {
            inputs.add(names.get(slot));
        }
        return new Node.Load(slot, place, names.get(slot), inputOfSlot.getOrDefault(slot, -1), fallback, null);
    }

    /** Returns the variables that are assigned, in order. */
    public List<String> targets() {
        return List.copyOf(targets);
    }

    /** Notes that an element is read from a variable, which must then be held as it was given. */
    public void index(String name, Place place) {
        if (!computedNames && load(name, place, null) instanceof Node.Load load) {
            indexed.set(load.slot());
        }
    }

    public Node store(String qualified, Node value, Place place) {
        return assign(TclFrame.unqualified(qualified), value, place);
    }

    public Node assign(String name, Node value, Place place) {
        checkAssignable(name, place);
        int slot = slot(name);
        assigned.set(slot);
        targets.add(name);
        if (conditions > 0) {
            resident.set(slot);
        }
        return new Node.Store(slot, value);
    }

    /** Throws if a name is that of a constant. */
    public void checkAssignable(String name, Place place) {
        if (constant(name) != null) {
            throw TclFrame.constantAssigned(name).at(place);
        }
    }

    private int slot(String name) {
        Integer known = byName.get(name);
        if (known != null) {
            return known;
        }
        byName.put(name, names.size());
        // The host's key is usually a literal, and its map then needs no comparison of characters.
        names.add(name.intern());
        return names.size() - 1;
    }

    /** Returns a new slot that has no name. */
    public int temporary() {
        if (shared == null) {
            return lastingSlot();
        }
        if (nextShared == shared.size()) {
            shared.add(lastingSlot());
        }
        return shared.get(nextShared++);
    }

    /** Returns a new slot that has no name, and is never shared. */
    public int lastingSlot() {
        names.add("");
        return names.size() - 1;
    }

    /**
     * Does work whose temporaries may be those of any other such work, but for the first so many. Returns how many are
     * in use by its end.
     */
    public int sharingTemporaries(int reserved, Runnable work) {
        shared = shared == null ? new ArrayList<>() : shared;
        nextShared = reserved;
        work.run();
        return nextShared;
    }

    public void keepInFrame(int slot) {
        resident.set(slot);
    }

    /** Notes a command that finds variables by name as it runs, and so may reach any of them. */
    public void allowComputedNames(Place place) {
        if (!computedNames && parameters != null) {
            parameters.forEach(name -> load(name, place, null));
        }
        computedNames = true;
    }

    /** Starts or ends code that may be skipped. */
    public void changeConditions(int by) {
        conditions += by;
    }

    /** Returns the slots that are certain to be assigned here. */
    public BitSet assigned() {
        return (BitSet) assigned.clone();
    }

    public void setAssigned(BitSet slots) {
        assigned = slots;
    }

    /** Tells whether code that keeps its variables in locals could not run the program. */
    public boolean needsFrame() {
        return computedNames
                || !resident.isEmpty()
                || indexed.cardinality() > MOST_INDEXED
                || (!indexed.isEmpty() && indexed.stream().anyMatch(this::isIndexedByName));
    }

    /** Tells whether an element of a variable may be anything but a part of what the host gave. */
    private boolean isIndexedByName(int slot) {
        return !inputOfSlot.containsKey(slot) || targets.contains(names.get(slot)) || mayHideElements(names.get(slot));
    }

    /** Tells whether a variable or a constant has a name such as {@code a(key)}. */
    private boolean mayHideElements(String name) {
        return name.contains(".")
                || Stream.concat(names.stream(), settings.constants().keySet().stream())
                        .anyMatch(other -> other.startsWith(name + "("));
    }

    public Slots slots() {
        if (computedNames) {
            byName.values().forEach(resident::set);
        }
        resident.or(indexed);
        int[] inputSlots = new int[inputs.size()];
        for (int i = 0; i < inputSlots.length; i++) {
            inputSlots[i] = slot(inputs.get(i));
        }
        return new Slots(
                names, byName, List.copyOf(inputs), inputSlots, resident, !indexed.isEmpty() && parameters == null);
    }
}
