package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Term;
import dev.entier.kernel.Brackets;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.TextValue;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.word.Table;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks up a {@link Table} on a text or a decimal. */
record TableRules(Graph graph, Data data, Ratios ratios, Joins joins, Function<Node, Datum> typer) {
    private static final Intrinsic OBJECT =
            Intrinsic.of(Brackets.class, "object", Object.class, Object[].class, int.class);

    /** Returns the value of a chain of choices, or null if it is no table. */
    @Nullable
    Datum lookUp(Node.Choice choice) {
        Table table = Table.at(choice, TableRules::comparison, TableRules::relation);
        Term index = table == null ? null : index(table, typer.apply(table.key()));
        if (table == null || index == null) {
            return null;
        }
        return table.dispatch(
                graph,
                ((Node.Apply) choice.condition()).site(),
                index,
                joins::choose,
                typer,
                values -> select(index, values));
    }

    private static Node.@Nullable Apply comparison(Node condition) {
        return condition instanceof Node.Apply test
                        && test.site().operation() == Prefix.TEST
                        && test.children().get(0) instanceof Node.Apply inner
                ? inner
                : null;
    }

    private static @Nullable Binary relation(Operation operation) {
        return operation instanceof Comparison comparison && comparison.compareTo(Comparison.EQUAL) <= 0
                ? RelationRules.relation(comparison)
                : null;
    }

    private @Nullable Term index(Table table, Datum key) {
        if (key instanceof Plain text && text.kind() == BusinessKind.TEXT) {
            boolean texts =
                    table.testsOnly(Binary.EQUAL) && table.constants().stream().allMatch(TextValue.class::isInstance);
            return texts ? table.armOf(graph, text.term()) : null;
        }
        if (!(key instanceof Ratio number) || number.denominator() != null) {
            return null;
        }
        int scale = Math.max(number.scale(), scale(table.constants()));
        long[] words = Ratios.wordsAt(table.constants(), scale);
        return words == null ? null : table.armOf(graph, ratios.at(number, scale), words);
    }

    private @Nullable Supplier<Datum> select(Term index, List<Value> values) {
        if (values.stream().allMatch(TextValue.class::isInstance)) {
            return () -> new Plain(
                    BusinessKind.TEXT,
                    graph.invoke(
                            OBJECT,
                            graph.object(values.stream().map(Value::toString).toArray()),
                            index),
                    false,
                    Shape.of(values.get(0)),
                    "",
                    graph.invoke(OBJECT, graph.object(values.toArray()), index));
        }
        long[] words = Ratios.wordsAt(values, scale(values));
        long[] places = values.stream().mapToLong(Exact::places).toArray();
        return words == null
                ? null
                : () -> new Ratio(
                        Table.select(graph, index, words), null, scale(values), Table.select(graph, index, places));
    }

    private static int scale(List<Value> values) {
        return values.stream().mapToInt(Exact::scale).max().orElse(0);
    }
}
