package dev.entier.core.business;

import dev.entier.core.program.Definition;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Mark;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.core.resolve.Flattener;
import dev.entier.core.resolve.Lowering;
import dev.entier.core.resolve.Scope;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.MapLiteral;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.host.ValueSet;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers steps and formulas to nodes, in the order in which they are evaluated. */
public final class BusinessResolver {
    private static final Node TRUE = new Node.Constant(BooleanValue.TRUE);
    private static final Node FALSE = new Node.Constant(BooleanValue.FALSE);

    final Lowering lowering;
    final Names names;
    private final Scope scope;
    private final Calls calls = new Calls(this);

    /** Every function and every formula of a set, each after those that it needs. */
    private final List<Definition> definitions = new ArrayList<>();

    private final Map<String, Definition> formulas = new HashMap<>();
    private final Set<Definition> setFunctions = new HashSet<>();

    /** A node, and the source that errors name it by. */
    record Operand(Node node, Place place) {}

    BusinessResolver(Lowering lowering) {
        this.lowering = lowering;
        this.scope = lowering.scope();
        this.names = new Names(scope);
    }

    /** Parses and resolves a source. */
    public static Program lower(String source, boolean script, Lowering lowering) {
        return new BusinessResolver(lowering).whole(new Parser(source, lowering).source(script), script);
    }

    private Program whole(Formula.Block source, boolean script) {
        List<Node> parts = steps(source.steps(), false);
        Node result = parts.remove(parts.size() - 1);
        List<String> outputs = script && !lowering.isTracing() ? names.steps() : null;
        parts.add(outputs == null ? finished(result, source.place()) : gathered(result, outputs, source.place()));
        return program(source.place(), parts, outputs);
    }

    /** Returns a node for each step that assigns, and then one for the result. */
    private List<Node> steps(List<Formula> steps, boolean lenient) {
        List<Node> nodes = new ArrayList<>();
        Node result = new Node.Constant(NullValue.NULL);
        for (Formula formula : steps) {
            if (formula instanceof Formula.Function function) {
                define(function, false);
            } else if (formula instanceof Formula.Step step) {
                nodes.add(step(step));
                result = Objects.requireNonNull(names.load(step.name(), step.place()));
            } else {
                result = resolve(formula, lenient);
            }
        }
        nodes.add(result);
        return nodes;
    }

    private Node block(Formula.Block block, boolean lenient) {
        List<Node> steps = names.inBlock(() -> steps(block.steps(), lenient));
        return steps.size() == 1 ? steps.get(0) : new Node.Sequence(List.copyOf(steps));
    }

    private Node need(Definition formula, Place place) {
        if (formula.slots()[0] < 0) {
            formula.slots()[0] = scope.lastingSlot();
        }
        return new Node.Need(formula, place);
    }

    /** A formula's own function hides one of its set, of which it need know nothing. */
    void define(Formula.Function function, boolean ofSet) {
        Definition known = names.function(function.name());
        if (known != null && known.name().equals(function.name()) && ofSet == setFunctions.contains(known)) {
            throw SyntaxErrors.error(
                    "the function " + Errors.quote(function.name()) + " is defined twice", function.place());
        }
        int[] slots = new int[function.parameters().size()];
        Node body = names.inFunction(function.name(), () -> {
            Arrays.setAll(slots, i -> names.assign(function.parameters().get(i).name()));
            return body(function.body());
        });
        Definition defined = new Definition(function.name(), slots, body);
        definitions.add(defined);
        names.define(defined);
        if (ofSet) {
            setFunctions.add(defined);
        }
    }

    /** Resolves a formula of a set. */
    void define(String name, Formula source) {
        scope.checkAssignable(name, source.place());
        Definition formula = new Definition(name, new int[] {-1}, body(source));
        formulas.put(name, formula);
        definitions.add(formula);
    }

    /** Returns a formula of a set that has been resolved, or null. */
    @Nullable
    Definition formula(String name) {
        return formulas.get(name);
    }

    private Node body(Formula formula) {
        Node body = formula instanceof Formula.Block block ? block(block, false) : resolve(formula);
        return body.height() <= Interpreter.TALLEST ? body : Flattener.bounded(body, scope, formula.place());
    }

    private Node step(Formula.Step step) {
        Node value = resolve(step.value());
        scope.checkAssignable(step.name(), step.place());
        return lowering.mark(new Node.Store(names.assign(step.name()), value), step.place());
    }

    private Node gathered(Node result, List<String> outputs, Place whole) {
        List<Node> values = new ArrayList<>(List.of(finished(result, whole)));
        outputs.forEach(name -> values.add(finished(Objects.requireNonNull(names.load(name, whole)), whole)));
        return new Node.Apply(new Site(Outputs.GATHER, whole), values);
    }

    /** Returns the program of some parts. */
    private Program program(Place whole, List<Node> trees, @Nullable List<String> outputs) {
        List<Node> parts = new ArrayList<>();
        for (Node tree : trees) {
            Node part = tree.height() <= Interpreter.TALLEST ? tree : Flattener.bounded(tree, scope, whole);
            parts.addAll(part == tree ? List.of(tree) : part.children());
        }
        return of(whole, parts, outputs);
    }

