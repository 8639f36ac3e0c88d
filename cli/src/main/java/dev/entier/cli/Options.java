package dev.entier.cli;

import dev.entier.runtime.Dialect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The arguments of the command. */
@Command(
        name = "entier",
        sortOptions = false,
        customSynopsis = {"entier [OPTION]... [FORMULA] [NAME=VALUE]..."},
        description = {
            "Evaluates a formula, with numbers that are exact at any size.",
            "Without one it reads standard input, or opens a prompt on a terminal.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  entier '2**100 + 1'",
            "  entier 'a * b / c' a=4000000001 b=6000000000 c=3",
            "  entier --dialect business 'round(fee / 30 * days, 2)' fee=0.55 days=3",
            "  entier --dialect business --trace -f invoice.txt --vars order.json",
            "  entier --set payroll.json --vars employee.json",
            "  entier '-7 / 2'",
            "  entier --script 'set x -12345; format %%#llx $x'",
            "  entier --check -f fee.txt",
            "",
            "Exit status: 0, 1 for an error in the formula, 2 for a wrong call."
        })
final class Options {
    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Read the formula from a file in UTF-8 or UTF-16.")
    @Nullable
    String file;

    @Option(
            names = "--vars",
            paramLabel = "FILE",
            description = "Read variables from a JSON object, or with - from standard input. NAME=VALUE wins.")
    @Nullable
    String vars;

    @Option(
            names = "--set",
            paramLabel = "FILE",
            description = "Evaluate a JSON object of business formulas, and print the results as JSON.")
    @Nullable
    String set;

    @Option(names = "--script", description = "Run commands or steps instead of an expression.")
    boolean script;

    @Option(
            names = "--dialect",
            paramLabel = "NAME",
            description = "business for money and rules, or Tcl's: standard (the default), tcl_8 or tcl_9.")
    @Nullable
    String dialect;

    @Option(names = "--check", description = "Report errors and warnings, and evaluate nothing.")
    boolean check;

    @Option(names = "--trace", description = "Show the value of each part that ran.")
    boolean trace;

    @Option(names = "--explain", description = "Show the terms and the bytecode instead of the result.")
    boolean explain;

    @Option(
            names = {"-h", "--help"},
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", description = "Show the version.")
    boolean version;

    final List<String> operands = new ArrayList<>();

    /** Sorts options from operands first, since a formula may start with a minus sign. */
    static Options parse(String[] arguments) {
        Options options = new Options();
        List<String> flags = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(List.of(arguments));
        while (!rest.isEmpty()) {
            String argument = rest.remove();
            if (argument.equals("--")) {
                options.operands.addAll(rest);
                rest.clear();
            } else if (argument.startsWith("-") && argument.matches("(?s)-[fh]|--[a-zA-Z][-\\w]+(=.*)?")) {
                boolean takesValue =
                        Set.of("-f", "--file", "--dialect", "--vars", "--set").contains(argument) && !rest.isEmpty();
                flags.add(takesValue ? argument + "=" + rest.remove() : argument);
            } else {
                options.operands.add(argument);
            }
        }
        if (!flags.isEmpty()) {
            Flags.read(options, flags);
        }
        return options;
    }

    Dialect dialect() {
        String name = Objects.requireNonNullElse(dialect, set == null ? "standard" : "business");
        return switch (name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "")) {
            case "standard" -> Dialect.STANDARD;
            case "business" -> Dialect.BUSINESS;
            case "tcl8" -> Dialect.TCL_8;
            case "tcl9" -> Dialect.TCL_9;
            default -> throw new BadCall("unknown dialect \"" + dialect + "\": use standard, business, tcl_8 or tcl_9");
        };
    }

    static String usage() {
        return new CommandLine(new Options()).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** A class of its own, so that a call without options does not wait for picocli to load. */
    private static final class Flags {
        static void read(Options options, List<String> flags) {
            try {
                new CommandLine(options).setExpandAtFiles(false).parseArgs(flags.toArray(new String[0]));
            } catch (CommandLine.ParameterException e) {
                throw new BadCall(e.getMessage() + "\nSee entier --help.");
            }
        }
    }
}
