package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.WrongKind;
import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A built-in function: the public static methods of one name in a topic's class. The interpreter, {@code check}, the
 * suggestions, the random tests and generated code all go by those methods.
 */
public final class Builtin implements Operation {
    private final String name;
    private final List<Method> methods;

    /** Made on first need, since reading annotations would slow every start. Threads may race on this. */
    private @Nullable List<Overload> overloads;

    Builtin(String name, List<Method> methods) {
        this.name = name;
        this.methods = methods;
    }

    @Override
    public String label() {
        return name;
    }

    /** Returns the methods, in the order of the kinds that they take. */
    public List<Overload> overloads() {
        List<Overload> known = overloads;
        if (known == null) {
            List<Overload> all = new ArrayList<>();
            for (Method method : methods) {
                all.addAll(Overload.of(method));
            }
            all.sort(Builtin::compare);
            known = List.copyOf(all);
            overloads = known;
        }
        return known;
    }

    private static int compare(Overload a, Overload b) {
        int order = a.parameters().size() - b.parameters().size();
        for (int i = 0; order == 0 && i < a.parameters().size(); i++) {
            order = a.parameter(i).firstKind().compareTo(b.parameter(i).firstKind());
        }
        return order;
    }

    List<Method> methods() {
        return methods;
    }

    @Override
    public Arity arity() {
        List<Overload> all = overloads();
        Overload last = all.get(all.size() - 1);
        return new Arity(
                all.get(0).parameters().size(),
                last.method().isVarArgs()
                        ? Integer.MAX_VALUE
                        : last.parameters().size());
    }

    /** Returns this function for one call, of whose arguments those that are not null here are constants. */
    public Builtin preparing(@Nullable Value[] constants) {
        List<Overload> fitting = new ArrayList<>();
        boolean changed = false;
        for (Overload overload : overloads()) {
            if (overload.takes(constants.length)) {
                fitting.add(overload.preparing(constants));
                changed |= fitting.get(fitting.size() - 1) != overload;
            }
        }
        if (fitting.isEmpty()) {
            throw Errors.of(
                    "wrong number of arguments for " + Errors.quote(name) + ": it does not take " + constants.length,
                    "TCL",
                    "WRONGARGS");
        }
        Builtin prepared = changed ? new Builtin(name, methods) : this;
        prepared.overloads = changed ? List.copyOf(fitting) : overloads;
        return prepared;
    }

    /** Calls the first method that takes the arguments, or blames the one at which the best of them stops. */
    @Override
    public Value apply(Context context, Value[] arguments) {
        List<Overload> all = overloads();
        Overload best = null;
        int most = -1;
        for (int i = 0; i < all.size() && most < arguments.length; i++) {
            int fitting = all.get(i).takes(arguments.length) ? all.get(i).fitting(context, arguments) : -1;
            best = fitting > most ? all.get(i) : best;
            most = Math.max(most, fitting);
        }
        if (most < arguments.length) {
            throw refusal(context, Objects.requireNonNull(best), arguments, most);
        }
        try {
            return Objects.requireNonNull(best).call(context, arguments);
        } catch (DateTimeException | ArithmeticException e) {
            throw Errors.of(Errors.quote(name) + " has no answer: " + e.getMessage(), "ENTIER", "DATE");
        }
    }

    private WrongKind refusal(Context context, Overload best, Value[] arguments, int index) {
        Set<BusinessKind> taken = EnumSet.noneOf(BusinessKind.class);
        for (Overload overload : overloads()) {
            if (overload.takes(arguments.length) && overload.fitting(context, arguments) == index) {
                taken.addAll(overload.parameter(index).kinds());
            }
        }
        boolean pair = index == 1
                && best.parameter(0).kinds().equals(best.parameter(1).kinds())
                && BusinessKind.of(arguments[0]).isTime()
                && BusinessKind.of(arguments[1]).isTime();
        WrongKind wrong = pair ? WrongKind.between(arguments[0], arguments[1]) : new WrongKind(arguments[index], taken);
        return best.parameter(index).preparation() == null ? wrong : wrong.withoutAdvice();
    }
}
