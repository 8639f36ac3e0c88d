package dev.entier.ir;

import java.util.function.Supplier;

/** A loop that is being built. */
public final class Cycle {
    private final Graph graph;
    private final Repetition repetition;
    private final Term loop;

    public Cycle(Graph graph) {
        this.graph = graph;
        this.repetition = new Repetition(graph.current);
        this.loop =
                graph.append(new Term(Opcode.LOOP, Type.HOST).detail(repetition).pin());
        repetition.head.owner = loop;
        repetition.body.owner = loop;
    }

    /** Adds a variable that starts as a constant, and stays in a range if it is a word. It outlasts the loop. */
    public Term variable(Term initial, Range range) {
        Term variable = new Term(Opcode.CARRIED, initial.type, initial)
                .detail(new Detail.Join(loop))
                .within(range);
        update(variable, variable);
        return variable;
    }

    public void update(Term variable, Term next) {
        repetition.updates.put(variable, next);
    }

    /** Sets the 0 or 1 that is computed before each turn. */
    public void during(Supplier<Term> condition) {
        repetition.condition = graph.inside(repetition.head, condition);
    }

    public <T> T inBody(Supplier<T> work) {
        return graph.inside(repetition.body, work);
    }
}
