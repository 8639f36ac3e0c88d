package dev.entier.core.tcl;

import dev.entier.core.program.ElementAccess;
import dev.entier.core.program.Mark;
import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.core.resolve.Lowering;
import dev.entier.core.resolve.Scope;
import dev.entier.runtime.Place;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.command.Command;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.TruthComparison;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Feature;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Suggestions;
import dev.entier.runtime.value.TclText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lowers expressions and words to nodes, in the order in which they are evaluated. */
final class Resolver {
    private final Lowering lowering;
    private final Context context;
    private final Scope scope;
    private final Consumer<Syntax> observer;

    Resolver(Lowering lowering, Consumer<Syntax> observer) {
        this.lowering = lowering;
        this.context = lowering.context();
        this.scope = lowering.scope();
        this.observer = observer;
    }

    Node resolve(Syntax syntax) {
        return resolve(syntax, false);
    }

    /**
     * Resolves a piece of source. The result of a formula is normalised, and that is done in each arm that gives it.
     */
    private Node resolve(Syntax syntax, boolean result) {
        context.spend(16);
        observer.accept(syntax);
        if (syntax instanceof Syntax.Formula formula) {
            return resolve(formula.body(), true);
        } else if (syntax instanceof Syntax.Group group) {
            return resolve(group.inner(), result);
        } else if (syntax instanceof Syntax.Conditional conditional) {
            return lowering.mark(conditional(conditional, result), syntax.place());
        } else if (syntax instanceof Syntax.Logical logical) {
            return lowering.mark(logical(logical), syntax.place());
        }
        boolean plain = syntax instanceof Syntax.Literal
                || syntax instanceof Syntax.TruthWord
                || syntax instanceof Syntax.Commands;
        Node node = plain ? operand(syntax) : lowering.mark(operand(syntax), syntax.place());
        return result && resultOf(node) == Operation.Result.ANY ? apply(Unary.NORMALIZE, syntax.place(), node) : node;
    }

