package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the examples in the docs. The Java blocks of a page form one method, in which a statement that ends in {@code
 * // => text} must give that text. A line with {@code ==>} is a case, as in the case files.
 */
class DocsTest {
    private static final String PROGRAM = """
            import dev.entier.*;
            import dev.entier.runtime.*;
            import java.lang.invoke.MethodHandles;
            import java.math.*;
            import java.time.Duration;
            import java.util.*;
            import java.util.function.*;
            import javax.script.*;
            import static org.junit.jupiter.api.Assertions.assertEquals;
            public class Page {
            %s
            public static void run() throws Exception {
            %s
            }}
            """;

    private static List<String> lines(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(page))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java.md", "docs/business.md", "docs/limits.md"})
    void javaExamplesRun(String page, @TempDir Path folder) throws Exception {
        StringBuilder types = new StringBuilder();
        StringBuilder body = new StringBuilder();
        for (String line : lines(Path.of("..", page), "java")) {
            String[] parts = line.split("; +// => ", 2);
            String statement = parts.length == 1
                    ? line
                    : "assertEquals(\"%s\", String.valueOf(%s));".formatted(parts[1].replace("\"", "\\\""), parts[0]);
            (line.startsWith("public ") ? types : body).append(statement).append('\n');
        }
        assertTrue(body.toString().contains("assertEquals"));
        Path source = Files.writeString(folder.resolve("Page.java"), PROGRAM.formatted(types, body));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Page").getMethod("run").invoke(null);
        }
    }

    @ParameterizedTest
    @CsvSource({"language.md, STANDARD", "business.md, BUSINESS", "functions.md, BUSINESS", "migrating.md, BUSINESS"})
    void formulaExamplesGiveTheirResults(String page, String dialect) throws IOException {
        List<Case> cases = lines(Path.of("..", "docs", page), "text").stream()
                .filter(line -> line.contains(" ==> "))
                .map(line -> Case.example(page, line, Map.of()))
                .toList();
        Case.assertAll(cases, Dialect.valueOf(dialect));
    }

    @ParameterizedTest
    @CsvSource({"language.md, STANDARD", "functions.md, BUSINESS"})
    void everyFunctionIsInTheReference(String page, String dialect) throws IOException {
        String reference = Files.readString(Path.of("..", "docs", page));
        assertEquals(
                List.of(),
                Engine.builder().dialect(Dialect.valueOf(dialect)).build().functionNames().stream()
                        .filter(name -> !reference.contains("`" + name + "(") && !reference.contains("`" + name + "`"))
                        .toList());
    }

    @Test
    void everyBusinessFunctionHasAnExample() throws IOException {
        String examples = String.join("\n", lines(Path.of("..", "docs", "functions.md"), "text"));
        assertEquals(
                List.of(),
                Engine.builder().dialect(Dialect.BUSINESS).build().functionNames().stream()
                        .filter(name -> !Pattern.compile("\\b" + name + "\\(")
                                .matcher(examples)
                                .find())
                        .toList());
    }
}
