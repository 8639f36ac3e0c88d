package dev.entier.typing.business;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Term;
import dev.entier.kernel.Hosts;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fast paths of comparisons and searches. A method returns 0 or 1, or null where there is no fast path. */
public final class RelationRules {
    private static final Intrinsic EQUALS =
            Intrinsic.of(Objects.class, "equals", boolean.class, Object.class, Object.class);
    private static final Intrinsic COMPARE = Intrinsic.method(Comparable.class, "compareTo", int.class, Object.class);
    private static final Intrinsic AMONG_TEXTS =
            Intrinsic.method(HashSet.class, "contains", boolean.class, Object.class);
    private static final Intrinsic AMONG_WORDS =
            Intrinsic.of(Words.class, "isAmong", boolean.class, long.class, long[].class);
    private static final Intrinsic HAS = Intrinsic.of(Hosts.class, "has", int.class, Collection.class, String.class);
    private static final Intrinsic KEYS = Intrinsic.method(Map.class, "keySet", Set.class);

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final NumberRules numbers;
    private final boolean adapts;

    RelationRules(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
        this.numbers = new NumberRules(rules);
        this.adapts = !rules.assumptions().reader().adapters().isEmpty();
    }

    /** Takes the call of the runtime, for the rows of a search that only it can decide. */
    @Nullable
    Term apply(Comparison operator, Site site, Datum a, Datum b, Supplier<Term> call) {
        return switch (operator) {
            case EQUAL -> equal(site, a, b);
            case NOT_EQUAL -> not(site, equal(site, a, b));
            case IN -> among(site, a, b, call);
            case NOT_IN -> not(site, among(site, a, b, () -> graph.compare(Binary.EQUAL, site, call.get())));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                order(relation(operator), site, data.operand(a), data.operand(b));
        };
    }

    /** Returns the same comparison of integers. */
    public static Binary relation(Comparison operator) {
        return switch (operator) {
            case LESS -> Binary.LESS;
            case LESS_OR_EQUAL -> Binary.LESS_OR_EQUAL;
            case GREATER -> Binary.GREATER;
            case GREATER_OR_EQUAL -> Binary.GREATER_OR_EQUAL;
            case EQUAL -> Binary.EQUAL;
            case NOT_EQUAL -> Binary.NOT_EQUAL;
            case IN -> Binary.IN;
            case NOT_IN -> Binary.NOT_IN;
        };
    }

    private @Nullable Term not(Site site, @Nullable Term test) {
        if (test == null || test.constant() == null) {
            return test == null ? null : graph.compare(Binary.EQUAL, site, test);
        }
        return graph.constant(LongValue.ZERO.equals(test.constant()) ? 1 : 0);
    }

    private @Nullable Term order(Binary relation, Site site, Datum a, Datum b) {
        if (a instanceof Ratio x && b instanceof Ratio y) {
            return ratios.compare(relation, x, y);
        }
        Term order = numbers.order(a, b);
        if (order != null) {
            return graph.compare(relation, site, order);
        }
        if (NumberRules.isNumber(a) && NumberRules.isNumber(b)) {
            return graph.compare(relation, site, ratios.real(a), ratios.real(b));
        }
        return a instanceof Plain x && b instanceof Plain y && x.kind().isTime() && x.kind() == y.kind()
                ? graph.compare(relation, site, graph.invoke(COMPARE, x.term(), y.term()))
                : null;
    }

    private @Nullable Term equal(Site site, Datum left, Datum right) {
        if (isNull(left) || isNull(right)) {
            return data.isNull(isNull(left) ? right : left);
        }
        Datum a = left instanceof Known known ? data.unpack(known) : left;
        Datum b = right instanceof Known known ? data.unpack(known) : right;
        if (a instanceof Plain x && b instanceof Plain y && x.kind() == y.kind() && x.kind() != BusinessKind.NUMBER) {
            if (x.kind() == BusinessKind.TEXT && !(left instanceof Known || right instanceof Known)) {
                data.spend(x);
            }
            return x.kind() == BusinessKind.LIST || x.kind() == BusinessKind.OBJECT
                    ? null
                    : graph.invoke(EQUALS, x.term(), y.term());
        }
        if (isNullable(a) != isNullable(b)) {
            Plain nullable = (Plain) (isNullable(a) ? a : b);
            Datum other = isNullable(a) ? b : a;
            boolean comparable = nullable.kind() == BusinessKind.NUMBER
                    ? other instanceof Ratio ratio
                            && (ratio.denominator() == null || !nullable.shape().isCostly())
                    : nullable.kind() == BusinessKind.BOOLEAN && other instanceof Truth;
            return !comparable
                    ? null
                    : graph.choose(
                            data.isNull(nullable),
                            () -> graph.constant(0),
                            () -> Objects.requireNonNull(equal(site, data.present(nullable.withoutNull()), other)));
        }
        if (a instanceof Truth x && b instanceof Truth y) {
            return graph.compare(Binary.EQUAL, site, x.term(), y.term());
        }
        return (NumberRules.isNumber(a) && NumberRules.isNumber(b))
                        || (!isNullable(a) && (a instanceof Broad || b instanceof Broad))
                ? order(Binary.EQUAL, site, a, b)
                : null;
    }

    private static boolean isNull(Datum datum) {
        return datum instanceof Known known && known.value().isNull();
    }

    private static boolean isNullable(Datum datum) {
        return datum instanceof Plain plain && plain.nullable();
    }

    private @Nullable Term among(Site site, Datum given, Datum container, Supplier<Term> call) {
        Datum sought = given instanceof Known known ? data.unpack(known) : given;
        if (container instanceof Known known
                && known.value() instanceof ListValue list
                && list.items() instanceof List) {
            return amongConstants(sought, list.toList());
        }
        if (adapts
                || !(sought instanceof Plain text)
                || text.kind() != BusinessKind.TEXT
                || text.nullable()
                || !(data.operand(container) instanceof Plain items)
                || (items.kind() != BusinessKind.LIST && !items.shape().isAlwaysMap())) {
            return null;
        }
        Term found = graph.invoke(
                HAS, items.kind() == BusinessKind.LIST ? items.term() : graph.invoke(KEYS, items.term()), text.term());
        return graph.choose(
                graph.compare(Binary.EQUAL, site, found, graph.constant(Hosts.UNDECIDED)),
                call,
                () -> graph.compare(Binary.NOT_EQUAL, site, found));
    }

    private @Nullable Term amongConstants(Datum sought, List<Value> elements) {
        if (sought instanceof Plain text
                && text.kind() == BusinessKind.TEXT
                && elements.stream().allMatch(TextValue.class::isInstance)) {
            Set<String> texts = new HashSet<>(elements.stream()
                    .map(element -> element.toString().intern())
                    .toList());
            return graph.invoke(AMONG_TEXTS, graph.object(texts), text.term());
        }
        if (!(sought instanceof Ratio number) || number.denominator() != null) {
            return null;
        }
        int scale = Math.max(
                number.scale(), elements.stream().mapToInt(Exact::scale).max().orElse(0));
        long[] words = Ratios.wordsAt(elements, scale);
        if (words == null) {
            return null;
        }
        Arrays.sort(words);
        return graph.invoke(AMONG_WORDS, ratios.at(number, scale), graph.object(words));
    }
}
