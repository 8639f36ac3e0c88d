package dev.entier.typing.business;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Words;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.LongValue;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.word.IntegerRules;
import dev.entier.typing.word.WideRules;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Exact arithmetic as arithmetic on integer terms, with their ranges, traps and two words. Nothing is reduced. A method
 * returns null where a power of ten would not fit a word.
 */
final class Ratios {
    private static final Intrinsic TO_DOUBLE =
            Intrinsic.of(Decimals.class, "toDouble", double.class, long.class, long.class);
    private static final Intrinsic SIGN = Intrinsic.of(Long.class, "signum", int.class, long.class);
    private static final Intrinsic SIZE = Intrinsic.onWords(Decimals.class, "size", 1);
    private static final Intrinsic MAX = Intrinsic.onWords(Math.class, "max", 2);
    private static final Intrinsic ABS = Intrinsic.onWords(Math.class, "abs", 1);

    /** The largest exponent for which a power becomes products. */
    private static final int UNROLLED = 16;

    private final Graph graph;
    private final IntegerRules integers;
    private final Site site;

    Ratios(Graph graph, Place place) {
        this.graph = graph;
        this.integers = new IntegerRules(graph);
        this.site = new Site(Binary.ADD, place);
    }

    Ratio whole(Term integer) {
        return new Ratio(integer, null, 0, graph.constant(0));
    }

    /** Applies one of Tcl's operators to integers. */
    Term integer(Binary operator, Term a, Term b) {
        Term result = integers.as(operator, site, a, b);
        if (result.spills()) {
            graph.guard(graph.constant(0));
            return graph.constant(1);
        }
        return result;
    }

    Term times(Term a, @Nullable Term b) {
        if (b == null || LongValue.ONE.equals(b.constant())) {
            return a;
        }
        return LongValue.ONE.equals(a.constant()) ? b : integer(Binary.MULTIPLY, a, b);
    }

    private @Nullable Term product(@Nullable Term a, @Nullable Term b) {
        return a == null ? b : times(a, b);
    }

    /** Returns the numerator of a number at a scale that is no less than its own. */
    Term at(Ratio x, int scale) {
        return times(x.numerator(), graph.constant(Tens.word(scale - x.scale())));
    }

    Term mostOf(Term a, Term b) {
        if (graph.range(a).high().compareTo(graph.range(b).low()) <= 0 || a == b) {
            return b;
        }
        return graph.range(b).high().compareTo(graph.range(a).low()) <= 0
                ? a
                : integers.add(new Term(Opcode.INTRINSIC, Type.INTEGER, a, b).detail(MAX), Range::max);
    }

    /** Adds or subtracts. */
    Ratio sum(Binary operator, Ratio a, Ratio b) {
        int scale = Math.max(a.scale(), b.scale());
        boolean same = a.denominator() == b.denominator();
        Term x = times(at(a, scale), same ? null : b.denominator());
        Term y = times(at(b, scale), same ? null : a.denominator());
        Term denominator = same ? a.denominator() : product(a.denominator(), b.denominator());
        return new Ratio(integer(operator, x, y), denominator, scale, mostOf(a.places(), b.places()));
    }

    @Nullable
    Ratio multiply(Ratio a, Ratio b) {
        Term places = placesOfProduct(a.places(), b.places());
        if (a.scale() + b.scale() > Tens.MOST || places == null) {
            return null;
        }
        return new Ratio(
                times(a.numerator(), b.numerator()),
                product(a.denominator(), b.denominator()),
                a.scale() + b.scale(),
                places);
    }

    /** Returns null if so many places might pass a limit. */
    @Nullable
    Term placesOfProduct(Term a, Term b) {
        Term places = integer(Binary.ADD, a, b);
        return graph.range(places)
                        .isWithin(Range.of(
                                0, Math.min(graph.context().limits().maxIntegerBits() * 3L / 10, Short.MAX_VALUE)))
                ? places
                : null;
    }

    Term placesOfQuotient(Term a, Term b) {
        return mostOf(integer(Binary.SUBTRACT, a, b), graph.constant(0));
    }

    /** A constant divisor whose reciprocal ends, as that of 100 or 8 does, leaves a decimal. */
    Ratio divide(Ratio a, Ratio b) {
        Term places = placesOfQuotient(a.places(), b.places());
        int scale = Math.max(0, a.scale() - b.scale());
        Term top = times(at(a, Math.max(a.scale(), b.scale())), b.denominator());
        Term divisor = b.numerator();
        long known = divisor.constant() instanceof LongValue constant ? constant.value() : 0;
        int shift = known > 0 ? Exact.digitsToEnd(known) : -1;
        if (shift >= 0 && scale + shift <= Tens.MOST) {
            return new Ratio(
                    times(top, graph.constant(Tens.word(shift) / known)), a.denominator(), scale + shift, places);
        }
        Term size = divisor;
        if (graph.range(divisor).low().signum() <= 0) {
            size = graph.expect(Graph.calling(SIZE, divisor)
                    .within(Range.of(1, Long.MAX_VALUE)
                            .intersect(graph.word(divisor).abs().max(Range.of(1, 1)))));
            top = graph.range(divisor).isNatural() ? top : times(top, sign(b));
        }
        return new Ratio(top, times(size, a.denominator()), scale, places);
    }

