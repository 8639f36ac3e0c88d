package dev.entier.cli;

import dev.entier.Diagnostic;
import dev.entier.Engine;
import dev.entier.FormulaSet;
import dev.entier.Trace;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An engine and its variables, with the options that say what to do with a source. */
final class Calculator {
    private final Options options;
    private final Console console;
    private final Engine engine;
    private final Map<String, @Nullable Object> variables = new HashMap<>();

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

    /** Tells whether what looks like {@code name=value} is also a formula of several steps. */
    boolean isSteps(String argument) {
        return isBusiness()
                && (argument.contains(";") || argument.contains("\n"))
                && succeeds(() -> compile(argument, options.script))
                && !(Literals.read(argument.substring(argument.indexOf('=') + 1), engine) instanceof Value);
    }

    /** Tells whether such a formula goes on to read the name that it starts with, as hardly any value would. */
    static boolean readsItsFirstStep(String argument) {
        int equals = argument.indexOf('=');
        return Pattern.compile("(?s)[;\\n].*(?<![\\p{L}\\p{N}_])" + Pattern.quote(argument.substring(0, equals))
                        + "(?![\\p{L}\\p{N}_]|\\s*=(?!=))")
                .matcher(argument)
                .find();
    }

    void bind(String argument) {
        int equals = argument.indexOf('=');
        if (equals <= 0) {
            throw new BadCall("expected NAME=VALUE but got \"" + argument + "\": put the whole formula in quotes");
        }
        String name = argument.substring(0, equals);
        String text = argument.substring(equals + 1);
        Object value = isBusiness() ? Literals.read(text, engine) : text;
        variables.put(name, value);
        if (isBusiness() && name.contains(".")) {
            bindInside(variables, List.of(name.split("\\.", -1)), value);
        }
    }

    /** Makes {@code order.total=5} an entry of the object {@code order}. */
    @SuppressWarnings("unchecked") // Every map among the variables comes from here or from JSON.
    private static void bindInside(Map<String, @Nullable Object> outermost, List<String> path, Object value) {
        Map<String, @Nullable Object> map = outermost;
        for (String step : path.subList(0, path.size() - 1)) {
            if (!(map.computeIfAbsent(step, key -> new LinkedHashMap<>()) instanceof Map<?, ?> inner)) {
                throw new BadCall("cannot set " + String.join(".", path) + ": " + step + " has a value already");
            }
            map = (Map<String, @Nullable Object>) inner;
        }
        map.put(path.get(path.size() - 1), value);
    }

    void bindAll(Map<String, @Nullable Object> more) {
        variables.putAll(more);
    }

    boolean isBusiness() {
        return options.dialect() == Dialect.BUSINESS;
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
        if (fails(script ? engine.checkScript(source) : engine.check(source), () -> compile(source, script))) {
            return Main.BAD_FORMULA;
        }
        if (options.explain) {
            console.print((script
                            ? engine.compileScript(source).explain()
                            : engine.compile(source).explain())
                    .stripTrailing());
        } else if (options.trace && !options.check) {
            Trace trace = script
                    ? engine.compileScript(source).trace(variables)
                    : engine.compile(source).trace(variables);
            console.print(trace);
            if (target != null) {
                trace.value().ifPresent(result -> variables.put(target, result));
            }
            return trace.error().isPresent() ? Main.BAD_FORMULA : Main.SUCCESS;
        } else if (!options.check) {
            Value result = script
                    ? engine.compileScript(source).run(variables)
                    : engine.compile(source).evaluate(variables);
            if (target != null) {
                variables.put(target, result);
            }
            console.print(result);
        }
        return Main.SUCCESS;
    }

    /**
     * Reports diagnostics, and tells whether to stop. Unless this only checks, a part that must fail is left for the
     * run, which may not reach it.
     */
    private boolean fails(List<Diagnostic> diagnostics, Runnable compilation) {
        boolean stops = diagnostics.stream().anyMatch(Calculator::isError) && (options.check || !succeeds(compilation));
        diagnostics.stream().filter(found -> stops || !isError(found)).forEach(console::report);
        return stops;
    }

    private void compile(String source, boolean script) {
        if (script) {
            engine.compileScript(source);
        } else {
            engine.compile(source);
        }
    }

    private static boolean isError(Diagnostic diagnostic) {
        return diagnostic.severity() == Diagnostic.Severity.ERROR;
    }

    private static boolean succeeds(Runnable compilation) {
        try {
            compilation.run();
            return true;
        } catch (EntierException e) {
            return false;
        }
    }

    /** Tells whether a source's only fault may be that nothing follows its last function. */
    boolean endsInDefinition(String source) {
        return engine.checkScript(source).stream()
                .anyMatch(found -> found.message().contains("cannot define a function"));
    }

    /** Reports what is wrong with a formula, and tells whether it compiles. */
    boolean accepts(String source) {
        return !fails(engine.check(source), () -> engine.compile(source));
    }

    /** Does with a set of formulas what the options say, and returns the exit status. */
    int submit(Map<String, String> formulas) {
        if (fails(engine.checkSet(formulas), () -> engine.compileSet(formulas))) {
            return Main.BAD_FORMULA;
        }
        if (options.check) {
            return Main.SUCCESS;
        }
        FormulaSet set = engine.compileSet(formulas);
        if (options.trace && !options.explain) {
            List<Trace> traces = set.names().stream()
                    .map(name -> set.formula(name).trace(variables))
                    .toList();
            IntStream.range(0, traces.size())
                    .forEach(i -> console.print(set.names().get(i) + " = " + traces.get(i)));
            return traces.stream().anyMatch(trace -> trace.error().isPresent()) ? Main.BAD_FORMULA : Main.SUCCESS;
        }
        console.print(options.explain ? set.explain().stripTrailing() : JsonResults.write(set.evaluate(variables)));
        return Main.SUCCESS;
    }
}
