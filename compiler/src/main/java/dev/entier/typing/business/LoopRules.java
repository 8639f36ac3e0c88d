package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.core.program.Pass;
import dev.entier.core.program.Traits;
import dev.entier.ir.Cycle;
import dev.entier.ir.Fork;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Folds;
import dev.entier.profile.Shape;
import dev.entier.profile.Shapes;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.Kept;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.typing.business.Datum.Boxed;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lambdas over lists, as loops. Where the data does not suit one that is inline, the turns feed a {@link Pass}. */
final class LoopRules {
    private static final Intrinsic PASS =
            Intrinsic.of(Folds.class, "pass", Pass.class, Node.Each.class, Context.class, Value.class, Value.class);
    private static final Intrinsic KEPT = Intrinsic.of(Kept.class, "of", Kept.class, Context.class, Value.class);

    private final Rules rules;
    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final Shapes shapes;
    private final TotalRules totals;
    private final Function<Node, Datum> typer;
    private final Function<Node.Each, Lambda> lambdas;

    /** How much more weight loops over constant lists may add by being written out. */
    private long unrollable = 400;

    /** Types the body of a lambda, given what makes the datum of its parameter, and of its total if it takes one. */
    interface Lambda {
        Datum apply(Supplier<Datum> parameter, Supplier<Datum> total);

        default Datum apply(Datum element) {
            return apply(() -> element, () -> element);
        }
    }

    LoopRules(Rules rules, Function<Node, Datum> typer, Function<Node.Each, Lambda> lambdas) {
        this.rules = rules;
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.joins = rules.joins();
        this.shapes = rules.assumptions().shapes();
        this.totals = new TotalRules(rules);
        this.typer = typer;
        this.lambdas = lambdas;
    }

    /** Takes the datum of the loop's list, unless that is yet to be typed. */
    Datum each(Node.Each each, @Nullable Datum typed) {
        Fold fold = each.fold();
        int scale = fold == Fold.REDUCE ? scaleOfTotal(each) : 0;
        boolean comesToWord = switch (fold) {
            case SUM, COUNT, ANY, ALL -> true;
            case MIN, MAX -> TotalRules.isShort(shapes.of(each.site()));
            case REDUCE -> scale >= 0;
            default -> false;
        };
        Elements counted = comesToWord && typed == null ? sequence(each.list()) : null;
        Datum list = counted != null ? new Known(NullValue.NULL) : typed != null ? typed : typer.apply(each.list());
        Datum start = each.start() == null ? null : typer.apply(Objects.requireNonNull(each.start()));
        Datum unrolled = counted == null && list instanceof Known known ? unrolled(each, known.value(), start) : null;
        Plain items = counted == null && unrolled == null ? items(each, list) : null;
        if (comesToWord && (counted != null || items != null)) {
            return toWord(
                    each,
                    () -> loop(counted != null ? counted : of(each, Objects.requireNonNull(items)), each.body(), null),
                    start,
                    scale);
        }
        Datum inline = items == null
                ? unrolled
                : fold == Fold.FIRST || fold == Fold.LAST ? found(each, items) : kept(each, items);
        return inline != null ? inline : data.inLoop(() -> pass(each, list, start));
    }

    /** Returns the scale at which each total of a {@code reduce} has been a word, or -1. */
    private int scaleOfTotal(Node.Each each) {
        Shape shape = Node.all(each.body()).stream()
                .filter(node -> node instanceof Node.Load load && load.input() < 0 && load.slot() == each.totalSlot())
                .map(node -> shapes.of((Node.Load) node))
                .reduce(shapes.of(each.site()), Shape::union);
        return TotalRules.isShort(shape) && !shape.isCostly() ? shape.scale(true) : -1;
    }

    /** Returns the elements of a node that calls {@code sequence} on decimals in words, and otherwise null. */
    private @Nullable Elements sequence(Node node) {
        if (!(node instanceof Node.Apply call
                        && call.site().operation() instanceof Builtin function
                        && function.label().equals("sequence"))
                || shapes.of(call.site()).isEmpty()
                || !call.children().stream().allMatch(LoopRules::isLight)) {
            return null;
        }
        List<Ratio> x = new ArrayList<>();
        for (Node child : call.children()) {
            if (!(data.operand(typer.apply(child)) instanceof Ratio ratio) || ratio.denominator() != null) {
                return null;
            }
            x.add(ratio);
        }
        return new Elements.OfSequence(
                rules, x.get(0), x.get(1), x.size() > 2 ? x.get(2) : ratios.whole(graph.constant(1)));
    }

