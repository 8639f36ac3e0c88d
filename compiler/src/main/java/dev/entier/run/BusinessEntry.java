package dev.entier.run;

import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.VariableSource;
import dev.entier.emit.Ladder;
import dev.entier.host.HostFunction;
import dev.entier.host.ResultType;
import dev.entier.ir.Listing;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.kernel.Handles;
import dev.entier.kernel.Thrown;
import dev.entier.profile.Profile;
import dev.entier.profile.Shapes;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.value.NullValue;
import dev.entier.tree.Tree;
import dev.entier.tree.TreeBuilder;
import dev.entier.typing.Typing;
import dev.entier.typing.business.Assumptions;
import dev.entier.typing.business.BusinessTyper;
import dev.entier.typing.business.Data;
import dev.entier.typing.business.Inputs;
import dev.entier.typing.business.Output;
import dev.entier.typing.business.Statements;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way into a business formula.
 *
 * <p>A formula that is pure and fits one class takes its arguments as they come, and needs no frame unless it gives up.
 * Any other runs segment by segment on a frame, which holds what passes between them and what an effect must not lose.
 */
final class BusinessEntry {
    /** Bounds the metaspace of one way in. Any further segments stay typed trees. */
    private static final int MOST_SEGMENTS = 400;

    private static final int MOST_SHOWN = 8;

    private final String name;
    private final Statements statements;
    private final Settings settings;
    private final Inputs inputs;
    private final VariableSource source;
    private final ResultType result;
    private final Class<?> anchor;
    private final boolean whole;
    private final List<Tree> trees;
    private final List<Section> sections = new ArrayList<>();

    /**
     * Prepares a way in.
     *
     * @param anchor a class that the handle holds anyway, so that its code may refer to those that live as long
     * @param eager whether to generate code from the first call
     */
    BusinessEntry(
            String name,
            Statements statements,
            Settings settings,
            Inputs inputs,
            VariableSource source,
            JavaType result,
            Class<?> anchor,
            boolean eager) {
        this.name = name;
        this.statements = statements;
        this.settings = settings;
        this.inputs = inputs;
        this.source = source;
        this.result = new ResultType(result, settings, statements::program);
        this.anchor = anchor;
        this.whole = statements.isWhole();
        this.trees = new TreeBuilder(settings, statements.definitions())
                .trees(statements.all().stream()
                        .map(statement -> List.of(statement.node()))
                        .toList());
        for (Statements.Segment segment : statements.segments()) {
            sections.add(new Section(segment, eager));
        }
    }

    /** Returns what takes the arguments and gives the result. HotSpot inlines through it. */
    MethodHandle invoker() {
        MethodHandle last = sections.get(sections.size() - 1).adaptive.invoker();
        if (whole) {
            return last;
        }
        MethodHandle start = sections.size() == 1
                ? MethodHandles.insertArguments(
                        Handles.ofStatic(
                                SlotFrame.class,
                                "of",
                                SlotFrame.class,
                                Settings.class,
                                VariableSource.class,
                                int.class,
                                Object.class),
                        0,
                        settings,
                        source,
                        statements.slots())
                : Handles.virtual(
                                MethodHandles.lookup(),
                                BusinessEntry.class,
                                "startAndRun",
                                SlotFrame.class,
                                Object.class)
                        .bindTo(this);
        MethodHandle onHolder = MethodHandles.filterArguments(last, 0, start);
        return inputs instanceof Inputs.Arguments
                ? onHolder.asType(onHolder.type().changeParameterType(0, Object[].class))
                        .asCollector(Object[].class, inputs.types().size())
                        .asType(declared())
                : onHolder;
    }

    private MethodType declared() {
        return MethodType.methodType(result.type().erasure(), inputs.types()).erase();
    }

    /** Runs every segment but the last. */
    @SuppressWarnings("UnusedMethod") // A handle calls it.
    private SlotFrame startAndRun(@Nullable Object variables) throws Throwable {
        SlotFrame frame = SlotFrame.of(settings, source, statements.slots(), variables);
        for (int i = 0; i < sections.size() - 1; i++) {
            Section section = sections.get(i);
            if (i < MOST_SEGMENTS) {
                section.runCode(frame);
            } else {
                section.run(frame.speculating(false), null);
            }
            frame.endPart();
        }
        return frame;
    }

