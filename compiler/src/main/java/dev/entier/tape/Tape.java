package dev.entier.tape;

import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.VariableSource;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.ValueMap;
import dev.entier.runtime.value.BooleanValue;
import java.lang.invoke.MethodHandle;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** A formula as steps on a stack of numbers, which is held in locals. It allocates nothing but its result. */
public final class Tape {
    static final int DEEPEST = 4;

    /** For each step, its word and its constant. The last is the first to run. */
    private final long[] steps;
    /** The names that the steps read, and the texts that they look for. */
    private final Object[] references;

    private final boolean tcl;

    Tape(long[] steps, Object[] references, boolean tcl) {
        this.steps = steps;
        this.references = references;
        this.tcl = tcl;
    }

    /** Returns the tape of a program, or null if it has a part that no step can do. */
    public static @Nullable Tape of(Program program) {
        Node whole = program.settings().language() == Language.TCL
                ? program.whole()
                : program.parts().size() == 1 ? program.parts().get(0) : null;
        return whole == null ? null : of(whole, program.settings());
    }

    /** Does the same for a tree whose loads are all of inputs. */
    public static @Nullable Tape of(Node tree, Settings settings) {
        return tree.weight() <= Program.SHALLOW_WEIGHT
                        && tree.height() <= Interpreter.TALLEST
                        && settings.reader().isPlain()
                ? new TapeWriter(settings).write(tree)
                : null;
    }

    /** Returns the result, or null if the tape gives up. That calls nothing of the host's but getters. */
    public @Nullable Value run(VariableSource source, @Nullable Object variables) {
        try {
            return compute(source, variables);
        } catch (Error e) {
            throw e;
        } catch (Throwable metAgainByTheTree) {
            return null;
        }
    }

    private @Nullable Value compute(VariableSource source, @Nullable Object variables) throws Throwable {
        long top = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        long forms = 0;
        int at = steps.length / 2 - 1 + Step.FIRST;
        while (at >= Step.FIRST) {
            long step = steps[2 * (at - Step.FIRST)];
            long constant = steps[2 * (at - Step.FIRST) + 1];
            int action = Step.action(step);
            long operand = constant;
            int form = Step.form(step);
            if (Step.source(step) == Step.VARIABLE) {
                Object found = find(step, source, variables);
                if (found == null || action <= Step.AGAINST) {
                    at = found == null ? -1 : afterTest(step, constant, found);
                    continue;
                }
                form = Operands.formOf(found, tcl);
                operand = Operands.read(found, form);
            } else if (Step.source(step) == Step.STACK) {
                operand = top;
                form = (short) forms;
                top = second;
                second = third;
                third = fourth;
                forms >>= Short.SIZE;
            }
            if (operand == Operands.NONE) {
                return null;
            }
            int formOfTop = (short) forms;
            at = Step.next(step, true);
            if (action == Step.PUSH) {
                fourth = third;
                third = second;
                second = top;
                top = operand;
                forms = forms << Short.SIZE | (char) form;
            } else if (action == Step.COMPARE) {
                at = afterOrder(step, Operands.order(top, formOfTop, operand, form));
                top = second;
                second = third;
                third = fourth;
                forms >>= Short.SIZE;
            } else {
                if (action == Step.ROUND) {
                    top = Operands.round(top, formOfTop, Operands.scale(form), constant);
                } else if (action >= Step.MIN) {
                    int order = Operands.order(operand, form, top, formOfTop);
                    boolean taken = order == (action == Step.MIN ? -1 : 1);
                    top = order == Operands.UNORDERED ? Operands.NONE : taken ? operand : top;
                    form = taken ? form : formOfTop;
                } else {
                    int formOfOperand = form;
                    form = Operands.formOf(action, formOfTop, form);
                    top = Operands.apply(action, top, formOfTop, operand, formOfOperand, form);
                }
                forms = (forms & -(1 << Short.SIZE)) | (char) form;
                at = top == Operands.NONE ? -1 : at;
            }
        }
        return at < 0
                ? null
                : at == Step.NUMBER
                        ? Operands.box(top, (short) forms)
                        : tcl ? Value.of(at == Step.TRUE) : BooleanValue.of(at == Step.TRUE);
    }

    /** Returns the step after a test of a variable alone, or -1. */
    private int afterTest(long step, long constant, Object found) {
        if (Step.action(step) == Step.AGAINST) {
            int form = Operands.formOf(found, tcl);
            long word = Operands.read(found, form);
            return word == Operands.NONE ? -1 : afterOrder(step, Operands.order(word, form, constant, Step.form(step)));
        } else if (Step.action(step) == Step.TRUTH) {
            return found instanceof Boolean truth ? Step.next(step, truth) : -1;
        }
        String text = found instanceof String string ? string : found instanceof Enum<?> choice ? choice.name() : null;
        Object sought = references[(int) constant];
        return text == null
                ? -1
                : Step.next(
                        step, sought instanceof String only ? only.equals(text) : ((HashSet<?>) sought).contains(text));
    }

    private static int afterOrder(long step, int order) {
        return order == Operands.UNORDERED ? -1 : Step.afterOrder(step, order);
    }

    /** In Tcl the members are the parts of a dotted name, which a map may also have whole. */
    private @Nullable Object find(long step, VariableSource source, @Nullable Object variables) throws Throwable {
        String name = source == VariableSource.MAP ? (String) references[Step.reference(step)] : "";
        Object found = source.fetchOrThrow(variables, Step.input(step), name);
        if (Step.members(step) == 0 || (tcl && (found != null || source != VariableSource.MAP))) {
            return found;
        }
        if (tcl) {
            found = variables instanceof HashMap<?, ?> map && !map.containsKey(name) ? map : null;
        }
        for (int i = 1; i <= Step.members(step) && found != null; i++) {
            found = member(found, (String) references[Step.reference(step) + i]);
        }
        return found;
    }

    private @Nullable Object member(Object container, String name) throws Throwable {
        if (container instanceof AbstractMap<?, ?> map && !(container instanceof ValueMap)) {
            return map.get(name);
        }
        MethodHandle getter = tcl ? null : Getters.known(container.getClass(), name);
        return getter == null ? null : (Object) getter.invokeExact(container);
    }
}
