package dev.entier.ir;

import dev.entier.runtime.Value;
import dev.entier.runtime.tcl.operator.Binary;
import java.util.HashSet;
import java.util.Set;

/** What a condition tells the code under it. */
public final class Facts {
    /** Each link of a long conjunction would otherwise go through all those before it. */
    private static final int MOST = 64;

    private final Graph graph;
    private final Set<Term> assumed = new HashSet<>();

    public Facts(Graph graph) {
        this.graph = graph;
    }

    /** Narrows the ranges of what a condition compared, for the block in which it has this truth. */
    public void assume(Term condition, boolean truth) {
        if (assumed.size() == MOST || !assumed.add(condition)) {
            return;
        }
        if (condition.opcode == Opcode.PHI) {
            // A conjunction that holds, or a disjunction that fails, took the arm that is not constant.
            for (int arm = 0; arm < 2; arm++) {
                if (Value.of(!truth).equals(condition.input(1 - arm).constant())) {
                    assume(condition.branch().input(0), arm == 0);
                    assume(condition.input(arm), truth);
                    return;
                }
            }
        } else if (condition.opcode == Opcode.COMPARE) {
            Term a = condition.input(0);
            Term b = condition.inputs.size() == 1 ? graph.constant(0) : condition.input(1);
            Binary tested = condition.detail(Detail.Relation.class).operator();
            Binary relation = truth ? tested : negated(tested);
            if (a.type == Type.INTEGER && b.type == Type.INTEGER) {
                assume(a, relation, b);
                assume(b, mirrored(relation), a);
            }
        }
    }

    private void assume(Term a, Binary relation, Term b) {
        if (a.opcode != Opcode.CONSTANT) {
            graph.assume(a, graph.range(a).where(relation, graph.range(b)));
        }
    }

    /**
     * Returns the bits that say whether a relation holds for less, equal and greater, from the lowest. None for any
     * other operator.
     */
    public static int outcomes(Binary relation) {
        return switch (relation) {
            case LESS -> 0b001;
            case LESS_OR_EQUAL -> 0b011;
            case GREATER -> 0b100;
            case GREATER_OR_EQUAL -> 0b110;
            case EQUAL -> 0b010;
            case NOT_EQUAL -> 0b101;
            default -> 0;
        };
    }

    /** Returns the relation that holds between the same operands in the other order. */
    public static Binary mirrored(Binary relation) {
        return switch (relation) {
            case LESS -> Binary.GREATER;
            case GREATER -> Binary.LESS;
            case LESS_OR_EQUAL -> Binary.GREATER_OR_EQUAL;
            case GREATER_OR_EQUAL -> Binary.LESS_OR_EQUAL;
            default -> relation;
        };
    }

    /** Holds for integers only: NaN fails a relation and its opposite. */
    private static Binary negated(Binary relation) {
        return switch (relation) {
            case LESS -> Binary.GREATER_OR_EQUAL;
            case GREATER -> Binary.LESS_OR_EQUAL;
            case LESS_OR_EQUAL -> Binary.GREATER;
            case GREATER_OR_EQUAL -> Binary.LESS;
            case EQUAL -> Binary.NOT_EQUAL;
            default -> Binary.EQUAL;
        };
    }
}
