package dev.entier.typing.tcl;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Signature;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Words;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.BigValue;
import dev.entier.typing.word.Conversion;
import dev.entier.typing.word.DoubleRules;
import dev.entier.typing.word.Tagging;

/** Converts the last term to what its method returns. */
final class ResultRules {
    private static final Intrinsic OF_WORDS =
            Intrinsic.of(BigValue.class, "ofWords", Value.class, long.class, long.class);

    private final Graph graph;
    private final Signature signature;
    private final Site site;

    ResultRules(Graph graph, Signature signature, Place place) {
        this.graph = graph;
        this.signature = signature;
        this.site = new Site(Unary.TRUTH, place);
    }

    Term convert(Term x) {
        return switch (signature.returns()) {
            case LONG -> toWord(Opcode.COPY, Conversion.TO_LONG, Range.LONG, x);
            case INT -> toWord(Opcode.INTRINSIC, Conversion.TO_INT, Range.INT, x);
            case BOOLEAN -> new OperatorRules(graph).apply(Unary.TRUTH, site, x);
            case DOUBLE ->
                x.isPlainNumber()
                        ? new DoubleRules(graph).toDouble(x)
                        : graph.add(Graph.typed(Opcode.COPY, site.with(Conversion.TO_DOUBLE), x));
            case INTEGER -> box(toInteger(x));
            case VALUE, OBJECT -> box(x);
            case TAGGED -> new Tagging(graph, site, signature).tag(toInteger(x));
        };
    }

    private Term toInteger(Term x) {
        return x.type() == Type.INTEGER ? x : graph.call(site.with(Conversion.TO_INTEGER), x);
    }

    private Term toWord(Opcode opcode, Conversion conversion, Range range, Term x) {
        if (x.type() == Type.DOUBLE) {
            return graph.call(site.with(conversion), x);
        }
        if (!x.spills() && graph.word(x).isWithin(range)) {
            return x;
        }
        Term term = Graph.typed(opcode, site.with(conversion), x);
        return graph.add(
                opcode == Opcode.COPY
                        ? term
                        : term.detail(Intrinsic.onWords(Words.class, "toInt", 1))
                                .checked(true));
    }

    /** Boxes in each arm, and straight from two words, so that neither needs a slow path. */
    private Term box(Term x) {
        if (x.opcode() == Opcode.PHI) {
            return graph.convertArms(x, "box", this::box);
        }
        return graph.add(
                x.opcode() == Opcode.NARROW
                        ? new Term(Opcode.INTRINSIC, Type.HOST, x.input(0), x.input(1)).detail(OF_WORDS)
                        : new Term(Opcode.COPY, Type.HOST, x));
    }
}
