package dev.entier.typing.business;

import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.kernel.Estimate;
import dev.entier.runtime.Limits;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Estimated;
import dev.entier.typing.business.Datum.Ratio;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Powers and annuities that are only rounded or compared, as estimates. Code gives up where one cannot decide. */
final class EstimateRules {
    /** Bounds the parts of a number in words, and its places in bits. */
    private static final int RATIO_BITS = 512;

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final boolean allowed;

    EstimateRules(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.allowed = rules.assumptions().mayEstimate();
    }

    private Estimated of(Datum datum) {
        if (datum instanceof Ratio x && graph.range(x.places()).isWithin(Range.of(0, RATIO_BITS / 4))) {
            Intrinsic of = Intrinsic.of(Estimate.class, "of", Estimate.class, long.class, long.class, int.class);
            return new Estimated(
                    graph.invoke(
                            of,
                            x.numerator(),
                            x.denominator() == null ? graph.constant(1) : x.denominator(),
                            graph.constant(x.scale())),
                    RATIO_BITS);
        } else if (datum instanceof Broad x
                && x.divisor() == null
                && graph.range(x.places()).isWithin(Range.of(0, RATIO_BITS / 4))) {
            return new Estimated(
                    graph.invoke(
                            Intrinsic.of(Estimate.class, "of", Estimate.class, Wide.class, int.class),
                            x.digits(),
                            graph.constant(x.scale())),
                    RATIO_BITS);
        } else if (datum instanceof Estimated estimated) {
            return estimated;
        }
        throw new NeedsExact();
    }

    /** The exact number must be too small to meet a limit, or the interpreter would not answer. */
    private Estimated made(Term estimate, long bits) {
        Limits limits = graph.context().limits();
        if (bits > limits.maxIntegerBits() || bits > limits.maxMemory() / 2) {
            throw new NeedsExact();
        }
        return new Estimated(estimate, bits);
    }

    private Estimated combine(String method, Datum first, Datum second) {
        Estimated a = of(first);
        Estimated b = of(second);
        return made(
                graph.invoke(
                        Intrinsic.method(Estimate.class, method, Estimate.class, Estimate.class),
                        a.estimate(),
                        b.estimate()),
                a.bits() + b.bits());
    }

    Estimated change(String method, Datum x) {
        return new Estimated(
                graph.invoke(Intrinsic.method(Estimate.class, method, Estimate.class), of(x).estimate()), of(x).bits());
    }

    /** An estimate that nothing reads must still give up where the exact number fails. */
    private Estimated checked(Estimated x) {
        graph.guard(graph.invoke(Intrinsic.method(Estimate.class, "isBounded", boolean.class), x.estimate()));
        return x;
    }

    Estimated apply(Arithmetic operator, Datum a, Datum b) {
        return switch (operator) {
            case ADD -> combine("plus", a, b);
            case SUBTRACT -> combine("plus", a, change("negate", b));
            case MULTIPLY -> combine("times", a, b);
            case DIVIDE -> checked(combine("over", a, b));
            case POWER, MODULO, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR -> throw new NeedsExact();
        };
    }

    /** Returns null unless estimates are allowed, and both operands are unboxed. */
    @Nullable
    Estimated power(Datum base, Datum exponent) {
        if (!allowed || !(base instanceof Ratio || base instanceof Broad) || !(exponent instanceof Ratio count)) {
            return null;
        }
        Term power = graph.invoke(
                Intrinsic.method(Estimate.class, "power", Estimate.class, long.class),
                of(base).estimate(),
                ratios.exactlyAt(count, 0));
        return checked(made(power, (long) RATIO_BITS * Estimate.MOST_EXPONENT));
    }

