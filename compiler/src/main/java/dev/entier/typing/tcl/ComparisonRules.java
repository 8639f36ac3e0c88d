package dev.entier.typing.tcl;

import com.google.common.primitives.Longs;
import dev.entier.core.program.Site;
import dev.entier.ir.Facts;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Boxes;
import dev.entier.kernel.Words;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Ordering;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.TclList;
import dev.entier.typing.word.WideRules;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Comparisons of numbers and of text. */
final class ComparisonRules {
    static final Intrinsic TEXT = Intrinsic.of(Boxes.class, "text", Value.class, String.class, Dialect.class);

    private static final Intrinsic MIXED =
            Intrinsic.of(Ordering.class, "ofMixed", double.class, long.class, double.class);
    private static final Intrinsic SAME =
            Intrinsic.of(Words.class, "isSame", boolean.class, String.class, String.class);
    private static final Intrinsic AMONG_TEXTS =
            Intrinsic.of(Words.class, "isAmong", boolean.class, String.class, Set.class);
    private static final Intrinsic AMONG_WORDS =
            Intrinsic.of(Words.class, "isAmong", boolean.class, long.class, long[].class);

    /** A longer constant is left for the evaluation to read. */
    private static final int LONGEST = 1 << 16;

    private final Graph graph;

    ComparisonRules(Graph graph) {
        this.graph = graph;
    }

    /** Compares numbers. */
    Term ofNumbers(Binary relation, Site site, Term a, Term b) {
        if (a.type() == Type.INTEGER && b.type() == Type.INTEGER) {
            return new WideRules(graph).compare(relation, site, a, b);
        }
        Term integer = a.type() == Type.INTEGER ? a : b;
        if (integer.type() == Type.DOUBLE || graph.word(integer).isWithin(Range.EXACT_IN_DOUBLE)) {
            return graph.compare(relation, site, a, b);
        }
        if (integer.spills()) {
            return graph.call(site, a, b);
        }
        Term order = graph.add(new Term(Opcode.INTRINSIC, Type.DOUBLE, integer, integer == a ? b : a).detail(MIXED));
        return graph.compare(integer == a ? relation : Facts.mirrored(relation), site, order);
    }

    /** Compares operands as they are spelt. */
    Term ofAny(Binary operator, Site site, Term a, Term b) {
        boolean negated =
                operator == Binary.NOT_EQUAL || operator == Binary.STRING_NOT_EQUAL || operator == Binary.NOT_IN;
        Term test = switch (operator) {
            case STRING_EQUAL, STRING_NOT_EQUAL -> sameText(a, b);
            case EQUAL, NOT_EQUAL ->
                isNeverNumber(graph, a.constant()) || isNeverNumber(graph, b.constant()) ? sameText(a, b) : null;
            case IN, NOT_IN -> among(a, b);
            default -> null;
        };
        if (test != null) {
            return negated ? graph.compare(Binary.EQUAL, site, test) : test;
        }
        boolean words = a.type() != Type.DOUBLE && b.type() != Type.DOUBLE;
        if (words && (operator == Binary.STRING_EQUAL || operator == Binary.STRING_NOT_EQUAL)) {
            return graph.compare(negated ? Binary.NOT_EQUAL : Binary.EQUAL, site, a, b);
        }
        return words && isNumeric(operator) ? graph.compare(operator, site, a, b) : graph.call(site, a, b);
    }

    static boolean isNumeric(Binary operator) {
        return !Character.isLetter(operator.label().charAt(0));
    }

    static boolean isNeverNumber(Graph graph, @Nullable Value constant) {
        try {
            return isShort(constant) && graph.context().number(Objects.requireNonNull(constant)) == null;
        } catch (EntierException e) {
            return false;
        }
    }

    private static boolean isShort(@Nullable Value constant) {
        return constant != null && TclList.leastLength(constant) < LONGEST;
    }

    private @Nullable Term sameText(Term a, Term b) {
        Term x = string(graph, a);
        Term y = string(graph, b);
        return x == null || y == null ? null : test(SAME, x, y);
    }

    /** Returns the Java string of a parameter or a constant, or null. */
    static @Nullable Term string(Graph graph, Term term) {
        if (isShort(term.constant())) {
            // The host's string is often a literal too, and then equals sees one object.
            return graph.object(String.valueOf(term.constant()).intern());
        }
        return term.calls(TEXT) ? term.input(0) : null;
    }

    private @Nullable Term among(Term value, Term list) {
        Set<String> texts = new HashSet<>();
        try {
            if (!isShort(list.constant())) {
                return null;
            }
            graph.context()
                    .list(Objects.requireNonNull(list.constant()))
                    .forEach(element -> texts.add(element.toString()));
        } catch (EntierException e) {
            return null;
        }
        if (value.type() == Type.INTEGER && !value.spills()) {
            return test(AMONG_WORDS, value, graph.object(wordsSpelt(texts)));
        }
        Term text = string(graph, value);
        return text == null ? null : test(AMONG_TEXTS, text, graph.object(texts));
    }

    private static long[] wordsSpelt(Set<String> texts) {
        LongStream.Builder words = LongStream.builder();
        for (String text : texts) {
            Long word = Longs.tryParse(text);
            if (word != null && word.toString().equals(text)) {
                words.add(word);
            }
        }
        return words.build().sorted().toArray();
    }

    private Term test(Intrinsic intrinsic, Term a, Term b) {
        return graph.add(
                new Term(Opcode.INTRINSIC, Type.INTEGER, a, b).detail(intrinsic).within(Range.BOOLEAN));
    }
}
