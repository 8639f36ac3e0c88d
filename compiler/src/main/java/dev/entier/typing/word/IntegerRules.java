package dev.entier.typing.word;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Words;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on words. An operand of type {@code ANY} has the same fast path, but no rule may rewrite an operation on
 * it, since it may turn out to be a double or an error.
 */
public final class IntegerRules {
    static final Intrinsic SHIFT_LEFT = Intrinsic.onWords(Words.class, "shiftLeft", 2);
    static final Range SHIFTS = Range.of(0, 63);

    private static final Intrinsic SHIFT_RIGHT = Intrinsic.onWords(Words.class, "shiftRight", 2);
    private static final Intrinsic POWER = Intrinsic.onWords(Words.class, "power", 2);
    private static final Intrinsic FLOOR_DIV = Intrinsic.onWords(Math.class, "floorDiv", 2);
    private static final Intrinsic FLOOR_MOD = Intrinsic.onWords(Math.class, "floorMod", 2);

    /** The largest exponent for which a power becomes products. */
    private static final int UNROLLED = 16;

    private final Graph graph;
    private final WideRules wide;

    public IntegerRules(Graph graph) {
        this.graph = graph;
        this.wide = new WideRules(graph);
    }

    public Term apply(Binary operator, Site site, Term a, Term b) {
        Term rewritten = a.type() == Type.INTEGER && b.type() == Type.INTEGER ? rewrite(operator, site, a, b) : null;
        if (rewritten != null) {
            return rewritten;
        }
        return switch (operator) {
            case ADD -> add(term(Opcode.ADD, site, a, b), Range::add);
            case SUBTRACT -> add(term(Opcode.SUBTRACT, site, a, b), Range::subtract);
            case MULTIPLY -> add(term(Opcode.MULTIPLY, site, a, b), Range::multiply);
            case BIT_AND -> add(term(Opcode.AND, site, a, b), Range::and);
            case BIT_OR -> add(term(Opcode.OR, site, a, b), Range::or);
            case BIT_XOR -> add(term(Opcode.XOR, site, a, b), Range::or);
            case DIVIDE -> add(division(Opcode.QUOTIENT, FLOOR_DIV, site, a, b), Range::divide);
            case MODULO -> add(division(Opcode.REMAINDER, FLOOR_MOD, site, a, b), Range::modulo);
            case SHIFT_LEFT -> shift(Opcode.SHIFT_LEFT, SHIFT_LEFT, site, a, b, Range::shiftLeft);
            case SHIFT_RIGHT -> shift(Opcode.SHIFT_RIGHT, SHIFT_RIGHT, site, a, b, Range::shiftRight);
            case POWER -> power(site, a, b);
            default -> throw new AssertionError(operator);
        };
    }

    /** Returns a cheaper or a wider form of an operation on integers, or null. */
    private @Nullable Term rewrite(Binary operator, Site site, Term a, Term b) {
        Value constant = b.constant();
        BigInt known = constant == null ? BigInt.of(-1) : constant.toBigInt();
        int twos = known.signum() > 0 && known.bitCount() == 1 ? known.getLowestSetBit() : -1;
        int small = known.bitLength() < 8 ? known.intValue() : -1;
        if (operator == Binary.DIVIDE && twos >= 0) {
            return as(Binary.SHIFT_RIGHT, site, a, graph.constant(twos));
        } else if (operator == Binary.MODULO && twos >= 0 && twos <= Long.SIZE) {
            return as(Binary.BIT_AND, site, a, graph.constant(Value.of(known.subtract(BigInt.ONE))));
        } else if (operator == Binary.SHIFT_LEFT && small >= 0) {
            return as(Binary.MULTIPLY, site, a, graph.constant(Value.of(BigInt.ONE.shiftLeft(small))));
        } else if (operator == Binary.POWER && small >= 0 && small <= UNROLLED) {
            return products(site, a, small);
        }
        Term masked = operator == Binary.BIT_AND ? mask(site, a, b) : null;
        return masked != null ? masked : wide.apply(operator, site, a, b);
    }

    public Term as(Binary operator, Site site, Term a, Term b) {
        return apply(operator, site.with(operator), a, b);
    }

    private Term products(Site site, Term base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? graph.constant(1) : base;
        }
        Term half = products(site, base, exponent / 2);
        Term square = as(Binary.MULTIPLY, site, half, half);
        return exponent % 2 == 0 ? square : as(Binary.MULTIPLY, site, square, base);
    }

    /** A mask of at most 64 bits needs only the low word of what it masks. */
    private @Nullable Term mask(Site site, Term a, Term b) {
        Range range = graph.range(a).and(graph.range(b));
        if (!range.isWithin(Range.UNSIGNED_WORD)
                || (graph.range(a).fitsLong() && graph.range(b).fitsLong())) {
            return null;
        }
        Wrapping wrapping = new Wrapping(graph, site);
        Term low = new Term(Opcode.AND, Type.INTEGER, wrapping.lowWord(a), wrapping.lowWord(b));
        low.wrapping(true);
        low = graph.add(low.within(range.fitsLong() ? range : Range.LONG));
        return range.fitsLong() ? low : wide.narrow(site, graph.constant(0), low, range, range);
    }

    private Term division(Opcode truncating, Intrinsic flooring, Site site, Term a, Term b) {
        Term term = graph.word(a).isNatural() && graph.word(b).isNatural()
                ? term(truncating, site, a, b)
                : term(Opcode.INTRINSIC, site, a, b).detail(flooring);
        term.checkingDivisor(graph.word(b).contains(0));
        term.pinned(graph.range(b).contains(0));
        return term;
    }

    private Term shift(Opcode plain, Intrinsic guarded, Site site, Term a, Term count, BinaryOperator<Range> bound) {
        boolean simple = graph.range(count).isWithin(SHIFTS);
        if (simple && bound.apply(graph.word(a), graph.word(count)).fitsLong()) {
            return add(term(plain, site, a, count), bound);
        }
        Term term = term(Opcode.INTRINSIC, site, a, count).detail(guarded);
        term.checked(plain == Opcode.SHIFT_LEFT || !graph.word(count).isNatural());
        term.pinned(!simple);
        return add(term, bound);
    }

    /** Also serves {@code pow}, whose result is a double for a negative exponent. The fast path then fails. */
    public Term power(Site site, Term base, Term exponent) {
        boolean whole = site.operation() == Binary.POWER || graph.mode().isSpeculative();
        Type type = whole && base.type() != Type.ANY && exponent.type() != Type.ANY ? Type.INTEGER : Type.ANY;
        Term term =
                new Term(Opcode.INTRINSIC, type, base, exponent).detail(POWER).site(site);
        return graph.addInteger(term.pin(), Range.ALL, Range.ALL);
    }

    private static Term term(Opcode opcode, Site site, Term a, Term b) {
        boolean any = (a.type() == Type.ANY || b.type() == Type.ANY)
                && site.operation().result() == Operation.Result.NUMBER;
        return new Term(opcode, any ? Type.ANY : Type.INTEGER, a, b).site(site);
    }

    /** Adds an operation on two words, with the rule that bounds its result. */
    public Term add(Term term, BinaryOperator<Range> bound) {
        Term a = term.input(0);
        Term b = term.input(1);
        return graph.addInteger(
                term, bound.apply(graph.range(a), graph.range(b)), bound.apply(graph.word(a), graph.word(b)));
    }
}
