package dev.entier.run;

import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.core.program.TclFrame;
import dev.entier.emit.Implementation;
import dev.entier.emit.PropertyReader;
import dev.entier.emit.Tiers;
import dev.entier.host.Contract;
import dev.entier.host.Property;
import dev.entier.ir.Signature;
import dev.entier.ir.Unit;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.typing.tcl.Typer;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a program of a Tcl dialect. Its code is made for the Java types of its arguments. */
record TclRunner(TclEvaluator evaluator, Binding binding) implements CodeRunner {
    @Override
    public Program program() {
        return evaluator.program();
    }

    @Override
    public Value run(Map<String, Object> variables) {
        List<String> outputs = program().outputs();
        return outputs != null
                ? Outputs.scatter(evaluate(variables), outputs, variables)
                : run(program(), binding, variables, evaluator::run);
    }

    /** Runs a script that assigns its variables in its frame. */
    static Value run(Program script, Binding binding, Map<String, Object> variables, Function<TclFrame, Value> level) {
        TclFrame frame = TclFrame.of(script, binding.fromMap(variables), variables);
        Map<String, Value> assigned = frame.assignments();
        Value result = level.apply(frame);
        if (!assigned.isEmpty()) {
            variables.putAll(assigned);
        }
        return result;
    }

    @Override
    public Value evaluate(Map<String, ?> variables) {
        Value result = evaluator.evaluateDirectly(variables);
        return result != null ? result : evaluator.evaluate(binding.fromMap(variables), binding.host(variables));
    }

    @Override
    public Value evaluate(@Nullable Object[] arguments) {
        return evaluator.evaluate(binding.fromArguments(arguments), Map.of());
    }

    @Override
    public Value evaluateRow(Object[] cells) {
        return evaluator.evaluateGenerated(binding.fromArguments(cells));
    }

    @Override
    public <T> T implement(Contract<T> contract, @Nullable Lookup lookup) {
        contract.checkForTcl();
        int[] positions = binding.positions();
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (int position : positions) {
            parameters.add(Signature.Parameter.of(contract.parameters().get(position)));
        }
        Signature signature = new Signature(parameters, returns(contract.result()));
        Tiers tiers = binding.isNested()
                ? new Tiers(
                        Unit.boxed(evaluator.program()),
                        signature,
                        arguments -> evaluator.evaluateGenerated(binding.descend(arguments)))
                : evaluator.tiers(signature);
        return new Implementation<>(contract, positions, tiers).create(lookup);
    }

    private static Signature.Returns returns(JavaType type) {
        if (type.erasure().isPrimitive()) {
            return Signature.Returns.valueOf(type.target().name());
        }
        boolean whole = type.target() == JavaType.Target.BIG_INTEGER || type.target() == JavaType.Target.BIG_INT;
        return whole ? Signature.Returns.INTEGER : Signature.Returns.VALUE;
    }

    @Override
    @SuppressWarnings("unchecked") // The generated class is raw, and takes and gives what the general one does.
    public <T> Function<T, Value> function(Class<T> type, Lookup lookup) {
        List<Property> properties = Property.all(binding.inputs(), type, lookup);
        Function<T, Value> general = object -> evaluate(properties, object);
        return PropertyReader.generate(Function.class, general, properties, tiers(properties, Signature.Returns.VALUE));
    }

    @Override
    @SuppressWarnings("unchecked") // As above.
    public <T> Predicate<T> predicate(Class<T> type, Lookup lookup) {
        List<Property> properties = Property.all(binding.inputs(), type, lookup);
        Program program = evaluator.program();
        Site truth = new Site(Unary.TRUTH, program.place());
        Predicate<T> general = object ->
                truth.apply(new TclFrame(program), evaluate(properties, object)).toBoolean();
        return PropertyReader.generate(
                Predicate.class, general, properties, tiers(properties, Signature.Returns.BOOLEAN));
    }

    private Value evaluate(List<Property> properties, Object object) {
        return evaluator.evaluateGenerated(Property.readAll(properties, object));
    }

    private Tiers tiers(List<Property> properties, Signature.Returns returns) {
        return evaluator.tiers(new Signature(
                properties.stream()
                        .map(property -> Signature.Parameter.of(property.type()))
                        .toList(),
                returns));
    }

    /** Tcl reads a decimal as a double, from its text, so such a column goes row by row. */
    @Override
    public @Nullable ColumnPlan plan(ColumnShape shape) {
        Unit unit = evaluator.wholeUnit();
        boolean decimals = shape.written().stream().anyMatch(places -> places > 0);
        return binding.isNested() || unit.body() == null || decimals || shape.leastPlaces() > 0
                ? null
                : new ColumnPlan(shape.signature(), signature -> Typer.of(unit, signature), 0);
    }

    @Override
    public String explain() {
        return evaluator.status() + "\n\n" + Explanation.of(evaluator);
    }
}