    private Node operand(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return new Node.Constant(literal.value());
        } else if (syntax instanceof Syntax.TruthWord word) {
            return new Node.Constant(word.value());
        } else if (syntax instanceof Syntax.Variable variable) {
            return scope.load(variable.name(), variable.place(), null);
        } else if (syntax instanceof Syntax.Infix infix) {
            return infix(infix);
        } else if (syntax instanceof Syntax.Prefix prefix) {
            return prefix(prefix);
        } else if (syntax instanceof Syntax.Call call) {
            Operation function = function(call.name(), call.place());
            BusinessHints.checkPlaces(function, call.arguments().size(), call.place());
            return call(function, call.name(), all(call.arguments()), call.place());
        } else if (syntax instanceof Syntax.Text text) {
            return new Node.Apply(new Site(Command.JOIN, text.place()), all(text.pieces()));
        } else if (syntax instanceof Syntax.Element element) {
            Node key = resolve(element.key());
            scope.index(element.name(), element.place());
            return apply(new ElementAccess(element.name()), element.place(), key);
        } else if (syntax instanceof Syntax.Invocation invocation) {
            return new CommandResolver(this, context, scope, invocation).resolve();
        }
        List<Node> commands = all(((Syntax.Commands) syntax).commands());
        if (commands.size() <= 1) {
            return commands.isEmpty() ? new Node.Constant(TclText.EMPTY) : commands.get(0);
        }
        return new Node.Sequence(commands);
    }

    private List<Node> all(List<Syntax> pieces) {
        Node[] nodes = new Node[pieces.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = resolve(pieces.get(i));
        }
        return List.of(nodes);
    }

    private Node prefix(Syntax.Prefix prefix) {
        Node node = resolve(prefix.operand());
        for (int i = prefix.signs().size() - 1; i >= 0; i--) {
            node = apply(prefix.signs().get(i).operator(), prefix.signs().get(i).place(), node);
        }
        return node;
    }

    private Node infix(Syntax.Infix infix) {
        List<Syntax> operands = infix.operands();
        if (infix.operators().get(0) == Binary.POWER) {
            return powers(infix, all(operands));
        }
        Node node = resolve(operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            Place place = i == operands.size() - 1
                    ? infix.place()
                    : part(infix.place(), operands.get(i).place(), false);
            Binary operator = infix.operators().get(i - 1);
            Node right = resolve(operands.get(i));
            Operation byRight = truthComparison(operator, operands.get(i));
            Operation byLeft = i == 1 ? truthComparison(operator, operands.get(0)) : null;
            node = byRight != null
                    ? apply(byRight, place, node)
                    : byLeft != null ? apply(byLeft, place, right) : apply(operator, place, node, right);
        }
        return node;
    }

    private @Nullable Operation truthComparison(Binary operator, Syntax operand) {
        if ((operator != Binary.EQUAL && operator != Binary.NOT_EQUAL)
                || !Feature.TRUTH_WORDS_EQUAL_BITS.isIn(context.dialect())) {
            return null;
        }
        if (operand instanceof Syntax.Group group) {
            return truthComparison(operator, group.inner());
        }
        return operand instanceof Syntax.TruthWord word
                ? new TruthComparison(operator, word.value(), word.value().toBoolean())
                : null;
    }

    private static Node powers(Syntax.Infix infix, List<Node> operands) {
        Node node = operands.get(operands.size() - 1);
        for (int i = operands.size() - 2; i >= 0; i--) {
            Place place = i == 0
                    ? infix.place()
                    : part(infix.place(), infix.operands().get(i).place(), true);
            node = apply(Binary.POWER, place, operands.get(i), node);
        }
        return node;
    }

    /** Returns a chain from one of its operands on, or up to it. */
    private static Place part(Place chain, Place operand, boolean from) {
        return from
                ? new Place(chain.source(), Math.min(operand.start(), chain.end()), chain.end())
                : new Place(chain.source(), chain.start(), Math.max(chain.start(), operand.end()));
    }

    private Node logical(Syntax.Logical logical) {
        Mark.Role role = logical.and() ? Mark.Role.IN_AND : Mark.Role.IN_OR;
        Node node = lowering.mark(
                condition(logical.operands().get(0)), logical.operands().get(0).place(), role);
        BitSet certain = scope.assigned();
        scope.changeConditions(1);
        for (Syntax operand : logical.operands().subList(1, logical.operands().size())) {
            Node next = lowering.mark(condition(operand), operand.place(), role);
            node = logical.and()
                    ? new Node.Choice(node, next, Node.Constant.ZERO)
                    : new Node.Choice(node, Node.Constant.ONE, next);
        }
        scope.changeConditions(-1);
        scope.setAssigned(certain);
        return node;
    }

    private Node conditional(Syntax.Conditional conditional, boolean result) {
        List<Node> pairs = new ArrayList<>();
        BitSet inEveryArm = null;
        for (Syntax.Arm arm : conditional.arms()) {
            pairs.add(condition(arm.condition()));
            scope.changeConditions(1);
            BitSet before = scope.assigned();
            pairs.add(lowering.mark(resolve(arm.value(), result), arm.value().place(), Mark.Role.ARM));
            inEveryArm = assignedHereAndIn(inEveryArm);
            scope.setAssigned(before);
        }
        Node node = lowering.mark(
                resolve(conditional.otherwise(), result),
                conditional.otherwise().place(),
                Mark.Role.ARM);
        scope.setAssigned(assignedHereAndIn(inEveryArm));
        scope.changeConditions(-conditional.arms().size());
        for (int i = pairs.size() - 2; i >= 0; i -= 2) {
            node = new Node.Choice(pairs.get(i), pairs.get(i + 1), node);
        }
        return node;
    }

    private BitSet assignedHereAndIn(@Nullable BitSet others) {
        BitSet both = scope.assigned();
        both.and(others == null ? both : others);
        return both;
    }

    private Node condition(Syntax syntax) {
        Node node = resolve(syntax);
        return resultOf(node) == Operation.Result.BOOLEAN ? node : apply(Unary.TRUTH, syntax.place(), node);
    }

    private static Operation.Result resultOf(Node node) {
        if (node instanceof Node.Constant constant && constant.value() instanceof LongValue) {
            return Operation.Result.LONG;
        }
        return node instanceof Node.Apply apply ? apply.site().operation().result() : Operation.Result.ANY;
    }

    Operation function(String name, Place place) {
        Operation function = lowering.function(name);
        if (function == null) {
            throw BusinessHints.function(
                            Suggestions.unknown(
                                    "function",
                                    name,
                                    lowering.settings().functions().keySet()),
                            name)
                    .at(place);
        }
        return function;
    }

    static Node call(Operation operation, String name, List<Node> operands, Place place) {
        Lowering.checkArity(operation.arity(), name, operands.size(), place);
        return new Node.Apply(new Site(operation, place), List.copyOf(operands));
    }

    static Node apply(Operation operation, Place place, Node operand) {
        return new Node.Apply(new Site(operation, place), List.of(operand));
    }

    static Node apply(Operation operation, Place place, Node left, Node right) {
        return new Node.Apply(new Site(operation, place), List.of(left, right));
    }
}
