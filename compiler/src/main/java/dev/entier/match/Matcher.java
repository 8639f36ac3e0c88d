package dev.entier.match;

import dev.entier.Backend;
import dev.entier.core.program.Definition;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.VariableSource;
import dev.entier.emit.Memo;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Clock;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.WrongKind;
import dev.entier.tape.Tape;
import dev.entier.tree.Tree;
import dev.entier.tree.TreeBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the names of a set's results that are true, with the answers and the errors of evaluating each in turn. */
public final class Matcher {
    private final Program program;
    private final List<String> names;
    private final Node.Need[] rules;
    private final boolean interprets;
    private final @Nullable RuleIndex index;

    /** Each is made when it is first needed. Threads may race on these. */
    private final @Nullable Tree[] trees;

    private final @Nullable Tape[] tapes;
    private final boolean[] untried;

    private final Supplier<TreeBuilder> builder;
    private final BitSet effects = new BitSet();
    /** The slots of the variables, which an effect may leave out of date. */
    private final int[] inputSlots;

    /** Takes the program in which each formula runs when it is first needed. */
    public Matcher(Program program, Backend backend) {
        this.program = program;
        this.names = Objects.requireNonNull(program.outputs());
        this.rules = program.parts().get(0).children().stream()
                .skip(1)
                .map(result -> result.children().get(0))
                .toArray(Node.Need[]::new);
        this.interprets = backend == Backend.INTERPRETER;
        this.inputSlots = program.slots().inputSlots();
        this.trees = new Tree[rules.length];
        this.tapes = new Tape[rules.length];
        this.untried = new boolean[rules.length];
        this.builder = Memo.of(this::newBuilder);
        List<Node> bodies = Stream.of(rules).map(rule -> rule.formula().body()).toList();
        for (int i = 0; i < rules.length; i++) {
            effects.set(i, rules[i].formula().traits().effects());
            untried[i] = !interprets && rules[i].slot() < 0;
        }
        this.index = interprets ? null : new RuleIndex(bodies, !effects.isEmpty(), program.settings(), this::tree);
    }

    /** A rule that nothing else needs gets its tree on its own. */
    private TreeBuilder newBuilder() {
        Set<Definition> alone = Stream.of(rules)
                .filter(rule -> rule.slot() < 0)
                .map(Node.Need::formula)
                .collect(Collectors.toSet());
        return new TreeBuilder(
                program.settings(),
                program.definitions().stream()
                        .filter(definition -> !alone.contains(definition))
                        .toList());
    }

    private Tree tree(Node node) {
        TreeBuilder shared = builder.get();
        synchronized (shared) {
            return Clock.excusing(() -> shared.tree(List.of(node)));
        }
    }

    /** Without a handler the first error is thrown. */
    public List<String> match(
            Settings settings,
            VariableSource source,
            @Nullable Object variables,
            @Nullable BiConsumer<String, EntierException> handler) {
        SlotFrame frame = SlotFrame.of(settings, source, program.slots().names().size(), variables);
        List<String> matches = new ArrayList<>();
        RuleIndex.Verdict verdict = index == null ? null : index.consult(frame);
        for (int rule = next(verdict, 0); rule < rules.length; rule = next(verdict, rule + 1)) {

            Value quick = verdict != null && (verdict.certain()[rule >> 6] & 1L << rule) != 0
                    ? BooleanValue.TRUE
                    : byTape(rule, source, variables);
            if (quick instanceof BooleanValue truth ? truth.value() : holds(rule, frame, handler)) {
                matches.add(names.get(rule));
            }
            if (quick == null && effects.get(rule)) {
                frame.forget(inputSlots);
                verdict = index == null ? null : index.consult(frame);
            }
        }
        return Collections.unmodifiableList(matches);
    }

    private @Nullable Value byTape(int rule, VariableSource source, @Nullable Object variables) {
        Tape tape = tapes[rule];
        if (tape == null && untried[rule]) {
            untried[rule] = false;
            tape = Tape.of(List.of(rules[rule].formula().body()), program.settings());
            tapes[rule] = tape;
        }
        return tape == null ? null : tape.run(source, variables);
    }

    /** Returns the first rule from an index on that may hold, or else their number. */
    private int next(RuleIndex.@Nullable Verdict verdict, int from) {
        if (verdict == null) {
            return from;
        }
        long[] possible = verdict.possible();
        for (int word = from >> 6; word < possible.length; word++) {
            long rest = word == from >> 6 ? possible[word] & -1L << from : possible[word];
            if (rest != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return rules.length;
    }

    private boolean holds(int rule, SlotFrame frame, @Nullable BiConsumer<String, EntierException> handler) {
        try {
            return truth(rule, frame);
        } catch (EntierException e) {
            if (handler == null || e.errorCode().contains("CANCEL")) {
                throw e;
            }
            handler.accept(names.get(rule), e);
            frame.startAfresh();
            return false;
        }
    }

    private boolean truth(int index, SlotFrame frame) {
        Node.Need rule = rules[index];
        try {
            frame.endPart();
            Value value = interprets
                    ? Interpreter.evaluate(rule, frame)
                    : treeOf(index).value(frame);
            if (value instanceof BooleanValue truth) {
                return truth.value();
            }
            throw Errors.of(
                    "a rule must give true or false, but this gives " + WrongKind.describe(value)
                            + ": name the rules with only(...), and the other formulas still serve them",
                    "ENTIER",
                    "KIND");
        } catch (EntierException e) {
            throw frame.trail().named(rule.formula(), e.at(rule.place()));
        }
    }

    private Tree treeOf(int rule) {
        Tree known = trees[rule];
        if (known == null) {
            known = tree(rules[rule].slot() < 0 ? rules[rule].formula().body() : rules[rule]);
            trees[rule] = known;
        }
        return known;
    }

    /** Says what the index covers. */
    public String explain() {
        return "matching: " + (index == null ? "evaluates every rule in the interpreter." : index.explain()) + "\n";
    }
}
