package dev.entier.typing.tcl;

import dev.entier.core.program.Node;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Brackets;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclList;
import dev.entier.typing.word.Table;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks up a {@link Table} on an integer or a Java string. */
record TclTables(Graph graph, Function<Node, Term> typer, Function<Node, Term> armTyper) {
    private static final Intrinsic REAL = Intrinsic.of(Brackets.class, "real", double.class, double[].class, int.class);

    /** Returns the value of a chain of choices, or null if it is no table. */
    @Nullable
    Term lookUp(Node.Choice choice) {
        Table table = Table.at(choice, node -> node instanceof Node.Apply test ? test : null, TclTables::relation);
        Term index = table == null ? null : index(table, typer.apply(table.key()));
        if (table == null || index == null) {
            return null;
        }
        return table.dispatch(
                graph,
                ((Node.Apply) choice.condition()).site(),
                index,
                graph::choose,
                armTyper,
                values -> select(index, values));
    }

    private static @Nullable Binary relation(Operation operation) {
        boolean suits = operation instanceof Binary operator
                && Set.of(
                                Binary.LESS,
                                Binary.LESS_OR_EQUAL,
                                Binary.GREATER,
                                Binary.GREATER_OR_EQUAL,
                                Binary.EQUAL,
                                Binary.STRING_EQUAL)
                        .contains(operator);
        return suits ? (Binary) operation : null;
    }

    private @Nullable Term index(Table table, Term key) {
        List<Value> constants = table.constants();
        if (key.type() == Type.INTEGER && !key.spills()) {
            boolean words = !table.relations().contains(Binary.STRING_EQUAL)
                    && constants.stream().allMatch(constant -> graph.numberIn(constant) instanceof LongValue);
            return words
                    ? table.armOf(
                            graph,
                            key,
                            constants.stream()
                                    .mapToLong(constant -> Objects.requireNonNull(graph.numberIn(constant))
                                            .toLong())
                                    .toArray())
                    : null;
        }
        Term text = ComparisonRules.string(graph, key);
        boolean spellings = IntStream.range(0, constants.size())
                .allMatch(i -> TclList.leastLength(constants.get(i)) <= 1_000
                        && (table.relations().get(i) == Binary.STRING_EQUAL
                                || (table.relations().get(i) == Binary.EQUAL
                                        && ComparisonRules.isNeverNumber(graph, constants.get(i)))));
        return text != null && spellings ? table.armOf(graph, text) : null;
    }

    private @Nullable Supplier<Term> select(Term index, List<Value> values) {
        if (values.stream().allMatch(LongValue.class::isInstance)) {
            return () -> Table.select(
                    graph, index, values.stream().mapToLong(Value::toLong).toArray());
        }
        boolean reals = values.stream().allMatch(value -> value instanceof DoubleValue && !Readings.isNaN(value));
        return reals
                ? () -> graph.invoke(
                        REAL,
                        graph.object(
                                values.stream().mapToDouble(Value::toDouble).toArray()),
                        index)
                : null;
    }
}
