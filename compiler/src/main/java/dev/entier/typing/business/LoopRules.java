package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.core.program.Pass;
import dev.entier.core.program.Site;
import dev.entier.core.program.Traits;
import dev.entier.ir.Cycle;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.kernel.Folds;
import dev.entier.profile.Shape;
import dev.entier.profile.Shapes;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.LongValue;
import dev.entier.typing.business.Datum.Boxed;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lambdas over lists, as loops. Sums, counts and tests stay in words, and the other folds feed a {@link Pass}. */
final class LoopRules {
    private static final Intrinsic ITERATOR = Intrinsic.method(Collection.class, "iterator", Iterator.class);
    private static final Intrinsic HAS_NEXT = Intrinsic.method(Iterator.class, "hasNext", boolean.class);
    private static final Intrinsic NEXT = Intrinsic.method(Iterator.class, "next", Object.class);
    private static final Intrinsic MEMORY = Intrinsic.method(Context.class, "memory", long.class);
    private static final Intrinsic TURN =
            Intrinsic.of(Folds.class, "turn", void.class, Context.class, long.class, int.class);
    private static final Intrinsic ADD =
            Intrinsic.of(Fold.class, "plus", Value.class, Context.class, Value.class, Value.class);
    private static final Intrinsic PASS =
            Intrinsic.of(Folds.class, "pass", Pass.class, Node.Each.class, Context.class, Value.class, Value.class);

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final Shapes shapes;
    private final BroadRules broads;
    private final boolean isBroad;

    /** Types the body of a lambda, given what makes the datum of its parameter, and of its total if it takes one. */
    interface Lambda {
        Datum apply(Supplier<Datum> parameter, Supplier<Datum> total);
    }

    /** What an inline loop does with elements of a shape, and the work of one turn. */
    private record Turns(Fold fold, Site site, Shape elements, long weight) {}

    LoopRules(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.joins = rules.joins();
        this.shapes = rules.assumptions().shapes();
        this.broads = rules.broads();
        this.isBroad = rules.assumptions().isBroad();
    }

    Datum each(Node.Each each, Datum list, @Nullable Datum start, Lambda body) {
        boolean inWords = each.fold() == Fold.SUM
                || each.fold() == Fold.COUNT
                || each.fold() == Fold.ANY
                || each.fold() == Fold.ALL;
        Plain items = inWords ? items(each, list) : null;
        Turns turns = new Turns(
                each.fold(),
                each.site(),
                shapes.ofElements(each),
                Traits.of(each.body()).weight());
        return data.inLoop(() -> items != null
                ? inline(turns, items, element -> body.apply(() -> element, () -> element))
                : pass(each, list, start, body));
    }

    /** Returns a pipeline's result, or null if its list cannot be walked inline. The function types each lambda. */
    @Nullable
    Datum fuse(Pipeline pipeline, Datum list, Function<Node.Each, Lambda> bodies) {
        Node.Each first = pipeline.stages().get(0);
        Plain items = items(first, list);
        Turns turns = new Turns(
                Fold.SUM,
                pipeline.site(),
                shapes.ofElements(first),
                Traits.of(pipeline.end()).weight());
        return items == null
                ? null
                : data.inLoop(() -> inline(turns, items, element -> flow(pipeline, 0, element, bodies)));
    }

    /** Returns what an element adds to the total, from one stage on. */
    private Datum flow(Pipeline pipeline, int index, Datum element, Function<Node.Each, Lambda> bodies) {
        if (index == pipeline.stages().size()) {
            return pipeline.counts() ? ratios.whole(graph.constant(1)) : element;
        }
        Node.Each stage = pipeline.stages().get(index);
        Datum result = bodies.apply(stage).apply(() -> element, () -> element);
        return stage.fold() == Fold.MAP || stage.fold() == Fold.SUM
                ? flow(pipeline, index + 1, result, bodies)
                : joins.choose(
                        truth(data.operand(result)),
                        () -> flow(pipeline, index + 1, element, bodies),
                        () -> ratios.whole(graph.constant(0)));
    }

    private @Nullable Plain items(Node.Each each, Datum list) {
        return !shapes.ofElements(each).isEmpty()
                        && data.operand(list) instanceof Plain items
                        && items.kind() == BusinessKind.LIST
                ? items
                : null;
    }

