package dev.entier.typing.word;

import dev.entier.core.program.Site;
import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Mode;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Words;
import dev.entier.runtime.magnitude.TwoWords;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BigValue;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps integers in two words.
 *
 * <p>A wide result is a {@code NARROW} term. An operation that can work on two words reads that term's inputs, so the
 * narrowing and its check are left out unless something needs one word.
 */
public final class WideRules {
    private static final Intrinsic HIGH = Intrinsic.onWords(Math.class, "multiplyHigh", 2);
    private static final Intrinsic CARRY = Intrinsic.onWords(TwoWords.class, "carry", 2);
    private static final Intrinsic BORROW = Intrinsic.onWords(TwoWords.class, "borrow", 2);
    private static final Intrinsic COMPARE = Intrinsic.onWords(TwoWords.class, "compare", 4);
    private static final Intrinsic SHIFT_LOW =
            Intrinsic.of(TwoWords.class, "shiftRightLow", long.class, long.class, long.class, int.class);
    private static final Intrinsic SHIFT_HIGH =
            Intrinsic.of(TwoWords.class, "shiftRightHigh", long.class, long.class, int.class);

    private final Graph graph;

    /** Two words, and the range of their integer once the fast path has computed them. */
    private record Pair(Term high, Term low, Range range) {}

    public WideRules(Graph graph) {
        this.graph = graph;
    }

    private static boolean isWide(Term term) {
        return term.opcode() == Opcode.NARROW
                || (term.constant() instanceof BigValue && term.range().isWithin(Range.TWO_WORDS));
    }

    /** Tells whether an operation should and can be done on pairs. */
    private static boolean suit(Term a, Term b, boolean wanted) {
        return (wanted || isWide(a) || isWide(b)) && (isWide(a) || !a.spills()) && (isWide(b) || !b.spills());
    }

    /** Returns an operation on integers in two words, or null if one word is the better try. */
    @Nullable
    public Term apply(Binary operator, Site site, Term a, Term b) {
        if (!graph.allowsTwoWords()) {
            return null;
        }
        return switch (operator) {
            case ADD -> sum(Opcode.ADD, CARRY, Range::add, site, a, b);
            case SUBTRACT -> sum(Opcode.SUBTRACT, BORROW, Range::subtract, site, a, b);
            case MULTIPLY -> product(site, a, b);
            case DIVIDE -> division(Opcode.WIDE_QUOTIENT, Range::divide, site, a, b);
            case MODULO -> division(Opcode.WIDE_REMAINDER, Range::modulo, site, a, b);
            case SHIFT_RIGHT -> shiftRight(site, a, b);
            case BIT_AND -> bitwise(Opcode.AND, Range::and, site, a, b);
            case BIT_OR -> bitwise(Opcode.OR, Range::or, site, a, b);
            case BIT_XOR -> bitwise(Opcode.XOR, Range::or, site, a, b);
            default -> null;
        };
    }

    /** Compares two integers, in two words if either is wide. */
    public Term compare(Binary relation, Site site, Term a, Term b) {
        if (!suit(a, b, false)) {
            return graph.compare(relation, site, a, b);
        }
        Pair x = pair(a);
        Pair y = pair(b);
        return graph.compare(relation, site, call(COMPARE, x.high, x.low, y.high, y.low));
    }

    private @Nullable Term sum(Opcode opcode, Intrinsic carry, BinaryOperator<Range> bound, Site site, Term a, Term b) {
        boolean overflows = !bound.apply(graph.word(a), graph.word(b)).fitsLong();
        if (!suit(a, b, overflows && graph.mode() == Mode.TWO_WORDS)) {
            return null;
        }
        Pair x = pair(a);
        Pair y = pair(b);
        Range range = bound.apply(x.range, y.range);
        boolean checked = !range.isWithin(Range.TWO_WORDS);
        if (checked && !graph.mode().isSpeculative()) {
            return null;
        }
        Term high = word(opcode, checked, word(opcode, checked, x.high, y.high), call(carry, x.low, y.low));
        return narrow(
                site, high, word(opcode, false, x.low, y.low), bound.apply(graph.range(a), graph.range(b)), range);
    }

