package dev.entier.run;

import com.google.common.primitives.Ints;
import dev.entier.Backend;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.VariableSource;
import dev.entier.emit.Failures;
import dev.entier.emit.Implementation;
import dev.entier.emit.Memo;
import dev.entier.host.Contract;
import dev.entier.host.Property;
import dev.entier.ir.Signature;
import dev.entier.ir.Unit;
import dev.entier.kernel.Handles;
import dev.entier.profile.Shapes;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.Clock;
import dev.entier.typing.business.Assumptions;
import dev.entier.typing.business.BusinessTyper;
import dev.entier.typing.business.Inputs;
import dev.entier.typing.business.Output;
import dev.entier.typing.business.Statements;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a program of the business dialect. Each way in has code of its own, which is made on first need. */
final class BusinessRunner implements CodeRunner {
    private final Program program;
    private final Binding binding;
    private final Backend backend;
    private final Supplier<Statements> statements;
    private final Supplier<Program> interpreted;
    private final List<WeakReference<BusinessEntry>> entries = new CopyOnWriteArrayList<>();
    private volatile @Nullable Function<Object, Value> onMap;
    private volatile @Nullable Function<Object, Value> onArray;

    BusinessRunner(Program program, Binding binding, Backend backend) {
        this.program = program;
        this.binding = binding;
        this.backend = backend;
        this.statements = Memo.of(() -> Clock.excusing(() -> new Statements(program)));
        this.interpreted = Memo.of(Objects.requireNonNullElse(program.inOrderOfNeed(), () -> program));
    }

    @Override
    public Binding binding() {
        return binding;
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Function<Object, Value> code = onMap;
        return (code != null ? code : makeOnMap()).apply(Objects.requireNonNull(variables));
    }

    private synchronized Function<Object, Value> makeOnMap() {
        Function<Object, Value> code = onMap;
        if (code == null) {
            Function<Object, Value> interpreter = map -> interpret(VariableSource.MAP, map);
            code = backend == Backend.INTERPRETER
                    ? interpreter
                    : Failures.orElse(
                            () -> function(
                                    "evaluate on a map", new Inputs.InMap(), VariableSource.MAP, null, Runner.class),
                            interpreter);
            onMap = code;
        }
        return code;
    }

    private Value interpret(VariableSource source, Object variables) {
        Program whole = interpreted.get();
        return Interpreter.run(
                whole.parts(),
                new SlotFrame(whole.settings())
                        .start(source, variables, whole.slots().names().size()));
    }

    @Override
    public Value evaluate(@Nullable Object[] arguments) {
        binding.checkCount(arguments.length, "values");
        return backend == Backend.INTERPRETER ? interpret(binding.arguments(), arguments) : evaluateRow(arguments);
    }

    @Override
    public Value evaluateRow(@Nullable Object[] cells) {
        Function<Object, Value> code = onArray;
        return (code != null ? code : makeOnArray()).apply(cells);
    }

    private synchronized Function<Object, Value> makeOnArray() {
        Function<Object, Value> code = onArray;
        if (code == null) {
            code = Failures.orElse(
                    () -> function(
                            "evaluate on values",
                            new Inputs.InArray(binding.positions()),
                            binding.arguments(),
                            null,
                            Runner.class),
                    cells -> interpret(binding.arguments(), cells));
            onArray = code;
        }
        return code;
    }

    @Override
    public Value run(Map<String, Object> variables) {
        return Outputs.scatter(evaluate(variables), Objects.requireNonNull(program.outputs()), variables);
    }

    private MethodHandle entry(
            String name,
            Inputs inputs,
            VariableSource source,
            JavaType result,
            @Nullable Lookup lookup,
            Class<?> anchor) {
        Settings settings = program.settings().withLookup(lookup);
        BusinessEntry entry = new BusinessEntry(
                name, statements.get(), settings, inputs, source, result, anchor, backend != Backend.TIERED);
        entries.removeIf(other -> other.get() == null);
        entries.add(new WeakReference<>(entry));
        return entry.invoker();
    }

    @SuppressWarnings("unchecked") // The generated class is raw, and its code gives a value.
    private <T> Function<T, Value> function(
            String name, Inputs inputs, VariableSource source, @Nullable Lookup lookup, Class<?> anchor) {
        return Implementation.calling(
                Contract.of(Function.class), entry(name, inputs, source, JavaType.VALUE, lookup, anchor), null);
    }

