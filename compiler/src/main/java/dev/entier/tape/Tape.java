package dev.entier.tape;

import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.VariableSource;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.ValueMap;
import dev.entier.runtime.value.BooleanValue;
import java.lang.invoke.MethodHandle;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A formula as steps on one value in hand and some registers. A short one allocates nothing but its result. */
public final class Tape {
    /** A register holds a word, a form and a denominator. Two more words follow the last, for {@link Stretch}. */
    static final int WORDS = 3;

    private static final Value[] NO_OUTPUTS = {};

    /** For each step, its word and its constant. The last is the first to run. */
    private final long[] steps;
    /** The names that the steps read, and the texts that they look for. */
    private final Object[] references;

    private final int registers;
    private final @Nullable Gathering gathering;
    final boolean tcl;

    /**
     * Whether to look for objects that stand for others, as a JSON tree's nodes do. That takes time, so it starts once
     * the tape has given up. Threads may race on this.
     */
    private boolean converts;

    /** What makes the result of so many outputs. */
    record Gathering(int count, Function<Value[], Value> result) {}

    Tape(long[] steps, Object[] references, int registers, @Nullable Gathering gathering, boolean tcl) {
        this.steps = steps;
        this.references = references;
        this.registers = registers;
        this.gathering = gathering;
        this.tcl = tcl;
    }

    /** Returns the tape of a program, or null if it has a part that no step can do. */
    public static @Nullable Tape of(Program program) {
        Node whole = program.whole();
        return program.settings().language() == Language.BUSINESS
                ? of(program.parts(), program.settings())
                : whole == null ? null : of(List.of(whole), program.settings());
    }

    /** Does the same for parts that need nothing but inputs. */
    public static @Nullable Tape of(List<Node> parts, Settings settings) {
        return settings.reader().isPlain() ? TapeWriter.write(parts, settings) : null;
    }

    /** Returns the number of steps. */
    public int length() {
        return steps.length / 2;
    }

    /** Returns the result, or null if the tape gives up. It calls only the host's getters and conversions. */
    public @Nullable Value run(VariableSource source, @Nullable Object variables) {
        Value result = attempt(source, variables);
        if (result == null && !converts && !tcl) {
            converts = true;
        }
        return result;
    }

    private @Nullable Value attempt(VariableSource source, @Nullable Object variables) {
        try {
            int at = length() - 1;
            do {
                int next = Step.testsVariable(step(at))
                        ? Conditions.afterTest(this, at, source, variables)
                        : Step.startsFormula(step(at)) ? Conditions.afterFormula(this, at, source, variables) : at;
                if (next == at) {
                    return compute(at, source, variables, registers == 0 ? steps : new long[WORDS * registers + 2]);
                }
                at = next;
            } while (at >= 0);
            return truth(at);
        } catch (Error e) {
            throw e;
        } catch (Throwable metAgainByTheTree) {
            return null;
        }
    }

    private @Nullable Value truth(int end) {
        return end == Step.GIVEN_UP ? null : tcl ? Value.of(end == Step.TRUE) : BooleanValue.of(end == Step.TRUE);
    }

