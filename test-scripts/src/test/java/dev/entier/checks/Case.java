package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.NumberParser;
import dev.entier.runtime.ParsedNumber;
import dev.entier.runtime.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A source and its right answer. The README beside the case files gives their format.
 *
 * @param outcome {@code ok}, {@code near}, {@code error} or {@code refused}
 */
record Case(
        String id,
        boolean script,
        String outcome,
        String expected,
        String code,
        String source,
        Map<String, String> variables) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[\\\\tn])");

    /** Reads a file of tab-separated fields: id, kind, outcome, expected, code, source, and names with values. */
    static List<Case> readTable(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            String[] fields =
                    Arrays.stream(line.split("\t", -1)).map(Case::unescape).toArray(String[]::new);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Map<String, String> variables = new LinkedHashMap<>();
            for (int i = 6; i + 1 < fields.length; i += 2) {
                variables.put(fields[i], fields[i + 1]);
            }
            cases.add(new Case(
                    fields[0], fields[1].equals("script"), fields[2], fields[3], fields[4], fields[5], variables));
        }
        return cases;
    }

    /** Reads a file of lines {@code source ==> result}, each under the latest line {@code with name=value...}. */
    static List<Case> readExamples(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        Map<String, String> variables = Map.of();
        int number = 0;
        for (String line : Files.readAllLines(file)) {
            String id = file.getFileName() + ":" + ++number;
            if (line.startsWith("with ")) {
                variables = Value.of(line.substring(5)).toList().stream()
                        .map(binding -> binding.toString().split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                cases.add(example(id, line, variables));
            }
        }
        return cases;
    }

    static Case example(String id, String line, Map<String, String> variables) {
        String[] sides = line.split(" +==> ?", 2);
        boolean script = sides[0].startsWith("% ");
        boolean error = sides[1].startsWith("error: ");
        String source = sides[0].substring(script ? 2 : 0).replace('¶', '\n');
        return new Case(id, script, error ? "message" : "ok", sides[1].substring(error ? 7 : 0), "", source, variables);
    }

    private static String unescape(String field) {
        return ESCAPE.matcher(field)
                .replaceAll(match -> Matcher.quoteReplacement(
                        switch (match.group(1)) {
                            case "t" -> "\t";
                            case "n" -> "\n";
                            case "\\" -> "\\";
                            default ->
                                Character.toString(
                                        Integer.parseInt(match.group(1).substring(1), 16));
                        }));
    }

    /** Runs on both back ends, and describes the first wrong answer. */
    Optional<String> failure(Dialect dialect) {
        for (Backend backend : Backend.values()) {
            Engine engine = Engine.builder().dialect(dialect).backend(backend).build();
            for (Map<String, ?> given : dialect.equals(Dialect.BUSINESS) ? evaluated(engine) : asTextAndNumbers()) {
                String got = wrongAnswer(engine, new HashMap<>(given));
                if (got != null) {
                    return Optional.of("%s: %s with %s on %s%n   wanted %s %s%n   got %s"
                            .formatted(id, source, given, backend, outcome, expected, got));
                }
            }
        }
        return Optional.empty();
    }

    private List<Map<String, ?>> asTextAndNumbers() {
        Map<String, Object> numbers = new HashMap<>();
        variables.forEach((name, text) -> numbers.put(name, asJava(text)));
        return numbers.equals(variables) ? List.of(numbers) : List.of(variables, numbers);
    }

    /** Business code is generated from what earlier calls saw, so the same values are given three times. */
    private List<Map<String, ?>> evaluated(Engine engine) {
        Map<String, Object> values = new HashMap<>();
        variables.forEach(
                (name, literal) -> values.put(name, engine.evaluate(literal).toObject()));
        return Collections.nCopies(3, values);
    }

    private String wrongAnswer(Engine engine, Map<String, Object> given) {
        try {
            Value value = script ? engine.compileScript(source).run(given) : engine.evaluate(source, given);
            boolean right = outcome.equals("near")
                    ? isNear(value)
                    : outcome.equals("ok") && value.toString().equals(expected);
            return right ? null : value.toString();
        } catch (EntierException e) {
            boolean right = switch (outcome) {
                case "refused" -> true;
                case "error" ->
                    e.reason().equals(expected)
                            && String.join(" ", e.errorCode()).startsWith(code);
                case "message" -> e.reason().contains(expected);
                default -> false;
            };
            return right ? null : e.reason() + " " + e.errorCode();
        }
    }

    private boolean isNear(Value value) {
        double wanted = Value.of(expected).toDouble();
        return value.kind() == Value.Kind.DOUBLE
                && (value.toDouble() == wanted || Math.abs(value.toDouble() - wanted) <= 2 * Math.ulp(wanted));
    }

    /** Returns the Java number whose canonical spelling a text is, or else the text. */
    private static Object asJava(String text) {
        if (Value.of(text).kind() == Value.Kind.STRING) {
            return text;
        }
        ParsedNumber number = NumberParser.of(Dialect.STANDARD).parse(text);
        if (!number.value().toString().equals(text)) {
            return text;
        }
        return switch (number.type()) {
            case INT -> number.longValue();
            case BIG -> number.bigValue().toBigInteger();
            default -> number.doubleValue();
        };
    }

    /** Fails with every wrong answer among some cases. */
    static void assertAll(List<Case> cases, Dialect dialect) {
        assertFalse(cases.isEmpty());
        List<String> failures =
                cases.stream().flatMap(c -> c.failure(dialect).stream()).toList();
        assertTrue(
                failures.isEmpty(),
                () -> failures.size() + " of " + cases.size() + " cases fail:\n" + String.join("\n", failures));
    }
}
