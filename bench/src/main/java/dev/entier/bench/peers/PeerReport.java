package dev.entier.bench.peers;

import dev.entier.bench.Jmh;
import dev.entier.bench.Jmh.Score;
import dev.entier.bench.Page;
import dev.entier.bench.Rounds;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Checks every engine's answers, times them in alternating rounds, and reports the times for a row. */
public final class PeerReport {
    private final Rounds rounds;

    /** What JMH does not know: the rows in each case, the wrong answers, and the times of {@code tclsh}. */
    private final Properties notes;

    private PeerReport(String file) throws IOException {
        notes = new Properties();
        try (Reader in = Files.newBufferedReader(notesOf(file))) {
            notes.load(in);
        }
        rounds = Rounds.read(file);
        Rounds threaded = Rounds.read(file + "-threads");
        for (int i = 0; i < Rounds.COUNT; i++) {
            Map<String, Score> round = rounds.scores().get(i);
            round.putAll(threaded.scores().get(i));
            round.replaceAll((name, score) -> {
                int rows = Integer.parseInt(notes.getProperty("rows " + name));
                return new Score(score.nanos() / rows, score.bytes() / rows);
            });
            for (String key : new TreeSet<>(notes.stringPropertyNames())) {
                if (key.endsWith(": tclsh " + i)) {
                    round.put(
                            key.substring(0, key.lastIndexOf(' ')),
                            new Score(Double.parseDouble(notes.getProperty(key)), 0));
                }
            }
        }
    }

    private static Path notesOf(String file) {
        return Jmh.results().resolve(file + ".properties");
    }

    public static void run(Suite suite, String pattern) throws IOException, RunnerException, InterruptedException {
        Cases cases = suite.cases();
        cases.tasks.keySet().removeIf(Pattern.compile(pattern).asPredicate().negate());
        String file = pattern.isEmpty() ? suite.label() : "some";
        measure(suite, cases, file);
        PeerReport report = new PeerReport(file);
        if (pattern.isEmpty()) {
            Page.replace(suite.label(), report.times() + remarks(suite));
            writeHeadline();
        } else {
            System.out.println(report.times());
        }
        System.out.println(report.targets(cases));
    }

    private static void measure(Suite suite, Cases cases, String file)
            throws IOException, RunnerException, InterruptedException {
        Properties notes = new Properties();
        cases.tasks.forEach((name, supplier) -> {
            Task task = supplier.get();
            boolean right = task.isRight().getAsBoolean();
            if (!right && name.endsWith(Cases.ENTIER)) {
                throw new IllegalStateException(name + " gives wrong answers");
            }
            notes.setProperty("rows " + name, String.valueOf(task.rows()));
            notes.setProperty("right " + name, String.valueOf(right));
        });
        for (int round = 0; round < Rounds.COUNT; round++) {
            for (boolean two : List.of(false, true)) {
                List<String> names = cases.tasks.keySet().stream()
                        .filter(name -> name.startsWith(IntegerFormulas.TWO_THREADS) == two)
                        .toList();
                Jmh.run(
                        Jmh.options(PeerBenchmark.class, suite.warmUps(), 150)
                                .threads(two ? 2 : 1)
                                .param("suite", suite.name()),
                        names,
                        file + (two ? "-threads-" : "-") + round);
            }
            timeTclsh(notes, round);
        }
        try (OutputStream out = Files.newOutputStream(notesOf(file))) {
            notes.store(out, null);
        }
    }

    private static void timeTclsh(Properties notes, int round) throws InterruptedException {
        for (Formula formula : Formula.values()) {
            for (String workload : List.of("No overflow, ", "Past 64 bits, ")) {
                boolean measured = notes.containsKey("rows " + workload + formula.label() + ": Clojure");
                double nanos = measured ? Tclsh.nanos(formula, workload.startsWith("No") ? 0 : 100) : Double.NaN;
                if (!Double.isNaN(nanos)) {
                    notes.setProperty(workload + formula.label() + ": tclsh " + round, String.valueOf(nanos));
                }
            }
        }
    }

    private static String remarks(Suite suite) {
        return switch (suite) {
            case PEERS ->
                "\nThese map engines are right here, and silently wrong once a product passes 64 bits: "
                        + Arrays.stream(Peer.values())
                                .filter(PeerReport::wraps)
                                .map(peer -> peer.label)
                                .collect(Collectors.joining(", "))
                        + ".\n";
            case BUSINESS -> "\n" + Money.wrongCents();
            case EVERYDAY, CROWDS, SETS, LIBRARY -> "";
        };
    }