    private @Nullable Value compute(int start, VariableSource source, @Nullable Object variables, long[] kept)
            throws Throwable {
        Value[] outputs = gathering == null ? NO_OUTPUTS : new Value[gathering.count];
        long hand = 0;
        int formInHand = 0;
        long belowHand = 1;
        int at = start;
        while (at >= 0) {
            if (registers > 0 && formInHand >= 0 && belowHand == 1 && Step.isPlain(step(at))) {
                at = Stretch.run(steps, at, hand, formInHand, kept);
                hand = kept[kept.length - 2];
                formInHand = (int) kept[kept.length - 1];
                if (at < 0) {
                    break;
                }
            }
            long step = step(at);
            int action = Step.action(step);
            long operand = constant(at);
            int form = Step.form(step);
            long below = 1;
            if (Step.source(step) == Step.VARIABLE) {
                if (action <= Step.TRUTH) {
                    at = Conditions.afterTest(this, at, source, variables);
                    continue;
                }
                Object found = find(step, source, variables);
                if (found == null) {
                    return null;
                }
                form = Operands.formOf(found, tcl);
                operand = Operands.read(found, form);
            } else if (Step.source(step) == Step.REGISTER) {
                int register = WORDS * Step.register(step);
                if (action == Step.STORE) {
                    kept[register] = hand;
                    kept[register + 1] = formInHand;
                    kept[register + 2] = belowHand;
                }
                operand = kept[register];
                form = (int) kept[register + 1];
                below = kept[register + 2];
            }
            if (action >= Step.ADD && (below | belowHand) != 1) {
                hand = (form | formInHand) < 0 ? Operands.NONE : Words.times(hand, below);
                operand = Words.times(operand, belowHand);
                belowHand = Words.times(belowHand, below);
            }
            if (operand == Operands.NONE || hand == Operands.NONE) {
                return null;
            }
            int next = Step.next(step, at, true);
            switch (action) {
                case Step.LOAD, Step.STORE -> {
                    hand = operand;
                    formInHand = form;
                    belowHand = below;
                }
                case Step.OUTPUT -> outputs[(int) operand] = Operands.box(hand, formInHand, belowHand);
                case Step.TRUTH -> next = form == Operands.BOOLEAN ? Step.next(step, at, operand != 0) : Step.GIVEN_UP;
                case Step.COMPARE -> next = Step.afterOrder(step, at, Operands.order(hand, formInHand, operand, form));
                case Step.ROUND -> {
                    hand = Operands.round(hand, formInHand, belowHand, Operands.scale(form), operand);
                    formInHand = form;
                    belowHand = 1;
                }
                case Step.MIN, Step.MAX -> {
                    int order = Operands.order(operand, form, hand, formInHand);
                    boolean taken = order == (action == Step.MIN ? -1 : 1);
                    hand = order == Operands.UNORDERED ? Operands.NONE : taken ? operand : hand;
                    formInHand = taken ? form : formInHand;
                }
                default -> {
                    int formOfResult = Operands.formOf(action, formInHand, form);
                    hand = Operands.apply(action, hand, formInHand, operand, form, formOfResult);
                    formInHand = formOfResult;
                    if (action == Step.DIVIDE) {
                        hand = Words.times(hand, below);
                        belowHand = Words.times(belowHand, Math.abs(operand));
                    } else if (action == Step.MULTIPLY && below != 1) {
                        belowHand = Words.times(belowHand, below);
                    }
                }
            }
            at = hand == Operands.NONE || belowHand == Operands.NONE ? Step.GIVEN_UP : next;
        }
        if (at == Step.DONE) {
            return gathering == null ? Operands.box(hand, formInHand, belowHand) : gathering.result.apply(outputs);
        }
        return truth(at);
    }

    long step(int at) {
        return steps[2 * at];
    }

    long constant(int at) {
        return steps[2 * at + 1];
    }

    Object reference(int index) {
        return references[index];
    }

    @Nullable
    Object find(long step, VariableSource source, @Nullable Object variables) throws Throwable {
        String name = source == VariableSource.MAP ? (String) references[Step.reference(step)] : "";
        Object found = source.fetchOrThrow(variables, Step.input(step), name);
        if (Step.members(step) == 0 && !converts) {
            return found;
        } else if (!tcl) {
            return follow(step, converted(found));
        }
        // The members are the parts of a dotted name, which a map may also have whole.
        return found == null
                        && source == VariableSource.MAP
                        && variables instanceof HashMap<?, ?> map
                        && !map.containsKey(name)
                ? follow(step, map)
                : found;
    }

    private @Nullable Object follow(long step, @Nullable Object start) throws Throwable {
        Object found = start;
        for (int i = 1; i <= Step.members(step) && found != null; i++) {
            found = converted(member(found, (String) references[Step.reference(step) + i]));
        }
        return found;
    }

    /** What stands for null stays as it is, since only the tree tells null from absent. */
    private @Nullable Object converted(@Nullable Object found) {
        if (!converts || found == null || found instanceof Number || found instanceof String) {
            return found;
        }
        HostClass type = HostClass.of(found.getClass());
        return type.keepsOrigin() ? found : Objects.requireNonNullElse(type.convert(found), found);
    }

    private @Nullable Object member(Object container, String name) throws Throwable {
        if (container instanceof AbstractMap<?, ?> map && !(container instanceof ValueMap)) {
            return map.get(name);
        }
        MethodHandle getter = tcl ? null : Getters.known(container.getClass(), name);
        return getter == null ? null : (Object) getter.invokeExact(container);
    }
}
