package dev.entier;

import dev.entier.host.Contract;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Java code that formulas may call, once {@link Engine.Builder#function} has given it a name.
 *
 * <p>It may be called from many threads at once. What it throws reaches the caller as the cause of an {@link
 * dev.entier.runtime.EntierException}. A handle can be serialized only if the functions that it calls are {@link
 * java.io.Serializable}.
 */
public final class UserFunction {
    final Class<?> type;
    final Object implementation;

    /** How many arguments a function of one list takes, or null for a function with a parameter for each. */
    final @Nullable Arity listed;

    final boolean pure;

    UserFunction(Class<?> type, Object implementation, @Nullable Arity listed, boolean pure) {
        this.type = type;
        this.implementation = type.cast(Objects.requireNonNull(implementation));
        this.listed = listed;
        this.pure = pure;
    }

    /**
     * Returns the function that implements a public interface with one abstract method, such as {@code
     * LongBinaryOperator}. That method may use the types that {@link Expression#as} allows. In the business dialect a
     * parameter of any other class gets the host's own object, or an enum's constant by name. Primitives are not boxed,
     * and an argument that does not fit its parameter is an error.
     */
    public static <T> UserFunction of(Class<T> type, T implementation) {
        Contract.of(type);
        return new UserFunction(type, implementation, null, false);
    }

    /** Returns a function of at least so many arguments. It may give any object that can be a variable. */
    public static UserFunction variadic(int leastArguments, Function<List<Value>, ?> implementation) {
        if (leastArguments < 0) {
            throw new IllegalArgumentException("a function cannot take " + leastArguments + " arguments");
        }
        return new UserFunction(Function.class, implementation, Arity.atLeast(leastArguments), false);
    }

    /**
     * Returns this function with the promise that its result depends on its arguments alone, so that a call may be
     * made early or shared. Without that promise it runs exactly once each time that it is reached.
     */
    public UserFunction pure() {
        return new UserFunction(type, implementation, listed, true);
    }
}
