package dev.entier.tape;

import dev.entier.core.program.VariableSource;
import dev.entier.kernel.Words;
import java.util.HashMap;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs the tests of which most rules are made, which need no registers. Among thousands of rules their time goes to
 * branches that the processor did not foresee, so they ask the step, which it has early, before they ask the value.
 */
final class Conditions {
    private Conditions() {}

    /** Returns the step after a test of a variable alone. */
    static int afterTest(Tape tape, int at, VariableSource source, @Nullable Object variables) throws Throwable {
        long step = tape.step(at);
        long constant = tape.constant(at);
        int action = Step.action(step);
        Object found = tape.find(step, source, variables);
        if (action == Step.AGAINST) {
            if (Step.form(step) == 0 && found instanceof Integer whole) {
                return Step.afterComparing(step, at, whole, constant);
            } else if (Step.form(step) == 0 && found instanceof Long whole) {
                return Step.afterComparing(step, at, whole, constant);
            }
            return found == null ? Step.GIVEN_UP : afterComparison(step, at, found, constant, tape.tcl);
        } else if (found == null) {
            return action == Step.PRESENT && (source != VariableSource.MAP || variables instanceof HashMap)
                    ? Step.next(step, at, false)
                    : Step.GIVEN_UP;
        }
        return action == Step.AMONG
                ? afterSearch(step, at, found, tape.reference((int) constant))
                : afterLook(step, at, found, tape.tcl);
    }

    private static int afterComparison(long step, int at, Object found, long constant, boolean tcl) {
        int form = Operands.formOf(found, tcl);
        long word = Operands.read(found, form);
        return word == Operands.NONE
                ? Step.GIVEN_UP
                : form == Step.form(step) && form >= 0
                        ? Step.afterComparing(step, at, word, constant)
                        : Step.afterOrder(step, at, Operands.order(word, form, constant, Step.form(step)));
    }

    private static int afterSearch(long step, int at, Object found, Object sought) {
        String text = found instanceof String string ? string : found instanceof Enum<?> choice ? choice.name() : null;
        return text == null
                ? Step.GIVEN_UP
                : Step.next(
                        step,
                        at,
                        sought instanceof String only ? only.equals(text) : ((HashSet<?>) sought).contains(text));
    }

    /** A value is only known to be present if it is one that a tape can read. */
    private static int afterLook(long step, int at, Object found, boolean tcl) {
        if (Step.action(step) == Step.TRUTH) {
            return found instanceof Boolean truth ? Step.next(step, at, truth) : Step.GIVEN_UP;
        }
        return found instanceof String
                        || found instanceof Enum
                        || Operands.read(found, Operands.formOf(found, tcl)) != Operands.NONE
                ? Step.next(step, at, true)
                : Step.GIVEN_UP;
    }

    /**
     * Runs a {@linkplain Step#startsFormula formula on integers} and its comparison. Returns the step after those, or
     * the first again if an input is no integer or the result no word.
     */
    static int afterFormula(Tape tape, int start, VariableSource source, @Nullable Object variables) throws Throwable {
        long hand = 0;
        for (int at = start; hand != Operands.NONE; at--) {
            long step = tape.step(at);
            long operand = tape.constant(at);
            if (Step.source(step) == Step.VARIABLE) {
                Object found = tape.find(step, source, variables);
                if (found instanceof Integer whole) {
                    operand = whole;
                } else if (found instanceof Long whole) {
                    operand = whole;
                } else {
                    break;
                }
            }
            int action = Step.action(step);
            if (action == Step.COMPARE) {
                return Step.afterComparing(step, at, hand, operand);
            }
            hand = action == Step.LOAD
                    ? operand
                    : action == Step.MULTIPLY
                            ? Words.times(hand, operand)
                            : Words.plus(hand, action == Step.ADD ? operand : -operand);
        }
        return start;
    }
}