    /** Such a node is light and has no loop, so it may be typed twice. */
    private static boolean isLight(Node node) {
        return Traits.of(node).weight() < 100
                && Node.all(node).stream().noneMatch(part -> part instanceof Node.Each || part instanceof Node.Call);
    }

    private @Nullable Plain items(Node.Each each, Datum list) {
        return !shapes.ofElements(each).isEmpty()
                        && data.operand(list) instanceof Plain items
                        && items.kind() == BusinessKind.LIST
                ? items
                : null;
    }

    private Elements of(Node.Each each, Plain items) {
        return new Elements.OfList(rules, items, shapes.ofElements(each));
    }

    private InlineLoop loop(Elements elements, Node turn, @Nullable Term kept) {
        return new InlineLoop(rules, elements, Traits.of(turn).weight(), kept);
    }

    /** Writes out the turns over a short constant list, so that what they read of it is constant too. */
    private @Nullable Datum unrolled(Node.Each each, Value constant, @Nullable Datum start) {
        Shape shape = shapes.of(each.site());
        if (!(constant instanceof ListValue list)
                || !(list.items() instanceof List)
                || !TotalRules.isShort(shape)
                || (each.fold() != Fold.SUM && start == null)) {
            return null;
        }
        long weight = list.items().size() * Traits.of(each.body()).weight();
        if (weight > unrollable || !list.items().stream().allMatch(Value.class::isInstance)) {
            return null;
        }
        unrollable -= weight;
        Datum total = start != null ? start : ratios.whole(graph.constant(0));
        for (Object item : list.items()) {
            Datum before = total;
            Datum turn = lambdas.apply(each).apply(() -> new Known((Value) item), () -> before);
            total = start != null ? turn : totals.plus(total, turn, shape);
        }
        return total;
    }

    private Datum toWord(Node.Each each, Supplier<InlineLoop> loops, @Nullable Datum start, int scale) {
        Lambda body = lambdas.apply(each);
        Shape shape = shapes.of(each.site());
        return switch (each.fold()) {
            case SUM -> totals.sum(loops.get(), shape, body::apply);
            case COUNT -> totals.sum(loops.get(), shape, element -> ratios.whole(truth(body.apply(element))));
            case MIN, MAX ->
                totals.extreme(loops.get(), each.fold() == Fold.MIN ? Binary.LESS : Binary.GREATER, shape, body::apply);
            case REDUCE ->
                totals.reduce(
                        loops,
                        Objects.requireNonNull(start),
                        scale,
                        (element, total) -> body.apply(() -> element, () -> total));
            default -> {
                InlineLoop loop = loops.get();
                Term undecided = loop.mayStop();
                UnaryOperator<Term> all = test -> each.fold() == Fold.ALL ? test : not(each, test);
                loop.run((element, item) -> {
                    loop.goOnIf(all.apply(truth(body.apply(element))));
                    return element;
                });
                yield new Truth(all.apply(undecided));
            }
        };
    }

    private Term not(Node.Each each, Term test) {
        return graph.compare(Binary.EQUAL, each.site(), test);
    }

    private Datum found(Node.Each each, Plain items) {
        InlineLoop loop = loop(of(each, items), each.body(), null);
        Term found = loop.variable(graph.nothing(), Range.LONG);
        boolean stops = each.fold() == Fold.FIRST;
        if (stops) {
            loop.mayStop();
        }
        loop.run((element, item) -> {
            Term test = truth(lambdas.apply(each).apply(element));
            loop.update(found, graph.choose(test, () -> item, () -> found));
            if (stops) {
                loop.goOnIf(not(each, test));
            }
            return element;
        });
        return data.ofHost(found, shapes.ofElements(each).union(Shape.of(NullValue.NULL)), items.subject());
    }

