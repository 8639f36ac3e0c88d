package dev.entier.cli;

import dev.entier.Diagnostic;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * Where results and messages go.
 *
 * @param interactive whether standard input and output are a terminal
 * @param colour whether messages may be coloured
 */
record Console(PrintStream out, PrintStream err, boolean interactive, boolean colour) {
    private static final String RED = "\033[1;31m";
    private static final String YELLOW = "\033[1;33m";
    private static final String PLAIN = "\033[0m";

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static Console system(PrintStream out, PrintStream err) {
        String told = System.getProperty("entier.terminal");
        boolean interactive = told == null ? hasTerminal() : told.contains("0") && told.contains("1");
        boolean errors = told == null ? interactive : told.contains("2");
        boolean wanted = System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
        return new Console(out, err, interactive, errors && wanted);
    }

    /** From Java 22 there may be a console without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Object console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    void error(@Nullable String message) {
        report("error", RED, String.valueOf(message));
    }

    void warn(String message) {
        report("warning", YELLOW, message);
    }

    void report(Diagnostic diagnostic) {
        String message = diagnostic.message() + "\n  at " + diagnostic.place();
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            error(message);
        } else {
            warn(message);
        }
    }

    private void report(String label, String tint, String message) {
        err.println(
                colour
                        ? tint + label + ":" + PLAIN + " "
                                + message.replaceAll("(?m)^( +)(\\^+)$", "$1" + tint + "$2" + PLAIN)
                        : label + ": " + message);
    }
}
