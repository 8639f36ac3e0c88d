package dev.entier.run;

import dev.entier.Backend;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.TclFrame;
import dev.entier.core.program.VariableSource;
import dev.entier.host.Contract;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.tape.Tape;
import dev.entier.tree.Tree;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program from its tape or as a typed tree, and gives each way into it generated code once that is hot. Until
 * then it keeps only what it has needed of those two, since a host may hold a hundred thousand of these.
 */
final class TieredRunner extends Heat implements Runner {
    final @Nullable Tape tape;
    final Settings settings;
    private final Binding binding;

    /** Made when the tape first gives up, if there is a tape. Threads may race on this. */
    private @Nullable Tree tree;

    final Supplier<Program> reader;
    private final @Nullable Rare rare;

    /**
     * Runs {@code evaluate} while that is hot. Threads may race on this, since a runner's fields are final or volatile.
     */
    private @Nullable CodeRunner hot;

    /** Lasts while anything uses it. */
    private volatile @Nullable WeakReference<CodeRunner> code;

    /**
     * What few programs have.
     *
     * @param interpreted one of Tcl's that has no tree
     * @param fetchesFirst whether it is Tcl's and has effects, which must not change the inputs that it gets
     */
    private record Rare(
            @Nullable Program interpreted,
            boolean fetchesFirst,
            @Nullable List<String> outputs,
            @Nullable Supplier<Program> inOrderOfNeed) {}

    TieredRunner(Program program, Supplier<Program> reader, Binding binding, @Nullable Tape tape) {
        super(Math.max(weight(program), tape == null ? 0 : 2L * tape.length()));
        this.binding = binding;
        this.settings = program.settings();
        this.tape = tape;
        this.tree = tape == null ? Tree.of(program) : null;
        boolean interpreted = tape == null && tree == null;
        this.reader = reader;
        boolean fetchesFirst = isTcl()
                && program.functions().stream()
                        .anyMatch(name -> !Objects.requireNonNull(
                                        settings.functions().get(name))
                                .isPure());
        boolean plain = !interpreted && !fetchesFirst && program.outputs() == null && program.inOrderOfNeed() == null;
        this.rare = plain
                ? null
                : new Rare(interpreted ? program : null, fetchesFirst, program.outputs(), program.inOrderOfNeed());
    }

    private static long weight(Program program) {
        long weight = 0;
        for (Node part : program.parts()) {
            weight += part.weight();
        }
        return weight;
    }

    boolean isTcl() {
        return settings.language() == Language.TCL;
    }

    @Override
    public Binding binding() {
        return binding;
    }

    @Override
    public Program program() {
        CodeRunner known = knownCode();
        return known != null
                ? known.program()
                : rare != null && rare.interpreted != null ? rare.interpreted : reader.get();
    }

    private @Nullable CodeRunner knownCode() {
        WeakReference<CodeRunner> known = code;
        return known == null ? null : known.get();
    }

    @Override
    public synchronized CodeRunner code() {
        CodeRunner known = knownCode();
        if (known == null) {
            known = Runner.compiling(program(), binding, Backend.TIERED);
            code = new WeakReference<>(known);
        }
        return known;
    }

    @Override
    void promote() {
        hot = code();
    }

    @Override
    void demote() {
        hot = null;
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        CodeRunner quick = hot;
        if (quick != null) {
            return quick.evaluate(variables);
        }
        Objects.requireNonNull(variables);
        return rare != null && isTcl() && (rare.interpreted != null || rare.fetchesFirst)
                ? onInputs(this, binding.fromMap(variables), binding.host(variables))
                : value(this, settings, VariableSource.MAP, variables);
    }

    @Override
    public Value evaluate(@Nullable Object[] arguments) {
        CodeRunner quick = hot;
        return quick != null ? quick.evaluate(arguments) : onArguments(this, settings, arguments);
    }

    Value onArguments(Heat heat, Settings with, @Nullable Object[] arguments) {
        if (isTcl()) {
            return onInputs(heat, binding.fromArguments(arguments), Map.of());
        }
        binding.checkCount(arguments.length, "values");
        return value(heat, with, binding.arguments(), arguments);
    }

    /** Runs a Tcl program on inputs that have been fetched. */
    Value onInputs(Heat heat, @Nullable Object[] inputs, Map<String, ?> host) {
        if (rare == null || rare.interpreted == null) {
            return value(heat, settings, VariableSource.ARRAY, inputs);
        }
        return interpret(heat, rare.interpreted, TclFrame.of(rare.interpreted, inputs, host));
    }

    private static Value interpret(Heat heat, Program program, TclFrame frame) {
        Value result = Interpreter.run(program.parts(), frame);
        heat.count(frame.spent());
        return result;
    }

    private Value value(Heat heat, Settings with, VariableSource source, @Nullable Object variables) {
        Value result = tape == null ? null : tape.run(source, variables);
        if (tape == null || result == null) {
            return byTree(heat, with, source, variables);
        }
        heat.count(tape);
        return result;
    }

    Value byTree(Heat heat, Settings with, VariableSource source, @Nullable Object variables) {
        Tree typed = tree;
        if (typed == null) {
            typed = Objects.requireNonNull(Tree.of(program()));
            tree = typed;
        }
        SlotFrame frame = new SlotFrame(with).start(source, variables, typed.slots());
        try {
            Value result = typed.value(frame);
            heat.count(frame.spent());
            return result;
        } catch (EntierException e) {
            throw Program.firstError(e, rare == null ? null : rare.inOrderOfNeed, frame);
        }
    }

    @Override
    public Value run(Map<String, Object> variables) {
        Rare script = Objects.requireNonNull(rare);
        if (script.outputs != null) {
            return Outputs.scatter(evaluate(variables), script.outputs, variables);
        }
        CodeRunner quick = hot;
        Program program = Objects.requireNonNull(script.interpreted);
        return quick != null
                ? quick.run(variables)
                : TclRunner.run(program, binding, variables, frame -> interpret(this, program, frame));
    }

    @Override
    public <T> T implement(Contract<T> contract, @Nullable Lookup lookup) {
        if (isTcl()) {
            contract.checkForTcl();
        }
        return contract.type().cast(new TieredEntry.OnArguments(this, contract, lookup).shell);
    }

    @Override
    @SuppressWarnings("unchecked") // The generated class is raw.
    public <T> Function<T, Value> function(Class<T> type, Lookup lookup) {
        return (Function<T, Value>) new TieredEntry.OnObject(this, Contract.of(Function.class), type, lookup).shell;
    }

    @Override
    @SuppressWarnings("unchecked") // As above.
    public <T> Predicate<T> predicate(Class<T> type, Lookup lookup) {
        return (Predicate<T>) new TieredEntry.OnObject(this, Contract.of(Predicate.class), type, lookup).shell;
    }

    @Override
    public String explain() {
        CodeRunner known = knownCode();
        String cool = (tape != null
                        ? "from a tape" + (tree == null ? "" : ", or as a typed tree where that gives up,")
                        : tree != null ? "as a typed tree" : "in the interpreter")
                + " until it is hot.\n";
        return known == null
                ? "Every way in runs " + cool + "\n"
                        + Explanation.ahead(Runner.compiling(program(), binding, Backend.TIERED))
                : "A way in that is not named below runs " + cool + known.explain();
    }
}
