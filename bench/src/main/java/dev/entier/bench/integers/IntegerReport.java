package dev.entier.bench.integers;

import dev.entier.bench.Jmh;
import dev.entier.bench.Jmh.Score;
import dev.entier.bench.Page;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.openjdk.jmh.runner.RunnerException;

/** Measures {@code BigInt} beside {@code BigInteger}, and reports the ratio of their times. */
public final class IntegerReport {
    private static final int TENTH = Arithmetic.MILLION_DIGITS / 10;
    private static final List<Integer> MAIN =
            List.of(128, 256, 1_024, 2_048, 8_192, 32_768, 262_144, Arithmetic.MILLION_DIGITS);
    private static final List<Integer> BETWEEN = List.of(512, 4_096, 16_384, 80_000, TENTH);
    private static final List<Arithmetic> GROWING =
            List.of(Arithmetic.MULTIPLY, Arithmetic.DIVIDE, Arithmetic.PRINT, Arithmetic.PARSE);

    /** Left out of the plot, where they would hide their neighbours. */
    private static final Set<Arithmetic> LIKE_OTHERS =
            Set.of(Arithmetic.SUBTRACT, Arithmetic.SHIFT_LEFT, Arithmetic.XOR, Arithmetic.REMAINDER);

    private IntegerReport() {}

    private static List<Integer> sizes(Arithmetic operation) {
        boolean between = GROWING.contains(operation) && Runtime.version().feature() == 17;
        return Stream.concat(
                        MAIN.stream(),
                        between ? BETWEEN.stream() : Stream.of(4_096).filter(b -> operation == Arithmetic.MODPOW))
                .filter(bits -> operation.target(bits) > 0)
                .sorted()
                .toList();
    }

    private static String name(String implementation, Arithmetic operation, int bits) {
        return implementation + " " + operation + " " + bits;
    }

    public static void run(String pattern) throws IOException, RunnerException {
        List<String> names = new ArrayList<>();
        for (Arithmetic operation : Arithmetic.values()) {
            for (int bits : sizes(operation)) {
                names.add(name("BigInt", operation, bits));
                names.add(name("BigInteger", operation, bits));
            }
        }
        names.removeIf(Pattern.compile(pattern).asPredicate().negate());
        String file = pattern.isEmpty() ? "integers-" + Runtime.version().feature() : "some";
        Map<String, Score> scores = Jmh.run(Jmh.options(IntegerBenchmark.class, 6, 100), names, file);
        if (pattern.isEmpty()) {
            write();
        } else {
            System.out.println(table(scores));
        }
    }

    public static void write() throws IOException {
        Map<String, Score> oldest = Jmh.read("integers-17");
        Map<String, Score> newest = Jmh.read("integers-25");
        if (!oldest.isEmpty()) {
            Page.replace("integers 17", table(oldest) + "\n" + growth(oldest));
            Page.draw("integers.png", plot(oldest), 900, 520);
        }
        if (!newest.isEmpty()) {
            Page.replace("integers 25", table(newest));
        }
    }

    private static double ratio(Map<String, Score> scores, Arithmetic operation, int bits) {
        Score ours = scores.get(name("BigInt", operation, bits));
        Score theirs = scores.get(name("BigInteger", operation, bits));
        return ours == null || theirs == null ? Double.NaN : ours.nanos() / theirs.nanos();
    }

    private static String table(Map<String, Score> scores) {
        List<Integer> sizes =
                Stream.concat(MAIN.stream(), Stream.of(4_096)).sorted().toList();
        List<String> header = new ArrayList<>(List.of("Bits"));
        sizes.forEach(bits -> header.add(bits == Arithmetic.MILLION_DIGITS ? "a million digits" : Page.number(bits)));
        StringBuilder table = new StringBuilder(Page.header(header));
        for (Arithmetic operation : Arithmetic.values()) {
            List<String> cells = new ArrayList<>(List.of(operation.label()));
            for (int bits : sizes) {
                double ratio = ratio(scores, operation, bits);
                String bold = ratio > operation.target(bits) ? "**" : "";
                cells.add(Double.isNaN(ratio) ? "" : bold + Page.number(ratio) + bold);
            }
            table.append(Page.row(cells));
        }
        return table.toString();
    }

    private static String growth(Map<String, Score> scores) {
        StringBuilder table = new StringBuilder(Page.header(List.of(
                "Operation", "ms for a million digits", "Times that for 100,000", "Times the bytes allocated")));
        for (Arithmetic operation : GROWING) {
            Score small = Objects.requireNonNull(scores.get(name("BigInt", operation, TENTH)));
            Score large = Objects.requireNonNull(scores.get(name("BigInt", operation, Arithmetic.MILLION_DIGITS)));
            table.append(Page.row(List.of(
                    operation.label(),
                    Page.number(large.nanos() / 1e6),
                    Page.number(large.nanos() / small.nanos()),
                    Page.number(large.bytes() / small.bytes()))));
        }
        return table.toString();
    }

    private static JFreeChart plot(Map<String, Score> scores) {
        XYSeriesCollection lines = new XYSeriesCollection();
        for (Arithmetic operation : Arithmetic.values()) {
            XYSeries line = new XYSeries(operation.label());
            Stream.concat(MAIN.stream(), BETWEEN.stream())
                    .filter(bits -> !Double.isNaN(ratio(scores, operation, bits)))
                    .forEach(bits -> line.add((double) bits, ratio(scores, operation, bits)));
            if (!LIKE_OTHERS.contains(operation)) {
                lines.addSeries(line);
            }
        }
        LogarithmicAxis ratios = new LogarithmicAxis("BigInt's time over BigInteger's (below 1 is faster)");
        ratios.setAutoRangeNextLogFlag(true);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        int[] colours = {
            0x000000, 0xE69F00, 0x56B4E9, 0x009E73, 0x0072B2, 0xD55E00, 0xCC79A7, 0x777777, 0x8B4513, 0x5500AA
        };
        for (int i = 0; i < colours.length; i++) {
            renderer.setSeriesPaint(i, new Color(colours[i]));
        }
        XYPlot plot = new XYPlot(lines, new LogarithmicAxis("Bits"), ratios, renderer);
        plot.addRangeMarker(new ValueMarker(1, Color.BLACK, new BasicStroke(1.5f)));
        return new JFreeChart(plot);
    }
}