    @Override
    public <T> T implement(Contract<T> contract, @Nullable Lookup lookup) {
        Inputs inputs = new Inputs.Arguments(contract.parameters(), binding.positions());
        String name = "as(" + contract.type().getSimpleName() + ")";
        return Implementation.calling(
                contract, entry(name, inputs, binding.arguments(), contract.result(), lookup, contract.type()), lookup);
    }

    @Override
    @SuppressWarnings("unchecked") // The generated class is raw.
    public <T> Function<T, Value> function(Class<T> type, Lookup lookup) {
        return Implementation.calling(Contract.of(Function.class), on("on", type, lookup, JavaType.VALUE), null);
    }

    @Override
    @SuppressWarnings("unchecked") // As above.
    public <T> Predicate<T> predicate(Class<T> type, Lookup lookup) {
        return Implementation.calling(
                Contract.of(Predicate.class), on("predicateOn", type, lookup, JavaType.of(boolean.class)), null);
    }

    private MethodHandle on(String method, Class<?> type, Lookup lookup, JavaType result) {
        VariableSource source = Property.source(binding.inputs(), type, lookup);
        Class<?> objects = statements.get().isWhole() ? HostClass.jsonObjects(type) : null;
        Inputs inputs = objects != null
                ? new Inputs.InTree(objects)
                : source == VariableSource.MAP ? new Inputs.InMap() : new Inputs.InBean(type);
        MethodHandle code = entry(method + "(" + type.getSimpleName() + ")", inputs, source, result, lookup, type);
        return !(inputs instanceof Inputs.InMap)
                ? code
                : MethodHandles.filterArguments(
                        code,
                        0,
                        Handles.virtual(VariableSource.class, "holderOf", Object.class, Object.class)
                                .bindTo(source));
    }

    @Override
    public @Nullable ColumnPlan plan(ColumnShape shape) {
        Statements all = statements.get();
        if (!all.isWhole()
                || shape.kinds().size() > Unit.MOST_PARAMETERS
                || shape.leastPlaces() > Tens.MOST
                || shape.scales().stream().anyMatch(scale -> scale > Tens.MOST)
                || !program.settings().reader().adapters().isEmpty()) {
            return null;
        }
        Inputs inputs = new Inputs.Cells(shape.scales(), shape.written());
        Assumptions assumptions = new Assumptions(Shapes.NONE, program.settings(), Runner.class, true);
        Statements.Segment whole = all.segments().get(0);
        int places = shape.returns() == Signature.Returns.TAGGED
                ? BusinessTyper.places(all, shape.signature(), inputs, assumptions)
                : shape.padded()
                        ? Ints.constrainToRange(
                                BusinessTyper.scale(all, shape.signature(), inputs, assumptions),
                                shape.leastPlaces(),
                                shape.places())
                        : shape.places();
        Output output = switch (shape.returns()) {
            case TAGGED -> new Output.Tagged(places);
            case DOUBLE -> new Output.Java(JavaType.of(double.class));
            case LONG, INT, BOOLEAN, INTEGER, VALUE, OBJECT -> new Output.Unscaled(places);
        };
        return new ColumnPlan(
                shape.signature(),
                signature -> BusinessTyper.of(all, whole, signature, inputs, output, assumptions),
                places);
    }

    @Override
    public String explain() {
        List<BusinessEntry> live = entries.stream()
                .map(WeakReference::get)
                .filter(Objects::nonNull)
                .toList();
        String status = backend == Backend.INTERPRETER
                ? "evaluate: runs in the interpreter.\n"
                : live.isEmpty() && backend == Backend.BYTECODE
                        ? "No way in has been called yet. Each gets code from its first call.\n"
                        : "";
        return status + live.stream().map(BusinessEntry::status).collect(Collectors.joining()) + "\n"
                + live.stream()
                        .map(BusinessEntry::listing)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseGet(this::guess);
    }

    /** Shows the code for a guess at the data. */
    String guess() {
        Statements all = statements.get();
        int[] positions = IntStream.range(0, binding.inputs().size()).toArray();
        Inputs inputs = positions.length <= Unit.MOST_PARAMETERS
                ? new Inputs.Arguments(Collections.nCopies(positions.length, Object.class), positions)
                : new Inputs.InMap();
        Shapes shapes = Shapes.guessed(
                all.all().stream().map(Statements.Statement::node).toList());
        return "If its variables were numbers with two places, it would get this code.\n"
                + new BusinessEntry(
                                "",
                                all,
                                program.settings(),
                                inputs,
                                VariableSource.ARRAY,
                                JavaType.VALUE,
                                Runner.class,
                                true)
                        .listing(shapes);
    }
}
