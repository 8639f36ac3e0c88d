package dev.entier.run;

import com.google.common.collect.ObjectArrays;
import dev.entier.core.program.TclFrame;
import dev.entier.emit.Failures;
import dev.entier.emit.Tiers;
import dev.entier.emit.Variant;
import dev.entier.ir.Signature;
import dev.entier.ir.Unit;
import dev.entier.kernel.Boxes;
import dev.entier.runtime.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a unit with the variant for the types of its arguments, and generates a bounded number of them. */
final class Dispatcher {
    /** After so many, one more variant takes arguments of any types. */
    private static final int MOST_VARIANTS = 4;

    private final Unit unit;
    private final Function<@Nullable Object[], Value> boxed;
    private volatile Variant[] variants = {};
    private volatile boolean full;

    Dispatcher(Unit unit, Function<@Nullable Object[], Value> boxed) {
        this.unit = unit;
        this.boxed = boxed;
        this.full = unit.body() == null;
    }

    /** Returns the result, or null if the unit is too heavy for generated code to run it on these types. */
    @Nullable
    Value run(@Nullable Object[] arguments, @Nullable TclFrame frame) {
        Variant[] known = variants;
        for (Variant variant : known) {
            Value result = variant.run(arguments, frame);
            if (result != null) {
                return result;
            }
        }
        return full && known == variants ? null : extendAndRun(known, arguments, frame);
    }

    /** Returns the result if a variant that exists already can take it straight from a map, and otherwise null. */
    @Nullable
    Value run(Map<String, ?> variables) {
        for (Variant variant : variants) {
            Value result = variant.run(variables);
            if (result != null) {
                return result;
            }
        }
        return null;
    }

    private @Nullable Value extendAndRun(Variant[] known, @Nullable Object[] arguments, @Nullable TclFrame frame) {
        extend(known, arguments);
        return run(arguments, frame);
    }

    private synchronized void extend(Variant[] known, @Nullable Object[] arguments) {
        if (known != variants || full) {
            return;
        }
        boolean anyTypes = known.length == MOST_VARIANTS;
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < unit.slots().length; i++) {
            Object argument = arguments[unit.part() ? unit.slots()[i] : i];
            parameters.add(new Signature.Parameter(anyTypes ? Signature.Passing.OBJECT : kind(argument)));
        }
        if (unit.takesHost()) {
            parameters.add(new Signature.Parameter(Signature.Passing.OBJECT));
        }
        Tiers tiers = new Tiers(unit, new Signature(parameters, Signature.Returns.VALUE), boxed);
        Variant made = Failures.orElse(
                        () -> Optional.ofNullable(Variant.generate(tiers, anyTypes)), Optional.<Variant>empty())
                .orElse(null);
        if (made == null) {
            full = true;
        } else {
            variants = ObjectArrays.concat(known, made);
        }
    }

    private static Signature.Passing kind(@Nullable Object argument) {
        if (Boxes.isLong(argument)) {
            return Signature.Passing.LONG;
        }
        if (Boxes.isDouble(argument)) {
            return Signature.Passing.DOUBLE;
        }
        if (Boxes.isInteger(argument)) {
            return Signature.Passing.INTEGER;
        }
        return Boxes.isString(argument) ? Signature.Passing.STRING : Signature.Passing.OBJECT;
    }

    int variants() {
        return variants.length;
    }
}