    /**
     * Returns the program that gives the results of a set. A list of many is heavy without being deep, and stays whole.
     */
    Program program(Place whole, Node results, @Nullable List<String> names) {
        return of(whole, List.of(results), names);
    }

    private Program of(Place whole, List<Node> parts, @Nullable List<String> outputs) {
        return new Program(
                whole.source(),
                lowering.settings(),
                scope.slots(),
                List.copyOf(parts),
                null,
                outputs,
                lowering.called(),
                List.copyOf(definitions),
                null);
    }

    static Node finished(Node value, Place place) {
        return new Node.Apply(new Site(Structure.RESULT, place), List.of(value));
    }

    Node resolve(Formula formula) {
        return resolve(formula, false);
    }

    Operand operand(Formula formula) {
        return new Operand(resolve(formula), formula.place());
    }

    /** Resolves a formula in which, if it is lenient, a variable or a path that is absent reads as null. */
    Node resolve(Formula formula, boolean lenient) {
        lowering.context().spend(16);
        if (formula instanceof Formula.Literal literal) {
            return new Node.Constant(literal.value());
        } else if (formula instanceof Formula.Group group) {
            return resolve(group.inner(), lenient);
        } else if (formula instanceof Formula.Bracketed bracketed) {
            return bracketed(bracketed);
        } else if (formula instanceof Formula.Powers powers) {
            return powers(powers);
        }
        return lowering.mark(compound(formula, lenient), formula.place());
    }

    private Node compound(Formula formula, boolean lenient) {
        if (formula instanceof Formula.Name name) {
            Node given = names.load(name.name(), name.place());
            Definition member = formulas.get(name.name());
            return given != null
                    ? given
                    : member != null
                            ? need(member, name.place())
                            : scope.variable(name.name(), name.place(), lenient ? NullValue.NULL : null);
        } else if (formula instanceof Formula.Block block) {
            return block(block, lenient);
        } else if (formula instanceof Formula.Path path) {
            return new Paths(this, calls, path, lenient).resolve();
        } else if (formula instanceof Formula.Call call) {
            return calls.resolve(call, null, call.place());
        } else if (formula instanceof Formula.Conditional conditional) {
            return conditional(conditional.parts().stream().map(this::operand).toList());
        } else if (formula instanceof Formula.Run run) {
            return switch (run.level()) {
                case OR, AND -> logical(run);
                case ORDER -> chain(run);
                case COALESCE -> coalesce(List.of(), run.operands(), lenient);
                case NOT, EQUALITY, BIT_OR, BIT_AND, SHIFT, SUM, PRODUCT, OPERAND -> fromTheLeft(run);
            };
        }
        throw SyntaxErrors.error(SyntaxErrors.STRAY_LAMBDA, formula.place());
    }

    /** A list or a map of constants is a constant, so that a long table is built once. */
    private Node bracketed(Formula.Bracketed bracketed) {
        List<Operand> elements =
                bracketed.elements().stream().map(this::operand).toList();
        if (!bracketed.isMap()) {
            return folded(apply(Structure.LIST, bracketed.place(), elements));
        }
        ValueSet keys = new ValueSet(true);
        List<Operand> values = new ArrayList<>();
        for (int i = 0; i < elements.size(); i += 2) {
            Operand key = elements.get(i);
            if (!(key.node instanceof Node.Constant constant)
                    || bracketed.elements().get(i) instanceof Formula.Name
                    || !(constant.value() instanceof TextValue || constant.value() instanceof LongValue)) {
                throw SyntaxErrors.error("a key must be text in quotes, or a whole number", key.place);
            }
            if (keys.include(lowering.context(), constant.value()) < values.size()) {
                throw SyntaxErrors.error(
                        "the key " + Errors.describe(constant.value()) + " is in this map twice", key.place);
            }
            values.add(elements.get(i + 1));
        }
        return folded(apply(new MapLiteral(keys), bracketed.place(), values));
    }

    private Node folded(Node.Apply apply) {
        Value[] values = new Value[apply.children().size()];
        for (int i = 0; i < values.length; i++) {
            if (!(apply.children().get(i) instanceof Node.Constant constant)) {
                return apply;
            }
            values[i] = constant.value();
        }
        return new Node.Constant(apply.site().apply(lowering.context(), values));
    }

    private Node powers(Formula.Powers powers) {
        List<Operand> operands = powers.factors().stream()
                .map(factor -> operand(factor.operand()))
                .toList();
        Operand result = null;
        for (int i = operands.size() - 1; i >= 0; i--) {
            Operand base = operands.get(i);
            Place place = from(base.place.start(), powers.place());
            result = result == null ? base : new Operand(apply(Arithmetic.POWER, place, List.of(base, result)), place);
            List<Formula.Sign> signs = powers.factors().get(i).signs();
            for (int j = signs.size() - 1; j >= 0; j--) {
                place = from(signs.get(j).start(), powers.place());
                Node.Apply signed = apply(signs.get(j).operator(), place, List.of(result));
                boolean numeral = signs.get(j).operator() == Prefix.NEGATE
                        && result.node instanceof Node.Constant constant
                        && Exact.unscaled(constant.value()) != Long.MIN_VALUE;
                result = new Operand(numeral ? folded(signed) : signed, place);
            }
        }
        return Objects.requireNonNull(result).node;
    }

