package dev.entier.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each command in the examples' README, and checks the answer that is written beside it. */
class ExamplesTest {
    private static final Path FOLDER = Path.of("..", "examples");

    static Stream<String> commands() throws IOException {
        return Files.readAllLines(FOLDER.resolve("README.md")).stream().filter(line -> line.startsWith("./entier "));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void givesItsAnswer(String line) {
        String[] sides = line.replace("examples/", FOLDER + "/").split(" +# ", 2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        new Main(InputStream.nullInputStream(), new Console(out, out, false, false, false))
                .run(sides[0].substring("./entier ".length()).split(" +", -1));
        assertEquals(sides[1], bytes.toString(StandardCharsets.UTF_8).strip().replaceAll("\n *", " "));
    }

    @Test
    void everyFileHasACommand() throws IOException {
        String commands = commands().collect(Collectors.joining());
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertEquals(
                    List.of("README.md"),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> !commands.contains(name))
                            .toList());
        }
    }
}
