package dev.entier.bench.peers;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times a formula in {@code tclsh}, as a loop in a procedure less the same loop without the formula. */
final class Tclsh {
    private static final String SCRIPT = """
            proc with {rows} {foreach {a b c} $rows {set r [expr {%s}]}; return $r}
            proc without {rows} {foreach {a b c} $rows {set r $a}}
            set rows {%s}
            set answer [with $rows]
            puts "$answer [expr {[lindex [time {with $rows} 30] 0] - [lindex [time {without $rows} 30] 0]}]"
            """;

    private Tclsh() {}

    /** Returns the nanoseconds for a row, or NaN if there is no {@code tclsh}. */
    static double nanos(Formula formula, int percent) throws InterruptedException {
        Rows rows = Rows.of(formula, percent);
        String data = IntStream.range(0, Rows.COUNT)
                .mapToObj(i -> rows.a()[i] + " " + rows.b()[i] + " " + rows.c()[i])
                .collect(Collectors.joining(" "));
        try {
            Process tclsh =
                    new ProcessBuilder("tclsh").redirectErrorStream(true).start();
            try (OutputStream in = tclsh.getOutputStream()) {
                in.write(SCRIPT.formatted(formula.source.replaceAll("[abc]", "\\$$0"), data)
                        .getBytes(StandardCharsets.UTF_8));
            }
            String[] output = new String(tclsh.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split(" ", -1);
            int last = Rows.COUNT - 1;
            if (tclsh.waitFor() != 0
                    || !Task.isEqual(formula.exact(rows.a()[last], rows.b()[last], rows.c()[last]), output[0])) {
                throw new IllegalStateException("tclsh answered " + List.of(output));
            }
            return Double.parseDouble(output[1]) * 1e3 / Rows.COUNT;
        } catch (IOException notInstalled) {
            return Double.NaN;
        }
    }
}
