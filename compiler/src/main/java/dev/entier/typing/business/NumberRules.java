package dev.entier.typing.business;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Words;
import dev.entier.profile.Shape;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.LongValue;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Estimated;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Real;
import dev.entier.typing.business.Datum.Truth;
import dev.entier.typing.word.DoubleRules;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fast paths of operators and functions on numbers. A method returns null where there is none. */
public final class NumberRules {

    private static final Intrinsic STAND_IN =
            Intrinsic.of(Decimals.class, "standIn", long.class, double.class, int.class);

    private static final Set<String> OF_NUMBERS =
            Set.of("round", "floor", "ceil", "trunc", "roundTo", "abs", "sign", "pow", "div", "xor", "number");

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final Joins joins;
    private final DoubleRules doubles;
    private final BroadRules broads;
    private final EstimateRules estimates;
    private final Assumptions assumptions;

    NumberRules(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.joins = rules.joins();
        this.doubles = new DoubleRules(graph);
        this.broads = rules.broads();
        this.estimates = new EstimateRules(rules);
        this.assumptions = rules.assumptions();
    }

    @Nullable
    Datum apply(Arithmetic operator, Site site, Datum left, Datum right) {
        Datum first = data.operand(left);
        Datum second = data.operand(right);
        Shape shape = assumptions.shapes().of(site);
        if (first instanceof Estimated || second instanceof Estimated) {
            return estimates.apply(operator, first, second);
        }
        boolean broad = first instanceof Broad
                || second instanceof Broad
                || (assumptions.isBroad() && shape.isBroad() && operator != Arithmetic.POWER);
        Datum inWords = broad || shape.hasHuge() ? null : inWords(operator, site, first, right, second);
        if (inWords != null || operator == Arithmetic.POWER) {
            return inWords != null || !shape.hasLarge() || shape.kind() != BusinessKind.NUMBER
                    ? inWords
                    : estimates.power(first, second);
        }
        Broad a = assumptions.isBroad() && (broad || !shape.hasHuge()) ? broads.of(first) : null;
        Broad b = broads.of(second);
        return a == null
                        || b == null
                        || (shape.hasHuge()
                                && !shape.isBroad()
                                && operator != Arithmetic.DIVIDE
                                && a.divisor() == null
                                && b.divisor() == null)
                ? null
                : broads.apply(operator, a, b);
    }

    private @Nullable Datum inWords(Arithmetic operator, Site site, Datum first, Datum right, Datum second) {
        if (!(first instanceof Ratio a) || !(second instanceof Ratio b)) {
            return isNumber(first) && isNumber(second) ? onDoubles(operator, site, first, second) : null;
        }
        return switch (operator) {
            case ADD -> ratios.sum(Binary.ADD, a, b);
            case SUBTRACT -> ratios.sum(Binary.SUBTRACT, a, b);
            case MULTIPLY -> ratios.multiply(a, b);
            case DIVIDE -> ratios.divide(a, b);
            case MODULO -> ratios.modulo(a, b);
            case POWER -> power(site, a, right, b);
            case SHIFT_LEFT -> onWholes(Binary.SHIFT_LEFT, a, b);
            case SHIFT_RIGHT -> onWholes(Binary.SHIFT_RIGHT, a, b);
            case BIT_AND -> onWholes(Binary.BIT_AND, a, b);
            case BIT_OR -> onWholes(Binary.BIT_OR, a, b);
        };
    }

    private @Nullable Datum power(Site site, Ratio base, Datum given, Ratio exponent) {
        if (!(given instanceof Known known)) {
            Shape shape = assumptions.shapes().of(site);
            boolean whole = base.scale() == 0
                    && base.denominator() == null
                    && LongValue.ZERO.equals(base.places().constant())
                    && shape.hasWords()
                    && shape.scale(true) == 0
                    && !shape.hasLarge()
                    && shape.kind() == BusinessKind.NUMBER;
            return whole
                    ? ratios.whole(graph.expect(Graph.calling(
                                    Intrinsic.onWords(Words.class, "power", 2),
                                    base.numerator(),
                                    ratios.exactlyAt(exponent, 0))
                            .within(Range.SYMMETRIC)))
                    : null;
        }
        Value whole = Exact.whole(graph.context(), known.value());
        if (whole == null) {
            return onDoubles(Arithmetic.POWER, site, base, exponent);
        }
        return whole instanceof LongValue small ? ratios.power(base, small.value()) : null;
    }

    private Ratio onWholes(Binary operator, Ratio a, Ratio b) {
        return ratios.whole(ratios.integer(operator, ratios.exactlyAt(a, 0), ratios.exactlyAt(b, 0)));
    }

    static boolean isNumber(Datum datum) {
        return datum instanceof Ratio || datum instanceof Real;
    }