    private Node fromTheLeft(Formula.Run run) {
        List<Formula> operands = run.operands();
        Formula first = operands.get(0);
        Operand left = new Operand(resolve(first, testsNull(run.operators().get(0), operands.get(1))), first.place());
        for (int i = 1; i < operands.size(); i++) {
            Operation operator = run.operators().get(i - 1);
            Formula next = operands.get(i);
            Operand right = new Operand(resolve(next, i == 1 && testsNull(operator, first)), next.place());
            Place place = span(first.place(), next.place());
            left = new Operand(apply(operator, place, List.of(left, right)), place);
        }
        return left.node;
    }

    private static boolean testsNull(Operation operator, Formula other) {
        if (other instanceof Formula.Group group) {
            return testsNull(operator, group.inner());
        }
        return (operator == Comparison.EQUAL || operator == Comparison.NOT_EQUAL)
                && other instanceof Formula.Literal literal
                && literal.value().isNull();
    }

    /** Each operand is evaluated once, and none after the first comparison that fails. */
    private Node chain(Formula.Run run) {
        List<Operand> links = new ArrayList<>();
        Operand left = operand(run.operands().get(0));
        for (int i = 0; i < run.operators().size(); i++) {
            Operand right = operand(run.operands().get(i + 1));
            Operand again = right;
            if (i < run.operators().size() - 1) {
                int slot = scope.temporary();
                again = new Operand(new Node.Load(slot, right.place), right.place);
                right = new Operand(new Node.Store(slot, right.node), right.place);
            }
            Place place = span(left.place, right.place);
            links.add(new Operand(apply(run.operators().get(i), place, List.of(left, right)), place));
            left = again;
        }
        Node node = links.get(links.size() - 1).node;
        for (int i = links.size() - 2; i >= 0; i--) {
            node = new Node.Choice(test(links.get(i)), node, FALSE);
        }
        return node;
    }

    private Node logical(Formula.Run run) {
        Mark.Role role = run.level() == Level.AND ? Mark.Role.IN_AND : Mark.Role.IN_OR;
        Operand left = as(role, operand(run.operands().get(0)));
        for (Formula formula : run.operands().subList(1, run.operands().size())) {
            Node right = apply(Prefix.BOOLEAN, formula.place(), List.of(as(role, operand(formula))));
            Node choice = run.level() == Level.AND
                    ? new Node.Choice(test(left), right, FALSE)
                    : new Node.Choice(test(left), TRUE, right);
            left = new Operand(choice, span(left.place, formula.place()));
        }
        return left.node;
    }

    private Operand as(Mark.Role role, Operand operand) {
        return new Operand(lowering.mark(operand.node, operand.place, role), operand.place);
    }

    /** Takes conditions and values in turn, and then the last value. */
    Node conditional(List<Operand> parts) {
        Node node = as(Mark.Role.ARM, parts.get(parts.size() - 1)).node;
        for (int i = parts.size() - 3; i >= 0; i -= 2) {
            node = new Node.Choice(test(parts.get(i)), as(Mark.Role.ARM, parts.get(i + 1)).node, node);
        }
        return node;
    }

    /** Gives the first that is not null, of operands that are resolved already and then of the rest. */
    Node coalesce(List<Operand> resolved, List<Formula> rest, boolean lenientAtTheEnd) {
        List<Operand> operands = new ArrayList<>(resolved);
        for (int i = 0; i < rest.size(); i++) {
            operands.add(new Operand(
                    resolve(rest.get(i), lenientAtTheEnd || i < rest.size() - 1),
                    rest.get(i).place()));
        }
        Node node = operands.get(operands.size() - 1).node;
        for (int i = operands.size() - 2; i >= 0; i--) {
            int slot = scope.temporary();
            node = unlessNull(operands.get(i), slot, node, new Node.Load(slot, operands.get(i).place));
        }
        return node;
    }

    /** Puts an operand in a slot, and chooses by whether it is null. */
    static Node unlessNull(Operand tested, int slot, Node ifNull, Node otherwise) {
        Operand kept = new Operand(new Node.Store(slot, tested.node), tested.place);
        return new Node.Choice(apply(Prefix.IS_NULL, tested.place, List.of(kept)), ifNull, otherwise);
    }

    private static Node test(Operand condition) {
        return apply(Prefix.TEST, condition.place, List.of(condition));
    }

    static Node.Apply apply(Operation operation, Place place, List<Operand> operands) {
        Node[] nodes = new Node[operands.size()];
        Place[] places = new Place[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = operands.get(i).node;
            places[i] = operands.get(i).place;
        }
        return new Node.Apply(new Site(operation, place, List.of(places)), List.of(nodes));
    }

    private static Place from(int start, Place place) {
        return new Place(place.source(), start, place.end());
    }

    private static Place span(Place first, Place last) {
        return from(first.start(), last);
    }
}