    private Datum pass(Node.Each each, Datum list, @Nullable Datum start, Lambda body) {
        Term pass = graph.perform(
                PASS,
                graph.object(each),
                data.frame(),
                data.box(list),
                start == null ? graph.nothing() : data.box(start));
        Cycle loop = new Cycle(graph);
        loop.during(() -> graph.perform(Intrinsic.method(Pass.class, "hasNext", boolean.class), pass));
        loop.inBody(() -> {
            Term element = graph.perform(Intrinsic.method(Pass.class, "next", Value.class), pass);
            Term total = graph.append(Graph.calling(Intrinsic.method(Pass.class, "total", Value.class), pass));
            return joins.reach(() -> body.apply(
                            () -> data.ofValue(element, shapes.ofElements(each)), () -> new Boxed(total, Shape.EMPTY)))
                    .map(result -> graph.perform(
                            Intrinsic.method(Pass.class, "add", void.class, Value.class), pass, data.box(result)));
        });
        return data.ofValue(
                graph.perform(Intrinsic.method(Pass.class, "finish", Value.class), pass), shapes.of(each.site()));
    }

    private Datum inline(Turns each, Plain items, UnaryOperator<Datum> body) {
        Term frame = data.frame();
        Term memory = graph.append(Graph.calling(MEMORY, frame));
        Term iterator = graph.perform(ITERATOR, items.term());
        Cycle loop = new Cycle(graph);
        boolean stopsEarly = each.fold() == Fold.ANY || each.fold() == Fold.ALL;
        Term undecided = loop.variable(graph.constant(1), Range.BOOLEAN);
        loop.during(() -> graph.choose(
                stopsEarly ? undecided : graph.constant(1),
                () -> graph.perform(HAS_NEXT, iterator),
                () -> graph.constant(0)));
        Datum result = loop.inBody(() -> joins.reach(() -> {
                    graph.perform(TURN, frame, memory, graph.constant(each.weight()));
                    Datum turn = data.operand(
                            body.apply(data.ofHost(graph.perform(NEXT, iterator), each.elements(), items.subject())));
                    if (each.fold() == Fold.SUM) {
                        return sum(loop, turn, shapes.of(each.site()));
                    }
                    Term test = truth(turn);
                    if (!stopsEarly) {
                        return sum(loop, ratios.whole(test), shapes.of(each.site()));
                    }
                    loop.update(
                            undecided, each.fold() == Fold.ALL ? test : graph.compare(Binary.EQUAL, each.site(), test));
                    return new Truth(undecided);
                }))
                .orElseThrow(Unreached::new);
        if (each.fold() == Fold.ANY) {
            return new Truth(graph.compare(Binary.EQUAL, each.site(), undecided));
        }
        return result instanceof Boxed total ? data.ofValue(total.term(), total.shape()) : result;
    }

    /** Gives up on what is not a boolean, which is an error. */
    private Term truth(Datum datum) {
        if (datum instanceof Truth truth) {
            return truth.term();
        }
        return graph.perform(Intrinsic.of(Expect.class, "truth", boolean.class, Value.class), data.box(datum));
    }

    /** Adds to a total, and returns that. Fractions add in words only over one constant denominator. */
    private Datum sum(Cycle loop, Datum term, Shape shape) {
        Broad broad = term instanceof Broad || (isBroad && shape.isBroad()) ? broads.of(term) : null;
        if (broad != null && broad.divisor() == null) {
            Broad total = new Broad(
                    loop.variable(graph.object(Wide.of(0)), Range.LONG),
                    null,
                    broad.scale(),
                    loop.variable(graph.constant(0), graph.range(broad.places()).union(Range.of(0, 0))));
            Broad next = Objects.requireNonNull(broads.apply(Arithmetic.ADD, total, broad));
            loop.update(total.digits(), next.digits());
            loop.update(total.places(), next.places());
            return total;
        }
        if (!(term instanceof Ratio x)
                || (x.denominator() != null && x.denominator().constant() == null)
                || shape.hasHuge()) {
            Term total = loop.variable(graph.object(LongValue.ZERO), Range.LONG);
            loop.update(total, graph.perform(ADD, data.frame(), total, data.box(term)));
            return new Boxed(total, shape);
        }
        Term total = loop.variable(graph.constant(0), Range.LONG);
        Term places = loop.variable(graph.constant(0), graph.range(x.places()).union(Range.of(0, 0)));
        loop.update(total, ratios.integer(Binary.ADD, total, x.numerator()));
        loop.update(places, ratios.mostOf(places, x.places()));
        return new Ratio(total, x.denominator(), x.scale(), places);
    }
}