    private @Nullable Real onDoubles(Arithmetic operator, Site site, Datum a, Datum b) {
        Binary same = switch (operator) {
            case ADD -> Binary.ADD;
            case SUBTRACT -> Binary.SUBTRACT;
            case MULTIPLY -> Binary.MULTIPLY;
            case DIVIDE -> Binary.DIVIDE;
            case POWER -> Binary.POWER;
            case MODULO, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR -> null;
        };
        return same == null ? null : finite(site, doubles.apply(same, site, ratios.real(a), ratios.real(b)));
    }

    private Real finite(Site site, Term result) {
        return new Real(doubles.call(Decimals.class, "finite", site, result));
    }

    @Nullable
    Datum apply(Prefix operator, Site site, Datum operand) {
        Datum x = data.operand(operand);
        return switch (operator) {
            case NEGATE ->
                x instanceof Broad || x instanceof Estimated
                        ? change("negate", x)
                        : x instanceof Ratio ratio
                                ? ratios.negate(ratio)
                                : x instanceof Real real
                                        ? finite(site, doubles.checked(Opcode.NEGATE, site, real.term()))
                                        : null;
            case PLUS -> isNumber(x) ? x : null;
            case BIT_NOT ->
                x instanceof Ratio ratio ? onWholes(Binary.BIT_XOR, ratio, ratios.whole(graph.constant(-1))) : null;
            case NOT -> x instanceof Truth truth ? new Truth(graph.compare(Binary.EQUAL, site, truth.term())) : null;
            case BOOLEAN -> x instanceof Truth ? x : null;
            case TEST -> x instanceof Truth truth ? ratios.whole(truth.term()) : null;
            case IS_NULL -> throw new AssertionError("a null is no error here");
        };
    }

    @Nullable
    Datum apply(Builtin function, Site site, List<Datum> arguments) {
        Shape shape = assumptions.shapes().of(site);
        if (!OF_NUMBERS.contains(function.label())) {
            return shape.hasLarge() && shape.kind() == BusinessKind.NUMBER
                    ? estimates.annuity(function.label(), arguments)
                    : null;
        }
        if (shape.hasHuge()
                && !shape.isBroad()
                && !function.label().equals("pow")
                && !(arguments.get(0) instanceof Estimated)) {
            return null;
        }
        Datum x = data.operand(arguments.get(0));
        Ratio a = x instanceof Ratio ratio ? ratio : null;
        Ratio b = arguments.size() == 2 && data.operand(arguments.get(1)) instanceof Ratio ratio ? ratio : null;
        return switch (function.label()) {
            case "round", "floor", "ceil", "trunc" ->
                round(
                        x,
                        shape,
                        arguments,
                        roundingMode(
                                function,
                                arguments.get(arguments.size() - 1) instanceof Known last ? last.value() : null,
                                arguments.size()));
            case "abs" ->
                x instanceof Broad || x instanceof Estimated
                        ? change("abs", x)
                        : a != null
                                ? ratios.abs(a)
                                : x instanceof Real real
                                        ? new Real(doubles.call(Math.class, "abs", site, real.term()))
                                        : null;
            case "roundTo" -> a == null ? null : roundTo(a, arguments);
            case "sign" -> a == null ? null : ratios.whole(ratios.sign(a));
            case "pow" -> apply(Arithmetic.POWER, site, arguments.get(0), arguments.get(1));
            case "div" -> a == null || b == null ? null : ratios.round(ratios.divide(a, b), 0, RoundingMode.FLOOR);
            case "xor" -> a == null || b == null ? null : onWholes(Binary.BIT_XOR, a, b);
            case "number" -> arguments.size() == 1 ? a : null;
            default -> null;
        };
    }

    /**
     * Returns how a call of so many arguments rounds, given the third if that is a constant. Null if it is not known
     * to.
     */
    public static @Nullable RoundingMode roundingMode(Builtin function, @Nullable Value third, int count) {
        return switch (function.label()) {
            case "round" -> count < 3 ? RoundingMode.HALF_UP : third == null ? null : mode(third);
            case "floor" -> RoundingMode.FLOOR;
            case "ceil" -> RoundingMode.CEILING;
            case "trunc" -> RoundingMode.DOWN;
            default -> null;
        };
    }

    private static @Nullable RoundingMode mode(Value name) {
        try {
            return Expect.mode(Expect.text(name));
        } catch (EntierException leftForTheEvaluation) {
            return null;
        }
    }

    private @Nullable Ratio roundTo(Ratio x, List<Datum> arguments) {
        RoundingMode mode = arguments.size() < 3
                ? RoundingMode.HALF_UP
                : arguments.get(2) instanceof Known last ? mode(last.value()) : null;
        if (mode == null
                || !(data.operand(arguments.get(1)) instanceof Ratio step)
                || graph.range(step.numerator()).low().signum() <= 0) {
            return null;
        }
        Ratio steps = ratios.round(ratios.divide(x, step), 0, mode);
        return steps == null ? null : ratios.multiply(steps, step);
    }

