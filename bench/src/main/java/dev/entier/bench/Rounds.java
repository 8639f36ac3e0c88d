package dev.entier.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The scores of the same cases in several rounds, each of which ran every case in a new JVM, beside its peers. */
public record Rounds(List<Map<String, Jmh.Score>> scores) {
    public static final int COUNT = 3;

    /** The median of a figure over the rounds, and its least and greatest value. */
    public record Spread(double median, double least, double most) {
        @Override
        public String toString() {
            return Page.number(median) + " (" + Page.number(least) + "–" + Page.number(most) + ")";
        }
    }

    /** Returns the rounds of a past run, which are empty if there was none. */
    public static Rounds read(String file) throws IOException {
        List<Map<String, Jmh.Score>> scores = new ArrayList<>();
        for (int round = 0; round < COUNT; round++) {
            scores.add(Jmh.read(file + "-" + round));
        }
        return new Rounds(scores);
    }

    public Set<String> names() {
        return scores.get(scores.size() - 1).keySet();
    }

    public Spread nanos(String name) {
        return spread(round -> score(round, name).nanos());
    }

    public Spread bytes(String name) {
        return spread(round -> score(round, name).bytes());
    }

    /** Returns one case's time over another's, taken within each round. */
    public Spread ratio(String name, String other) {
        return spread(round -> score(round, name).nanos() / score(round, other).nanos());
    }

    private static Jmh.Score score(Map<String, Jmh.Score> round, String name) {
        return Objects.requireNonNull(round.get(name), name);
    }

    private Spread spread(ToDoubleFunction<Map<String, Jmh.Score>> figure) {
        double[] sorted = scores.stream().mapToDouble(figure).sorted().toArray();
        return new Spread(sorted[sorted.length / 2], sorted[0], sorted[sorted.length - 1]);
    }
}
