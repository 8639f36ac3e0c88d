package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.operation.NumberTheory;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.value.Feature;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** The table of built-in functions. */
public final class TclFunctions {
    private TclFunctions() {}

    /** Returns a new table of a dialect's functions by name, with a random seed of its own. */
    public static Map<String, Operation> of(Dialect dialect) {
        Map<String, Operation> table = new HashMap<>();
        AtomicInteger seed = new AtomicInteger();
        addAll(table, new RandomFunction(seed, false), new RandomFunction(seed, true));
        addAll(table, RealFunction.values());
        addAll(table, ExactFunction.values());
        addAll(table, NumberTheory.values());
        if (Feature.TCL_9_EXPRESSIONS.isIn(dialect)) {
            addAll(table, Classification.values());
        }
        table.put("pow", Feature.EXACT_POW.isIn(dialect) ? ExactFunction.POW : RealFunction.POW);
        table.put("int", Feature.UNBOUNDED_INT.isIn(dialect) ? ExactFunction.ENTIER : ExactFunction.WIDE);
        return table;
    }

    private static void addAll(Map<String, Operation> table, Operation... functions) {
        for (Operation function : functions) {
            table.put(function.label(), function);
        }
    }
}
