package dev.entier.bench.peers;

import dev.entier.bench.Jmh;
import dev.entier.bench.Jmh.Score;
import dev.entier.bench.Page;
import java.awt.Color;
import java.awt.Paint;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.openjdk.jmh.runner.RunnerException;

/** Checks every engine's answers, times them all, and reports the times for a row and the targets. */
public final class PeerReport {
    private static final Path NOTES = Jmh.results().resolve("peers.properties");

    /** The time and bytes for a row, by the name of the case. */
    private final Map<String, Score> scores = new LinkedHashMap<>();

    /** What JMH does not know: the rows in each case, the wrong answers, and the times of {@code tclsh}. */
    private final Properties notes;

    private PeerReport(Map<String, Score> measured, Properties notes) {
        this.notes = notes;
        measured.forEach((name, score) -> {
            int rows = Integer.parseInt(notes.getProperty("rows " + name));
            scores.put(name, new Score(score.nanos() / rows, score.bytes() / rows));
        });
        for (String key : new TreeSet<>(notes.stringPropertyNames())) {
            if (key.endsWith(": tclsh")) {
                scores.put(key, new Score(Double.parseDouble(notes.getProperty(key)), 0));
            }
        }
    }

    public static void run(String pattern) throws IOException, RunnerException, InterruptedException {
        Properties notes = new Properties();
        Map<String, Supplier<Task>> cases = Workloads.all();
        cases.keySet().removeIf(Pattern.compile(pattern).asPredicate().negate());
        cases.forEach((name, supplier) -> {
            Task task = supplier.get();
            notes.setProperty("rows " + name, String.valueOf(task.rows()));
            notes.setProperty("right " + name, String.valueOf(task.isRight().getAsBoolean()));
        });
        Map<String, Score> measured = new LinkedHashMap<>();
        for (int threads = 1; threads <= 2; threads++) {
            boolean two = threads == 2;
            List<String> names = cases.keySet().stream()
                    .filter(name -> name.startsWith(Workloads.TWO_THREADS) == two)
                    .toList();
            String file = pattern.isEmpty() ? "peers-" + threads : "some";
            measured.putAll(Jmh.run(Jmh.options(PeerBenchmark.class, 10, 400).threads(threads), names, file));
        }
        if (!pattern.isEmpty()) {
            System.out.println(new PeerReport(measured, notes).times());
            return;
        }
        addOthers(notes);
        try (OutputStream out = Files.newOutputStream(NOTES)) {
            notes.store(out, null);
        }
        write();
    }

    private static void addOthers(Properties notes) throws InterruptedException {
        for (Formula formula : Formula.values()) {
            for (String workload : List.of("No overflow, ", "Past 64 bits, ")) {
                boolean measured = notes.containsKey("rows " + workload + formula.label() + ": Clojure");
                double nanos = measured ? Tclsh.nanos(formula, workload.startsWith("No") ? 0 : 100) : Double.NaN;
                if (!Double.isNaN(nanos)) {
                    notes.setProperty(workload + formula.label() + ": tclsh", String.valueOf(nanos));
                }
            }
        }
        notes.setProperty(
                "wrapping",
                Arrays.stream(Peer.values())
                        .filter(peer -> !Task.onMap(Formula.GENERATOR, 100, map -> peer.compile(Formula.GENERATOR, map))
                                .isRight()
                                .getAsBoolean())
                        .map(peer -> peer.label)
                        .collect(Collectors.joining(", ")));
    }

    public static void write() throws IOException {
        if (Files.exists(NOTES)) {
            Properties notes = new Properties();
            notes.load(new StringReader(Files.readString(NOTES)));
            Map<String, Score> measured = Jmh.read("peers-1");
            measured.putAll(Jmh.read("peers-2"));
            PeerReport report = new PeerReport(measured, notes);
            Page.replace("targets", Targets.table(report.scores));
            Page.replace(
                    "peers",
                    report.times()
                            + "\nThese map engines are right here, and silently wrong once a product passes 64 bits: "
                            + notes.getProperty("wrapping") + ".\n");
            Page.replace(Path.of("README.md"), "headline", report.headline());
            Page.draw("peers.png", report.chart(), 900, 560);
        }
    }

    private boolean isWrong(String name) {
        return "false".equals(notes.getProperty("right " + name));
    }

    private String times() {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        scores.forEach((name, score) -> {
            String[] parts = name.split(": ", 2);
            List<String> row =
                    rows.computeIfAbsent(parts[0], workload -> new ArrayList<>(List.of(workload, "", "", "")));
            String time = Page.number(score.nanos()) + (isWrong(name) ? " (wrong)" : "");
            if (parts[1].equals("Entier")) {
                row.set(1, time);
                row.set(2, String.format(Locale.ROOT, "%,.0f", score.bytes()));
            } else {
                row.set(3, row.get(3) + (row.get(3).isEmpty() ? "" : "; ") + parts[1] + " " + time);
            }
        });
        return Page.header(List.of("Workload", "Entier, ns", "Bytes", "Others, ns"))
                + rows.values().stream().map(Page::row).collect(Collectors.joining());
    }

    private String headline() {
        return Page.header(List.of("ns a row", "Entier", "Others"))
                + headline("`a*b + c*(a-b) + 7`", "No overflow, polynomial", "checked Java", "Clojure", "Janino")
                + headline("`a*b/c` past 64 bits", "Past 64 bits, proration", "BigInteger", "Clojure")
                + headline("Variables in a `Map`", "Map, polynomial", "Aviator", "JEXL", "EvalEx");
    }

    private String headline(String label, String workload, String... others) {
        UnaryOperator<String> time = engine -> Page.number(
                Objects.requireNonNull(scores.get(workload + ": " + engine)).nanos());
        String rest = Arrays.stream(others)
                .map(other -> other + " " + time.apply(other))
                .collect(Collectors.joining("; "));
        return Page.row(List.of(label, time.apply("Entier"), rest));
    }

    private JFreeChart chart() {
        DefaultCategoryDataset bars = new DefaultCategoryDataset();
        for (String workload : List.of("No overflow, polynomial", "Past 64 bits, proration", "Map, polynomial")) {
            scores.entrySet().stream()
                    .filter(entry -> entry.getKey().startsWith(workload))
                    .sorted(Comparator.comparingDouble(entry -> entry.getValue().nanos()))
                    .forEach(entry -> bars.addValue(
                            entry.getValue().nanos(),
                            "ns",
                            entry.getKey() + (isWrong(entry.getKey()) ? " (wrong)" : "")));
        }
        @SuppressWarnings("serial") // The chart is drawn, and never stored.
        BarRenderer renderer = new BarRenderer() {
            @Override
            public Paint getItemPaint(int row, int column) {
                return bars.getColumnKey(column).toString().endsWith("Entier") ? new Color(0x0072B2) : Color.LIGHT_GRAY;
            }
        };
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setIncludeBaseInRange(false);
        renderer.setDefaultItemLabelGenerator(
                new StandardCategoryItemLabelGenerator("{2}", new java.text.DecimalFormat("0.0")));
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        CategoryAxis names = new CategoryAxis();
        names.setMaximumCategoryLabelWidthRatio(0.4f);
        LogarithmicAxis times = new LogarithmicAxis("ns a row, on a logarithmic scale");
        times.setRange(0.1, 1_900);
        CategoryPlot plot = new CategoryPlot(bars, names, times, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        return new JFreeChart(null, null, plot, false);
    }
}
