package dev.entier.run;

import dev.entier.Backend;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.TclFrame;
import dev.entier.core.program.VariableSource;
import dev.entier.emit.Shell;
import dev.entier.host.Contract;
import dev.entier.host.Property;
import dev.entier.host.ResultType;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.LongValue;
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
 * Runs a program as a typed tree, and gives each way into it generated code once that is hot. Until then it keeps
 * only the tree, since a host may hold a hundred thousand of these.
 */
final class TieredRunner extends Heat implements Runner {
    private final Binding binding;
    private final Settings settings;
    private final @Nullable Tree tree;
    private final Supplier<Program> reader;
    private final @Nullable Rare rare;

    /** Runs {@code evaluate} while that is hot. Threads may race on this, since a runner's fields are final or volatile. */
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

    TieredRunner(Program program, Supplier<Program> reader, Binding binding) {
        super(weight(program));
        this.binding = binding;
        this.settings = program.settings();
        this.tree = Tree.of(program);
        this.reader = reader;
        boolean fetchesFirst = isTcl()
                && program.functions().stream()
                        .anyMatch(name -> !Objects.requireNonNull(
                                        settings.functions().get(name))
                                .isPure());
        boolean plain = tree != null && !fetchesFirst && program.outputs() == null && program.inOrderOfNeed() == null;
        this.rare = plain
                ? null
                : new Rare(tree == null ? program : null, fetchesFirst, program.outputs(), program.inOrderOfNeed());
    }

    private static long weight(Program program) {
        long weight = 0;
        for (Node part : program.parts()) {
            weight += part.weight();
        }
        return weight;
    }

    private boolean isTcl() {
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
        return rare != null && isTcl() && (tree == null || rare.fetchesFirst)
                ? onInputs(this, binding.fromMap(variables), binding.host(variables))
                : value(this, settings, VariableSource.MAP, variables);
    }

    @Override
    public Value evaluate(@Nullable Object[] arguments) {
        CodeRunner quick = hot;
        return quick != null ? quick.evaluate(arguments) : onArguments(this, settings, arguments);
    }

    private Value onArguments(Heat heat, Settings with, @Nullable Object[] arguments) {
        if (isTcl()) {
            return onInputs(heat, binding.fromArguments(arguments), Map.of());
        }
        binding.checkCount(arguments.length, "values");
        return value(heat, with, binding.arguments(), arguments);
    }

    /** Runs a Tcl program on inputs that have been fetched. */
    private Value onInputs(Heat heat, @Nullable Object[] inputs, Map<String, ?> host) {
        if (rare == null || rare.interpreted == null) {
            return value(heat, settings, VariableSource.ARRAY, inputs);
        }
        return interpret(heat, rare.interpreted, TclFrame.of(rare.interpreted, inputs, host));
    }

    private static Value interpret(Heat heat, Program program, TclFrame frame) {
        Value result = Interpreter.run(program.parts(), frame);
        heat.count(frame);
        return result;
    }

    private Value value(Heat heat, Settings with, VariableSource source, @Nullable Object variables) {
        Tree typed = Objects.requireNonNull(tree);
        SlotFrame frame = new SlotFrame(with).start(source, variables, typed.slots());
        try {
            Value result = typed.value(frame);
            heat.count(frame);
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
        Settings with = settings.withLookup(lookup);
        boolean one = Shell.passesItsArgument(contract);
        ResultType result = new ResultType(contract.result(), with, reader);
        return new Entry<T>(contract, lookup) {
            @Override
            T generate(CodeRunner runner) {
                return runner.implement(contract, lookup);
            }

            @Override
            public @Nullable Object apply(@Nullable Object given) {
                return result.convert(
                        onArguments(this, with, one ? new Object[] {given} : (Object[]) Objects.requireNonNull(given)));
            }
        }.shell;
    }

    @Override
    @SuppressWarnings("unchecked") // The generated class is raw.
    public <T> Function<T, Value> function(Class<T> type, Lookup lookup) {
        return (Function<T, Value>) new OnObject(Contract.of(Function.class), type, lookup).shell;
    }

    @Override
    @SuppressWarnings("unchecked") // As above.
    public <T> Predicate<T> predicate(Class<T> type, Lookup lookup) {
        return (Predicate<T>) new OnObject(Contract.of(Predicate.class), type, lookup).shell;
    }

    @Override
    public String explain() {
        CodeRunner known = knownCode();
        String cool = (tree == null ? "in the interpreter" : "as a typed tree")
                + " until it is hot, and never gives up there.\n";
        return known == null
                ? "Every way in runs " + cool + "\n"
                        + Explanation.ahead(Runner.compiling(program(), binding, Backend.TIERED))
                : "A way in that is not named below runs " + cool + known.explain();
    }

    /** A way in that the host holds as an object of an interface. */
    private abstract class Entry<T> extends Heat implements Function<@Nullable Object, @Nullable Object> {
        final T shell;
        private final Shell type;

        /** Keeps the runner alive for as long as its code is used, so that {@code explain} finds it. */
        private @Nullable CodeRunner runner;

        Entry(Contract<? extends T> contract, @Nullable Lookup lookup) {
            super(TieredRunner.this.weight());
            this.type = Shell.of(contract, lookup);
            this.shell = contract.type().cast(type.create(this));
        }

        abstract T generate(CodeRunner from);

        @Override
        final synchronized void promote() {
            if (runner == null) {
                CodeRunner from = code();
                type.forward(shell, generate(from));
                runner = from;
            }
        }

        @Override
        final synchronized void demote() {
            type.forward(shell, null);
            runner = null;
        }
    }

    /** A {@code Function} or a {@code Predicate} whose variables are those of one object. */
    private final class OnObject extends Entry<Object> {
        private final @Nullable VariableSource source;
        private final List<Property> properties;
        private final Settings with;
        private final boolean tests;
        private final Class<?> owner;
        private final Lookup lookup;

        OnObject(Contract<?> contract, Class<?> owner, Lookup lookup) {
            super(contract, null);
            this.source = isTcl() ? null : Property.source(binding.inputs(), owner, lookup);
            this.properties = isTcl() ? Property.all(binding.inputs(), owner, lookup) : List.of();
            this.with = settings.withLookup(lookup);
            this.tests = contract.type() == Predicate.class;
            this.owner = owner;
            this.lookup = lookup;
        }

        @Override
        Object generate(CodeRunner from) {
            return tests ? from.predicate(owner, lookup) : from.function(owner, lookup);
        }

        @Override
        public @Nullable Object apply(@Nullable Object object) {
            Value result = source == null
                    ? onInputs(this, Property.readAll(properties, object), Map.of())
                    : value(this, with, source, source.holderOf(object));
            if (!tests) {
                return result;
            }
            return result instanceof BooleanValue truth
                    ? truth.value()
                    : result instanceof LongValue bit && source == null ? bit.value() != 0 : truth(result);
        }

        private boolean truth(Value result) {
            if (source == null) {
                return new Site(Unary.TRUTH, program().place())
                        .apply(settings.newContext(), result)
                        .toBoolean();
            }
            return Boolean.TRUE.equals(new ResultType(JavaType.of(boolean.class), with, reader).convert(result));
        }
    }
}
