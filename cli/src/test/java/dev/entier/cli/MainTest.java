package dev.entier.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private String input = "";

    private Console console(boolean colour) {
        out.reset();
        err.reset();
        return new Console(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false,
                colour,
                colour);
    }

    private int run(String... arguments) {
        return new Main(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), console(false))
                .run(arguments);
    }

    private static String text(ByteArrayOutputStream stream) {
        return stream.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }

    private void assertPrints(String expected, String... arguments) {
        assertEquals(Main.SUCCESS, run(arguments), () -> text(err));
        assertEquals(expected + "\n", text(out));
    }

    private void assertRefuses(int status, String complaint, String... arguments) {
        assertEquals(status, run(arguments));
        assertEquals("", text(out));
        assertTrue(
                text(err).contains(complaint)
                        && !text(err).contains("\tat ")
                        && !text(err).contains("\033"),
                text(err));
    }

    @Test
    void evaluates() {
        assertPrints("1267650600236229401498703205376", "a * b / c + 2**100", "a=4000000001", "b=6000000000", "c=3");
        assertPrints("-0x3039", "--script", "set x -12345; format %#llx $x");
        assertPrints("10", "010", "--dialect", "tcl_9");
        assertPrints("1", "a==1", "a=1");
        assertPrints("x=y", "s", "s=x=y");
    }

    @Test
    void takesAFormulaThatStartsWithAMinusSign() {
        assertPrints("-4", "-7 / 2");
        assertPrints("-1", "-f+1", "f=2");
        assertPrints("2", "--2");
        assertPrints("-2", "--", "-h", "h=2");
    }

    @Test
    void readsStandardInput() {
        input = "a +\n 1\n";
        assertPrints("3", "a=2");
        assertPrints("3", "-f", "-", "a=2");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void readsFiles(String charset, boolean mark) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String script = (mark ? "\uFEFF" : "") + "# é" + end + "set x é" + end + "list $x \\" + end + "1" + end;
            Path file = Files.writeString(folder.resolve("script"), script, Charset.forName(charset));
            assertPrints("é 1", "--script", "--dialect=tcl8", "-f", file.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-16LE"})
    void refusesOtherEncodings(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("formula"), "\"é\"", Charset.forName(charset));
        assertRefuses(Main.BAD_CALL, "is not valid UTF-8", "-f", file.toString());
    }

    @Test
    void separatesBadFormulasFromBadCalls() {
        assertRefuses(Main.BAD_FORMULA, "    1 +* 2\n       ^", "1 +* 2");
        assertRefuses(Main.BAD_FORMULA, "divide by zero", "1/0");
        assertRefuses(Main.BAD_FORMULA, "unknown function", "--check", "f(1)");
        assertRefuses(Main.BAD_CALL, "--bogus", "--bogus");
        assertRefuses(Main.BAD_CALL, "unknown dialect", "--dialect", "x", "1");
        assertRefuses(Main.BAD_CALL, "in quotes", "1", "+", "2");
        assertRefuses(
                Main.BAD_CALL, "no such file", "-f", folder.resolve("none").toString());
        assertRefuses(Main.BAD_CALL, "no formula");
    }

    @Test
    void warnsOnStandardError() {
        assertPrints("8", "2^10");
        assertTrue(text(err).startsWith("warning: "));
        assertRefuses(Main.SUCCESS, "exclusive or", "--check", "2^10 / 0");
    }

    @Test
    void explainsAndHelps() {
        assertEquals(Main.SUCCESS, run("--explain", "a + b"));
        assertTrue(text(out).contains("Math.addExact"));
        assertEquals(Main.SUCCESS, run("--help"));
        assertTrue(text(out).contains("format %#llx"));
    }

    @Test
    void thePromptKeepsVariablesAndSurvivesErrors() {
        Console console = console(true);
        Prompt prompt = new Prompt(new Calculator(new Options(), console), console);
        List.of("x = 2**64", "set y 3", "x = x / 0", "x * y", "y == 3").forEach(prompt::submit);
        assertEquals("18446744073709551616\n3\n55340232221128654848\n1\n", text(out));
        assertTrue(text(err).startsWith("\033[1;31merror:"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            0.50        ==> [0.50]
            -1e3        ==> [-1000]
            02134       ==> ["02134"]
            -007        ==> ["-007"]
            TRUE        ==> [true]
            null        ==> [null]
            '7'         ==> ["7"]
            DE          ==> ["DE"]
            1+1         ==> ["1+1"]
            2026-01-31  ==> ["2026-01-31"]
            [1, 'a']    ==> [[1, "a"]]
            {"a": 0.10} ==> [{"a": 0.10}]
            """)
    void aBusinessValueIsALiteralOrText(String value, String expected) {
        assertPrints(expected, "--dialect", "business", "[x]", "x=" + value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsVariablesFromJson(String charset) throws IOException {
        String json = "\uFEFF{\"é\": {\"xs\": [0.10, 12345678901234567890.5]},\r\n \"n\": 1, \"zip\": \"007\"}";
        String file = Files.writeString(folder.resolve("data.json"), json, Charset.forName(charset))
                .toString();
        assertPrints(
                "[12345678901234567890.60, 2, \"007\"]",
                "--dialect=business",
                "[sum(é.xs), n, zip]",
                "--vars",
                file,
                "n=2");
        input = json;
        assertPrints("2", "--vars", "-", "n + 1");
    }

    @Test
    void saysWhereJsonIsWrong() {
        Map.of(
                        "{\"a\": 1,\n \"b\": }",
                        "line 2, column 7",
                        "{\"a\": 1, \"a\": 2}",
                        "Duplicate",
                        "[1]",
                        "one object",
                        "",
                        "one object",
                        "{} {}",
                        "more after the object",
                        "{\"a\": " + "[".repeat(5_000),
                        "nesting")
                .forEach((json, complaint) -> {
                    input = json;
                    assertRefuses(Main.BAD_CALL, complaint, "--vars", "-", "a");
                });
        assertRefuses(Main.BAD_CALL, "cannot hold both", "--vars", "-");
    }

    @Test
    void traces() {
        assertPrints("a * 2  => 6\n`- a  => 3", "--trace", "a * 2", "a=3");
        assertEquals(Main.BAD_FORMULA, run("--trace", "--dialect=business", "1 / (a - 3)", "a=3"));
        assertTrue(text(out).contains("a - 3  => 0") && text(out).contains("divide by zero"), text(out));
    }

    @Test
    void thePromptKeepsFractionsExact() {
        Console console = console(false);
        Prompt prompt =
                new Prompt(new Calculator(Options.parse(new String[] {"--dialect=business"}), console), console);
        List.of("x = 1.0 / 3", "y = x * 3; z = y + 1", "z == 2").forEach(prompt::submit);
        assertEquals("0." + "3".repeat(34) + "\n2.0\ntrue\n", text(out));
    }

    private HistoryFile history(Path file) throws IOException {
        HistoryFile history = new HistoryFile(file, console(false));
        history.attach(new LineReaderImpl(new DumbTerminal(InputStream.nullInputStream(), out)));
        return history;
    }

    @Test
    void aDamagedHistoryLosesOnlyItsBadLines() throws IOException {
        Path file = Files.writeString(
                folder.resolve("history"), "1:a + 1\n2:é\nrubbish\n3:b\n", StandardCharsets.ISO_8859_1);
        history(file).add("c");
        HistoryFile later = history(file);
        assertEquals(
                List.of("a + 1", "b", "c"),
                IntStream.range(0, later.size()).mapToObj(later::get).toList());
    }

    @Test
    void aHistoryThatCannotBeWrittenCostsOneWarning() throws IOException {
        HistoryFile history = history(folder.resolve("none").resolve("history"));
        List.of("a", "b").forEach(history::add);
        assertEquals(2, history.size());
        assertEquals(
                1,
                text(err)
                        .lines()
                        .filter(line -> line.startsWith("warning: history is not kept"))
                        .count());
    }

    @Test
    void takesStepsForAFormula() {
        assertPrints("2.5", "--dialect", "business", "x=10; y = x/4; y");
        assertPrints("7", "--dialect", "business", "x=10; 7");
        input = "note";
        assertPrints("a;b", "--dialect", "business", "note=a;b");
        assertPrints("1", "--dialect", "business", "n > 0 ? 1 : 'a' * 2", "n=1");
        assertRefuses(Main.BAD_FORMULA, "needs a number", "--dialect", "business", "--check", "n > 0 ? 1 : 'a' * 2");
    }

    @Test
    void evaluatesASet() throws IOException {
        String file = Files.writeString(
                        folder.resolve("set.json"),
                        "{\"gross\": \"net + vat(net)\", \"vat(n)\": \"round(n * rate, 2)\", \"rate\":"
                                + " 0.10, \"more\": \"[date('2026-01-31'), null, {'big': gross > 1}]\"}")
                .toString();
        input = "{\"net\": 10}";
        assertPrints(
                "{\n  \"gross\": 11.00,\n  \"rate\": 0.10,\n  \"more\": [ \"2026-01-31\", null, {\n   "
                        + " \"big\": true\n  } ]\n}",
                "--set",
                file,
                "--vars",
                "-");
        assertRefuses(Main.BAD_FORMULA, "in formula \"gross\"", "--set", file, "net=ten");
        assertRefuses(Main.BAD_CALL, "business dialect", "--set", file, "--dialect", "tcl_8");
        assertEquals(Main.SUCCESS, run("--set", file, "--trace", "net=10"));
        assertTrue(text(out).contains("gross = net + vat(net)  => 11.00"), text(out));
        input = "{\"a\": \"1 +\", \"b\": \"matches('', '(')\"}";
        assertRefuses(Main.BAD_FORMULA, "in formula \"b\"", "--set", "-", "--check");
        input = "{\"a\": [1]}";
        assertRefuses(Main.BAD_CALL, "must be a text", "--set", "-");
    }

    @Test
    void thePromptKeepsFunctions() {
        Console console = console(false);
        Prompt prompt =
                new Prompt(new Calculator(Options.parse(new String[] {"--dialect", "business"}), console), console);
        List.of(
                        "half(x) = x / 2",
                        "quarter(x) = half(half(x))",
                        "y = quarter(10)",
                        "half(x) = x / 20",
                        "half(x) = nothing(x)",
                        "quarter(y * 400)",
                        "f(a) = a; f(3)")
                .forEach(prompt::submit);
        assertEquals("2.5\n2.5\n3\n", text(out));
        assertTrue(text(err).contains("unknown function \"nothing\""), text(err));
    }

    @ParameterizedTest
    @ValueSource(strings = {"s", "[s]", "m", "m.x", "number(s)", "{'k': m}"})
    void controlCharactersDoNotReachATerminal(String source) {
        byte[] data = "{\"s\": \"a\\u001b]0;x\\u0007\\u009b\\r\", \"m\": {\"\\u009b2J\": 1}}"
                .getBytes(StandardCharsets.UTF_8);
        new Main(new ByteArrayInputStream(data), console(true)).run("--dialect", "business", "--vars", "-", source);
        String shown = text(out) + text(err).replaceAll("\033\\[[0-9;]+m", "");
        assertTrue(shown.length() > 5 && shown.chars().noneMatch(c -> Character.isISOControl(c) && c != '\n'), shown);
    }

    @Test
    void aPipeGetsEveryCharacterAndATraceEverySpace() {
        assertPrints("a\033", "--dialect", "business", "s", "s=a\033");
        assertPrints("size('a   b')  => 5", "--dialect", "business", "--trace", "size('a   b')");
    }

    @Test
    void namesTheLimitThatJsonPasses() {
        input = "{\"a\": " + "[".repeat(2_000) + "]".repeat(2_000) + "}";
        assertRefuses(Main.BAD_CALL, "passes the limit of 1000 levels of nesting", "--vars", "-", "1");
        input = "{\"" + "a".repeat(60_000) + "\": 1}";
        assertRefuses(Main.BAD_CALL, "50000 characters in a name", "--vars", "-", "1");
    }
}
