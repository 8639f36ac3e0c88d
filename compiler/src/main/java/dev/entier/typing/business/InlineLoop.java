package dev.entier.typing.business;

import dev.entier.ir.Cycle;
import dev.entier.ir.Fork;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.kernel.Folds;
import dev.entier.runtime.business.Kept;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.Context;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A loop whose turns are generated code, which counts their work and forgets what they allocate. */
final class InlineLoop {
    private static final Intrinsic MEMORY = Intrinsic.method(Context.class, "memory", long.class);
    private static final Intrinsic KEPT = Intrinsic.method(Kept.class, "memory", long.class);
    private static final Intrinsic TURN =
            Intrinsic.of(Folds.class, "turn", void.class, Context.class, long.class, int.class);

    private static final Intrinsic SPEND = Intrinsic.method(Context.class, "spend", void.class, long.class);
    private static final int BATCH = 64;

    private final Rules rules;
    private final Graph graph;
    private final Elements elements;
    private final long weight;
    private final Supplier<Term> memory;
    private final boolean keeps;
    private final Cycle cycle;
    private Term undecided;

    /** Types one turn, and returns what the loop comes to. */
    interface Turn {
        Datum type(Datum element, Term item);
    }

    /** Takes the work of a turn, and the {@link Kept} of a loop that keeps anything. */
    InlineLoop(Rules rules, Elements elements, long weight, @Nullable Term kept) {
        this.rules = rules;
        this.graph = rules.graph();
        this.elements = elements;
        this.weight = weight;
        Term before = graph.append(Graph.calling(MEMORY, rules.data().frame()));
        this.memory = () -> kept == null ? before : graph.append(Graph.calling(KEPT, kept));
        this.keeps = kept != null;
        this.cycle = new Cycle(graph);
        this.undecided = graph.constant(1);
    }

    /** Lets a turn {@linkplain #goOnIf stop} the loop. Returns what is 1 until one has. */
    Term mayStop() {
        undecided = variable(graph.constant(1), Range.BOOLEAN);
        return undecided;
    }

    void goOnIf(Term condition) {
        update(undecided, condition);
    }

    Term variable(Term initial, Range range) {
        return cycle.variable(initial, range);
    }

    void update(Term variable, Term next) {
        cycle.update(variable, next);
    }

    Datum run(Turn turn) {
        Data data = rules.data();
        boolean inner = data.isInLoop();
        cycle.during(() -> graph.choose(undecided, () -> elements.hasNext(cycle), () -> graph.constant(0)));
        return data.inLoop(() -> cycle.inBody(() -> rules.joins().reach(() -> {
                    int uses = data.uses();
                    Term item = elements.nextItem(cycle);
                    Datum result = turn.type(elements.element(item), item);
                    if (inner || keeps || data.uses() != uses) {
                        graph.perform(TURN, data.frame(), memory.get(), graph.constant(weight));
                    } else {
                        countLightly();
                    }
                    return result;
                }))
                .orElseThrow(Unreached::new));
    }

    /** Turns that need no frame are counted many at a time, so that a short list needs none at all. */
    private void countLightly() {
        Ratios ratios = rules.ratios();
        Term turns = variable(graph.constant(0), Range.of(0, BATCH - 1));
        Term next = ratios.integer(
                Binary.BIT_AND, ratios.integer(Binary.ADD, turns, graph.constant(1)), graph.constant(BATCH - 1));
        update(turns, next);
        new Fork(graph, ratios.compare(Binary.EQUAL, ratios.whole(next), ratios.whole(graph.constant(0))))
                .in(
                        true,
                        () -> graph.perform(
                                SPEND, graph.append(rules.data().unsharedFrame()), graph.constant(BATCH * weight)));
    }
}
