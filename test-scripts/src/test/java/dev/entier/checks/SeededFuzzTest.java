package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The quick part of fuzzing: past findings, and seeded mutations of the case files. */
class SeededFuzzTest {
    private static final String ALPHABET = "abcx01789.e$[]{}()\"\\ \n;*-+<?:,%#ldsf_é\uD83D\0";

    @ParameterizedTest
    @EnumSource
    void onlyEntierExceptionsEscape(FuzzTarget target) throws IOException {
        List<String> inputs = new ArrayList<>();
        Case.readTable(Path.of("cases", "findings.tsv")).forEach(finding -> inputs.add(finding.source()));
        List<String> seeds =
                new ArrayList<>(List.of("%-08.3f %2$llx %*s", "%d %[^a-c]%n\n12 x", "-0x1F", "1.5e-3", "NaN(f)"));
        for (String dialect : target.isBusiness() ? List.of("business") : List.of("standard", "tcl_8", "tcl_9")) {
            for (Path file : CaseFilesTest.files(Path.of("cases", dialect), ".txt")) {
                Case.readExamples(file).forEach(example -> seeds.add(example.source()));
            }
        }
        Random random = new Random(Long.getLong("entier.salt", 1));
        for (int i = 0; i < 1_000 * Integer.getInteger("entier.rounds", 1); i++) {
            inputs.add(mutate(seeds.get(random.nextInt(random.nextInt(4) == 0 ? 5 : seeds.size())), random));
        }
        inputs.forEach(input -> assertDoesNotThrow(() -> target.accept(input), input));
    }

    private static String mutate(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int letter = random.nextInt(ALPHABET.length());
            text.replace(at, at + random.nextInt(3), ALPHABET.substring(letter, letter + random.nextInt(2)));
        }
        return text.toString();
    }
}
