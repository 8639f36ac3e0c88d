package dev.entier.typing.business;

import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.kernel.Wides;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Exact;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Ratio;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic on {@link Wide} digits. A method returns null where there is no fast path. */
final class BroadRules {
    private static final Intrinsic OF_WORD = Intrinsic.of(Wide.class, "of", Wide.class, long.class);
    private static final Intrinsic DIVIDE =
            Intrinsic.of(Wides.class, "divide", Wide.class, Wide.class, Wide.class, int.class, RoundingMode.class);

    private final Graph graph;
    private final Ratios ratios;

    BroadRules(Graph graph, Ratios ratios) {
        this.graph = graph;
        this.ratios = ratios;
    }

    /** Returns an exact number in words, or one that is written out, as a broad one. Null for any other datum. */
    @Nullable
    Broad of(Datum datum) {
        if (datum instanceof Ratio x) {
            Term top = x.numerator();
            Term digits = top.opcode() == Opcode.NARROW
                    ? graph.invoke(
                            Intrinsic.of(Wide.class, "of", Wide.class, long.class, long.class),
                            top.input(0),
                            top.input(1))
                    : graph.invoke(OF_WORD, top);
            return new Broad(
                    digits,
                    x.denominator() == null ? null : graph.invoke(OF_WORD, x.denominator()),
                    x.scale(),
                    x.places());
        } else if (datum instanceof Known known && BusinessKind.of(known.value()) == BusinessKind.NUMBER) {
            int scale = Exact.fraction(known.value()).scale();
            Wide digits = Wides.unscaled(known.value(), scale);
            return digits == null
                    ? null
                    : new Broad(graph.object(digits), null, scale, graph.constant(Exact.places(known.value())));
        }
        return datum instanceof Broad broad ? broad : null;
    }

    private Term with(Term a, String method, Term b) {
        return graph.present(graph.invoke(Intrinsic.method(Wide.class, method, Wide.class, Wide.class), a, b));
    }

    private Term times(Term a, @Nullable Term b) {
        return b == null ? a : with(a, "times", b);
    }

    /** Returns the digits of a number at a scale that is no less than its own. */
    Term at(Broad x, int scale) {
        return scale == x.scale()
                ? x.digits()
                : graph.present(graph.invoke(
                        Intrinsic.method(Wide.class, "raise", Wide.class, int.class),
                        x.digits(),
                        graph.constant(scale - x.scale())));
    }

    @Nullable
    Broad change(String method, Broad x) {
        return x.divisor() != null && method.equals("abs")
                ? null
                : new Broad(
                        graph.invoke(Intrinsic.method(Wide.class, method, Wide.class), x.digits()),
                        x.divisor(),
                        x.scale(),
                        x.places());
    }

    @Nullable
    Broad apply(Arithmetic operator, Broad a, Broad b) {
        int scale = Math.max(a.scale(), b.scale());
        return switch (operator) {
            case ADD ->
                new Broad(
                        with(times(at(a, scale), b.divisor()), "plus", times(at(b, scale), a.divisor())),
                        a.divisor() == null ? b.divisor() : times(a.divisor(), b.divisor()),
                        scale,
                        ratios.mostOf(a.places(), b.places()));
            case SUBTRACT -> apply(Arithmetic.ADD, a, Objects.requireNonNull(change("negate", b)));
            case MULTIPLY -> {
                Term places = ratios.placesOfProduct(a.places(), b.places());
                yield places == null || a.scale() + b.scale() > Wides.MOST_PLACES
                        ? null
                        : new Broad(
                                times(a.digits(), b.digits()),
                                a.divisor() == null ? b.divisor() : times(a.divisor(), b.divisor()),
                                a.scale() + b.scale(),
                                places);
            }
            case DIVIDE -> {
                graph.guard(ratios.compare(
                        Binary.NOT_EQUAL, ratios.whole(sign(b.digits())), ratios.whole(graph.constant(0))));
                yield new Broad(
                        times(at(a, scale), b.divisor()),
                        times(b.digits(), a.divisor()),
                        scale - b.scale(),
                        ratios.placesOfQuotient(a.places(), b.places()));
            }
            case POWER, MODULO, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR -> null;
        };
    }

    private Term sign(Term wide) {
        return graph.add(Graph.calling(Intrinsic.method(Wide.class, "signum", long.class), wide)
                .within(Range.of(-1, 1)));
    }

    /** Returns a word with the sign of the difference of two decimals. */
    @Nullable
    Term order(Broad a, Broad b) {
        int scale = Math.max(a.scale(), b.scale());
        return a.divisor() != null || b.divisor() != null
                ? null
                : graph.invoke(
                        Intrinsic.method(Wide.class, "compare", long.class, Wide.class), at(a, scale), at(b, scale));
    }

    @Nullable
    Broad round(Broad x, long places, RoundingMode mode) {
        if (places < 0 || places > Wides.MOST_PLACES) {
            return null;
        }
        int wanted = (int) places;
        if (x.divisor() == null && x.scale() <= wanted) {
            return new Broad(x.digits(), null, x.scale(), graph.constant(wanted));
        }
        Term dropped = graph.constant(Math.max(0, x.scale() - wanted));
        Term digits = x.divisor() != null
                ? graph.invoke(DIVIDE, at(x, Math.max(x.scale(), wanted)), x.divisor(), dropped, graph.object(mode))
                : graph.invoke(
                        Intrinsic.method(Wide.class, "divide", Wide.class, long.class, int.class, RoundingMode.class),
                        x.digits(),
                        graph.constant(1),
                        dropped,
                        graph.object(mode));
        return new Broad(graph.present(digits), null, wanted, graph.constant(wanted));
    }

    /** Returns a decimal in a word if all that were seen in its place have fitted one, and otherwise as it is. */
    Datum narrowed(Broad x, Shape shape) {
        if (x.divisor() != null
                || x.scale() > Tens.MOST
                || !shape.hasWords()
                || shape.hasLarge()
                || shape.scale(true) != x.scale()) {
            return x;
        }
        return new Ratio(
                graph.expect(Graph.calling(Intrinsic.method(Wide.class, "toWord", long.class), x.digits())
                        .within(Range.SYMMETRIC)),
                null,
                x.scale(),
                x.places());
    }

    /** Reads one of the host's numbers, or a value, at a scale. */
    Broad read(Term number, int scale) {
        Term digits = graph.present(graph.invoke(
                Intrinsic.of(Wides.class, "unscaled", Wide.class, Object.class, int.class),
                number,
                graph.constant(scale)));
        return new Broad(
                digits,
                null,
                scale,
                graph.add(Graph.calling(Intrinsic.of(Wides.class, "places", int.class, Object.class), number)
                        .within(Range.of(0, Wides.MOST_PLACES))));
    }

    Term box(Broad x) {
        return x.divisor() == null
                ? graph.invoke(
                        Intrinsic.of(Wides.class, "box", Value.class, Wide.class, int.class, int.class),
                        x.digits(),
                        graph.constant(x.scale()),
                        x.places())
                : graph.invoke(
                        Intrinsic.of(Wides.class, "box", Value.class, Wide.class, Wide.class, int.class, int.class),
                        x.digits(),
                        x.divisor(),
                        graph.constant(x.scale()),
                        x.places());
    }
}