    /** Says what this runs now, how often it has given up, and where and why. */
    String status() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(sections.size(), MOST_SHOWN); i++) {
            text.append(name)
                    .append(sections.size() == 1 ? "" : ", segment " + (i + 1) + " of " + sections.size())
                    .append(": ")
                    .append(sections.get(i).adaptive.status());
        }
        return text + (sections.size() > MOST_SHOWN ? "The other segments are not shown.\n" : "");
    }

    /** Shows the code that runs now, or returns null if there is none. */
    @Nullable
    String listing() {
        Shapes shapes = sections.get(0).adaptive.shapes();
        return shapes == null ? null : "This is the code of " + name + ".\n" + listing(shapes, false);
    }

    String listing(Shapes guessed) {
        return listing(guessed, true);
    }

    private String listing(Shapes shapes, boolean guessed) {
        Section first = sections.get(0);
        if (sections.size() > 1 || first.segment.weight() > Program.SHALLOW_WEIGHT) {
            return "This formula is too long to show.\n";
        }
        Ladder ladder =
                first.ladder(new Assumptions(shapes, settings, anchor, guessed), first.adaptive.fallback(), false);
        TypedCode typed = ladder.first();
        return "Typed terms:\n" + Listing.of(typed) + "\nBytecode:\n" + ladder.disassemble(typed);
    }

    /** A segment, with its ways down. */
    private final class Section implements Adaptive.Region {
        private final Statements.Segment segment;
        private final boolean last;
        private final Signature signature;
        private final Adaptive adaptive;
        private final MethodHandle invoker;

        Section(Statements.Segment segment, boolean eager) {
            this.segment = segment;
            this.last = segment.to() == trees.size();
            Class<?> given = last ? result.type().erasure() : Object.class;
            List<Signature.Parameter> parameters = !whole
                    ? List.of()
                    : inputs.types().stream()
                            .map(type -> type.isPrimitive()
                                    ? Signature.Parameter.of(type)
                                    : new Signature.Parameter(Signature.Passing.OBJECT))
                            .toList();
            Class<?> returned = Data.isCarried(given) ? given : Object.class;
            this.signature = new Signature(
                    parameters,
                    returned == double.class
                            ? Signature.Returns.DOUBLE
                            : returned.isPrimitive() ? Signature.Returns.LONG : Signature.Returns.OBJECT);
            MethodType called =
                    whole ? declared().changeReturnType(returned) : MethodType.methodType(returned, SlotFrame.class);
            this.adaptive = new Adaptive(this, called, signature, eager, sections.size());
            this.invoker = adaptive.invoker();
        }

        @Override
        public Ladder ladder(Shapes shapes, MethodHandle fallback, boolean wide) {
            return ladder(new Assumptions(shapes, settings, anchor, false), fallback, wide);
        }

        @Nullable
        Object runCode(SlotFrame frame) throws Throwable {
            return invoker.invokeExact(frame);
        }

        Ladder ladder(Assumptions assumptions, MethodHandle fallback, boolean wide) {
            Inputs from = whole ? inputs : new Inputs.InFrame(inputs, trees);
            Typing typing = BusinessTyper.of(
                    statements,
                    segment,
                    signature,
                    from,
                    last ? new Output.Java(result.type()) : new Output.None(),
                    assumptions);
            return new Ladder(
                    typing,
                    fallback,
                    assumptions::hasLongScales,
                    !hasEffects() ? null : wide ? Mode.TWO_WORDS : Mode.TRAPPING);
        }

        @Override
        public boolean hasEffects() {
            return !statements.isPure(segment);
        }

        @Override
        public SlotFrame frame(Object[] arguments, @Nullable SlotFrame used) {
            SlotFrame frame = SlotFrame.ensure(used, settings).speculating(false);
            if (whole) {
                frame.start(
                        source,
                        inputs instanceof Inputs.Arguments ? arguments : source.holderOf(arguments[0]),
                        statements.slots());
            }
            frame.endPart();
            return frame;
        }

        @Override
        public @Nullable Object run(SlotFrame frame, @Nullable Profile profile) {
            Value value = NullValue.NULL;
            try {
                finishPending(frame, profile);
                for (int i = Math.max(segment.from(), frame.next()); i < segment.to(); i++) {
                    Statements.Statement statement = statements.all().get(i);
                    boolean observed = profile != null && statement.manner() != Statements.Manner.TREE;
                    frame.observe(observed ? profile : null);
                    value = observed
                            ? Interpreter.evaluate(statement.node(), frame)
                            : trees.get(i).value(frame);
                    frame.endPart();
                }
            } catch (EntierException e) {
                throw Program.firstError(e, statements.program().inOrderOfNeed(), frame);
            } finally {
                frame.observe(null);
            }
            return last ? result.convert(value) : null;
        }

        /** Goes on with what an effect gave or threw before the code gave up. */
        private void finishPending(SlotFrame frame, @Nullable Profile profile) {
            Object outcome = frame.pending();
            if (frame.next() <= segment.from() || outcome == Lookups.MISSING) {
                return;
            }
            Statements.Statement statement = statements.all().get(frame.next() - 1);
            if (statement.manner() == Statements.Manner.TREE) {
                throw (RuntimeException) ((Thrown) Objects.requireNonNull(outcome)).cause();
            }
            Node.Store store = (Node.Store) statement.node();
            Site site = ((Node.Apply) store.value()).site();
            HostFunction function = (HostFunction) site.operation();
            frame.observe(profile);
            try {
                if (outcome instanceof Thrown thrown) {
                    throw site.locate(function.failure(thrown.cause()), function.operands(frame, thrown.arguments()));
                }
                Value value = frame.store(store.slot(), function.read(frame, outcome));
                if (profile != null) {
                    profile.computed(site, value);
                }
            } catch (EntierException e) {
                throw e.at(site.place());
            }
        }
    }
}