    private static boolean wraps(Peer peer) {
        return !Task.onMap(Formula.GENERATOR, 100, map -> peer.compile(Formula.GENERATOR, map))
                .isRight()
                .getAsBoolean();
    }

    private boolean isWrong(String name) {
        return "false".equals(notes.getProperty("right " + name));
    }

    /** Returns the other cases of a workload, the fastest first. */
    private List<String> peers(String workload) {
        return rounds.names().stream()
                .filter(name -> name.startsWith(workload + ": ") && !name.endsWith(Cases.ENTIER))
                .sorted(Comparator.comparingDouble(name -> rounds.nanos(name).median()))
                .toList();
    }

    private String engine(String name) {
        return name.substring(name.lastIndexOf(": ") + 2) + (isWrong(name) ? " (wrong)" : "");
    }

    private String times() {
        StringBuilder table = new StringBuilder(
                Page.header(List.of("Workload", "Entier, ns", "Bytes", "Entier's time over each peer's")));
        for (String name : rounds.names()) {
            String workload = name.substring(0, name.lastIndexOf(": "));
            if (name.endsWith(Cases.ENTIER)) {
                table.append(Page.row(List.of(
                        workload,
                        Page.number(rounds.nanos(name).median()),
                        String.format(Locale.ROOT, "%,.0f", rounds.bytes(name).median()),
                        peers(workload).stream()
                                .map(peer -> engine(peer) + " " + rounds.ratio(name, peer))
                                .collect(Collectors.joining("; ")))));
            }
        }
        return table.toString();
    }

    private String targets(Cases cases) {
        StringJoiner lines = new StringJoiner("\n");
        for (Cases.Target target : cases.targets) {
            if (rounds.names().containsAll(List.of(target.name(), target.other()))) {
                Rounds.Spread ratio = rounds.ratio(target.name(), target.other());
                lines.add("%-7s%s over %s is %s, for at most %s"
                        .formatted(
                                ratio.median() <= target.most() ? "met" : "MISSED",
                                target.name(),
                                engine(target.other()),
                                ratio,
                                Page.number(target.most())));
            }
        }
        return lines.toString();
    }

    private static void writeHeadline() throws IOException {
        if (Stream.of(Suite.PEERS, Suite.BUSINESS, Suite.CROWDS)
                .allMatch(suite -> Files.exists(notesOf(suite.label())))) {
            PeerReport integers = new PeerReport(Suite.PEERS.label());
            PeerReport business = new PeerReport(Suite.BUSINESS.label());
            Page.replace(
                    Path.of("README.md"),
                    "headline",
                    Page.header(List.of("Work", "Entier, ns", "The fastest others, ns", "Entier's time over the last"))
                            + integers.headline("`a*b + c*(a-b) + 7`", "No overflow, polynomial")
                            + integers.headline("`a*b/c` past 64 bits", "Past 64 bits, proration")
                            + integers.headline("Integers in a `Map`", "Map, polynomial")
                            + business.headline("An invoice line in `BigDecimal`s", Money.INVOICE)
                            + business.headline("The same from a `Map`", Money.ON_DECIMALS)
                            + business.headline("A rule over a record", Rules.ON_RECORD)
                            + new PeerReport(Suite.CROWDS.label())
                                    .headline(
                                            "One of 2,000 rules that take turns", "2,000 different rules, `evaluate`"));
        }
    }

    /** Names the peers from the fastest up to the first engine that is exact here, and is not Java written by hand. */
    private String headline(String label, String workload) {
        List<String> named = new ArrayList<>();
        for (String peer : peers(workload)) {
            named.add(peer);
            if (!isWrong(peer) && !peer.endsWith(Cases.BY_HAND) && !peer.endsWith("Java") && !peer.endsWith("Janino")) {
                break;
            }
        }
        String ours = Cases.name(workload, Cases.ENTIER);
        return Page.row(List.of(
                label,
                Page.number(rounds.nanos(ours).median()),
                named.stream()
                        .map(peer -> engine(peer) + " "
                                + Page.number(rounds.nanos(peer).median()))
                        .collect(Collectors.joining("; ")),
                rounds.ratio(ours, named.get(named.size() - 1)).toString()));
    }
}
