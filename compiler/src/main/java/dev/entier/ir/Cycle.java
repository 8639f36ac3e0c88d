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

    /**
     * Adds a variable that starts as something from before the loop, and stays in a range if it is a word. It outlasts
     * the loop.
     */
    public Term variable(Term initial, Range range) {
        Term variable = new Term(Opcode.CARRIED, initial.type, initial)
                .detail(new Detail.Join(loop))
                .within(range);
        repetition.updates.put(variable, variable);
        return variable;
    }

    /** Variables are updated one after another, so one that takes another's value takes a copy. */
    public void update(Term variable, Term next) {
        boolean other = next != variable && next.opcode == Opcode.CARRIED;
        repetition.updates.put(
                variable, other ? graph.append(new Term(Opcode.COPY, next.type, next).within(next.word)) : next);
    }

    /** Sets the 0 or 1 that is computed before each turn. */
    public void during(Supplier<Term> condition) {
        repetition.condition = graph.inside(repetition.head, condition);
    }

    public <T> T inBody(Supplier<T> work) {
        return graph.inside(repetition.body, work);
    }
}
