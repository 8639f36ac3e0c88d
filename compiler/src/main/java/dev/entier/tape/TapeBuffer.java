package dev.entier.tape;

import com.google.common.base.Splitter;
import dev.entier.core.program.Node;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a tape that is being written from its end, and what they refer to. */
final class TapeBuffer {
    /** Stands for the address of what no step can do. */
    static final int REFUSED = Step.GIVEN_UP;

    private final boolean tcl;

    private final List<Object> references = new ArrayList<>();
    private final Deque<Integer> spare = new ArrayDeque<>(0);
    private long[] steps = new long[16];
    private int count;
    private int registers;

    TapeBuffer(boolean tcl) {
        this.tcl = tcl;
    }

    /** Adds a step that runs before those so far, and returns its address. */
    int step(long step, long constant, int ifTrue, int ifFalse) {
        if (isOutOfReach(ifTrue) || isOutOfReach(ifFalse) || registers > Step.MOST_REGISTERS) {
            return REFUSED;
        }
        steps = 2 * count < steps.length ? steps : Arrays.copyOf(steps, 2 * steps.length);
        steps[2 * count] = Step.leading(step, count, ifTrue, ifFalse);
        steps[2 * count + 1] = constant;
        if (Step.action(step) == Step.LOAD && endsInComparisonOfIntegers(count)) {
            steps[2 * count] |= Step.FORMULA;
        }
        return count++;
    }

    private boolean endsInComparisonOfIntegers(int load) {
        for (int at = load; Step.takesInteger(steps[2 * at]); at--) {
            int action = Step.action(steps[2 * at]);
            boolean goesOn = at == load || action == Step.ADD || action == Step.SUBTRACT || action == Step.MULTIPLY;
            if (!goesOn || !Step.leadsToNeighbour(steps[2 * at])) {
                return action == Step.COMPARE;
            }
        }
        return false;
    }

    private boolean isOutOfReach(int address) {
        return address == REFUSED || (address >= 0 && count - address > Step.FARTHEST);
    }

    /**
     * Takes back the latest step if it is this one and at an address that nothing leads to. Returns where to go
     * instead.
     */
    int without(long step, int at) {
        int next = at < 0 ? at : Step.next(steps[2 * at], at, true);
        if (at < 0 || at != count - 1 || steps[2 * at] != Step.leading(step, at, next, next)) {
            return at;
        }
        count--;
        return next;
    }

    /** Tells whether a node is a variable, or members of one under names that are written out. */
    static boolean isPath(Node node) {
        return node instanceof Node.Load load
                ? load.input() >= 0
                : node instanceof Node.Apply apply
                        && apply.site().operation() instanceof Access
                        && apply.children().get(1) instanceof Node.Constant key
                        && key.value() instanceof TextValue
                        && isPath(apply.children().get(0));
    }

    /** Adds a step whose operand is a path. */
    int reading(Node path, long step, long constant, int ifTrue, int ifFalse) {
        List<Object> names = new ArrayList<>(2);
        Node base = path;
        for (; !(base instanceof Node.Load); base = base.children().get(0)) {
            names.add(
                    0,
                    ((Node.Constant) base.children().get(1)).value().toString().intern());
        }
        Node.Load load = (Node.Load) base;
        names.add(0, load.name());
        if (tcl && load.name().contains(".")) {
            Splitter.on('.').split(load.name()).forEach(part -> names.add(part.intern()));
        }
        int first = refer(names);
        return names.size() - 1 > Step.MOST_MEMBERS || Math.max(first, load.input()) > Step.MOST_INPUTS
                ? REFUSED
                : step(Step.reading(step, load.input(), first, names.size() - 1), constant, ifTrue, ifFalse);
    }

    /** Returns where some objects stand in a row among the references. */
    int refer(List<?> objects) {
        int first = references.size() > Step.MOST_INPUTS ? -1 : Collections.indexOfSubList(references, objects);
        if (first >= 0) {
            return first;
        }
        references.addAll(objects);
        return references.size() - objects.size();
    }

    /** Returns a register that nothing else uses. */
    int newRegister() {
        return registers++;
    }

    /** Returns a register that is free until it is {@linkplain #release released}. */
    int borrow() {
        return spare.isEmpty() ? newRegister() : spare.pop();
    }

    void release(int register) {
        spare.push(register);
    }

    /** Returns the tape that starts at an address, if that is the last step's. */
    @Nullable
    Tape finish(int start, Tape.@Nullable Gathering gathering) {
        return count > 0 && start == count - 1
                ? new Tape(Arrays.copyOf(steps, 2 * count), references.toArray(), registers, gathering, tcl)
                : null;
    }
}
