package dev.entier.cli;

import dev.entier.Diagnostic;
import dev.entier.Engine;
import dev.entier.runtime.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An engine and its variables, with the options that say what to do with a source. */
final class Calculator {
    private final Options options;
    private final Console console;
    private final Engine engine;
    private final Map<String, Object> variables = new HashMap<>();

    Calculator(Options options, Console console) {
        this.options = options;
        this.console = console;
        this.engine = Engine.builder().dialect(options.dialect()).build();
    }

    /** Tells whether an argument is a word and one equals sign, as no formula starts. */
    static boolean isBinding(String argument) {
        int equals = argument.indexOf('=');
        for (int i = 0; i < equals; i++) {
            char c = argument.charAt(i);
            if (!Character.isLetter(c) && c != '_' && (i == 0 || (!Character.isDigit(c) && c != '.'))) {
                return false;
            }
        }
        return equals > 0 && !argument.startsWith("==", equals);
    }

    void bind(String argument) {
        int equals = argument.indexOf('=');
        if (equals <= 0) {
            throw new BadCall("expected NAME=VALUE but got \"" + argument + "\": put the whole formula in quotes");
        }
        variables.put(argument.substring(0, equals), argument.substring(equals + 1));
    }

    /** Returns the names that a formula may use. */
    Stream<String> names() {
        return Stream.concat(variables.keySet().stream(), engine.functionNames().stream());
    }

    /** Does with a source what the options say, and returns the exit status. */
    int submit(String source) {
        return submit(source, options.script, null);
    }

    /** The same for a line at the prompt, whose result may be kept in a variable. */
    int submit(String source, boolean commands, @Nullable String target) {
        boolean script = commands || options.script;
        boolean failed = false;
        for (Diagnostic diagnostic : script ? engine.checkScript(source) : engine.check(source)) {
            console.report(diagnostic);
            failed |= diagnostic.severity() == Diagnostic.Severity.ERROR;
        }
        if (failed) {
            return Main.BAD_FORMULA;
        }
        if (options.explain) {
            console.out()
                    .print(
                            script
                                    ? engine.compileScript(source).explain()
                                    : engine.compile(source).explain());
        } else if (!options.check) {
            Value result = script
                    ? engine.compileScript(source).run(variables)
                    : engine.compile(source).evaluate(variables);
            if (target != null) {
                variables.put(target, result);
            }
            console.out().println(result);
        }
        return Main.SUCCESS;
    }
}
