package dev.entier.host;

import dev.entier.core.program.Language;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.host.Snapshot;
import dev.entier.runtime.host.TclReader;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A user's function under its name. Generated code calls its handle directly where the types allow. */
public final class HostFunction implements Operation {
    /** What a call counts as, since nothing is known of its time. */
    public static final int WORK = 1 << 10;

    private final String name;
    private final String subject;
    private final Arity arity;
    private final boolean pure;
    private final MethodHandle handle;

    /** The same handle, taking and giving objects. */
    private final MethodHandle general;

    /** The parameters, or null for a function that takes one list of values. */
    private final @Nullable List<JavaType> parameters;

    private final JavaType returned;

    private HostFunction(
            String name,
            Arity arity,
            boolean pure,
            MethodHandle handle,
            @Nullable List<JavaType> parameters,
            JavaType returned) {
        this.returned = returned;
        this.name = name;
        this.subject = "the result of function " + Errors.quote(name);
        this.arity = arity;
        this.pure = pure;
        this.handle = handle;
        this.general = handle.asType(handle.type().generic())
                .asSpreader(Object[].class, handle.type().parameterCount());
        this.parameters = parameters;
    }

    /** Binds the method of a public interface. With an arity, that method takes all the arguments as one list. */
    public static HostFunction of(
            String name, Class<?> type, Object implementation, @Nullable Arity listed, boolean pure) {
        Contract<?> contract = Contract.of(type);
        Method method = contract.method();
        MethodHandle handle;
        try {
            MethodType signature = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
            handle = MethodHandles.publicLookup()
                    .findVirtual(type, method.getName(), signature)
                    .bindTo(implementation);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "the interface of function \"" + name + "\" must be public and exported: " + type.getName(), e);
        }
        List<JavaType> types = contract.parameterTypes();
        return listed == null
                ? new HostFunction(name, Arity.of(types.size()), pure, handle, types, contract.result())
                : new HostFunction(name, listed, pure, handle, null, JavaType.OBJECT);
    }

    /** Returns the types of the parameters, or null for a function that takes one list of values. */
    public @Nullable List<JavaType> parameters() {
        return parameters;
    }

    public JavaType returned() {
        return returned;
    }

    public MethodHandle handle() {
        return handle;
    }

    @Override
    public String label() {
        return name;
    }

    @Override
    public Arity arity() {
        return arity;
    }

    @Override
    public boolean isPure() {
        return pure;
    }

    @Override
    public Result result() {
        Class<?> type = handle.type().returnType();
        if (type == double.class || type == boolean.class) {
            return type == double.class ? Result.DOUBLE : Result.BOOLEAN;
        }
        return type.isPrimitive() ? Result.LONG : Result.ANY;
    }

    @Override
    public boolean readsOnlyNumbers() {
        return handle.type().parameterList().stream().allMatch(Class::isPrimitive);
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        Object[] arguments =
                parameters == null ? new Object[] {finished(context, operands)} : new Object[operands.length];
        for (int i = 0; parameters != null && i < operands.length; i++) {
            arguments[i] = parameters.get(i).convert(operands[i], context);
        }
        Object result;
        try {
            result = general.invokeExact(arguments);
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw failure(e);
        }
        return read(context, result);
    }

    /** Converts what the function gave, and counts the call. */
    public Value read(Context context, @Nullable Object result) {
        context.spend(WORK);
        if (Language.of(context.dialect()) == Language.BUSINESS) {
            if (!pure) {
                context.noteEffect();
            }
            return HostReader.of(context).read(result, subject, context);
        }
        Value value = TclReader.convertScalar(result, context);
        value = value != null ? value : TclReader.convert(result, subject, context);
        return result() == Result.DOUBLE ? Unary.NORMALIZE.apply(context, value) : value;
    }

    /** Returns the arguments of a function that takes one list of values. */
    public static List<Value> finished(Context context, Value[] operands) {
        Value[] values = operands.clone();
        Arrays.setAll(values, i -> values[i] instanceof BusinessValue ? Snapshot.of(context, values[i]) : values[i]);
        return List.of(values);
    }

    /** Returns the error for what the function threw. An error of its own making goes on as it is. */
    public EntierException failure(Throwable thrown) {
        return thrown instanceof EntierException own && own.place().isEmpty()
                ? own
                : Errors.thrownBy("function " + Errors.quote(name), thrown);
    }

    /** Returns the values that the arguments of a call in the business dialect were made from, for an error to show. */
    public Value[] operands(Context context, @Nullable Object[] arguments) {
        List<?> given = parameters == null ? (List<?>) Objects.requireNonNull(arguments[0]) : Arrays.asList(arguments);
        return given.stream()
                .map(argument -> HostReader.of(context).read(argument, "an argument", context))
                .toArray(Value[]::new);
    }
}
