package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs folders of {@code .jsonl} cases in the business dialect. The README of this module has their format. */
class BusinessCasesTest {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        String folders = System.getProperty("entier.business", "");
        assumeTrue(!folders.isEmpty(), "no folder of business cases was named");
        List<Path> files = new ArrayList<>();
        for (String folder : folders.split(",", -1)) {
            assertTrue(files.addAll(CaseFilesTest.files(Path.of(folder), ".jsonl")), "no cases in " + folder);
        }
        return files.stream().map(file -> DynamicTest.dynamicTest(file.toString(), () -> run(file)));
    }

    /** Generated code is made from what the first call saw, so the second is the one that runs it. */
    private static void run(Path file) throws IOException {
        List<Engine> engines = Stream.of(Backend.values())
                .map(backend -> Engine.builder()
                        .dialect(Dialect.BUSINESS)
                        .backend(backend)
                        .build())
                .toList();
        List<String> failures = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            Map<String, Object> example = JSON.readValue(line, new TypeReference<>() {});
            Map<String, Object> variables = typed((Map<?, ?>) example.get("vars"));
            for (Engine engine : engines) {
                for (int call = 0; call < 2; call++) {
                    String wrong = mismatch(example, () -> engine.evaluate((String) example.get("source"), variables));
                    if (wrong != null) {
                        failures.add(example.get("id") + ", call " + call + ": " + wrong);
                    }
                }
            }
        }
        assertEquals(List.of(), failures.subList(0, Math.min(20, failures.size())), failures.size() + " failures");
    }

    private static String mismatch(Map<String, Object> example, Supplier<Value> evaluation) {
        Value value;
        try {
            value = evaluation.get();
        } catch (EntierException e) {
            return example.get("refused") instanceof String part
                            && e.getMessage().contains(part)
                    ? null
                    : e.getMessage();
        }
        if (example.get("near") instanceof String near) {
            double wanted = Double.parseDouble(near);
            boolean close = value.kind() == Value.Kind.DOUBLE
                    && Math.abs(value.toDouble() - wanted) <= Math.abs(wanted) * 1e-12;
            return close ? null : value.toString();
        }
        return value.toString().equals(example.get("expect")) ? null : value + ", not " + example.get("expect");
    }

    private static Map<String, Object> typed(Map<?, ?> json) {
        Map<String, Object> map = new LinkedHashMap<>();
        json.forEach((key, value) -> map.put((String) key, typed(value)));
        return map;
    }

    private static Object typed(Object json) {
        if (!(json instanceof Map<?, ?> map)) {
            return json instanceof List<?> list
                    ? list.stream().map(BusinessCasesTest::typed).toList()
                    : json;
        }
        String text = map.size() == 1 ? String.valueOf(map.values().iterator().next()) : "";
        return switch (map.size() == 1 ? (String) map.keySet().iterator().next() : "") {
            case "$double" -> Double.valueOf(text);
            case "$float" -> Float.valueOf(text);
            case "$date" -> LocalDate.parse(text);
            case "$local" -> LocalDateTime.parse(text);
            case "$instant" -> Instant.parse(text);
            default -> typed(map);
        };
    }
}
