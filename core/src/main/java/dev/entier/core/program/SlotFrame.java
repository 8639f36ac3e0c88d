package dev.entier.core.program;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.host.TclReader;
import dev.entier.runtime.value.Errors;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run that reaches its variables only by their slots, as every run of the business dialect does. Each is fetched
 * when it is first read.
 */
public final class SlotFrame extends Frame {
    private static final Value[] NO_SLOTS = {};

    /** The scale of the number whose digits a node of a typed tree has just given. */
    public int scale;

    /** The places of that number. */
    public int places;

    /** What divides it besides ten to its scale. */
    public long denominator;

    /** What such a node has given instead, if that was not of the form that it was asked for. */
    public @Nullable Value spill;

    private VariableSource source = VariableSource.MAP;
    private @Nullable Object variables;
    private @Nullable Value[] slots = NO_SLOTS;
    private @Nullable CallTrail trail;
    private boolean speculating;

    /** The first statement that has not had its effects. */
    private int next;

    /** What the statement before that gave or threw, which generated code has not yet made use of. */
    private @Nullable Object pending;

    /** Makes a frame that has no variables yet. */
    public SlotFrame(Settings settings) {
        super(settings);
    }

    public static SlotFrame of(Settings settings, VariableSource from, int slots, @Nullable Object holder) {
        return new SlotFrame(settings).start(from, holder, slots);
    }

    /** Gives this frame its variables, and so many empty slots. */
    public SlotFrame start(VariableSource from, @Nullable Object holder, int count) {
        source = from;
        variables = holder;
        slots = count == 0 ? NO_SLOTS : new Value[count];
        return this;
    }

    /** Starts the run again, with so many empty slots. The clock runs on, and no supplier is called again. */
    public SlotFrame restart(int count) {
        release(0);
        trail = null;
        return start(source, variables, count);
    }

    /** Returns the frame that speculative code has made already, or else a new one. */
    public static SlotFrame ensure(@Nullable SlotFrame known, Settings settings) {
        return (known != null ? known : new SlotFrame(settings)).speculating(true);
    }

    /** Says whether generated code is running, which may give up and have the same things read again. */
    public SlotFrame speculating(boolean is) {
        speculating = is;
        return this;
    }

    @Override
    public void checkUnrepeatable() {
        if (speculating) {
            throw Errors.of("it must not be read twice", "ENTIER", "SPECULATION");
        }
    }

    /** Notes that the statements before one have had their effects, and what the last of them gave or threw. */
    public void reach(int statement, @Nullable Object outcome) {
        next = statement;
        pending = outcome;
    }

    public int next() {
        return next;
    }

    public @Nullable Object pending() {
        return pending;
    }

    public @Nullable Object variables() {
        return variables;
    }

    /** Returns what a slot holds, or null. */
    public @Nullable Value slot(int slot) {
        return slots[slot];
    }

    public @Nullable Object fetch(int input, String name) {
        return source.fetch(variables, input, name);
    }

    @Override
    public Value load(Node.Load load) {
        Value value = slots[load.slot()];
        if (value == null) {
            Object found = find(load);
            value = found == Lookups.MISSING ? absent(load) : store(load.slot(), convert(load, found));
        }
        return value;
    }

    /** Returns a variable as the host gave it, or {@link Lookups#MISSING}. */
    public @Nullable Object find(Node.Load load) {
        try {
            Object found = load.input() < 0 ? null : fetch(load.input(), load.name());
            return found != null ? found : findNull(load);
        } catch (EntierException e) {
            throw e.at(load.place());
        }
    }

    /** Does the same for a variable that {@link #fetch} gave as null. */
    public @Nullable Object findNull(Node.Load load) {
        return source.holder() == VariableSource.Holder.MAP ? language().variable(map(), load.name()) : null;
    }

    /** Converts what {@link #find} gave. */
    public Value convert(Node.Load load, @Nullable Object found) {
        try {
            if (found == Lookups.MISSING) {
                return absent(load);
            } else if (dialect() == Dialect.BUSINESS) {
                return HostReader.of(this).read(found, load.name(), this);
            }
            Value scalar = TclReader.convertScalar(found, this);
            return scalar != null ? scalar : TclReader.convert(found, "variable " + Errors.quote(load.name()), this);
        } catch (EntierException e) {
            throw e.at(load.place());
        }
    }

    private Value absent(Node.Load load) {
        Object flat = load.flat() == null ? Lookups.MISSING : load.flat().find(map());
        return flat == Lookups.MISSING ? load.absent(map(), language()) : convert(load, flat);
    }

    @SuppressWarnings("unchecked") // Only Expression and its kin hand a map in.
    private Map<String, ?> map() {
        return source.holder() == VariableSource.Holder.MAP && variables != null
                ? (Map<String, ?>) variables
                : Map.of();
    }

    private Language language() {
        return Language.of(dialect());
    }

    @Override
    public Value store(int slot, Value value) {
        slots[slot] = value;
        return value;
    }

    /** Has variables fetched again when they are next read. */
    public void forget(int[] inputSlots) {
        for (int slot : inputSlots) {
            slots[slot] = null;
        }
    }

    @Override
    public void endPart() {
        spend(16);
        if (memory() > 0) {
            survey(() -> Arrays.asList(slots));
        }
    }

    /** Returns what this run knows of the calls and formulas that have failed. */
    public CallTrail trail() {
        if (trail == null) {
            trail = new CallTrail();
        }
        return trail;
    }

    public void forgetFailures() {
        trail = null;
    }

    /** Throws again what a formula of a set has thrown in this run, if it has. */
    public void checkNotFailed(Definition formula) {
        if (trail != null) {
            trail.checkNotFailed(formula);
        }
    }
}
