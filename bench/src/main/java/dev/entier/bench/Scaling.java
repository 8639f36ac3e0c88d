package dev.entier.bench;

import com.sun.management.ThreadMXBean;
import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Limits;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures what happens once: compiling a large formula, and starting the command line. */
final class Scaling {
    private Scaling() {}

    static void run() throws IOException, InterruptedException {
        StringBuilder table = new StringBuilder(Page.header(
                List.of("Formula", "Size", "ms", "MB allocated", "Time at 10 times the size", "Memory at 10 times")));
        table.append(row("Sum of terms", 20_000, n -> "expr {" + join(n, "+", i -> "a*" + i) + "}"));
        table.append(row("`?:` table", 2_000, n -> "expr {" + join(n, "", i -> "a==" + i + "?" + i * i + ":") + "0}"));
        table.append(row("Variables", 500, n -> "expr {" + join(n, "+", i -> "v" + i) + "}"));
        table.append(row("Script lines", 5_000, n -> join(n, "\n", i -> "set a [expr {(a*31+" + i + ")%1000003}]")));
        table.append(row("Business sum", Dialect.BUSINESS, 20_000, n -> join(n, "+", i -> "a*" + i + ".5")));
        table.append(row(
                "Business steps", Dialect.BUSINESS, 5_000, n -> join(n, "\n", i -> "a = (a*31+" + i + ")%1000003")));
        Page.replace("scaling", table + "\n" + startUp());
    }

    private static String join(int count, String separator, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining(separator));
    }

    private static String row(String name, int size, IntFunction<String> source) {
        return row(name, Dialect.STANDARD, size, source);
    }

    private static String row(String name, Dialect dialect, int size, IntFunction<String> source) {
        double[] large = cost(dialect, source.apply(10 * size));
        double[] small = cost(dialect, source.apply(size));
        return Page.row(List.of(
                name,
                Page.number(size),
                Page.number(small[0]),
                Page.number(small[1]),
                Page.number(large[0] / small[0]) + " times",
                Page.number(large[1] / small[1]) + " times"));
    }

    /** Returns the least milliseconds of three compilations with their first run, and the megabytes of the last. */
    private static double[] cost(Dialect dialect, String source) {
        Engine engine = Engine.builder()
                .dialect(dialect)
                .backend(Backend.BYTECODE)
                .limits(Limits.DEFAULT.withMaxSourceLength(Integer.MAX_VALUE))
                .build();
        Map<String, Object> variables = new HashMap<>(Map.of("a", 7L));
        IntStream.range(0, 5_000).forEach(i -> variables.put("v" + i, i));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] cost = {Double.MAX_VALUE, 0};
        for (int i = 0; i < 3; i++) {
            long bytes = threads.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            engine.compileScript(source).run(variables);
            cost[0] = Math.min(cost[0], (System.nanoTime() - start) / 1e6);
            cost[1] = (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e6;
        }
        return cost;
    }

    private static String startUp() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        double entier = millis("./entier", "1+1");
        double line = millis(java, "-cp", "bench/target/classes", OneLine.class.getName());
        return "`./entier '1+1'` takes " + Page.number(entier) + " ms, which is " + Page.number(entier / line)
                + " times as long as a Java program that prints one line.\n";
    }

    private static double millis(String... command) throws IOException, InterruptedException {
        double[] times = new double[21];
        for (int i = 0; i < times.length; i++) {
            long start = System.nanoTime();
            if (new ProcessBuilder(command)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    != 0) {
                throw new IOException(List.of(command) + " failed");
            }
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[times.length / 2];
    }

    /** The least that a Java program can do. */
    public static final class OneLine {
        private OneLine() {}

        public static void main(String[] arguments) {
            System.out.println(2);
        }
    }
}
