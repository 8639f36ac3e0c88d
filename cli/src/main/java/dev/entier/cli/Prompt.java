package dev.entier.cli;

import dev.entier.runtime.EntierException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;

/**
 * The interactive prompt. A line is an expression, {@code name = expression}, a function's definition, or a command
 * such as {@code set x 5}.
 */
final class Prompt {
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*=(?![=<>])(.*)");
    private static final Pattern HEAD = Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*\\([^()]*\\)\\s*=(?!=)");
    private static final Pattern COMMAND =
            Pattern.compile("\\s*(set|incr|dict|expr|format|scan|list|llength|lindex|lrange|string)"
                    + "\\s+([\\p{L}\\p{N}$\"{\\[]|[-%]\\S).*");

    /** JLine logs a stack trace for whatever it recovers from, such as an unknown terminal. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private final Calculator calculator;
    private final Console console;

    /** The line that defines each function. */
    private final Map<String, String> functions = new LinkedHashMap<>();

    Prompt(Calculator calculator, Console console) {
        this.calculator = calculator;
        this.console = console;
    }

    int run() {
        JLINE_LOG.setLevel(Level.OFF);
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).dumb(true).build()) {
            terminal.handle(Terminal.Signal.INT, interrupting(Thread.currentThread()));
            // A dumb terminal leaves the signal to the JVM, which would exit.
            Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
            LineReader reader = reader(terminal);
            console.err().println("Type a formula, or name = formula. Tab completes, Ctrl-C stops, Ctrl-D leaves.");
            for (String line = read(reader); !Set.of("exit", "quit").contains(line.strip()); line = read(reader)) {
                if (!line.isBlank()) {
                    submit(line);
                }
            }
            return Main.SUCCESS;
        } catch (IOException e) {
            throw new BadCall("cannot use the terminal: " + e.getMessage());
        }
    }

    private static Terminal.SignalHandler interrupting(Thread thread) {
        return signal -> thread.interrupt();
    }

    private LineReader reader(Terminal terminal) {
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(words())
                .completer((reader, line, candidates) -> calculator
                        .names()
                        .forEach(name -> candidates.add(new Candidate(name, name, null, null, null, null, false))))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .history(new HistoryFile(Path.of(System.getProperty("user.home"), ".entier_history"), console))
                .build();
    }

    /** Splits a line at everything that cannot be in a name, and treats no character as a quote. */
    private static Parser words() {
        DefaultParser parser = new DefaultParser() {
            @Override
            public boolean isDelimiterChar(CharSequence buffer, int position) {
                char c = buffer.charAt(position);
                return !Character.isLetterOrDigit(c) && c != '_';
            }
        };
        return parser.quoteChars(new char[0]).escapeChars(null);
    }

    private static String read(LineReader reader) {
        try {
            Thread.interrupted();
            return reader.readLine("entier> ");
        } catch (UserInterruptException e) {
            return "";
        } catch (EndOfFileException e) {
            return "exit";
        }
    }

    void submit(String line) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        Matcher head = HEAD.matcher(line);
        try {
            if (calculator.isBusiness() && head.lookingAt() && define(head.group(1), line)) {
                return;
            }
            if (assignment.matches() && !(calculator.isBusiness() && line.contains(";"))) {
                calculator.submit(withFunctions(assignment.group(2).strip()), false, assignment.group(1));
            } else {
                calculator.submit(
                        withFunctions(line),
                        calculator.isBusiness() || COMMAND.matcher(line).matches(),
                        null);
            }
        } catch (EntierException e) {
            console.error(e.getMessage());
        }
    }

    /** Keeps a line that ends in a definition, in the place of any earlier one of its name, unless it has an error. */
    private boolean define(String name, String line) {
        if (!calculator.endsInDefinition(line)) {
            return false;
        }
        Map<String, String> changed = new LinkedHashMap<>(functions);
        changed.put(name, line);
        if (calculator.accepts(String.join("\n", changed.values()) + "\n0")) {
            functions.put(name, line);
        }
        return true;
    }

    /** Puts the definitions before a line that may call one. */
    private String withFunctions(String line) {
        String lower = line.toLowerCase(Locale.ROOT);
        return functions.keySet().stream().anyMatch(name -> lower.contains(name.toLowerCase(Locale.ROOT)))
                ? String.join("\n", functions.values()) + "\n" + line
                : line;
    }
}
