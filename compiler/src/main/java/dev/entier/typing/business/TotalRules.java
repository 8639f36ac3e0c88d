package dev.entier.typing.business;

import dev.entier.ir.Fork;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.LongValue;
import dev.entier.typing.business.Datum.Boxed;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Ratio;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The folds that come to one number, which stays in words from turn to turn. */
final class TotalRules {
    private static final Intrinsic ADD =
            Intrinsic.of(Fold.class, "plus", Value.class, Context.class, Value.class, Value.class);
    private static final Range PLACES = Range.of(0, JavaNumbers.MOST_PLACES);

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final BroadRules broads;
    private final boolean isBroad;

    TotalRules(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.broads = rules.broads();
        this.isBroad = rules.assumptions().isBroad();
    }

    /** Tells whether all values were decimals in one word. */
    static boolean isShort(Shape shape) {
        return shape.kind() == BusinessKind.NUMBER
                && !shape.isBoxed()
                && !shape.mayBeNull()
                && shape.hasWords()
                && !shape.hasLarge()
                && !shape.hasManyPlaces();
    }

    /** Returns the total of a loop that adds a term in each turn. */
    Datum sum(InlineLoop loop, Shape shape, UnaryOperator<Datum> term) {
        Datum total = loop.run((element, item) -> add(loop, data.operand(term.apply(element)), shape));
        return total instanceof Boxed boxed ? data.ofValue(boxed.term(), boxed.shape()) : total;
    }

    /** Adds to a total, and returns that. Fractions add in words only over one constant denominator. */
    private Datum add(InlineLoop loop, Datum term, Shape shape) {
        Broad broad = term instanceof Broad || (isBroad && shape.isBroad()) ? broads.of(term) : null;
        if (broad != null && broad.divisor() == null) {
            Broad total = new Broad(
                    loop.variable(graph.object(Wide.of(0)), Range.LONG),
                    null,
                    broad.scale(),
                    places(loop, broad.places()));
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
        Term places = places(loop, x.places());
        loop.update(total, ratios.integer(Binary.ADD, total, x.numerator()));
        loop.update(places, ratios.mostOf(places, x.places()));
        return new Ratio(total, x.denominator(), x.scale(), places);
    }

    private Term places(InlineLoop loop, Term ofTerms) {
        return loop.variable(graph.constant(0), graph.range(ofTerms).union(Range.of(0, 0)));
    }

    /** Adds a term of a sum that is written out turn by turn, and whose totals have been short decimals. */
    Datum plus(Datum total, Datum term, Shape shape) {
        return total instanceof Ratio a && data.operand(term) instanceof Ratio b
                ? ratios.sum(Binary.ADD, a, b)
                : data.ofValue(graph.perform(ADD, data.frame(), data.box(total), data.box(term)), shape);
    }

    /** Returns the least or the greatest of terms that have been short decimals. An empty list gives up. */
    Datum extreme(InlineLoop loop, Binary beats, Shape shape, UnaryOperator<Datum> term) {
        Term empty = loop.variable(graph.constant(1), Range.BOOLEAN);
        Datum best = loop.run((element, item) -> {
            Datum given = data.operand(term.apply(element));
            Ratio x =
                    decimal(given, given instanceof Ratio r && r.denominator() == null ? r.scale() : shape.scale(true));
            Ratio kept = new Ratio(
                    loop.variable(graph.constant(0), Range.LONG),
                    null,
                    x.scale(),
                    loop.variable(graph.constant(0), PLACES));
            Term taken = ratios.integer(Binary.BIT_OR, empty, ratios.compare(beats, x, kept));
            Fork fork = new Fork(graph, taken);
            loop.update(kept.numerator(), fork.join(x.numerator(), kept.numerator()));
            loop.update(kept.places(), fork.join(x.places(), kept.places()));
            loop.update(empty, graph.constant(0));
            return kept;
        });
        graph.guard(ratios.compare(Binary.EQUAL, ratios.whole(empty), ratios.whole(graph.constant(0))));
        return best;
    }

    /** Returns what a loop makes of a total that has been a short decimal in every turn. */
    Datum reduce(Supplier<InlineLoop> start, Datum given, int scale, BinaryOperator<Datum> turn) {
        Ratio first = decimal(given, scale);
        InlineLoop loop = start.get();
        Ratio total = new Ratio(
                loop.variable(first.numerator(), Range.LONG), null, scale, loop.variable(first.places(), PLACES));
        return loop.run((element, item) -> {
            Ratio next = decimal(turn.apply(element, total), scale);
            loop.update(total.numerator(), next.numerator());
            loop.update(total.places(), next.places());
            return total;
        });
    }

    /** Returns a datum as one word at a scale, and gives up if it is none. */
    private Ratio decimal(Datum datum, int scale) {
        Ratio x = data.operand(datum) instanceof Ratio ratio
                ? ratio
                : (Ratio) data.ofValue(data.box(datum), Shape.ofScale(scale));
        if (!graph.range(x.places()).isWithin(PLACES)) {
            graph.guard(ratios.compare(
                    Binary.LESS_OR_EQUAL,
                    ratios.whole(x.places()),
                    ratios.whole(graph.constant(JavaNumbers.MOST_PLACES))));
        }
        return new Ratio(ratios.exactlyAt(x, scale), null, scale, x.places());
    }
}
