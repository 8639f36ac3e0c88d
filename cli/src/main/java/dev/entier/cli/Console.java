package dev.entier.cli;

import dev.entier.Diagnostic;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * Where results and messages go.
 *
 * @param interactive whether standard input and output are a terminal
 * @param colour whether messages may be coloured
 * @param screen whether standard output is a terminal
 */
record Console(PrintStream out, PrintStream err, boolean interactive, boolean colour, boolean screen) {
    private static final String RED = "\033[1;31m";
    private static final String YELLOW = "\033[1;33m";
    private static final String PLAIN = "\033[0m";

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static Console system(PrintStream out, PrintStream err) {
        String told = System.getProperty("entier.terminal");
        boolean interactive = told == null ? hasTerminal() : told.contains("0") && told.contains("1");
        boolean errors = told == null ? interactive : told.contains("2");
        boolean wanted = System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
        return new Console(out, err, interactive, errors && wanted, told == null ? interactive : told.contains("1"));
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

    /** Writes a result. What is piped on keeps every character. */
    void print(Object result) {
        out.println(screen ? harmless(result.toString()) : result);
    }

    /** Escapes the characters with which data could move a terminal's cursor or give it orders. */
    private static String harmless(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.chars()
                .forEach(c -> shown.append(
                        Character.isISOControl(c) && c != '\n' && c != '\t'
                                ? "\\u" + Integer.toHexString(0x10000 + c).substring(1)
                                : (char) c));
        return shown.toString();
    }

    void error(@Nullable String message) {
        report("error", RED, String.valueOf(message));
    }

    void warn(String message) {
        report("warning", YELLOW, message);
    }

    void report(Diagnostic diagnostic) {
        String message = diagnostic.message() + "\n  at " + diagnostic.place()
                + diagnostic
                        .formula()
                        .map(name -> "\n  in formula \"" + name + "\"")
                        .orElse("");
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            error(message);
        } else {
            warn(message);
        }
    }

    private void report(String label, String tint, String raw) {
        String message = harmless(raw);
        err.println(
                colour
                        ? tint + label + ":" + PLAIN + " "
                                + message.replaceAll("(?m)^( +)(\\^+)$", "$1" + tint + "$2" + PLAIN)
                        : label + ": " + message);
    }
}
