package dev.entier.runtime.business.library;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.TextValue;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One method of a built-in function, for one number of arguments.
 *
 * @param parameters leaves out the {@link Context} that a method takes first if its work grows with its arguments
 * @param prepared what has been made of each argument that is a constant, where its parameter needs preparing
 * @param defaults what the method gets after the arguments
 */
public record Overload(
        Method method,
        boolean takesContext,
        List<Declared> parameters,
        Declared result,
        @Nullable Object[] prepared,
        List<Object> defaults) {
    /** Work by reflection. */
    interface Reflection {
        @Nullable
        Object run() throws ReflectiveOperationException;
    }

    /** Returns an overload for all the parameters, and one more for each at the end that has a default. */
    static List<Overload> of(Method method) {
        List<Parameter> written = new ArrayList<>(List.of(method.getParameters()));
        boolean takesContext = !written.isEmpty() && written.get(0).getType() == Context.class;
        written.subList(0, takesContext ? 1 : 0).clear();
        List<Declared> parameters = new ArrayList<>();
        for (Parameter parameter : written) {
            parameters.add(Declared.of(
                    parameter.isVarArgs() ? parameter.getType().getComponentType() : parameter.getType(),
                    parameter.getAnnotation(Holds.class)));
        }
        Declared result = Declared.of(method.getReturnType(), method.getAnnotation(Holds.class));
        List<Overload> overloads = new ArrayList<>();
        List<Object> defaults = new ArrayList<>();
        for (int count = written.size(); ; count--) {
            overloads.add(new Overload(
                    method,
                    takesContext,
                    List.copyOf(parameters.subList(0, count)),
                    result,
                    new Object[count],
                    List.copyOf(defaults)));
            Default last = count == 0 ? null : written.get(count - 1).getAnnotation(Default.class);
            if (last == null) {
                return overloads;
            }
            defaults.add(0, parameters.get(count - 1).fromSpelling(last.value()));
        }
    }

    /** Tells whether the method takes so many arguments. A variadic one has one parameter, and takes one or more. */
    public boolean takes(int count) {
        return method.isVarArgs() ? count >= 1 : count == parameters.size();
    }

    public Declared parameter(int index) {
        return parameters.get(Math.min(index, parameters.size() - 1));
    }

    /** Returns how many of the first arguments are of kinds that the method takes. */
    int fitting(Context context, Value[] arguments) {
        int count = 0;
        while (count < arguments.length && parameter(count).takes(context, arguments[count])) {
            count++;
        }
        return count;
    }

    /** Prepares the constants among the arguments. A bad one is left for the evaluation that reaches it. */
    Overload preparing(@Nullable Value[] constants) {
        Object[] made = new Object[parameters.size()];
        for (int i = 0; i < made.length; i++) {
            Preparation preparation = parameters.get(i).preparation();
            try {
                made[i] = preparation != null && constants[i] instanceof TextValue text
                        ? preparation.apply(text.text())
                        : null;
            } catch (EntierException bad) {
                made[i] = null;
            }
        }
        return Arrays.equals(made, prepared)
                ? this
                : new Overload(method, takesContext, parameters, result, made, defaults);
    }

    Value call(Context context, Value[] arguments) {
        int first = takesContext ? 1 : 0;
        Object[] converted = new Object[first + parameters.size() + defaults.size()];
        for (int i = 0; i < defaults.size(); i++) {
            converted[first + parameters.size() + i] = defaults.get(i);
        }
        if (takesContext) {
            converted[0] = context;
        }
        for (int i = 0; i < parameters.size(); i++) {
            Object ready = method.isVarArgs() ? arguments : prepared[i];
            converted[first + i] = ready != null ? ready : parameters.get(i).fromValue(context, arguments[i]);
        }
        try {
            return result.toValue(context, method.invoke(null, converted));
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    static Object reflectively(Reflection work) {
        try {
            return Objects.requireNonNull(work.run());
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static RuntimeException unwrapped(ReflectiveOperationException e) {
        if (e.getCause() instanceof RuntimeException thrown) {
            return thrown;
        }
        throw e.getCause() instanceof Error error ? error : new LinkageError("a built-in function is out of reach", e);
    }
}