    Ratio modulo(Ratio a, Ratio b) {
        int scale = Math.max(a.scale(), b.scale());
        Term x = times(at(a, scale), b.denominator());
        Term y = times(at(b, scale), a.denominator());
        return new Ratio(
                integer(Binary.MODULO, x, y),
                product(a.denominator(), b.denominator()),
                scale,
                mostOf(a.places(), b.places()));
    }

    @Nullable
    Ratio power(Ratio base, long exponent) {
        if (exponent < -UNROLLED || exponent > UNROLLED) {
            return null;
        }
        if (exponent < 0) {
            Ratio inverse = power(base, -exponent);
            return inverse == null ? null : divide(whole(graph.constant(1)), inverse);
        }
        if (exponent <= 1) {
            return exponent == 0 ? whole(graph.constant(1)) : base;
        }
        Ratio half = power(base, exponent / 2);
        Ratio square = half == null ? null : multiply(half, half);
        return square == null || exponent % 2 == 0 ? square : multiply(square, base);
    }

    Ratio negate(Ratio x) {
        return new Ratio(
                integer(Binary.SUBTRACT, graph.constant(0), x.numerator()), x.denominator(), x.scale(), x.places());
    }

    Ratio abs(Ratio x) {
        Term n = x.numerator();
        Term size = graph.addInteger(
                Graph.calling(ABS, n), graph.range(n).abs(), graph.word(n).abs());
        return new Ratio(size, x.denominator(), x.scale(), x.places());
    }

    Term sign(Ratio x) {
        return graph.add(Graph.calling(SIGN, x.numerator()).within(Range.of(-1, 1)));
    }

    /** Converts an exact number or a double to the nearest double. */
    Term real(Datum number) {
        if (!(number instanceof Ratio x)) {
            return ((Datum.Real) number).term();
        }
        Term bottom = times(graph.constant(Tens.word(x.scale())), x.denominator());
        return graph.add(
                Graph.calling(TO_DOUBLE, x.numerator(), bottom).checked(true).pin());
    }

    /** Compares by cross products. */
    Term compare(Binary relation, Ratio a, Ratio b) {
        int scale = Math.max(a.scale(), b.scale());
        return new WideRules(graph)
                .compare(relation, site, times(at(a, scale), b.denominator()), times(at(b, scale), a.denominator()));
    }

    /** Rounds with one division. {@code UNNECESSARY} gives up on a remainder. */
    @Nullable
    Ratio round(Ratio x, long places, RoundingMode mode) {
        if (places > Tens.MOST || places < x.scale() - Tens.MOST) {
            return null;
        }
        int wanted = (int) places;
        if (x.denominator() == null && x.scale() <= wanted) {
            return new Ratio(x.numerator(), null, x.scale(), graph.constant(wanted));
        }
        Term top = at(x, Math.max(x.scale(), wanted));
        Term bottom = times(graph.constant(Tens.word(Math.max(0, x.scale() - wanted))), x.denominator());
        Term digits = times(quotient(top, bottom, mode), graph.constant(Tens.word(Math.max(0, -wanted))));
        return new Ratio(digits, null, Math.max(0, wanted), graph.constant(Math.max(0, wanted)));
    }

    /** Returns the integer that a number is, times {@code 10^scale}, and gives up if it is none. */
    Term exactlyAt(Ratio x, int scale) {
        return at(Objects.requireNonNull(round(x, scale, RoundingMode.UNNECESSARY)), scale);
    }

    private Term quotient(Term top, Term bottom, RoundingMode mode) {
        Term floor = integer(Binary.DIVIDE, top, bottom);
        Term low = top.opcode() == Opcode.NARROW ? top.input(1) : top;
        Term rest = wrapping(Opcode.SUBTRACT, low, wrapping(Opcode.MULTIPLY, floor, bottom));
        String step = switch (mode) {
            case HALF_UP -> "halfUp";
            case HALF_DOWN -> "halfDown";
            case HALF_EVEN -> "halfEven";
            case CEILING -> "ceiling";
            case UP -> "up";
            case DOWN -> "down";
            case FLOOR -> null;
            case UNNECESSARY -> {
                graph.guard(graph.compare(Binary.EQUAL, site, rest));
                yield null;
            }
        };
        if (step == null) {
            return floor;
        }
        Term up = Graph.calling(Intrinsic.onWords(Decimals.class, step, 3), floor, rest, bottom)
                .within(Range.BOOLEAN);
        return integer(Binary.ADD, floor, graph.add(up));
    }

    private Term wrapping(Opcode opcode, Term a, Term b) {
        return graph.add(new Term(opcode, Type.INTEGER, a, b).within(Range.LONG).wrapping(true));
    }

    /** Returns values times {@code 10^scale}, or null unless each is a decimal that is then a whole word. */
    static long @Nullable [] wordsAt(List<Value> values, int scale) {
        long[] words = new long[values.size()];
        for (int i = 0; i < words.length; i++) {
            long unscaled = Exact.unscaled(values.get(i));
            words[i] = unscaled == Words.FAILED ? unscaled : Tens.raise(unscaled, scale - Exact.scale(values.get(i)));
            if (words[i] == Words.FAILED) {
                return null;
            }
        }
        return scale > Tens.MOST ? null : words;
    }

    /** Returns the {@code int} that a number is, and gives up if it is none. */
    Term toInt(Ratio x) {
        Term whole = exactlyAt(x, 0);
        return graph.word(whole).isWithin(Range.INT)
                ? whole
                : graph.expect(Graph.calling(Intrinsic.onWords(Words.class, "toInt", 1), whole)
                        .within(Range.INT));
    }
}
