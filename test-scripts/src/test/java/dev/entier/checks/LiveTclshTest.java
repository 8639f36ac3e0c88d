package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares random expressions and commands with a live {@code tclsh} 8.6. Without one it is skipped, but not in CI. */
class LiveTclshTest {
    private static final long SEED = Long.getLong("entier.salt", 1);
    private static final int COUNT = 2_000 * Integer.getInteger("entier.rounds", 1);

    private static final String ORACLE = """
            if {[info tclversion] ne "8.6"} {exit 86}
            while {[gets stdin line] >= 0} {
                set fields [lmap field [split $line ,] {binary decode hex $field}]
                set failed [catch {apply {{script variables} {
                    namespace path ::tcl::mathop
                    dict with variables {}
                    eval $script
                }} [lindex $fields 0] [lrange $fields 1 end]} result options]
                set kind [expr {$failed ? "refused" : "ok"}]
                if {$failed && [lindex [dict get $options -errorcode] 0] eq "ARITH"} {set kind error}
                puts $kind,[binary encode hex $result]
            }
            """;

    @TempDir
    Path folder;

    @Test
    void expressions() throws Exception {
        RandomTcl random = new RandomTcl(SEED);
        // Whether tclsh normalises the result of ?: depends on the arm not taken, so a second expr makes sure.
        compare(random, () -> "set r [expr {" + random.expression(3) + "}]; expr {$r}");
    }

    @Test
    void commands() throws Exception {
        RandomTcl random = new RandomTcl(SEED);
        compare(random, random::command);
    }

    private void compare(RandomTcl random, Supplier<String> sources) throws Exception {
        List<String> scripts = Stream.generate(sources).limit(COUNT).toList();
        List<Map<String, String>> variables =
                Stream.generate(random::variables).limit(COUNT).toList();
        List<String> questions = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            StringJoiner line = new StringJoiner(",").add(hex(scripts.get(i)));
            variables.get(i).forEach((name, value) -> line.add(hex(name)).add(hex(value)));
            questions.add(line.toString());
        }
        List<String> answers = ask(questions);
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            String[] answer = answers.get(i).split(",", -1);
            String expected = new String(HexFormat.of().parseHex(answer[1]), StandardCharsets.US_ASCII);
            String script = scripts.get(i);
            Map<String, String> given = variables.get(i);
            Function<String, Case> wanting =
                    text -> new Case("seed " + SEED, true, answer[0], text, "ARITH", script, given);
            if (wanting.apply(expected).failure(Dialect.TCL_8).isPresent()) {
                wanting.apply(mend(expected)).failure(Dialect.TCL_8).ifPresent(failures::add);
            }
        }
        assertEquals("", String.join("\n", failures));
    }

    /** {@code tclsh} prints some powers of two with the wrong last digit. */
    private static String mend(String answer) {
        return Pattern.compile("(?<=^|^-| | -)\\d\\.\\d{14,16}e[-+]\\d+(?=$| )")
                .matcher(answer)
                .replaceAll(match -> {
                    double read = Double.parseDouble(match.group());
                    double power = Math.scalb(1.0, Math.getExponent(Math.nextUp(read)));
                    return read <= power ? Value.of(power).toString() : match.group();
                });
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.US_ASCII));
    }

    private List<String> ask(List<String> questions) throws Exception {
        Path oracle = Files.writeString(folder.resolve("oracle.tcl"), ORACLE);
        Path input = Files.write(folder.resolve("questions"), questions);
        Path output = folder.resolve("answers");
        for (String program : List.of("tclsh8.6", "tclsh")) {
            try {
                int status = new ProcessBuilder(program, oracle.toString())
                        .redirectInput(input.toFile())
                        .redirectOutput(output.toFile())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor();
                if (status != 86) {
                    assertEquals(0, status);
                    return Files.readAllLines(output);
                }
            } catch (IOException notInstalled) {
                // The next name may be.
            }
        }
        assertNotEquals("required", System.getProperty("entier.tclsh"), "tclsh 8.6 is not installed");
        return abort("tclsh 8.6 is not installed");
    }
}
