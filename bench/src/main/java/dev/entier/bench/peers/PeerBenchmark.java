package dev.entier.bench.peers;

import dev.entier.Engine;
import dev.entier.Expression;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One of the {@link Workloads}. */
@State(Scope.Thread)
public class PeerBenchmark {
    @Param("")
    public String name = "";

    private Consumer<Blackhole> task = sink -> {};

    @Setup
    public void prepare() {
        overflowElsewhere();
        task = Objects.requireNonNull(Workloads.all().get(name)).get().run();
    }

    /** Helpers that formulas share have one branch profile, which no real host keeps clean. */
    private static void overflowElsewhere() {
        Expression other = Engine.create().compile("(x*y - z) / y + (x + z) % y + x**3");
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 20_000; i++) {
            other.evaluate(random.nextLong() >> i, (random.nextLong() >> i) | 1, random.nextLong() >> i);
        }
    }

    @Benchmark
    public void run(Blackhole sink) {
        task.accept(sink);
    }
}
