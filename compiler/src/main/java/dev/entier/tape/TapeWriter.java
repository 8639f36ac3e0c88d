package dev.entier.tape;

import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Settings;
import dev.entier.ir.Facts;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.MapLiteral;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.typing.business.NumberRules;
import dev.entier.typing.business.RelationRules;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tape from its end, so that each step's successors have their addresses already. A method returns the address
 * at which its node starts, or {@link TapeBuffer#REFUSED}. A tape gives up on any error, so order does not matter to
 * it.
 */
final class TapeWriter {
    private static final int REFUSED = TapeBuffer.REFUSED;
    /** Pasting functions in may add so many steps to those that a program's own weight allows. */
    private static final int MOST_PASTED = 20_000;

    private final boolean tcl;
    private final Literals literals;
    private final TapeBuffer out;
    /** What stands for each slot: the number of a register, or for a parameter perhaps a literal. */
    private final Map<Integer, Object> slots = new HashMap<>(0);

    private int visits;

    private TapeWriter(Settings settings, int weight) {
        this.tcl = settings.language() == Language.TCL;
        this.literals = new Literals(settings);
        this.out = new TapeBuffer(tcl);
        this.visits = 2 * weight + MOST_PASTED;
    }

    static @Nullable Tape write(List<Node> parts, Settings settings) {
        int weight = 0;
        for (Node part : parts) {
            if (part.height() > Interpreter.TALLEST) {
                return null;
            }
            weight += part.weight();
        }
        try {
            return new TapeWriter(settings, weight).write(parts);
        } catch (EntierException leftForTheEvaluation) {
            return null;
        }
    }

    private @Nullable Tape write(List<Node> parts) {
        Node last = parts.get(parts.size() - 1);
        Node root = unwrapped(last);
        Operation operation = root instanceof Node.Apply apply ? apply.site().operation() : null;
        List<Node> outputs = root.children();
        int start = Step.DONE;
        Tape.Gathering gathering = null;
        if (!tcl && (operation == Outputs.GATHER || operation instanceof MapLiteral)) {
            int first = outputs.get(0) instanceof Node.Constant constant
                            && constant.value().isNull()
                            && operation == Outputs.GATHER
                    ? 1
                    : 0;
            for (int i = outputs.size() - 1; i >= first; i--) {
                start = value(unwrapped(outputs.get(i)), out.step(Step.of(Step.OUTPUT, 0, 0), i, start, start));
            }
            gathering = new Tape.Gathering(outputs.size(), first == 1 ? TapeWriter::afterNull : Outputs::of);
            if (operation instanceof MapLiteral literal) {
                gathering = new Tape.Gathering(outputs.size(), literal::of);
            }

        } else {
            start = isTest(root)
                    ? test(root, Step.TRUE, Step.FALSE)
                    : tcl && root == last && !(root instanceof Node.Apply) ? REFUSED : value(root, Step.DONE);
        }
        return out.finish(values(parts.subList(0, parts.size() - 1), start), gathering);
    }

    /** The results of a set follow a null. */
    private static Value afterNull(Value[] outputs) {
        outputs[0] = NullValue.NULL;
        return Outputs.of(outputs);
    }

    private static Node unwrapped(Node node) {
        return node instanceof Node.Apply apply
                        && (apply.site().operation() == Structure.RESULT
                                || apply.site().operation() == Unary.NORMALIZE)
                ? apply.children().get(0)
                : node;
    }

    private boolean isTest(Node node) {
        if (node instanceof Node.Choice choice) {
            return isTest(choice.then()) && isTest(choice.otherwise());
        }
        Operation operation = node instanceof Node.Apply apply ? apply.site().operation() : null;
        return operation == null
                ? literals.isTruth(node, true) || literals.isTruth(node, false)
                : operation instanceof Comparison
                        || operation == Prefix.NOT
                        || operation == Prefix.BOOLEAN
                        || operation.result() == Operation.Result.BOOLEAN;
    }

    /** Takes where to go on from if a condition holds, and if it does not. */
    private int test(Node node, int ifTrue, int ifFalse) {
        if (ifTrue == REFUSED || ifFalse == REFUSED || --visits < 0) {
            return REFUSED;
        } else if (node instanceof Node.Constant) {
            return literals.isTruth(node, true) ? ifTrue : literals.isTruth(node, false) ? ifFalse : REFUSED;
        } else if (node instanceof Node.Choice choice) {
            return test(
                    choice.condition(),
                    test(choice.then(), ifTrue, ifFalse),
                    test(choice.otherwise(), ifTrue, ifFalse));
        }
        Operation operation = node instanceof Node.Apply apply ? apply.site().operation() : null;
        if (operation == Prefix.TEST || operation == Prefix.BOOLEAN || operation == Unary.TRUTH) {
            return test(node.children().get(0), ifTrue, ifFalse);
        } else if (operation == Prefix.NOT || operation == Unary.NOT) {
            return test(node.children().get(0), ifFalse, ifTrue);
        } else if (operation == Prefix.IS_NULL) {
            Node tested = node.children().get(0);
            return presence(tested.children().get(0), value(tested, ifFalse), ifTrue);
        }
        Binary relation = operation instanceof Comparison comparison
                ? RelationRules.relation(comparison)
                : operation instanceof Binary binary ? binary : null;
        return relation != null
                ? relation(relation, node.children().get(0), node.children().get(1), ifTrue, ifFalse)
                : operation == null || isOperand(node)
                        ? withOperand(null, node, Step.TRUTH, 0, ifTrue, ifFalse)
                        : REFUSED;
    }

    /** Only a plain variable is known to be null. Anything else gives up on one when it is read. */
    private int presence(Node node, int ifPresent, int ifNull) {
        return node instanceof Node.Load load && load.fallback() != null && load.flat() == null
                ? out.reading(load, Step.of(Step.PRESENT, 0, 0), 0, ifPresent, ifNull)
                : ifPresent;
    }

    private int relation(Binary relation, Node left, Node right, int ifTrue, int ifFalse) {
        int outcomes = Facts.outcomes(relation);
        if (outcomes != 0 && isBetterSwapped(left, right)) {
            return relation(Facts.mirrored(relation), right, left, ifTrue, ifFalse);
        }
        boolean negated =
                relation == Binary.NOT_EQUAL || relation == Binary.STRING_NOT_EQUAL || relation == Binary.NOT_IN;
        int ifAmong = negated ? ifFalse : ifTrue;
        int ifNot = negated ? ifTrue : ifFalse;
        Value written = TapeBuffer.isPath(left) && right instanceof Node.Constant constant ? constant.value() : null;
        List<String> texts = written == null ? List.of() : literals.texts(relation, written);
        if (!texts.isEmpty()) {
            return out.reading(
                    left,
                    Step.of(Step.AMONG, 0, 0),
                    out.refer(List.of(texts.size() == 1 ? texts.get(0).intern() : new HashSet<>(texts))),
                    ifAmong,
                    ifNot);
        } else if (written != null && written.isNull() && (relation == Binary.EQUAL || relation == Binary.NOT_EQUAL)) {
            // Beside a constant that is null, an input has no fallback: it may be null, but not absent.
            return left instanceof Node.Load load
                            && load.flat() == null
                            && (load.input() < 0 || load.fallback() != null)
                    ? presence(left, ifNot, ifAmong)
                    : REFUSED;
        }
        Value constant = TapeBuffer.isPath(left) ? literals.of(right) : null;
        return outcomes == 0
                ? REFUSED
                : constant != null
                        ? out.reading(
                                left,
                                Step.of(Step.AGAINST, outcomes, Literals.form(constant)),
                                literals.word(constant),
                                ifTrue,
                                ifFalse)
                        : withOperand(left, right, Step.COMPARE, outcomes, ifTrue, ifFalse);
    }

    /** A step leaves its value in hand, so the next need not start by loading that. */
    private int values(List<Node> nodes, int next) {
        int start = next;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (i < nodes.size() - 1
                    && nodes.get(i) instanceof Node.Store step
                    && slots.get(step.slot()) instanceof Integer register) {
                start = out.without(Step.onRegister(Step.of(Step.LOAD, 0, 0), register), start);
            }
            start = value(nodes.get(i), start);
        }
        return start;
    }

    /** Has a node's value taken in hand. */
    private int value(Node node, int next) {
        if (next == REFUSED || --visits < 0) {
            return REFUSED;
        } else if (isOperand(node)) {
            return withOperand(null, node, Step.LOAD, 0, next, next);
        } else if (node instanceof Node.Choice choice) {
            return test(choice.condition(), value(choice.then(), next), value(choice.otherwise(), next));
        } else if (node instanceof Node.Store store && !tcl) {
            return slot(store.slot()) instanceof Integer register
                    ? value(store.value(), store(register, next))
                    : REFUSED;
        } else if (node instanceof Node.Sequence && !tcl) {
            return values(node.children(), next);
        } else if (node instanceof Node.Call call) {
            return call(call, next);
        } else if (!tcl && isTest(node)) {
            long load = Step.of(Step.LOAD, 0, Operands.BOOLEAN);
            return test(node, out.step(load, 1, next, next), out.step(load, 0, next, next));
        }
        return node instanceof Node.Apply apply ? operation(apply.site().operation(), apply.children(), next) : REFUSED;
    }

    private Object slot(int slot) {
        return slots.computeIfAbsent(slot, key -> out.newRegister());
    }

    private int store(int register, int next) {
        return out.step(Step.onRegister(Step.of(Step.STORE, 0, 0), register), 0, next, next);
    }

    /**
     * An argument that is a literal or in a register stands for itself, and any other gets a register for this call.
     */
    private int call(Node.Call call, int next) {
        List<Node> arguments = call.children();
        List<Object> places = arguments.stream()
                .map(argument -> place(argument) != null ? place(argument) : (Object) out.borrow())
                .toList();
        for (int i = 0; i < places.size(); i++) {
            slots.put(call.function().slots()[i], places.get(i));
        }
        int start = value(call.function().body(), next);
        Arrays.stream(call.function().slots()).forEach(slots::remove);
        for (int i = places.size() - 1; i >= 0; i--) {
            if (place(arguments.get(i)) == null) {
                start = value(arguments.get(i), store((Integer) places.get(i), start));
                out.release((Integer) places.get(i));
            }
        }
        return start;
    }

    /** Returns the literal or the register that a node is, or null. */
    private @Nullable Object place(Node node) {
        return node instanceof Node.Load load && load.input() < 0 && !tcl ? slot(load.slot()) : literals.of(node);
    }

    private boolean isOperand(Node node) {
        return TapeBuffer.isPath(node) || place(node) != null;
    }

    /** What is computed needs no register if it comes first, and a constant is quickest as a step's own operand. */
    private boolean isBetterSwapped(Node left, Node right) {
        return !(right instanceof Node.Constant)
                && (left instanceof Node.Constant || (isOperand(left) && !isOperand(right)));
    }

    private int operation(Operation operation, List<Node> x, int next) {
        int action = x.size() == 2 ? action(operation) : -1;
        int shift = action == Step.DIVIDE && place(x.get(1)) instanceof LongValue divisor && divisor.value() > 0
                ? Exact.digitsToEnd(divisor.value())
                : -1;
        if (shift >= 0 && shift <= Tens.MOST) {
            long reciprocal = Tens.word(shift) / ((Value) Objects.requireNonNull(place(x.get(1)))).toLong();
            return value(
                    x.get(0), out.step(Step.of(Step.MULTIPLY, 0, Operands.form(shift, 0)), reciprocal, next, next));
        } else if ((action == Step.ADD || action == Step.MULTIPLY) && isBetterSwapped(x.get(0), x.get(1))) {
            return withOperand(x.get(1), x.get(0), action, 0, next, next);
        } else if (action >= 0) {
            return withOperand(x.get(0), x.get(1), action, 0, next, next);
        } else if (operation == Prefix.NEGATE || operation == Unary.NEGATE) {
            return value(x.get(0), out.step(Step.of(Step.MULTIPLY, 0, 0), -1, next, next));
        }
        return operation instanceof Builtin function && !x.isEmpty() ? rounding(function, x, next) : REFUSED;
    }

    private static int action(Operation operation) {
        if (operation == Arithmetic.ADD || operation == Binary.ADD) {
            return Step.ADD;
        } else if (operation == Arithmetic.SUBTRACT || operation == Binary.SUBTRACT) {
            return Step.SUBTRACT;
        } else if (operation == Arithmetic.MULTIPLY || operation == Binary.MULTIPLY) {
            return Step.MULTIPLY;
        }
        return operation == Arithmetic.DIVIDE
                ? Step.DIVIDE
                : operation == Fold.MIN ? Step.MIN : operation == Fold.MAX ? Step.MAX : -1;
    }

    @SuppressWarnings("EnumOrdinal") // A tape is never stored.
    private int rounding(Builtin function, List<Node> x, int next) {
        RoundingMode mode = NumberRules.roundingMode(
                function, x.get(x.size() - 1) instanceof Node.Constant last ? last.value() : null, x.size());
        if (mode == null
                || !((x.size() < 2 ? LongValue.ZERO : place(x.get(1))) instanceof LongValue places)
                || places.value() < 0
                || places.value() > Tens.MOST) {
            return REFUSED;
        }
        return value(
                x.get(0),
                out.step(
                        Step.of(Step.ROUND, 0, Operands.form((int) places.value(), (int) places.value())),
                        mode.ordinal(),
                        next,
                        next));
    }

    /** Writes a step, and before it what takes a node in hand. An operand that has to be computed comes before both. */
    private int withOperand(@Nullable Node inHand, Node operand, int action, int outcomes, int ifTrue, int ifFalse) {
        boolean computed = !isOperand(operand);
        Object place = computed ? (Object) out.borrow() : place(operand);
        long step = Step.of(action, outcomes, place instanceof Value literal ? Literals.form(literal) : 0);
        int start = place instanceof Value literal
                ? out.step(step, literals.word(literal), ifTrue, ifFalse)
                : place instanceof Integer register
                        ? out.step(Step.onRegister(step, register), 0, ifTrue, ifFalse)
                        : out.reading(operand, step, 0, ifTrue, ifFalse);
        start = inHand == null ? start : value(inHand, start);
        if (computed && place instanceof Integer register) {
            start = store(register, start);
            out.release(register);
            return value(operand, start);
        }
        return start;
    }
}