    /** Returns the list that a fold makes of what it has {@link Kept}, or null if it is no such fold. */
    private @Nullable Datum kept(Node.Each each, Plain items) {
        String result = switch (each.fold()) {
            case FILTER, DISTINCT -> "items";
            case MAP -> "results";
            case GROUP_BY -> "groups";
            case SORT, SORT_DESCENDING -> "sorted";
            default -> null;
        };
        if (result == null) {
            return null;
        }
        Term kept = graph.perform(KEPT, data.frame(), data.box(items));
        loop(of(each, items), each.body(), kept).run((element, item) -> {
            keep(each.fold(), kept, item, lambdas.apply(each).apply(element));
            return element;
        });
        Term list = result.equals("sorted")
                ? graph.perform(
                        Intrinsic.method(Kept.class, result, Value.class, boolean.class),
                        kept,
                        graph.constant(each.fold() == Fold.SORT ? 0 : 1))
                : graph.perform(Intrinsic.method(Kept.class, result, Value.class), kept);
        return data.ofValue(list, shapes.of(each.site()));
    }

    private void keep(Fold fold, Term kept, Term item, Datum turn) {
        if (fold == Fold.FILTER) {
            new Fork(graph, truth(turn))
                    .in(
                            true,
                            () -> graph.perform(
                                    Intrinsic.method(Kept.class, "item", void.class, Object.class), kept, item));
        } else if (fold == Fold.MAP) {
            graph.perform(Intrinsic.method(Kept.class, "result", void.class, Value.class), kept, data.box(turn));
        } else {
            String method = fold == Fold.DISTINCT ? "distinct" : fold == Fold.GROUP_BY ? "grouped" : "ranked";
            Class<?> type = Value.class;
            Term key;
            if (method.equals("ranked") && turn instanceof Ratio x && x.denominator() == null) {
                type = long.class;
                key = graph.expect(new Term(Opcode.COPY, Type.INTEGER, x.numerator()).within(Range.SYMMETRIC));
            } else if (!method.equals("ranked")
                    && turn instanceof Plain text
                    && text.kind() == BusinessKind.TEXT
                    && !text.nullable()) {
                type = String.class;
                key = text.term();
            } else {
                key = data.box(turn);
            }
            graph.perform(Intrinsic.method(Kept.class, method, void.class, Object.class, type), kept, item, key);
        }
    }

    /**
     * Returns what a pipeline comes to. Where its list can be walked inline, that is one loop which builds no other.
     */
    Datum pipeline(Pipeline pipeline, UnaryOperator<Datum> end) {
        Node.Each first = pipeline.stages().get(0);
        Elements elements = sequence(pipeline.source());
        if (elements == null) {
            Datum list = typer.apply(pipeline.source());
            Plain items = items(first, list);
            if (items == null) {
                for (Node.Each stage : pipeline.stages()) {
                    list = each(stage, list);
                }
                return pipeline.end() instanceof Node.Each ? list : end.apply(list);
            }
            elements = of(first, items);
        }
        return totals.sum(
                loop(elements, pipeline.end(), null),
                shapes.of(pipeline.site()),
                element -> flow(pipeline, 0, element));
    }

    /** Returns what an element adds to the total, from one stage on. */
    private Datum flow(Pipeline pipeline, int index, Datum element) {
        if (index == pipeline.stages().size()) {
            return pipeline.counts() ? ratios.whole(graph.constant(1)) : element;
        }
        Node.Each stage = pipeline.stages().get(index);
        Datum result = lambdas.apply(stage).apply(element);
        return stage.fold() == Fold.MAP || stage.fold() == Fold.SUM
                ? flow(pipeline, index + 1, result)
                : joins.choose(
                        truth(result), () -> flow(pipeline, index + 1, element), () -> ratios.whole(graph.constant(0)));
    }

    private Datum pass(Node.Each each, Datum list, @Nullable Datum start) {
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
            return joins.reach(() -> lambdas.apply(each)
                            .apply(
                                    () -> data.ofValue(element, shapes.ofElements(each)),
                                    () -> new Boxed(total, Shape.EMPTY)))
                    .map(result -> graph.perform(
                            Intrinsic.method(Pass.class, "add", void.class, Value.class), pass, data.box(result)));
        });
        return data.ofValue(
                graph.perform(Intrinsic.method(Pass.class, "finish", Value.class), pass), shapes.of(each.site()));
    }

    /** Gives up on what is not a boolean, which is an error. */
    private Term truth(Datum datum) {
        return data.operand(datum) instanceof Truth truth
                ? truth.term()
                : graph.perform(Intrinsic.of(Expect.class, "truth", boolean.class, Value.class), data.box(datum));
    }
}
