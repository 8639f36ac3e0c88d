package dev.entier.run;

import dev.entier.Backend;
import dev.entier.core.program.Program;
import dev.entier.host.Contract;
import dev.entier.runtime.Value;
import dev.entier.tape.Tape;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every way to run a program. */
public interface Runner {
    /** Takes a program, and what reads it again, so that it need not be kept while no code is made of it. */
    static Runner of(Program program, Supplier<Program> reader, @Nullable List<String> parameters, Backend backend) {
        Binding binding = new Binding(program, parameters);
        if (backend != Backend.TIERED) {
            return compiling(program, binding, backend);
        }
        // Written before the runner is allocated, so that the two are neighbours.
        Tape tape = Tape.of(program);
        return new TieredRunner(program, reader, binding, tape);
    }

    /** Returns a runner that generates code as soon as its back end allows, or for a handle that has turned hot. */
    static CodeRunner compiling(Program program, Binding binding, Backend backend) {
        return switch (program.settings().language()) {
            case TCL -> new TclRunner(new TclEvaluator(program, backend != Backend.INTERPRETER), binding);
            case BUSINESS -> new BusinessRunner(program, binding, backend);
        };
    }

    Binding binding();

    /** Returns the program, which may have to be read again for that. */
    Program program();

    Value evaluate(Map<String, ?> variables);

    Value evaluate(@Nullable Object[] arguments);

    /** Runs a script, and then puts what it assigned in the map. */
    Value run(Map<String, Object> variables);

    /** Implements an interface. Without a lookup it must be public. */
    <T> T implement(Contract<T> contract, @Nullable Lookup lookup);

    <T> Function<T, Value> function(Class<T> type, Lookup lookup);

    <T> Predicate<T> predicate(Class<T> type, Lookup lookup);

    /** Returns the runner that generates code, whether or not any other way in is hot. */
    CodeRunner code();

    String explain();
}
