package dev.entier.checks;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.entier.runtime.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CaseFilesTest {
    @TestFactory
    Stream<DynamicTest> ownCases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Dialect dialect : List.of(Dialect.STANDARD, Dialect.TCL_8, Dialect.TCL_9, Dialect.BUSINESS)) {
            for (Path file : files(Path.of("cases", dialect.name().toLowerCase(Locale.ROOT)), ".txt")) {
                tests.add(DynamicTest.dynamicTest(
                        file.toString(), () -> Case.assertAll(Case.readExamples(file), dialect)));
            }
        }
        return tests.stream();
    }

    @Test
    void conformanceCases() throws IOException {
        String folder = System.getProperty("entier.conformance", "");
        assumeTrue(!folder.isEmpty(), "no folder of conformance cases was named");
        List<Case> cases = new ArrayList<>();
        for (Path file : files(Path.of(folder), ".tsv")) {
            cases.addAll(Case.readTable(file));
        }
        Case.assertAll(cases, Dialect.TCL_8);
    }

    static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
        }
    }
}
