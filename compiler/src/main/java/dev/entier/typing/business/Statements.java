package dev.entier.typing.business;

import dev.entier.core.program.DeepStack;
import dev.entier.core.program.Definition;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Traits;
import dev.entier.host.HostFunction;
import dev.entier.ir.Folder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A business program as statements, cut at its steps and at its effects.
 *
 * <p>Generated code gives up by having the typed tree run again from the last statement that it {@linkplain
 * SlotFrame#reach reached}. So each effect is a statement of its own, and what was computed before it is in slots by
 * then: nothing before an effect runs twice.
 */
public final class Statements {
    /** The array for a call with more would crowd its method. */
    private static final int MOST_OPERANDS = 240;

    /** A program that is too heavy for one class is cut into segments of about this weight. */
    private static final int SEGMENT_WEIGHT = 3_000;

    private final Program program;
    private final Folder folder;
    private final List<Statement> all = new ArrayList<>();
    private final IdentityHashMap<Definition, Definition> folded = new IdentityHashMap<>();
    private final Map<Integer, Integer> lastReads = new HashMap<>();
    private final boolean effects;
    private int slots;

    /** How generated code runs a statement. */
    public enum Manner {
        /** As terms, which may give up. */
        PURE,
        /** It stores what one of the host's functions gives for operands that are pure. */
        EFFECT,
        /** By its typed tree. It is too heavy, or has effects in an arm, a loop or a call. */
        TREE
    }

    /** A statement, and what it weighs with its calls pasted in. */
    public record Statement(Node node, Manner manner, long weight) {}

    /** The statements from one index to before another, which become one class. */
    public record Segment(int from, int to, long weight) {}

    public Statements(Program program) {
        this.program = program;
        this.folder = new Folder(program.settings());
        this.effects = program.parts().stream().anyMatch(part -> Traits.of(part).effects());
        this.slots = program.slots().names().size();
        DeepStack.over(heaviest(), () -> {
            cut();
            return all;
        });
        for (int i = 0; i < all.size(); i++) {
            noteReads(all.get(i).node, i);
        }
        definitions().forEach(definition -> noteReads(definition.body(), Integer.MAX_VALUE));
    }

    private int heaviest() {
        return Math.min(
                Program.WHOLE_WEIGHT,
                Stream.concat(
                                program.parts().stream(),
                                program.definitions().stream().map(Definition::body))
                        .mapToInt(Node::weight)
                        .max()
                        .orElse(0));
    }

    private void cut() {
        for (Definition definition : program.definitions()) {
            folded.put(
                    definition,
                    new Definition(definition.name(), definition.slots(), folder.fold(definition.body(), folded)));
        }
        List<Node> parts = program.parts();
        for (Node part : parts.subList(0, parts.size() - 1)) {
            add(hoisted(folder.fold(part, folded)));
        }
        Node result = hoisted(folder.fold(parts.get(parts.size() - 1), folded));
        add(manner(result) == Manner.PURE ? result : spilled(result));
    }

    private void noteReads(Node tree, int statement) {
        for (Node node : Node.all(tree)) {
            if (node instanceof Node.Load load) {
                lastReads.merge(load.slot(), statement, Math::max);
            }
        }
    }

    private void add(Node node) {
        if (node instanceof Node.Sequence steps
                && node.weight() <= Program.WHOLE_WEIGHT
                && manner(node) == Manner.TREE) {
            steps.children().forEach(this::add);
        } else {
            Manner manner = manner(node);
            all.add(new Statement(
                    node,
                    manner,
                    manner == Manner.TREE ? Byte.SIZE : Traits.of(node).weight()));
        }
    }

    private Manner manner(Node node) {
        Traits traits = Traits.of(node);
        if (traits.weight() > Program.WHOLE_WEIGHT || Node.all(node).stream().anyMatch(this::isBeyondTerms)) {
            return Manner.TREE;
        }
        if (traits.isRepeatable()) {
            return Manner.PURE;
        }
        return node instanceof Node.Store store
                        && store.value() instanceof Node.Apply call
                        && call.site().operation() instanceof HostFunction function
                        && !function.isPure()
                        && call.children().stream()
                                .allMatch(operand -> Traits.of(operand).isRepeatable())
                ? Manner.EFFECT
                : Manner.TREE;
    }

    /** A slot that is assigned under a condition, and read after it, has no one term. */
    private boolean isBeyondTerms(Node node) {
        return node instanceof Node.Store store
                ? program.slots().resident().get(store.slot())
                : node instanceof Node.Apply && node.children().size() > MOST_OPERANDS;
    }

    /** Adds statements for what in a tree cannot be run again, and all that comes before that. Returns the rest. */
    private Node hoisted(Node node) {
        if (node.weight() > Program.SHALLOW_WEIGHT || Traits.of(node).isRepeatable()) {
            return node;
        }
        List<Node> children = new ArrayList<>(node.children());
        if (node instanceof Node.Sequence) {
            children.subList(0, children.size() - 1).forEach(step -> add(hoisted(step)));
            return hoisted(children.get(children.size() - 1));
        }
        int strict =
                node instanceof Node.Choice ? 1 : node instanceof Node.Each ? children.size() - 1 : children.size();
        int last = strict - 1;
        while (last >= 0 && Traits.of(children.get(last)).isRepeatable()) {
            last--;
        }
        for (int i = 0; i <= last; i++) {
            Node rest = hoisted(children.get(i));
            children.set(i, i == last || rest instanceof Node.Constant ? rest : spilled(rest));
        }
        Node rest = node.with(List.copyOf(children));
        return Traits.of(rest).isRepeatable() ? rest : spilled(rest);
    }

    private Node spilled(Node node) {
        add(new Node.Store(slots, node));
        return new Node.Load(slots++, program.place());
    }

    public Program program() {
        return program;
    }

    public List<Statement> all() {
        return all;
    }

    /** Returns the definitions that the statements lead to, each after those that it needs. */
    public List<Definition> definitions() {
        return program.definitions().stream().map(folded::get).toList();
    }

    /** Returns how many slots a frame must have. */
    public int slots() {
        return slots;
    }

    /** Tells whether a statement from this one on may read a slot. */
    boolean isReadFrom(int statement, int slot) {
        return lastReads.getOrDefault(slot, -1) >= statement;
    }

    /** Tells whether all of it is pure and fits one class, so that its code needs no frame. */
    public boolean isWhole() {
        return segments().size() == 1 && isPure(new Segment(0, all.size(), 0));
    }

    public boolean isPure(Segment segment) {
        return all.subList(segment.from, segment.to).stream().allMatch(statement -> statement.manner == Manner.PURE);
    }

    public List<Segment> segments() {
        long total = all.stream().mapToLong(Statement::weight).sum();
        long most = total <= Program.WHOLE_WEIGHT ? total : SEGMENT_WEIGHT;
        List<Segment> segments = new ArrayList<>();
        int from = 0;
        long weight = 0;
        for (int i = 0; i < all.size(); i++) {
            if (i > from && weight + all.get(i).weight > most) {
                segments.add(new Segment(from, i, weight));
                from = i;
                weight = 0;
            }
            weight += all.get(i).weight;
        }
        segments.add(new Segment(from, all.size(), weight));
        return segments;
    }

    /** Tells whether any statement may call a function that is not pure. */
    boolean hasEffects() {
        return effects;
    }
}
