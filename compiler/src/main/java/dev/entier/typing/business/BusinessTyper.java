package dev.entier.typing.business;

import dev.entier.core.program.DeepStack;
import dev.entier.core.program.Node;
import dev.entier.core.program.SlotFrame;
import dev.entier.host.HostFunction;
import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.kernel.Folds;
import dev.entier.kernel.Handles;
import dev.entier.kernel.Thrown;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.NullValue;
import dev.entier.tree.Tree;
import dev.entier.typing.Typing;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Ratio;
import java.lang.invoke.MethodHandle;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Types a segment of a business formula for one speculative mode: its statements, and what passes between them. */
public final class BusinessTyper {
    private static final Intrinsic STORE =
            Intrinsic.method(SlotFrame.class, "store", Value.class, int.class, Value.class);
    private static final Intrinsic IS_NOT_THROWN = Intrinsic.of(Thrown.class, "isNot", boolean.class, Object.class);

    private final Statements statements;
    private final Statements.Segment segment;
    private final Inputs inputs;
    private final Rules rules;
    private final Graph graph;
    private final Boundary boundary;
    private final NodeTyper nodes;

    private BusinessTyper(
            Statements statements,
            Statements.Segment segment,
            Signature signature,
            Inputs inputs,
            Assumptions assumptions,
            Graph graph) {
        this.statements = statements;
        this.segment = segment;
        this.inputs = inputs;
        this.rules = Rules.of(graph, assumptions, statements.program().place());
        this.graph = graph;
        this.boundary = new Boundary(signature, inputs, statements.hasEffects(), rules);
        this.nodes = new NodeTyper(rules, boundary);
        if (segment.from() > 0) {
            boundary.touch();
        }
    }

    /** Returns what types a segment. */
    public static Typing of(
            Statements statements,
            Statements.Segment segment,
            Signature signature,
            Inputs inputs,
            Output output,
            Assumptions assumptions) {
        Unit unit = Unit.ofStatements(statements.program(), segment.weight());
        return (mode, inputBits) -> unit.deeply(() -> {
            Supplier<TypedCode> attempt = () -> {
                Graph graph = new Graph(mode, inputBits, assumptions.settings());
                BusinessTyper typer = new BusinessTyper(statements, segment, signature, inputs, assumptions, graph);
                Term result = typer.boundary.result(typer.type(), output);
                return new TypedCode(unit, signature, graph, result, result);
            };
            try {
                return attempt.get();
            } catch (NeedsExact e) {
                assumptions.forbidEstimates();
                return attempt.get();
            }
        });
    }

    /** Returns the places that the result of a formula of one segment always has, or 0 if there are none such. */
    public static int places(Statements statements, Signature signature, Inputs inputs, Assumptions assumptions) {
        return Math.max(0, Boundary.places(result(statements, signature, inputs, assumptions)));
    }

    /** Returns the scale at which that result is most likely a whole word. */
    public static int scale(Statements statements, Signature signature, Inputs inputs, Assumptions assumptions) {
        return result(statements, signature, inputs, assumptions) instanceof Ratio number
                ? (number.denominator() == null ? number.scale() : Math.max(number.scale(), JavaNumbers.MOST_UNPADDED))
                : 0;
    }

    private static Datum result(Statements statements, Signature signature, Inputs inputs, Assumptions assumptions) {
        Statements.Segment whole = statements.segments().get(0);
        return DeepStack.over(whole.weight(), () -> {
            BusinessTyper typer = new BusinessTyper(
                    statements,
                    whole,
                    signature,
                    inputs,
                    assumptions,
                    new Graph(Mode.BRANCHING, 0, assumptions.settings()));
            return typer.rules.data().operand(typer.type());
        });
    }

    private Datum type() {
        return rules.joins()
                .reach(() -> {
                    Datum value = new Known(NullValue.NULL);
                    for (int i = segment.from(); i < segment.to(); i++) {
                        value = statement(i);
                    }
                    commit(segment.to());
                    return value;
                })
                .orElse(new Known(NullValue.NULL));
    }

    private Datum statement(int index) {
        Statements.Statement statement = statements.all().get(index);
        return switch (statement.manner()) {
            case PURE -> nodes.type(statement.node());
            case EFFECT -> effect(index, (Node.Store) statement.node());
            case TREE -> byTree(index, statement.node());
        };
    }

    private Datum effect(int index, Node.Store store) {
        Node.Apply call = (Node.Apply) store.value();
        HostFunction function = (HostFunction) call.site().operation();
        CallRules calls = new CallRules(rules);
        Term[] arguments = calls.arguments(
                function, call.children().stream().map(nodes::type).toList());
        commit(index + 1);
        return nodes.assign(
                store.slot(),
                calls.effect(function, rules.assumptions().shapes().of(call.site()), index, arguments));
    }

    private Datum byTree(int index, Node node) {
        commit(index);
        boundary.touch();
        MethodHandle tree = Handles.ofStatic(Folds.class, "byTree", Object.class, Tree.class, SlotFrame.class)
                .bindTo(((Inputs.InFrame) inputs).trees().get(index));
        Term frame = rules.data().frame();
        graph.guard(graph.invoke(
                IS_NOT_THROWN, graph.effect(frame, index, new Detail.Handle(tree, "run a typed tree", tree), frame)));
        Node.all(node).stream()
                .filter(Node.Store.class::isInstance)
                .forEach(store -> nodes.forget(((Node.Store) store).slot()));
        return new Known(NullValue.NULL);
    }

    /**
     * Puts in the frame what later statements may read. Nothing is stored until all of it has been boxed, which may
     * fail.
     */
    private void commit(int next) {
        Map<Integer, Term> boxed = new LinkedHashMap<>();
        nodes.takeAssignments().forEach((slot, datum) -> {
            if (inputs instanceof Inputs.InFrame && statements.isReadFrom(next, slot)) {
                boxed.put(slot, rules.data().box(datum));
            }
        });
        boxed.forEach((slot, value) -> graph.perform(STORE, rules.data().frame(), graph.constant(slot), value));
    }
}
