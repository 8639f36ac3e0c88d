package dev.entier.typing.tcl;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.typing.word.DoubleRules;
import dev.entier.typing.word.IntegerRules;

/** Chooses the fast path of an operator by the types of its operands. */
final class OperatorRules {
    private final Graph graph;
    private final IntegerRules integers;
    private final DoubleRules doubles;
    private final ComparisonRules comparisons;

    OperatorRules(Graph graph) {
        this.graph = graph;
        this.integers = new IntegerRules(graph);
        this.doubles = new DoubleRules(graph);
        this.comparisons = new ComparisonRules(graph);
    }

    /** Forgets the spelling of literals such as {@code 0xFF} and {@code 0.50}, for an operation that reads numbers. */
    Term number(Term term) {
        if (term.type() != Type.ANY) {
            return term;
        }
        Value constant = term.constant();
        Value number = constant == null ? null : graph.numberIn(constant);
        if (number != null) {
            return graph.constant(number);
        }
        return term.opcode() == Opcode.PHI ? graph.convertArms(term, "number", this::number) : term;
    }

    Term apply(Binary operator, Site site, Term left, Term right) {
        Term a = number(left);
        Term b = number(right);
        if (operator.result() == Operation.Result.BOOLEAN) {
            return a.isNumber() && b.isNumber() && ComparisonRules.isNumeric(operator)
                    ? comparisons.ofNumbers(operator, site, a, b)
                    : comparisons.ofAny(operator, site, left, right);
        }
        if (hasWord(a) && hasWord(b)) {
            return integers.apply(operator, site, a, b);
        }
        return operator.result() == Operation.Result.NUMBER
                ? doubles.apply(operator, site, a, b)
                : graph.call(site, a, b);
    }

    private static boolean hasWord(Term operand) {
        return switch (operand.type()) {
            case INTEGER, ANY -> true;
            case DOUBLE -> false;
            case HOST -> throw new AssertionError("an object must be read before it is an operand");
        };
    }

    Term apply(Unary operator, Site site, Term operand) {
        Term x = number(operand);
        if (operator == Unary.NOT || operator == Unary.TRUTH) {
            return test(operator == Unary.TRUTH, site, x);
        }
        if (x.type() == Type.INTEGER) {
            return switch (operator) {
                case NEGATE -> integers.as(Binary.SUBTRACT, site, graph.constant(0), x);
                case BIT_NOT -> integers.as(Binary.BIT_XOR, site, x, graph.constant(-1));
                default -> x;
            };
        }
        if (operator == Unary.NEGATE || operator == Unary.BIT_NOT) {
            boolean real = operator == Unary.NEGATE && x.type() == Type.DOUBLE;
            return real ? doubles.checked(Opcode.NEGATE, site, x) : graph.call(site, x);
        }
        if (x.type() == Type.DOUBLE) {
            return doubles.ordered(site, x);
        }
        if (x.isMixed() && !x.mayBeNaN()) {
            return x;
        }
        return x.isMixed() && graph.isLatest(x)
                ? graph.changeArms(x, arm -> apply(operator, site, arm))
                : graph.add(Graph.typed(Opcode.COPY, site, x));
    }

    private Term test(boolean truth, Site site, Term x) {
        Binary relation = truth ? Binary.NOT_EQUAL : Binary.EQUAL;
        if (x.type() != Type.INTEGER) {
            return graph.compare(relation, site, x.type() == Type.DOUBLE ? doubles.ordered(site, x) : x);
        }
        return truth && !x.spills() && graph.range(x).isWithin(Range.BOOLEAN)
                ? x
                : comparisons.ofNumbers(relation, site.with(relation), x, graph.constant(0));
    }
}
