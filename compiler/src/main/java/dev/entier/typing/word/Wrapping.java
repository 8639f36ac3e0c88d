package dev.entier.typing.word;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.runtime.tcl.operator.ExactFunction;
import dev.entier.runtime.value.BigValue;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Computes only the low 64 bits of an integer. Sums, products and bit operations then need no check at all. */
public final class Wrapping {
    private static final Set<Opcode> KEEP_LOW_BITS =
            EnumSet.of(Opcode.ADD, Opcode.SUBTRACT, Opcode.MULTIPLY, Opcode.AND, Opcode.OR, Opcode.XOR);

    private final Graph graph;
    private final Site site;
    private final Map<Term, Term> done = new HashMap<>();

    public Wrapping(Graph graph, Site site) {
        this.graph = graph;
        this.site = site.with(ExactFunction.WIDE);
    }

    /** Returns the low word of an integer, read as signed. */
    public Term lowWord(Term term) {
        Term word = done.get(term);
        if (word == null) {
            word = rewrite(term);
            done.put(term, word);
        }
        return word;
    }

    private Term rewrite(Term term) {
        if (term.constant() instanceof BigValue big) {
            return graph.constant(big.value().longValue());
        }
        if (term.range().fitsLong() && !term.spills() && !term.wraps()) {
            return term;
        }
        if (term.opcode() == Opcode.NARROW || (term.opcode() == Opcode.COPY && term.wraps())) {
            return lowWord(term.input(term.inputs().size() - 1));
        }
        if (term.opcode() == Opcode.PHI) {
            return graph.convertArms(term, "low word", arm -> new Wrapping(graph, site).lowWord(arm));
        }
        boolean ofIntegers = term.inputs().stream().allMatch(input -> input.type() == Type.INTEGER);
        if (ofIntegers && KEEP_LOW_BITS.contains(term.opcode())) {
            return wrapping(term.opcode(), term, lowWord(term.input(1)));
        }
        if (ofIntegers && term.calls(IntegerRules.SHIFT_LEFT) && !term.isPinned()) {
            return wrapping(Opcode.SHIFT_LEFT, term, lowWord(term.input(1)));
        }
        return term.range().fitsLong() && !term.spills() ? term : graph.add(Graph.typed(Opcode.COPY, site, term));
    }

    private Term wrapping(Opcode opcode, Term original, Term second) {
        Term term = new Term(opcode, Type.INTEGER, lowWord(original.input(0)), second);
        term.wrapping(true);
        return graph.add(term.within(original.range().fitsLong() ? original.range() : Range.LONG));
    }
}
