package dev.entier.bench.integers;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation at one size. A name is the implementation, the operation, and one or more sizes in bits. */
@State(Scope.Thread)
public class IntegerBenchmark {
    /** Enough operands that the processor cannot learn their branches. */
    private static final int OPERANDS = 64;

    @Param("")
    public String name = "";

    private Supplier<?>[] calls = {};
    private int next;

    @Setup
    public void prepare() {
        String[] words = name.split(" ", -1);
        Arithmetic operation = Arithmetic.valueOf(words[1]);
        Random random = new Random(1);
        calls = new Supplier<?>[Integer.parseInt(words[2]) > 50_000 ? 1 : OPERANDS];
        for (int i = 0; i < calls.length; i++) {
            List<? extends Supplier<?>> each = Arrays.stream(words, 2, words.length)
                    .map(bits -> operation.prepare(words[0].equals("BigInt"), Integer.parseInt(bits), random))
                    .toList();
            calls[i] = each.size() == 1
                    ? each.get(0)
                    : () -> each.stream().map(Supplier::get).toList();
        }
    }

    @Benchmark
    public Object run() {
        return calls[next++ & (calls.length - 1)].get();
    }
}
