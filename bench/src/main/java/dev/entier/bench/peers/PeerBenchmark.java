package dev.entier.bench.peers;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Dialect;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One of the {@link Cases} of a suite. */
@State(Scope.Thread)
public class PeerBenchmark {
    @Param("")
    public String name = "";

    @Param("PEERS")
    public String suite = "";

    private Consumer<Blackhole> task = sink -> {};

    @Setup
    public void prepare() {
        overflowElsewhere();
        task = Objects.requireNonNull(Suite.valueOf(suite).cases().tasks.get(name))
                .get()
                .run();
    }

    /** Helpers that formulas share have one branch profile, which no real host keeps clean. */
    private static void overflowElsewhere() {
        Expression other =
                Engine.builder().backend(Backend.BYTECODE).build().compile("(x*y - z) / y + (x + z) % y + x**3");
        Expression money = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .backend(Backend.BYTECODE)
                .build()
                .compile("round(x * y / 7 + z, 2, 'half_even') > 0");
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 20_000; i++) {
            other.evaluate(random.nextLong() >> i, (random.nextLong() >> i) | 1, random.nextLong() >> i);
            money.evaluate(
                    BigDecimal.valueOf(random.nextLong() >> i, i % 5),
                    i % 2 == 0 ? (Object) i : (Object) (i / 8.0),
                    random.nextLong() >> i);
        }
    }

    @Benchmark
    public void run(Blackhole sink) {
        task.accept(sink);
    }
}
