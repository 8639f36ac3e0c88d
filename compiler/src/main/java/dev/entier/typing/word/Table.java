package dev.entier.typing.word;

import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.ir.Facts;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.kernel.Brackets;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Representation;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A chain of choices that each compare one key with a constant. It is looked up, so its time hardly grows with its
 * length.
 *
 * @param arms one for each test, and then what is left of the chain
 */
public record Table(Node key, List<Binary> relations, List<Value> constants, List<Node> arms) {
    /** A shorter chain is as fast as it stands. */
    private static final int LEAST_TESTS = 8;

    private static final Intrinsic OF_WORD = Intrinsic.method(Brackets.class, "arm", int.class, long.class);
    private static final Intrinsic OF_TEXT =
            Intrinsic.of(Brackets.class, "arm", int.class, Map.class, String.class, int.class);
    private static final Intrinsic WORD = Intrinsic.of(Brackets.class, "word", long.class, long[].class, int.class);

    /**
     * Returns the table that starts at a choice, or null.
     *
     * @param comparison gives the comparison of two operands that a condition is, or null
     * @param relation gives the relation on integers that its operation is, or null
     */
    public static @Nullable Table at(
            Node.Choice first,
            Function<Node, Node.@Nullable Apply> comparison,
            Function<Operation, @Nullable Binary> relation) {
        List<Binary> relations = new ArrayList<>();
        List<Value> constants = new ArrayList<>();
        List<Node> arms = new ArrayList<>();
        Node key = null;
        Node rest = first;
        while (rest instanceof Node.Choice choice) {
            Node.Apply test = comparison.apply(choice.condition());
            Binary tested = test == null ? null : relation.apply(test.site().operation());
            if (test == null || tested == null) {
                break;
            }
            boolean mirrored = test.children().get(0) instanceof Node.Constant;
            Node operand = test.children().get(mirrored ? 1 : 0);
            if (!(test.children().get(mirrored ? 0 : 1) instanceof Node.Constant constant)
                    || !isSame(operand, key == null ? operand : key)) {
                break;
            }
            key = key == null ? operand : key;
            relations.add(mirrored ? Facts.mirrored(tested) : tested);
            constants.add(constant.value());
            arms.add(choice.then());
            rest = choice.otherwise();
        }
        arms.add(rest);
        return key == null || relations.size() < LEAST_TESTS ? null : new Table(key, relations, constants, arms);
    }

    /** Tells whether two trees must give one value, and do nothing else. */
    private static boolean isSame(Node a, Node b) {
        if (a instanceof Node.Load x && b instanceof Node.Load y) {
            return x.slot() == y.slot() && x.fallback() == y.fallback();
        }
        if (a instanceof Node.Constant x && b instanceof Node.Constant y) {
            return Representation.of(x.value()) == Representation.of(y.value())
                    && (x.value() instanceof LongValue || x.value() instanceof TextValue)
                    && x.value().equals(y.value());
        }
        if (!(a instanceof Node.Apply x)
                || !(b instanceof Node.Apply y)
                || x.weight() != y.weight()
                || x.weight() > Program.PART_WEIGHT
                || x.children().size() != y.children().size()) {
            return false;
        }
        Operation operation = x.site().operation();
        boolean same = operation instanceof Access access
                ? y.site().operation() instanceof Access other && access.lenient() == other.lenient()
                : operation == y.site().operation() && operation.isPure();
        return same
                && IntStream.range(0, x.children().size())
                        .allMatch(i -> isSame(x.children().get(i), y.children().get(i)));
    }

    public boolean testsOnly(Binary relation) {
        return relations.stream().allMatch(relation::equals);
    }

    /** Returns the index of the arm that a word takes, given the constants as words. */
    public Term armOf(Graph graph, Term word, long[] words) {
        return graph.add(Graph.calling(OF_WORD, graph.object(new Brackets(relations, words)), word)
                .within(Range.of(0, words.length)));
    }

    /** Returns the index of the first arm whose constant a Java string spells. */
    public Term armOf(Graph graph, Term string) {
        Map<String, Integer> indexes = new HashMap<>();
        for (int i = 0; i < constants.size(); i++) {
            indexes.putIfAbsent(constants.get(i).toString().intern(), i);
        }
        return graph.add(Graph.calling(OF_TEXT, graph.object(indexes), string, graph.constant(constants.size()))
                .within(Range.of(0, constants.size())));
    }

    /** Returns the values of so many of the first arms, or null unless they are all constants. */
    public @Nullable List<Value> values(int count) {
        return arms.subList(0, count).stream().allMatch(Node.Constant.class::isInstance)
                ? arms.subList(0, count).stream()
                        .map(arm -> ((Node.Constant) arm).value())
                        .toList()
                : null;
    }

    /** Returns the word at an index. */
    public static Term select(Graph graph, Term index, long[] words) {
        Range range = Range.of(
                Arrays.stream(words).min().orElseThrow(),
                Arrays.stream(words).max().orElseThrow());
        return graph.add(Graph.calling(WORD, graph.object(words), index).within(range));
    }

    /** How a language chooses between two arms. */
    public interface Chooser<T> {
        T choose(Term condition, Supplier<T> then, Supplier<T> otherwise);
    }

    /**
     * Returns the value of the arm at an index, by halving.
     *
     * @param constants gives the value of one of so many first arms without a branch, or null if it cannot
     */
    public <T> T dispatch(
            Graph graph,
            Site site,
            Term index,
            Chooser<T> chooser,
            Function<Node, T> typer,
            Function<List<Value>, @Nullable Supplier<T>> constants) {
        for (int count = arms.size(); count >= arms.size() - 1; count--) {
            List<Value> values = values(count);
            Supplier<T> looked = values == null ? null : constants.apply(values);
            if (looked != null) {
                return count == arms.size()
                        ? looked.get()
                        : chooser.choose(
                                graph.compare(Binary.LESS, site, index, graph.constant(count)),
                                looked,
                                () -> typer.apply(arms.get(arms.size() - 1)));
            }
        }
        return halve(graph, site, index, chooser, typer, 0, arms.size());
    }

    private <T> T halve(
            Graph graph, Site site, Term index, Chooser<T> chooser, Function<Node, T> typer, int from, int to) {
        int middle = (from + to) / 2;
        return to - from == 1
                ? typer.apply(arms.get(from))
                : chooser.choose(
                        graph.compare(Binary.LESS, site, index, graph.constant(middle)),
                        () -> halve(graph, site, index, chooser, typer, from, middle),
                        () -> halve(graph, site, index, chooser, typer, middle, to));
    }
}
