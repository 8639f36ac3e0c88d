package dev.entier.typing.word;

import dev.entier.core.program.Site;
import dev.entier.ir.Detail;
import dev.entier.ir.Graph;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.runtime.tcl.operator.Binary;
import java.util.HashMap;
import java.util.Map;

/**
 * Computes the tagged word {@code 2n + 1} of an integer n.
 *
 * <p>Where a sum or product has tagged operands, they are never untagged: clearing one tag and adding gives the tagged
 * sum, and the machine's overflow is then exactly the test for 63 bits.
 */
public final class Tagging {
    private final Graph graph;
    private final IntegerRules integers;
    private final Site site;
    private final Signature signature;
    private final Map<Term, Term> tagged = new HashMap<>();
    private final Map<Term, Boolean> fromTagged = new HashMap<>();

    public Tagging(Graph graph, Site site, Signature signature) {
        this.graph = graph;
        this.integers = new IntegerRules(graph);
        this.site = site;
        this.signature = signature;
    }

    public Term tag(Term term) {
        Term word = tagged.get(term);
        if (word == null) {
            word = isFromTagged(term) ? shiftless(term) : setTag(apply(Binary.ADD, term, term));
            tagged.put(term, word);
        }
        return word;
    }

    private Term shiftless(Term term) {
        Term a = term.input(0);
        Term b = term.input(1);
        return switch (term.opcode()) {
            case ADD -> apply(Binary.ADD, tag(a), doubled(b));
            case SUBTRACT -> apply(Binary.SUBTRACT, tag(a), doubled(b));
            case MULTIPLY ->
                setTag(isFromTagged(a) ? apply(Binary.MULTIPLY, doubled(a), b) : apply(Binary.MULTIPLY, a, doubled(b)));
            default -> a;
        };
    }

    /** Clears the tag, which lowers the word by one at most. */
    private Term doubled(Term term) {
        Term word = tag(term);
        Range cleared = Range.of(0, 1);
        Term even = new Term(Opcode.AND, Type.INTEGER, word, graph.constant(-2));
        return graph.addInteger(
                even,
                graph.range(word).subtract(cleared),
                graph.word(word).subtract(cleared).intersect(Range.LONG));
    }

    private Term setTag(Term even) {
        return apply(Binary.BIT_OR, even, graph.constant(1));
    }

    private Term apply(Binary operator, Term a, Term b) {
        return integers.as(operator, site, a, b);
    }

    private boolean isFromTagged(Term term) {
        Boolean known = fromTagged.get(term);
        if (known == null) {
            known = switch (term.opcode()) {
                case ADD, SUBTRACT, MULTIPLY ->
                    term.type() == Type.INTEGER
                            && !term.wraps()
                            && (isFromTagged(term.input(0)) || isFromTagged(term.input(1)));
                case SHIFT_RIGHT ->
                    term.input(0).opcode() == Opcode.PARAMETER
                            && signature
                                            .parameters()
                                            .get(term.input(0)
                                                    .detail(Detail.Index.class)
                                                    .index())
                                            .kind()
                                    == Signature.Passing.TAGGED;
                default -> false;
            };
            fromTagged.put(term, known);
        }
        return known;
    }
}
