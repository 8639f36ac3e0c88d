package dev.entier.core.program;

import static dev.entier.runtime.host.Lookups.MISSING;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.host.TclReader;
import dev.entier.runtime.tcl.command.Variables;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.TclText;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one run of a Tcl program. A slot holds a value, or the host's object as it was given: that is
 * converted only if it is read.
 */
public final class TclFrame extends Frame implements Variables {
    private static final Object[] NO_SLOTS = {};

    /** Converting an integer of no more bits again costs less than remembering it. */
    private static final int SHORT_BITS = 1 << 10;

    private final Program program;
    private @Nullable Object[] slots;
    private Map<String, ?> host;

    /** What the run has assigned, in order. Only a script and the names that have no slot need this. */
    private @Nullable Map<String, Value> assigned;

    private @Nullable IdentityHashMap<Object, Value> converted;

    /** A value from the host, which is of the other language, and so is read like any of the host's objects. */
    private record Given(@Nullable Object value) {}

    /** Makes the frame of generated code that keeps its variables in locals. */
    public TclFrame(Program program) {
        super(program.settings());
        this.program = program;
        this.slots = NO_SLOTS;

        this.host = Map.of();
    }

    /** Makes a frame from the program's inputs, and the map in which computed names are looked up. */
    public static TclFrame of(Program program, @Nullable Object[] inputs, Map<String, ?> host) {
        return new TclFrame(program).start(inputs, host);
    }

    private TclFrame start(@Nullable Object[] inputs, Map<String, ?> host) {
        this.slots = new Object[program.slots().names().size()];
        this.host = host;
        Arrays.fill(slots, MISSING);
        int[] inputSlots = program.slots().inputSlots();
        for (int i = 0; i < inputSlots.length; i++) {
            boolean foreign = isValue(inputs[i]) && inputs[i] instanceof BusinessValue;
            slots[inputSlots[i]] = foreign ? new Given(inputs[i]) : inputs[i];
        }
        return this;
    }

    /** The commonest classes are ruled out first, since a test for an interface that an object lacks is slow. */
    private static boolean isValue(@Nullable Object object) {
        return !(object instanceof Number || object instanceof String) && object instanceof Value;
    }

    public @Nullable Object[] slots() {
        return slots;
    }

    /** Returns a map that will hold every variable that is assigned from now on. */
    public Map<String, Value> assignments() {
        if (assigned == null) {
            assigned = new LinkedHashMap<>();
        }
        return assigned;
    }

    @Override
    public Value load(Node.Load load) {
        Object held = slots[load.slot()];
        return isValue(held) ? (Value) Objects.requireNonNull(held) : read(load, held);
    }

    /** Converts what a slot or a parameter holds. */
    public Value read(Node.Load load, @Nullable Object held) {
        if (held instanceof BigInteger integer
                && integer.bitLength() <= Math.min(SHORT_BITS, limits().maxIntegerBits())) {
            return Value.of(BigInt.of(integer));
        }
        Value scalar = held instanceof String ? null : TclReader.convertScalar(held, this);
        if (scalar != null) {
            return scalar;
        }
        try {
            Object object = held == MISSING
                    ? Lookups.variable(host, load.name())
                    : held instanceof Given given ? given.value : held;
            return object == MISSING ? load.absent(host, Language.TCL) : convert(object, load.name());
        } catch (EntierException e) {
            throw e.at(load.place());
        }
    }

    /** Converts each object once, so that a text is parsed at most once. */
    private Value convert(@Nullable Object object, String name) {
        if (converted == null) {
            converted = new IdentityHashMap<>(4);
        }
        Value value = converted.get(object);
        if (value == null) {
            value = TclReader.convertScalar(object, this);
            value = value != null ? value : TclReader.convert(object, "variable " + Errors.quote(name), this);
            converted.put(object, value);
        }
        return value;
    }

    @Override
    public Value store(int slot, Value value) {
        slots[slot] = value;
        if (assigned != null && !program.slots().names().get(slot).isEmpty()) {
            assigned.put(program.slots().names().get(slot), value);
        }
        return value;
    }

    @Override
    public @Nullable Value find(String qualified) {
        String name = unqualified(qualified);
        Object found = held(name);
        int open = name.indexOf('(');
        if (found == MISSING && open > 0 && name.endsWith(")")) {
            found = element(name.substring(0, open), name.substring(open + 1, name.length() - 1));
        }
        return found == MISSING ? null : convert(found, name);
    }

    private @Nullable Object held(String name) {
        Integer slot = program.slots().byName().get(name);
        Object found = slot == null ? MISSING : slots[slot] instanceof Given given ? given.value : slots[slot];
        if (found == MISSING && assigned != null && assigned.containsKey(name)) {
            return assigned.get(name);
        }
        if (found == MISSING && program.settings().constants().containsKey(name)) {
            return program.settings().constants().get(name);
        }
        return found == MISSING ? Lookups.variable(host, name) : found;
    }

    private @Nullable Object element(String name, String key) {
        Object container = held(name);
        if (container == MISSING || program.settings().constants().containsKey(name)) {
            return MISSING;
        }
        if (container == null || !Lookups.isContainer(container)) {
            String why = container == null ? " is null" : " is not a map, list or array";
            throw Errors.of("variable " + Errors.quote(name) + why, "TCL", "LOOKUP", "VARNAME", name);
        }
        return Lookups.element(container, key, number(new TclText(key, dialect())));
    }

    @Override
    public void assign(String qualified, Value value) {
        String name = unqualified(qualified);
        Integer slot = program.slots().byName().get(name);
        if (slot != null) {
            store(slot, value);
        } else if (program.settings().constants().containsKey(name)) {
            throw constantAssigned(name);
        } else {
            assignments().put(name, value);
        }
    }

    public static EntierException constantAssigned(String name) {
        return Errors.of("can't set " + Errors.quote(name) + ": it is a constant", "TCL", "WRITE", "VARNAME");
    }

    /** There is one namespace, so {@code ::x} is {@code x}. */
    public static String unqualified(String name) {
        return name.startsWith("::") ? name.substring(2) : name;
    }

    @Override
    public void endPart() {
        spend(Program.PART_WEIGHT);
        survey(() -> {
            List<@Nullable Object> held = new ArrayList<>(Arrays.asList(slots));
            if (assigned != null) {
                assigned.forEach((name, value) -> Collections.addAll(held, value, Value.of(name)));
            }
            held.addAll(converted == null ? List.of() : converted.values());
            return held;
        });
    }
}
