package dev.entier.typing.business;

import dev.entier.ir.Cycle;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.profile.Shape;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the turns of an inline loop get their elements. */
sealed interface Elements {
    /** Returns 1 while there are more. */
    Term hasNext(Cycle loop);

    /** Returns the next as its list would hold it. */
    Term nextItem(Cycle loop);

    /** Returns the datum of what {@link #nextItem} gave. */
    Datum element(Term item);

    /** The items of a list, from its iterator. */
    record OfList(Rules rules, Plain list, Shape shape, Term iterator) implements Elements {
        OfList(Rules rules, Plain list, Shape shape) {
            this(
                    rules,
                    list,
                    shape,
                    rules.graph().perform(Intrinsic.method(Collection.class, "iterator", Iterator.class), list.term()));
        }

        @Override
        public Term hasNext(Cycle loop) {
            return rules.graph().perform(Intrinsic.method(Iterator.class, "hasNext", boolean.class), iterator);
        }

        @Override
        public Term nextItem(Cycle loop) {
            return rules.graph().perform(Intrinsic.method(Iterator.class, "next", Object.class), iterator);
        }

        @Override
        public Datum element(Term item) {
            return rules.data().ofHost(item, shape, list.subject());
        }
    }

    /** The numbers of a {@code sequence}, which are counted off. An item is an index. */
    final class OfSequence implements Elements {
        private final Ratios ratios;
        private final Graph graph;
        private final Ratio first;
        private final Ratio step;
        private final Term last;
        private @Nullable Term index;

        /** Takes decimals, and gives up unless the list would be within the limits. */
        OfSequence(Rules rules, Ratio first, Ratio end, Ratio step) {
            this.ratios = rules.ratios();
            this.graph = rules.graph();
            this.first = first;
            this.step = step;
            Ratio strides = Objects.requireNonNull(
                    ratios.round(ratios.divide(ratios.sum(Binary.SUBTRACT, end, first), step), 0, RoundingMode.FLOOR));
            this.last = ratios.toInt(strides);
            graph.guard(ratios.compare(
                    Binary.LESS,
                    ratios.whole(last),
                    ratios.whole(graph.constant(graph.context().limits().maxLength()))));
        }

        private Term index(Cycle loop) {
            if (index == null) {
                index = loop.variable(graph.constant(0), Range.of(0, 1L << 31));
            }
            return index;
        }

        @Override
        public Term hasNext(Cycle loop) {
            return ratios.compare(Binary.LESS_OR_EQUAL, ratios.whole(index(loop)), ratios.whole(last));
        }

        @Override
        public Term nextItem(Cycle loop) {
            loop.update(index(loop), ratios.integer(Binary.ADD, index(loop), graph.constant(1)));
            return index(loop);
        }

        @Override
        public Datum element(Term item) {
            return ratios.sum(
                    Binary.ADD,
                    first,
                    new Ratio(ratios.times(item, step.numerator()), null, step.scale(), step.places()));
        }
    }
}
