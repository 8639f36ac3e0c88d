package dev.entier.run;

import dev.entier.core.program.Frame;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.emit.Implementation;
import dev.entier.emit.PropertyReader;
import dev.entier.emit.Tiers;
import dev.entier.host.Interfaces;
import dev.entier.host.JavaType;
import dev.entier.host.Property;
import dev.entier.ir.Signature;
import dev.entier.ir.Unit;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Unary;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the typed handles of an expression: implementations of interfaces, and readers of records and beans. */
public record Handles(Evaluator evaluator, Binding binding) {
    /** Implements an interface. Without a lookup it must be public. */
    public <T> T implement(Class<T> type, @Nullable Lookup lookup) {
        Method method = Interfaces.abstractMethod(type);
        Interfaces.checkAccess(type, lookup == null ? MethodHandles.publicLookup() : lookup);
        Class<?>[] types = method.getParameterTypes();
        binding.checkCount(types.length, "parameters in the interface");
        int[] positions = binding.positions();
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (int position : positions) {
            parameters.add(Signature.Parameter.of(types[position]));
        }
        Signature signature = new Signature(parameters, returns(JavaType.of(method.getReturnType(), method)));
        Tiers tiers = binding.isNested()
                ? new Tiers(
                        Unit.boxed(evaluator.program()),
                        signature,
                        arguments -> evaluator.evaluateGenerated(binding.descend(arguments)))
                : evaluator.tiers(signature);
        Implementation implementation = new Implementation(method, positions, tiers);
        return lookup == null ? implementation.create(type) : implementation.create(type, lookup);
    }

    private static Signature.Returns returns(JavaType type) {
        return switch (type) {
            case LONG -> Signature.Returns.LONG;
            case INT -> Signature.Returns.INT;
            case DOUBLE -> Signature.Returns.DOUBLE;
            case BOOLEAN -> Signature.Returns.BOOLEAN;
            case BIG_INTEGER, BIG_INT -> Signature.Returns.INTEGER;
            case STRING, VALUE, OBJECT -> Signature.Returns.VALUE;
        };
    }

    @SuppressWarnings("unchecked") // The generated class is raw, and takes and gives what the general one does.
    public <T> Function<T, Value> function(Class<T> type, Lookup lookup) {
        List<Property> properties = properties(type, lookup);
        Function<T, Value> general = object -> evaluate(properties, object);
        return PropertyReader.generate(Function.class, general, properties, tiers(properties, Signature.Returns.VALUE));
    }

    @SuppressWarnings("unchecked") // As above.
    public <T> Predicate<T> predicate(Class<T> type, Lookup lookup) {
        List<Property> properties = properties(type, lookup);
        Program program = evaluator.program();
        Site truth = new Site(Unary.TRUTH, program.place());
        Predicate<T> general = object ->
                truth.apply(new Frame(program), evaluate(properties, object)).toBoolean();
        return PropertyReader.generate(
                Predicate.class, general, properties, tiers(properties, Signature.Returns.BOOLEAN));
    }

    private List<Property> properties(Class<?> type, Lookup lookup) {
        Interfaces.checkAccess(type, lookup);
        return evaluator.program().slots().inputs().stream()
                .map(name -> Property.find(type, name, lookup))
                .toList();
    }

    private Value evaluate(List<Property> properties, Object object) {
        Object[] inputs = new Object[properties.size()];
        Arrays.setAll(inputs, i -> properties.get(i).read(object));
        return evaluator.evaluateGenerated(inputs);
    }

    private Tiers tiers(List<Property> properties, Signature.Returns returns) {
        return evaluator.tiers(new Signature(
                properties.stream()
                        .map(property -> Signature.Parameter.of(property.type()))
                        .toList(),
                returns));
    }
}
