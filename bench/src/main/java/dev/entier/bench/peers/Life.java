package dev.entier.bench.peers;

import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.EvalMode;
import dev.entier.Expression;
import dev.entier.bench.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlExpression;
import org.apache.commons.jexl3.MapContext;
import org.springframework.expression.spel.SpelCompilerMode;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** The whole life of rules, from their source text to their last call. Each engine and count has a JVM of its own. */
public final class Life {
    private static final List<String> ENGINES = List.of(Cases.ENTIER, "JEXL", "SpEL", "Aviator", "Janino");
    private static final List<Integer> COUNTS = List.of(1, 100, 2_000);
    private static final int MOST_CALLS = 1_000_000;
    /** A life that has taken so many seconds is not followed further. */
    private static final int MOST_SECONDS = 60;
    /** Short lives are lived again on new rules for so long, and the median counts. */
    private static final long REPEATED_NANOS = 2_000_000_000L;

    private static final List<RuleBook.Fact> FACTS =
            Task.rows(16, RuleBook::fact).get();
    private static final List<Map<String, Object>> MAPS =
            FACTS.stream().map(RuleBook.Fact::asMap).toList();
    private static final List<String> RULES = RuleBook.rules(50_000, 50_000);

    /** Janino has no decimals, so its rules are on a double. */
    public interface OnPrimitives {
        boolean of(String country, int age, long orders, double total);
    }

    private final Function<String, IntFunction<Object>> compiler;
    private final int count;
    private int used;

    private Life(String engine, int count) {
        this.compiler = compiler(engine);
        this.count = count;
    }

    /** Measures every engine, draws the picture, and writes the table. */
    public static void run() throws IOException, InterruptedException {
        Map<Integer, Map<String, NavigableMap<Integer, Double>>> lives = new LinkedHashMap<>();
        for (int count : COUNTS) {
            for (String engine : ENGINES) {
                lives.computeIfAbsent(count, key -> new LinkedHashMap<>()).put(engine, inOwnJvm(engine, count));
            }
        }
        LifeChart.draw(lives, Path.of("docs", "life.png"));
        List<Integer> shown = List.of(1, 300, 3_000);
        StringBuilder table =
                new StringBuilder(Page.header(List.of("Rules", "1 call each", "300 calls", "3,000 calls")));
        lives.forEach((count, engines) -> table.append(Page.row(Stream.concat(
                        Stream.of(Page.number(count).replaceAll("\\..*", "")),
                        shown.stream()
                                .map(calls -> Page.number(
                                        nanos(engines, Cases.ENTIER, calls) / nanos(engines, "JEXL", calls))))
                .toList())));
        Page.replace("life", table.toString());
    }

    private static double nanos(Map<String, NavigableMap<Integer, Double>> engines, String engine, int calls) {
        return Objects.requireNonNull(
                Objects.requireNonNull(engines.get(engine)).get(calls));
    }

    private static NavigableMap<Integer, Double> inOwnJvm(String engine, int count)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms512m",
                        "-Xmx512m",
                        "-XX:+AlwaysPreTouch",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Life.class.getName(),
                        engine,
                        String.valueOf(count))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        NavigableMap<Integer, Double> nanos = new TreeMap<>();
        process.inputReader()
                .lines()
                .map(line -> line.split(" ", 2))
                .forEach(cells -> nanos.put(Integer.valueOf(cells[0]), Double.valueOf(cells[1])));
        if (process.waitFor() != 0) {
            throw new IOException(engine + " failed on " + count + " rules");
        }
        System.err.println(engine + ", " + count + " rules: " + nanos);
        return nanos;
    }

    /**
     * Takes an engine and a count of rules, and prints counts of calls with the nanoseconds that a call has cost by
     * then.
     */
    public static void main(String[] arguments) {
        Life life = new Life(arguments[0], Integer.parseInt(arguments[1]));
        Map<Integer, List<Double>> samples = new TreeMap<>();
        for (int round = 0; round < 2; round++) {
            samples.clear();
            for (long end = System.nanoTime() + REPEATED_NANOS; System.nanoTime() < end; ) {
                life.live(Math.max(10, 3_000 / life.count), samples);
            }
        }
        int calls = Integer.getInteger("calls", MOST_CALLS);
        for (int round = 0; round < (life.count == 1 ? 3 : 1); round++) {
            life.live(calls, samples);
        }
        samples.forEach((made, all) ->
                System.out.println(made + " " + all.stream().sorted().toList().get(all.size() / 2)));
    }

    private void live(int calls, Map<Integer, List<Double>> samples) {
        used = used + 2 * count > RULES.size() ? 0 : used + count;
        long start = System.nanoTime();
        List<IntFunction<Object>> rules =
                RULES.subList(used, used + count).stream().map(compiler).toList();
        int made = 0;
        for (int next = 1;
                next <= calls && System.nanoTime() - start < MOST_SECONDS * 1e9;
                next = next % 3 == 0 ? next / 3 * 10 : next * 3) {
            for (; made < next; made++) {
                for (int i = 0; i < count; i++) {
                    Objects.requireNonNull(rules.get(i).apply(made % FACTS.size()));
                }
            }
            long nanos = System.nanoTime() - start;
            samples.computeIfAbsent(made, key -> new ArrayList<>()).add(nanos / ((double) made * count));
            start = System.nanoTime() - nanos;
        }
    }

    /** Returns what compiles a rule to a function of a fact's index. */
    private static Function<String, IntFunction<Object>> compiler(String engine) {
        return switch (engine) {
            case Cases.ENTIER ->
                source -> {
                    Expression rule = Money.ENGINE.compile(source);
                    return fact -> rule.evaluate(MAPS.get(fact));
                };
            case "JEXL" -> {
                JexlEngine jexl = new JexlBuilder()
                        .cache(512)
                        .cacheThreshold(0)
                        .debug(false)
                        .create();
                List<MapContext> contexts = MAPS.stream().map(MapContext::new).toList();
                yield source -> {
                    JexlExpression rule = jexl.createExpression(source);
                    return fact -> rule.evaluate(contexts.get(fact));
                };
            }
            case "SpEL" -> {
                SpelExpressionParser parser = Peer.spel(SpelCompilerMode.MIXED);
                List<StandardEvaluationContext> contexts =
                        MAPS.stream().map(Peer::spelContext).toList();
                yield source -> {
                    SpelExpression rule = parser.parseRaw(source);
                    return fact -> Objects.requireNonNull(rule.getValue(contexts.get(fact)));
                };
            }
            case "Aviator" -> {
                AviatorEvaluatorInstance aviator = Peer.aviator(EvalMode.ASM);
                yield source -> {
                    var rule = aviator.compile(source);
                    return fact -> rule.execute(MAPS.get(fact));
                };
            }
            default -> Life::janino;
        };
    }

    private static IntFunction<Object> janino(String source) {
        OnPrimitives rule = Compilers.janino(
                source.replaceAll("country == (\"..\")", "country.equals($1)")
                        .replaceAll("country != (\"..\")", "!country.equals($1)"),
                OnPrimitives.class,
                "country",
                "age",
                "orders",
                "total");
        double[] totals =
                FACTS.stream().mapToDouble(fact -> fact.total().doubleValue()).toArray();
        return index -> rule.of(
                FACTS.get(index).country(),
                FACTS.get(index).age(),
                FACTS.get(index).orders(),
                totals[index]);
    }
}