    private @Nullable Term product(Site site, Term a, Term b) {
        Range range = graph.word(a).multiply(graph.word(b));
        if (graph.mode().compareTo(Mode.TWO_WORDS) < 0 || range.fitsLong() || a.spills() || b.spills()) {
            return null;
        }
        Term low = word(Opcode.MULTIPLY, false, a, b);
        return narrow(site, call(HIGH, a, b), low, graph.range(a).multiply(graph.range(b)), range);
    }

    private @Nullable Term division(Opcode opcode, BinaryOperator<Range> bound, Site site, Term a, Term b) {
        if (!isWide(a)) {
            return null;
        }
        Pair x = pair(a);
        Conversion slow = opcode == Opcode.WIDE_QUOTIENT ? Conversion.DIVIDE_WORDS : Conversion.MODULO_WORDS;
        Term term = new Term(opcode, Type.INTEGER, x.high, x.low, b).site(site.with(slow));
        term.checked(opcode == Opcode.WIDE_QUOTIENT);
        term.checkingDivisor(graph.word(b).contains(0));
        term.pinned(graph.range(b).contains(0));
        return graph.addInteger(term, bound.apply(graph.range(a), graph.range(b)), bound.apply(x.range, graph.word(b)));
    }

    private @Nullable Term shiftRight(Site site, Term a, Term count) {
        if (!isWide(a) || count.spills() || !graph.range(count).isWithin(Range.of(0, 127))) {
            return variableShiftRight(site, a, count);
        }
        return shifted(site, a, count, graph.range(a).shiftRight(graph.range(count)));
    }

    /** Speculative code can give up on a count that is out of range. */
    private @Nullable Term variableShiftRight(Site site, Term a, Term count) {
        if (!isWide(a) || !graph.mode().isSpeculative()) {
            return null;
        }
        Term checked =
                new Term(Opcode.INTRINSIC, Type.INTEGER, count).detail(Intrinsic.onWords(Words.class, "places", 1));
        checked.checked(true);
        checked = graph.add(checked.within(Range.of(0, 127)).pin());
        return shifted(site, a, checked, graph.range(a).shiftRight(graph.range(count)));
    }

    private Term shifted(Site site, Term a, Term count, Range range) {
        Pair x = pair(a);
        Term low = call(SHIFT_LOW, x.high, x.low, count);
        return narrow(site, call(SHIFT_HIGH, x.high, count), low, range, x.range.shiftRight(graph.range(count)));
    }

    private @Nullable Term bitwise(Opcode opcode, BinaryOperator<Range> bound, Site site, Term a, Term b) {
        if (!suit(a, b, false)) {
            return null;
        }
        Pair x = pair(a);
        Pair y = pair(b);
        return narrow(
                site,
                word(opcode, false, x.high, y.high),
                word(opcode, false, x.low, y.low),
                bound.apply(graph.range(a), graph.range(b)),
                bound.apply(x.range, y.range));
    }

    /** Adds the integer of two words, given its true range and its range on the fast path. */
    public Term narrow(Site site, Term high, Term low, Range range, Range computed) {
        Term term = new Term(Opcode.NARROW, Type.INTEGER, high, low).detail(new Detail.Wide(computed));
        if (computed.fitsLong()) {
            term = new Term(Opcode.COPY, Type.INTEGER, low).detail(new Detail.HighWord(high));
            term.wrapping(true);
        }
        return graph.addInteger(term.site(site.with(Conversion.JOIN_WORDS)), range, computed);
    }

    private Pair pair(Term term) {
        if (term.opcode() == Opcode.NARROW) {
            return new Pair(
                    term.input(0), term.input(1), term.detail(Detail.Wide.class).range());
        }
        if (term.constant() instanceof BigValue big) {
            long high = big.value().shiftRight(Long.SIZE).longValue();
            return new Pair(graph.constant(high), graph.constant(big.value().longValue()), term.range());
        }
        Term high = graph.range(term).isNatural()
                ? graph.constant(0)
                : word(Opcode.SHIFT_RIGHT, false, term, graph.constant(63));
        return new Pair(high, term, graph.word(term));
    }

    private Term word(Opcode opcode, boolean checked, Term a, Term b) {
        Term term = new Term(opcode, Type.INTEGER, a, b).within(Range.LONG);
        term.checked(checked);
        term.wrapping(!checked);
        return graph.add(term);
    }

    private Term call(Intrinsic intrinsic, Term... words) {
        return graph.add(new Term(Opcode.INTRINSIC, Type.INTEGER, words)
                .detail(intrinsic)
                .within(Range.LONG));
    }
}
