package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.NumberTheory;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Expect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;

/** The functions that mean what they do in Tcl, once their arguments are known to be of the right kind. */
public sealed interface Borrowed extends Operation {
    Operation function();

    static List<Borrowed> all() {
        List<Borrowed> all = new ArrayList<>(List.of(new OnDoubles("ln", RealFunction.LOG)));
        for (RealFunction real : EnumSet.complementOf(
                EnumSet.of(RealFunction.CEIL, RealFunction.FLOOR, RealFunction.POW, RealFunction.FMOD))) {
            all.add(new OnDoubles(real.label(), real));
        }
        for (NumberTheory whole : NumberTheory.values()) {
            all.add(new OnWholes(whole.label(), whole));
        }
        return all;
    }

    @Override
    default Arity arity() {
        return function().arity();
    }

    /** A function of doubles. */
    record OnDoubles(String label, RealFunction function) implements Borrowed {
        @Override
        public Value apply(Context context, Value[] operands) {
            Value[] reals = new Value[operands.length];
            Arrays.setAll(reals, i -> Value.of(Expect.finite(context, operands[i])));
            return Arithmetic.real(function.apply(context, reals).toDouble());
        }
    }

    /** A function of whole numbers. */
    record OnWholes(String label, Operation function) implements Borrowed {
        @Override
        public Value apply(Context context, Value[] operands) {
            Value[] wholes = new Value[operands.length];
            Arrays.setAll(wholes, i -> Expect.whole(context, operands[i]));
            Value result = function.apply(context, wholes);
            return function.result() == Result.BOOLEAN
                    ? BooleanValue.of(result.toBoolean())
                    : HostReader.PUBLIC.read(result, "the result", context);
        }
    }
}
