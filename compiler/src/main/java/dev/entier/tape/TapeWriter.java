package dev.entier.tape;

import com.google.common.base.Splitter;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.ir.Facts;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TextValue;
import dev.entier.typing.business.NumberRules;
import dev.entier.typing.business.RelationRules;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tape from its end, so that each step's successors have their addresses already. A method returns the address
 * at which its node starts, or {@link #REFUSED}.
 */
final class TapeWriter {
    private static final int REFUSED = -1;
    /** A longer list or text is left for the evaluation to read. */
    private static final int LONGEST = 1 << 10;

    private final Settings settings;
    private final boolean tcl;
    private final List<Object> references = new ArrayList<>();
    private long[] steps = new long[16];
    private int count;

    TapeWriter(Settings settings) {
        this.settings = settings;
        this.tcl = settings.language() == Language.TCL;
    }

    @Nullable
    Tape write(Node tree) {
        Node root = tree instanceof Node.Apply apply
                        && (apply.site().operation() == Structure.RESULT
                                || apply.site().operation() == Unary.NORMALIZE)
                ? apply.children().get(0)
                : tree;
        try {
            int start = isTest(root)
                    ? test(root, Step.TRUE, Step.FALSE, 0)
                    : tcl && root == tree && !(root instanceof Node.Apply) ? REFUSED : number(root, Step.NUMBER, 0);
            return count > 0 && start == count - 1 + Step.FIRST
                    ? new Tape(Arrays.copyOf(steps, 2 * count), references.toArray(), tcl)
                    : null;
        } catch (EntierException leftForTheEvaluation) {
            return null;
        }
    }

    private boolean isTest(Node node) {
        if (node instanceof Node.Choice choice) {
            return isTest(choice.then()) && isTest(choice.otherwise());
        }
        Operation operation = node instanceof Node.Apply apply ? apply.site().operation() : null;
        return operation == null
                ? isTruth(node, true) || isTruth(node, false)
                : operation instanceof Comparison
                        || operation == Prefix.NOT
                        || operation == Prefix.BOOLEAN
                        || operation.result() == Operation.Result.BOOLEAN;
    }

    private boolean isTruth(Node node, boolean truth) {
        return node instanceof Node.Constant constant
                && constant.value() == (tcl ? Value.of(truth) : BooleanValue.of(truth));
    }

    /** Takes where to go on from if a condition holds and if it does not, and how many numbers are on the stack. */
    private int test(Node node, int ifTrue, int ifFalse, int depth) {
        if (ifTrue == REFUSED || ifFalse == REFUSED) {
            return REFUSED;
        } else if (node instanceof Node.Constant) {
            return isTruth(node, true) ? ifTrue : isTruth(node, false) ? ifFalse : REFUSED;
        } else if (node instanceof Node.Choice choice) {
            return test(
                    choice.condition(),
                    test(choice.then(), ifTrue, ifFalse, depth),
                    test(choice.otherwise(), ifTrue, ifFalse, depth),
                    depth);
        } else if (isPath(node)) {
            return reading(node, Step.of(Step.TRUTH, 0, 0, ifTrue, ifFalse), 0);
        }
        Operation operation = node instanceof Node.Apply apply ? apply.site().operation() : null;
        if (operation == Prefix.TEST || operation == Prefix.BOOLEAN || operation == Unary.TRUTH) {
            return test(node.children().get(0), ifTrue, ifFalse, depth);
        } else if (operation == Prefix.NOT || operation == Unary.NOT) {
            return test(node.children().get(0), ifFalse, ifTrue, depth);
        }
        Binary relation = operation instanceof Comparison comparison
                ? RelationRules.relation(comparison)
                : operation instanceof Binary binary ? binary : null;
        return relation == null
                ? REFUSED
                : relation(relation, node.children().get(0), node.children().get(1), ifTrue, ifFalse, depth);
    }

    private int relation(Binary relation, Node left, Node right, int ifTrue, int ifFalse, int depth) {
        List<String> texts =
                isPath(left) && right instanceof Node.Constant constant ? texts(relation, constant.value()) : List.of();
        if (!texts.isEmpty()) {
            boolean negated =
                    relation == Binary.NOT_EQUAL || relation == Binary.STRING_NOT_EQUAL || relation == Binary.NOT_IN;
            references.add(texts.size() == 1 ? texts.get(0).intern() : new HashSet<>(texts));
            return reading(
                    left,
                    Step.of(Step.AMONG, 0, 0, negated ? ifFalse : ifTrue, negated ? ifTrue : ifFalse),
                    references.size() - 1);
        }
        int outcomes = Facts.outcomes(relation);
        Value constant = constant(right);
        if (outcomes == 0) {
            return REFUSED;
        } else if (constant != null && isPath(left)) {
            return reading(left, Step.of(Step.AGAINST, outcomes, form(constant), ifTrue, ifFalse), word(constant));
        }
        return number(left, operand(right, Step.COMPARE, outcomes, ifTrue, ifFalse, depth + 1), depth);
    }

    /** Returns the texts among which a relation looks for its first operand, or none if it does anything else. */
    private List<String> texts(Binary relation, Value constant) {
        boolean search = relation == Binary.IN || relation == Binary.NOT_IN;
        boolean equality = relation == Binary.EQUAL || relation == Binary.NOT_EQUAL;
        if (TclList.leastLength(constant) > LONGEST) {
            return List.of();
        }
        if (tcl) {
            boolean spelt = relation == Binary.STRING_EQUAL
                    || relation == Binary.STRING_NOT_EQUAL
                    || (equality && settings.newContext().number(constant) == null);
            return search
                    ? settings.newContext().list(constant).stream()
                            .map(Value::toString)
                            .toList()
                    : spelt ? List.of(constant.toString()) : List.of();
        } else if (!search) {
            return equality && constant instanceof TextValue text ? List.of(text.text()) : List.of();
        }
        return constant instanceof ListValue list
                        && list.items() instanceof List<?> items
                        && items.size() <= LONGEST
                        && items.stream().allMatch(TextValue.class::isInstance)
                ? items.stream().map(Object::toString).toList()
                : List.of();
    }

    /** Has a number pushed. */
    private int number(Node node, int next, int depth) {
        if (next == REFUSED || depth == Tape.DEEPEST) {
            return REFUSED;
        } else if (constant(node) != null || isPath(node)) {
            return operand(node, Step.PUSH, 0, next, next, depth);
        } else if (node instanceof Node.Choice choice) {
            return test(
                    choice.condition(),
                    number(choice.then(), next, depth),
                    number(choice.otherwise(), next, depth),
                    depth);
        }
        return node instanceof Node.Apply apply
                ? operation(apply.site().operation(), apply.children(), next, depth)
                : REFUSED;
    }

    private int operation(Operation operation, List<Node> x, int next, int depth) {
        int action = x.size() == 2 ? action(operation) : REFUSED;
        if (action != REFUSED) {
            return number(x.get(0), operand(x.get(1), action, 0, next, next, depth + 1), depth);
        } else if (operation == Prefix.NEGATE || operation == Unary.NEGATE) {
            return number(x.get(0), step(Step.of(Step.MULTIPLY, 0, 0, next, next), -1), depth);
        } else if (operation == Arithmetic.DIVIDE
                && constant(x.get(1)) instanceof LongValue divisor
                && divisor.value() > 0) {
            int shift = Exact.digitsToEnd(divisor.value());
            return shift < 0 || shift > Tens.MOST
                    ? REFUSED
                    : number(
                            x.get(0),
                            step(
                                    Step.of(Step.MULTIPLY, 0, Operands.form(shift, 0), next, next),
                                    Tens.word(shift) / divisor.value()),
                            depth);
        }
        return operation instanceof Builtin function && !x.isEmpty() ? rounding(function, x, next, depth) : REFUSED;
    }

    private static int action(Operation operation) {
        if (operation == Arithmetic.ADD || operation == Binary.ADD) {
            return Step.ADD;
        } else if (operation == Arithmetic.SUBTRACT || operation == Binary.SUBTRACT) {
            return Step.SUBTRACT;
        } else if (operation == Arithmetic.MULTIPLY || operation == Binary.MULTIPLY) {
            return Step.MULTIPLY;
        }
        return operation == Fold.MIN ? Step.MIN : operation == Fold.MAX ? Step.MAX : REFUSED;
    }

    @SuppressWarnings("EnumOrdinal") // A tape is never stored.
    private int rounding(Builtin function, List<Node> x, int next, int depth) {
        RoundingMode mode = NumberRules.roundingMode(
                function, x.get(x.size() - 1) instanceof Node.Constant last ? last.value() : null, x.size());
        if (mode == null
                || !((x.size() < 2 ? LongValue.ZERO : constant(x.get(1))) instanceof LongValue places)
                || places.value() < 0
                || places.value() > Tens.MOST) {
            return REFUSED;
        }
        int form = Operands.form((int) places.value(), (int) places.value());
        return number(x.get(0), step(Step.of(Step.ROUND, 0, form, next, next), mode.ordinal()), depth);
    }

    /** Writes a step, and before it what computes its operand if that is neither a constant nor a variable. */
    private int operand(Node node, int action, int outcomes, int ifTrue, int ifFalse, int depth) {
        Value constant = constant(node);
        long step = Step.of(action, outcomes, constant == null ? 0 : form(constant), ifTrue, ifFalse);
        return constant != null
                ? step(step, word(constant))
                : isPath(node) ? reading(node, step, 0) : number(node, step(Step.fromStack(step), 0), depth);
    }

    /** Returns the number that a node is, if that is written out and fits a word. */
    private @Nullable Value constant(Node node) {
        Value value = node instanceof Node.Constant constant && TclList.leastLength(constant.value()) <= LONGEST
                ? constant.value()
                : null;
        Value number = tcl && value != null ? settings.newContext().number(value) : value;
        return number != null
                        && word(number) != Operands.NONE
                        && Math.max(Exact.scale(number), Exact.places(number)) <= Tens.MOST
                ? number
                : null;
    }

    private long word(Value number) {
        return tcl && number instanceof DoubleValue real ? Operands.bits(real.value()) : Exact.unscaled(number);
    }

    private static int form(Value number) {
        return number instanceof DoubleValue ? Operands.REAL : Operands.form(Exact.scale(number), Exact.places(number));
    }

    private static boolean isPath(Node node) {
        return node instanceof Node.Load load
                ? load.input() >= 0
                : node instanceof Node.Apply apply
                        && apply.site().operation() instanceof Access
                        && apply.children().get(1) instanceof Node.Constant key
                        && key.value() instanceof TextValue
                        && isPath(apply.children().get(0));
    }

    private int reading(Node path, long step, long constant) {
        int first = references.size();
        Node base = path;
        for (; !(base instanceof Node.Load); base = base.children().get(0)) {
            references.add(
                    first,
                    ((Node.Constant) base.children().get(1)).value().toString().intern());
        }
        Node.Load load = (Node.Load) base;
        references.add(first, load.name());
        if (tcl && load.name().contains(".")) {
            Splitter.on('.').split(load.name()).forEach(part -> references.add(part.intern()));
        }
        int members = references.size() - first - 1;
        return members > Step.MOST_MEMBERS || Math.max(first, load.input()) > Step.MOST
                ? REFUSED
                : step(Step.reading(step, load.input(), first, members), constant);
    }

    private int step(long step, long constant) {
        if (count + Step.FIRST > Step.MOST) {
            return REFUSED;
        }
        steps = 2 * count < steps.length ? steps : Arrays.copyOf(steps, 2 * steps.length);
        steps[2 * count] = step;
        steps[2 * count + 1] = constant;
        return Step.FIRST + count++;
    }
}
