package dev.entier.bench.peers;

import dev.entier.bench.Jmh.Score;
import dev.entier.bench.Page;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What Entier aims for, as ratios of times in one run. */
final class Targets {
    private final Map<String, Score> scores;
    private final StringBuilder table = new StringBuilder(Page.header(List.of("Workload", "Target", "Measured")));

    private Targets(Map<String, Score> scores) {
        this.scores = scores;
    }

    static String table(Map<String, Score> scores) {
        Targets targets = new Targets(scores);
        for (String formula : List.of("polynomial", "proration", "generator", "pricing")) {
            targets.atMost("No overflow, " + formula, 1.1, "checked Java");
            targets.faster("No overflow, " + formula, 5, "Clojure");
        }
        targets.atMost("Distance in doubles", 1.25, "Janino");
        for (String formula : List.of("proration", "generator")) {
            targets.faster("Past 64 bits, " + formula, 6, "Clojure", "BigInteger");
        }
        for (String formula : List.of("total", "proration")) {
            double ratio = targets.nanos("1% overflow, " + formula, "Entier")
                    / targets.nanos("No overflow, " + formula, "Entier");
            targets.add("1% overflow, " + formula, "at most 2 times the time with none", ratio, ratio <= 2);
        }
        targets.faster("Big results", 1.5, "Clojure");
        for (String formula : List.of("polynomial", "pricing")) {
            targets.faster("Map, " + formula, 4, "Aviator");
            targets.faster("Map, " + formula, 10, "JEXL");
        }
        targets.faster("Rule over a record", 1, "SpEL");
        targets.atMost("Columns", 3, "wrapping Java");
        targets.faster("New text, once", 1, "SpEL", "Aviator", "MVEL", "JEXL", "EvalEx");
        targets.faster("New text, generated", 5, "Janino");
        return targets.table.toString();
    }

    private double nanos(String workload, String engine) {
        return Objects.requireNonNull(scores.get(workload + ": " + engine)).nanos();
    }

    private void atMost(String workload, double factor, String other) {
        double ratio = nanos(workload, "Entier") / nanos(workload, other);
        add(workload, "at most " + factor + " times the time of " + other, ratio, ratio <= factor);
    }

    private void faster(String workload, double factor, String... others) {
        double ratio = Arrays.stream(others)
                        .mapToDouble(other -> nanos(workload, other))
                        .min()
                        .orElseThrow()
                / nanos(workload, "Entier");
        add(workload, "at least " + factor + " times as fast as " + String.join(", ", others), ratio, ratio >= factor);
    }

    private void add(String workload, String target, double ratio, boolean met) {
        table.append(Page.row(List.of(
                workload,
                target.replace(".0 ", " "),
                met ? Page.number(ratio) : "**" + Page.number(ratio) + ", missed**")));
    }
}
