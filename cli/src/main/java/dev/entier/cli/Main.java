package dev.entier.cli;

import dev.entier.runtime.EntierException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code entier} command. */
public final class Main {
    static final int SUCCESS = 0;
    static final int BAD_FORMULA = 1;
    static final int BAD_CALL = 2;

    private final InputStream in;
    private final Console console;

    Main(InputStream in, Console console) {
        this.in = in;
        this.console = console;
    }

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        Console console = Console.system(utf8(FileDescriptor.out), utf8(FileDescriptor.err));
        System.exit(new Main(System.in, console).run(arguments));
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    int run(String... arguments) {
        try {
            Options options = Options.parse(arguments);
            int status = options.help || options.version ? describe(options) : run(options);
            if (console.out().checkError()) {
                throw new BadCall("cannot write to standard output");
            }
            return status;
        } catch (BadCall e) {
            console.error(e.getMessage());
            return BAD_CALL;
        } catch (EntierException e) {
            console.error(e.getMessage());
            return BAD_FORMULA;
        } catch (OutOfMemoryError e) {
            console.error("out of memory: give Java more with JAVA_TOOL_OPTIONS=-Xmx...");
            return BAD_FORMULA;
        }
    }

    private int describe(Options options) {
        String version = Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unknown");
        console.out().print(options.help ? Options.usage() : "entier " + version + "\n");
        return SUCCESS;
    }

    private Map<String, @Nullable Object> readVariables(String file, boolean formulaOnInput) {
        if (!file.equals("-")) {
            return JsonVariables.parse(SourceFiles.DATA.read(file), file);
        }
        if (formulaOnInput) {
            throw new BadCall(
                    "standard input cannot hold both the variables and the formula: give one as an argument or a file");
        }
        return JsonVariables.parse(SourceFiles.DATA.read(in, "standard input"), "standard input");
    }

    private int run(Options options) {
        Calculator calculator = new Calculator(options, console);
        List<String> operands = options.operands;
        if (options.set != null) {
            return runSet(options, options.set, calculator);
        }
        String first = options.file == null && !operands.isEmpty() ? operands.get(0) : null;
        boolean steps = first != null && Calculator.isBinding(first) && calculator.isSteps(first);
        boolean given = first != null
                && (!Calculator.isBinding(first)
                        || (steps
                                && (console.interactive()
                                        || "-".equals(options.vars)
                                        || Calculator.readsItsFirstStep(first))));
        if (options.vars != null) {
            boolean formulaOnInput =
                    given ? operands.get(0).equals("-") : options.file == null || options.file.equals("-");
            calculator.bindAll(readVariables(options.vars, formulaOnInput));
        }
        for (String binding : operands.subList(given ? 1 : 0, operands.size())) {
            calculator.bind(binding);
        }
        if (given && !operands.get(0).equals("-")) {
            return calculator.submit(operands.get(0));
        }
        if (options.file != null && !options.file.equals("-")) {
            return calculator.submit(SourceFiles.FORMULA.read(options.file));
        }
        if (!given && options.file == null && console.interactive()) {
            return new Prompt(calculator, console).run();
        }
        String source = SourceFiles.FORMULA.read(in, "standard input");
        if (source.isBlank() && !given && steps) {
            return calculator.submit(operands.get(0));
        }
        if (source.isBlank() && !given && options.file == null) {
            String advice = operands.isEmpty() ? "see entier --help" : "name=value sets a variable, and == compares";
            throw new BadCall("no formula in the arguments or on standard input: " + advice);
        }
        return calculator.submit(source);
    }

    private int runSet(Options options, String file, Calculator calculator) {
        if (!calculator.isBusiness() || options.script || options.file != null) {
            throw new BadCall("--set takes its formulas from its own file, in the business dialect: leave out --file,"
                    + " --script and --dialect");
        }
        if (options.vars != null) {
            calculator.bindAll(readVariables(options.vars, file.equals("-")));
        }
        options.operands.forEach(calculator::bind);
        return calculator.submit(
                file.equals("-")
                        ? JsonVariables.formulas(SourceFiles.DATA.read(in, "standard input"), "standard input")
                        : JsonVariables.formulas(SourceFiles.DATA.read(file), file));
    }
}
