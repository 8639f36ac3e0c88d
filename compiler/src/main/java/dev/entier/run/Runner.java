package dev.entier.run;

import dev.entier.Backend;
import dev.entier.core.program.Frame;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.host.Contract;
import dev.entier.runtime.Value;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every way to run a program. Each language has its own. */
public interface Runner {
    static Runner of(Program program, @Nullable List<String> parameters, Backend backend) {
        Evaluator evaluator = new Evaluator(program, backend);
        Binding binding = new Binding(program, parameters);
        return switch (program.settings().language()) {
            case TCL -> new TclRunner(evaluator, binding);
            case BUSINESS -> new BusinessRunner(evaluator, binding);
        };
    }

    Evaluator evaluator();

    Binding binding();

    Value evaluate(Map<String, ?> variables);

    Value evaluate(@Nullable Object[] arguments);

    /** Runs a script, and then puts what it assigned in the map. */
    default Value run(Map<String, Object> variables) {
        Program program = evaluator().program();
        List<String> outputs = program.outputs();
        if (outputs != null) {
            return Outputs.scatter(evaluate(variables), outputs, variables);
        }
        Frame frame = Frame.of(program, binding().fromMap(variables), variables);
        Map<String, Value> assigned = frame.assignments();
        Value result = evaluator().run(frame);
        if (!assigned.isEmpty()) {
            variables.putAll(assigned);
        }
        return result;
    }

    /** Implements an interface. Without a lookup it must be public. */
    <T> T implement(Contract<T> contract, @Nullable Lookup lookup);

    <T> Function<T, Value> function(Class<T> type, Lookup lookup);

    <T> Predicate<T> predicate(Class<T> type, Lookup lookup);

    /** Returns the loops for columns of a shape, or null if every row must go through {@link #evaluateRow}. */
    @Nullable
    ColumnPlan plan(ColumnShape shape);

    /** Evaluates the cells of one row as generated code, whatever the back end. */
    Value evaluateRow(Object[] cells);

    String explain();
}
