package dev.entier.ir;

import java.util.ArrayList;
import java.util.function.Supplier;

/** A branch that is being built. Its arms may be entered again, until something follows it. */
public final class Fork {
    private final Graph graph;
    private final Term branch;
    private final Detail.Arms arms;

    /** Adds a branch on 0 or 1. */
    public Fork(Graph graph, Term condition) {
        this.graph = graph;
        this.arms = new Detail.Arms(new Block(graph.current), new Block(graph.current), new ArrayList<>());
        this.branch = graph.append(new Term(Opcode.BRANCH, Type.HOST, condition).detail(arms));
        arms.then().owner = branch;
        arms.otherwise().owner = branch;
    }

    /** Does work at the end of the arm in which the condition has this truth. */
    public <T> T in(boolean truth, Supplier<T> work) {
        return graph.inside(truth ? arms.then() : arms.otherwise(), work);
    }

    /** Returns the term that is one or the other, by the arm that ran. */
    public Term join(Term first, Term second) {
        return first == second && first.opcode == Opcode.CONSTANT ? first : graph.join(branch, first, second);
    }
}
