package dev.entier.run;

import dev.entier.core.program.Frame;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.emit.Failures;
import dev.entier.emit.Implementation;
import dev.entier.emit.Ladder;
import dev.entier.host.Contract;
import dev.entier.host.Property;
import dev.entier.ir.Listing;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.number.Tens;
import dev.entier.typing.business.Assumptions;
import dev.entier.typing.business.BusinessTyper;
import dev.entier.typing.business.Inputs;
import dev.entier.typing.business.Output;
import dev.entier.typing.business.Profile;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a program of the business dialect. Each way in is {@link Adaptive}, and is made on first need. */
final class BusinessRunner implements Runner {
    private final Evaluator evaluator;
    private final Binding binding;
    private volatile @Nullable Function<Object, Value> onMap;
    private volatile @Nullable Function<Object, Value> onArray;

    BusinessRunner(Evaluator evaluator, Binding binding) {
        this.evaluator = evaluator;
        this.binding = binding;
    }

    @Override
    public Evaluator evaluator() {
        return evaluator;
    }

    @Override
    public Binding binding() {
        return binding;
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Function<Object, Value> code = onMap;
        if (code == null && evaluator.isHot()) {
            code = Failures.orElse(() -> entry(new Inputs.InMap()), this::interpretMap);
            onMap = code;
        }
        return code != null ? code.apply(Objects.requireNonNull(variables)) : interpretMap(variables);
    }

    @SuppressWarnings("unchecked") // The map is the one that evaluate was given.
    private Value interpretMap(Object variables) {
        Object[] unread = new Object[binding.positions().length];
        Arrays.fill(unread, Lookups.MISSING);
        return evaluator.interpret(Frame.of(evaluator.program(), unread, (Map<String, ?>) variables));
    }

    @Override
    public Value evaluate(@Nullable Object[] arguments) {
        binding.checkCount(arguments.length, "values");
        return evaluator.isHot() ? evaluateRow(arguments) : interpretArray(arguments);
    }

    private Value interpretArray(Object arguments) {
        return evaluator.interpret(
                Frame.of(evaluator.program(), binding.fromArguments((Object[]) arguments), Map.of()));
    }

    @Override
    public Value evaluateRow(@Nullable Object[] cells) {
        Function<Object, Value> code = onArray;
        if (code == null) {
            code = Failures.orElse(() -> entry(new Inputs.InArray(binding.positions())), this::interpretArray);
            onArray = code;
        }
        return code.apply(cells);
    }

    @SuppressWarnings("unchecked") // The generated class is raw, and its code gives a value.
    private <T> Function<T, Value> entry(Inputs inputs, HostReader reader, Class<?> anchor) {
        return Implementation.calling(
                Contract.of(Function.class),
                adaptive(inputs, JavaType.VALUE, reader, anchor).invoker(),
                null);
    }

    private Function<Object, Value> entry(Inputs inputs) {
        return entry(inputs, reader(), Runner.class);
    }

    private Adaptive adaptive(Inputs inputs, JavaType result, HostReader reader, Class<?> anchor) {
        return new Adaptive(evaluator, new Profile(evaluator.program()), inputs, result, reader, anchor);
    }

    @Override
    public <T> T implement(Contract<T> contract, @Nullable Lookup lookup) {
        Inputs inputs = new Inputs.Arguments(contract.parameters(), binding.positions());
        HostReader reader = lookup == null ? reader() : reader().with(new Getters(lookup));
        return Implementation.calling(
                contract,
                adaptive(inputs, contract.result(), reader, contract.type()).invoker(),
                lookup);
    }

    @Override
    public <T> Function<T, Value> function(Class<T> type, Lookup lookup) {
        return entry(properties(type, lookup), reader().with(new Getters(lookup)), type);
    }

    @Override
    @SuppressWarnings("unchecked") // The generated class is raw.
    public <T> Predicate<T> predicate(Class<T> type, Lookup lookup) {
        MethodHandle test = adaptive(
                        properties(type, lookup), JavaType.of(boolean.class), reader().with(new Getters(lookup)), type)
                .invoker();
        return Implementation.calling(Contract.of(Predicate.class), test, null);
    }

    private Inputs properties(Class<?> type, Lookup lookup) {
        if (Map.class.isAssignableFrom(type)) {
            return new Inputs.InMap();
        }
        for (String name : evaluator.program().slots().inputs()) {
            Property.getter(type, name, name, lookup);
        }
        return new Inputs.InBean(type);
    }

    @Override
    public @Nullable ColumnPlan plan(ColumnShape shape) {
        Unit unit = evaluator.wholeUnit();
        if (unit.body() == null
                || shape.places() > Tens.MOST
                || shape.scales().stream().anyMatch(scale -> scale > Tens.MOST)) {
            return null;
        }
        Inputs inputs = new Inputs.Cells(
                List.of(), shape.scales().stream().mapToInt(Integer::intValue).toArray());
        Output.Tagged tagged = new Output.Tagged();
        Output output = switch (shape.returns()) {
            case TAGGED -> tagged;
            case DOUBLE -> new Output.Java(JavaType.of(double.class));
            case LONG, INT, BOOLEAN, INTEGER, VALUE, OBJECT -> new Output.Unscaled(shape.places());
        };
        Assumptions assumptions = new Assumptions(new Profile(evaluator.program()), reader(), Runner.class, true);
        return new ColumnPlan(
                shape.signature(),
                signature -> BusinessTyper.of(unit, signature, inputs, output, assumptions),
                tagged::places);
    }

    @Override
    public String explain() {
        Node body = evaluator.wholeUnit().body();
        if (body == null || body.weight() > Program.SHALLOW_WEIGHT) {
            return "This formula is too long to show.\n";
        }
        int[] positions = IntStream.range(0, binding.positions().length).toArray();
        boolean asArguments = positions.length <= 100;
        Inputs inputs = asArguments
                ? new Inputs.Arguments(Collections.nCopies(positions.length, Object.class), positions)
                : new Inputs.InMap();
        Profile profile = Profile.guessed(evaluator.program());
        Ladder ladder = new Adaptive(evaluator, profile, inputs, JavaType.VALUE, reader(), Runner.class).ladder(true);
        TypedCode typed = ladder.first();
        return "Typed tree, for numbers with two places:\n" + Listing.of(typed) + "\nBytecode:\n"
                + ladder.disassemble(typed);
    }

    private HostReader reader() {
        return evaluator.program().settings().reader();
    }
}
