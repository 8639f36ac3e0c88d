package dev.entier.typing.tcl;

import dev.entier.core.program.Node;
import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Mode;
import dev.entier.ir.Opcode;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.kernel.Wides;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.LongValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Types plain arithmetic on the host's big integers for {@link Mode#FOUR_WORDS}. */
public final class WideTyper {
    private static final int HEAVIEST = 200;
    private static final Set<Operation> OPERATIONS = Set.of(
            Binary.ADD, Binary.SUBTRACT, Binary.MULTIPLY, Binary.DIVIDE, Binary.MODULO, Unary.NEGATE, Unary.NORMALIZE);

    private final Graph graph;
    private final Map<Integer, Term> variables = new HashMap<>();

    private WideTyper(Graph graph) {
        this.graph = graph;
    }

    /** Tells whether a unit is nothing but such arithmetic. */
    public static boolean suits(Unit unit, Signature signature) {
        Node body = unit.body();
        List<Signature.Passing> kinds =
                signature.parameters().stream().map(Signature.Parameter::kind).toList();
        return body != null
                && !unit.part()
                && body.weight() <= HEAVIEST
                && unit.program().settings().limits().maxIntegerBits() > Wide.BITS + Long.SIZE
                && (signature.returns() == Signature.Returns.INTEGER || signature.returns() == Signature.Returns.VALUE)
                && kinds.contains(Signature.Passing.INTEGER)
                && kinds.stream().allMatch(kind -> kind == Signature.Passing.INTEGER || kind == Signature.Passing.LONG)
                && Node.all(body).stream().allMatch(WideTyper::isPlain);
    }

    private static boolean isPlain(Node node) {
        if (node instanceof Node.Constant constant) {
            return constant.value() instanceof LongValue
                    || (constant.value() instanceof BigValue big && big.value().bitLength() < Wide.BITS);
        }
        return node instanceof Node.Load
                || (node instanceof Node.Apply apply
                        && OPERATIONS.contains(apply.site().operation()));
    }

    /** Types a unit that {@link #suits}. */
    public static TypedCode type(Unit unit, Signature signature) {
        WideTyper typer =
                new WideTyper(new Graph(Mode.FOUR_WORDS, 0, unit.program().settings()));
        for (int i = 0; i < unit.slots().length; i++) {
            typer.variables.put(
                    unit.slots()[i],
                    typer.parameter(i, signature.parameters().get(i).kind()));
        }
        Term result = typer.graph.invoke(
                Intrinsic.of(Wides.class, "box", Value.class, Wide.class),
                typer.type(Objects.requireNonNull(unit.body())));
        return new TypedCode(unit, signature, typer.graph, result, result);
    }

    private Term parameter(int index, Signature.Passing kind) {
        Term given = Graph.holding(Opcode.PARAMETER, kind.carrier()).detail(new Detail.Index(index));
        return kind == Signature.Passing.LONG
                ? graph.invoke(Intrinsic.of(Wide.class, "of", Wide.class, long.class), given)
                : graph.present(graph.invoke(Intrinsic.of(Wides.class, "integer", Wide.class, Object.class), given));
    }

    private Term type(Node node) {
        if (node instanceof Node.Constant constant) {
            return graph.object(Objects.requireNonNull(Wide.of(constant.value().toBigInteger())));
        } else if (node instanceof Node.Load load) {
            return Objects.requireNonNull(variables.get(load.slot()));
        }
        Operation operation = ((Node.Apply) node).site().operation();
        Term a = type(node.children().get(0));
        if (operation instanceof Unary) {
            return operation == Unary.NEGATE ? negate(a) : a;
        }
        Term b = type(node.children().get(1));
        return switch ((Binary) operation) {
            case ADD -> with(a, "plus", b);
            case SUBTRACT -> with(a, "plus", negate(b));
            case MULTIPLY -> with(a, "times", b);
            case DIVIDE -> quotient(a, b);
            default -> with(a, "plus", negate(with(quotient(a, b), "times", b)));
        };
    }

    private Term negate(Term x) {
        return graph.invoke(Intrinsic.method(Wide.class, "negate", Wide.class), x);
    }

    private Term with(Term a, String method, Term b) {
        return graph.present(graph.invoke(Intrinsic.method(Wide.class, method, Wide.class, Wide.class), a, b));
    }

    private Term quotient(Term a, Term b) {
        return graph.present(
                graph.invoke(Intrinsic.of(Wides.class, "floorDivide", Wide.class, Wide.class, Wide.class), a, b));
    }
}