    /** Restates the equation of {@code AnnuityFunctions}. Returns null for any other function. */
    @Nullable
    Datum annuity(String function, List<Datum> given) {
        boolean inPeriod = function.equals("ipmt") || function.equals("ppmt");
        if (!allowed || !(inPeriod || Set.of("pmt", "fv", "pv").contains(function))) {
            return null;
        }
        List<Datum> x = new ArrayList<>(given.stream().map(data::operand).toList());
        while (x.size() < (inPeriod ? 6 : 5)) {
            x.add(whole(0));
        }
        Datum period = inPeriod ? x.remove(1) : whole(1);
        if (!(period instanceof Ratio per) || !x.stream().allMatch(Ratio.class::isInstance)) {
            return null;
        }
        Ratio rate = (Ratio) x.get(0);
        Ratio type = (Ratio) x.get(4);
        graph.guard(ratios.compare(
                Binary.EQUAL,
                Objects.requireNonNull(ratios.multiply(
                        ratios.whole(ratios.exactlyAt(type, 0)), ratios.whole(ratios.exactlyAt(type, 0)))),
                type));
        Estimated timing = apply(Arithmetic.ADD, whole(1), apply(Arithmetic.MULTIPLY, rate, type));
        Estimated growth = growth(rate, x.get(1));
        Estimated annuity = annuity(growth, timing, rate);
        Estimated result = change(
                "negate",
                switch (function) {
                    case "fv" -> future(x.get(3), growth, x.get(2), annuity);
                    case "pv" -> apply(Arithmetic.DIVIDE, future(x.get(3), whole(1), x.get(2), annuity), growth);
                    default -> apply(Arithmetic.DIVIDE, future(x.get(2), growth, x.get(3), whole(1)), annuity);
                });
        if (!inPeriod) {
            return result;
        }
        Ratio before = ratios.sum(Binary.SUBTRACT, per, whole(1));
        graph.guard(ratios.compare(Binary.GREATER_OR_EQUAL, before, type));
        graph.guard(ratios.compare(Binary.LESS, before, (Ratio) x.get(1)));
        Estimated grown = growth(rate, before);
        Estimated interest = apply(
                Arithmetic.DIVIDE,
                apply(Arithmetic.MULTIPLY, future(x.get(2), grown, result, annuity(grown, timing, rate)), rate),
                timing);
        return function.equals("ipmt") ? change("negate", interest) : apply(Arithmetic.ADD, result, interest);
    }

    private Ratio whole(long constant) {
        return ratios.whole(graph.constant(constant));
    }

    private Estimated growth(Ratio rate, Datum periods) {
        return Objects.requireNonNull(power(ratios.sum(Binary.ADD, whole(1), rate), periods));
    }

    private Estimated annuity(Estimated growth, Estimated timing, Ratio rate) {
        return apply(
                Arithmetic.MULTIPLY,
                apply(Arithmetic.SUBTRACT, growth, whole(1)),
                apply(Arithmetic.DIVIDE, timing, rate));
    }

    private Estimated future(Datum a, Datum timesA, Datum b, Datum timesB) {
        return apply(Arithmetic.ADD, apply(Arithmetic.MULTIPLY, a, timesA), apply(Arithmetic.MULTIPLY, b, timesB));
    }

    /** Returns a number in words that rounds to so many places as the estimated one does. */
    Ratio standIn(Estimated x, long places) {
        if (places < 0 || places > Tens.MOST) {
            throw new NeedsExact();
        }
        Term quarters = graph.expect(Graph.calling(
                        Intrinsic.method(Estimate.class, "quarters", long.class, int.class),
                        x.estimate(),
                        graph.constant(places))
                .within(Range.signed(52)));
        return new Ratio(quarters, graph.constant(4), (int) places, graph.constant(0));
    }

    /** Returns the sign of a difference, which is never 0. */
    Term order(Datum a, Datum b) {
        return graph.expect(Graph.calling(
                        Intrinsic.method(Estimate.class, "sign", long.class),
                        apply(Arithmetic.SUBTRACT, a, b).estimate())
                .within(Range.of(-1, 1)));
    }
}