    private @Nullable Datum change(String method, Datum x) {
        return x instanceof Broad broad ? broads.change(method, broad) : estimates.change(method, x);
    }

    private @Nullable Datum round(Datum x, Shape shape, List<Datum> arguments, @Nullable RoundingMode mode) {
        Datum count = arguments.size() < 2 ? new Known(LongValue.ZERO) : arguments.get(1);
        if (mode == null || !(count instanceof Known known) || !(known.value() instanceof LongValue places)) {
            return null;
        }
        if (x instanceof Real real && places.value() >= 0 && places.value() <= Tens.MOST - 2) {
            Term digits = graph.expect(Graph.calling(STAND_IN, real.term(), graph.constant(places.value())));
            return ratios.round(
                    new Ratio(digits, null, (int) places.value() + 2, graph.constant(0)), places.value(), mode);
        }
        if (x instanceof Estimated estimated) {
            if (shape.hasLarge() || places.value() > JavaNumbers.MOST_UNPADDED) {
                throw new NeedsExact();
            }
            return ratios.round(estimates.standIn(estimated, places.value()), places.value(), mode);
        }
        Broad broad = x instanceof Broad || (assumptions.isBroad() && shape.isBroad()) ? broads.of(x) : null;
        if (broad != null) {
            Broad rounded = broads.round(broad, places.value(), mode);
            return rounded == null ? null : broads.narrowed(rounded, shape);
        }
        return x instanceof Ratio ratio && !shape.hasHuge() ? ratios.round(ratio, places.value(), mode) : null;
    }

    /** Returns a word with the sign of a difference if either number is broad or estimated, and otherwise null. */
    @Nullable
    Term order(Datum a, Datum b) {
        if (a instanceof Estimated || b instanceof Estimated) {
            return estimates.order(a, b);
        }
        Broad x = a instanceof Broad || b instanceof Broad ? broads.of(a) : null;
        Broad y = x == null ? null : broads.of(b);
        return x == null || y == null ? null : broads.order(x, y);
    }

    /** Applies a function of doubles. */
    @Nullable
    Datum apply(RealFunction function, Site site, List<Datum> arguments) {
        List<Datum> numbers = arguments.stream().map(data::operand).toList();
        return numbers.stream().allMatch(NumberRules::isNumber)
                ? finite(
                        site,
                        doubles.apply(
                                function,
                                site,
                                numbers.stream().map(ratios::real).toArray(Term[]::new)))
                : null;
    }

    /** Applies a fold to numbers that are written out. */
    @Nullable
    Datum apply(Fold fold, List<Datum> arguments) {
        List<Datum> numbers = arguments.stream().map(data::operand).toList();
        if (numbers.size() > 2
                && (fold == Fold.MIN || fold == Fold.MAX)
                && numbers.stream().anyMatch(Broad.class::isInstance)) {
            Datum most = apply(fold, numbers.subList(0, numbers.size() - 1));
            return most == null ? null : apply(fold, List.of(most, numbers.get(numbers.size() - 1)));
        }
        if (numbers.size() == 2
                && (fold == Fold.MIN || fold == Fold.MAX)
                && numbers.stream().anyMatch(Broad.class::isInstance)) {
            Term order = order(numbers.get(1), numbers.get(0));
            return order == null
                    ? null
                    : joins.choose(
                            ratios.compare(
                                    fold == Fold.MIN ? Binary.LESS : Binary.GREATER,
                                    ratios.whole(order),
                                    ratios.whole(graph.constant(0))),
                            () -> numbers.get(1),
                            () -> numbers.get(0));
        }
        if (!numbers.stream().allMatch(Ratio.class::isInstance)) {
            return null;
        }
        Stream<Ratio> all = numbers.stream().map(Ratio.class::cast);
        return switch (fold) {
            case SUM -> all.reduce((a, b) -> ratios.sum(Binary.ADD, a, b)).orElseThrow();
            case AVG ->
                ratios.divide(
                        all.reduce((a, b) -> ratios.sum(Binary.ADD, a, b)).orElseThrow(),
                        ratios.whole(graph.constant(numbers.size())));
            case MIN, MAX ->
                all.reduce((a, b) -> (Ratio) joins.choose(
                                ratios.compare(fold == Fold.MIN ? Binary.LESS : Binary.GREATER, b, a),
                                () -> b,
                                () -> a))
                        .orElseThrow();
            case PRODUCT ->
                all.<@Nullable Ratio>map(ratio -> ratio)
                        .reduce(
                                ratios.whole(graph.constant(1)),
                                (a, b) -> a == null || b == null ? null : ratios.multiply(a, b));
            default -> null;
        };
    }
}
