package dev.entier.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH, with a JVM for each case, and reads its output. A benchmark's one parameter is called {@code name}. */
public final class Jmh {
    /** Without a fixed heap that has been touched, engines that allocate measure far slower than they are. */
    private static final List<String> HEAP = List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");

    /** The median time of a call, and the bytes that it allocates. */
    public record Score(double nanos, double bytes) {}

    private Jmh() {}

    /** Returns the options for a benchmark, with iterations of so many milliseconds. */
    public static ChainedOptionsBuilder options(Class<?> benchmark, int warmups, int millis, String... flags) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "."))
                .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(warmups)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(millis))
                .jvmArgs(Stream.concat(HEAP.stream(), Stream.of(flags)).toArray(String[]::new))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
    }

    /** Runs the named cases, and leaves JMH's output in a file for {@link #read}. */
    public static Map<String, Score> run(ChainedOptionsBuilder options, List<String> names, String file)
            throws IOException, RunnerException {
        if (names.isEmpty()) {
            Files.deleteIfExists(results().resolve(file + ".json"));
            return Map.of();
        }
        System.err.println("Timing " + names.size() + " cases for " + file + "...");
        Files.createDirectories(results());
        new Runner(options.param("name", names.toArray(new String[0]))
                        .addProfiler(GCProfiler.class)
                        .resultFormat(ResultFormatType.JSON)
                        .result(results().resolve(file + ".json").toString())
                        .build())
                .run();
        return read(file);
    }

    public static Path results() {
        return Path.of("bench", "target", "results");
    }

    /** Returns the scores of a past run by name, or none if there was no such run. */
    public static Map<String, Score> read(String file) throws IOException {
        Map<String, Score> scores = new LinkedHashMap<>();
        Path json = results().resolve(file + ".json");
        String text = Files.exists(json) ? Files.readString(json) : "[]";
        for (JsonElement element : JsonParser.parseString(text).getAsJsonArray()) {
            JsonObject run = element.getAsJsonObject();
            JsonObject allocation = run.getAsJsonObject("secondaryMetrics").getAsJsonObject("gc.alloc.rate.norm");
            scores.put(
                    run.getAsJsonObject("params").get("name").getAsString(),
                    new Score(median(run.getAsJsonObject("primaryMetric")), median(allocation)));
        }
        return scores;
    }

    private static double median(JsonObject metric) {
        return metric.getAsJsonObject("scorePercentiles").get("50.0").getAsDouble();
    }
}
