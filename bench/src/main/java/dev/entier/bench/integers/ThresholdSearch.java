package dev.entier.bench.integers;

import dev.entier.bench.Jmh;
import dev.entier.bench.Page;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Tries several values of each threshold of {@code BigInt}, on a mix of sizes that spans them. The least time wins. */
public final class ThresholdSearch {
    private static final int LIMB_BITS = 60;

    private record Search(String threshold, Arithmetic operation, List<Integer> candidates) {}

    private static final List<Search> SEARCHES = List.of(
            new Search("karatsuba", Arithmetic.MULTIPLY, List.of(20, 28, 36, 48, 72)),
            new Search("karatsubaSquare", Arithmetic.SQUARE, List.of(28, 40, 56, 80, 112)),
            new Search("toom", Arithmetic.MULTIPLY, List.of(120, 180, 270, 400, 600)),
            new Search("transform", Arithmetic.MULTIPLY, List.of(250, 400, 600, 900, 1_400)),
            new Search("recursiveDivision", Arithmetic.DIVIDE, List.of(48, 80, 128, 200, 300)),
            new Search("newtonDivision", Arithmetic.DIVIDE, List.of(400, 700, 1_200, 2_000, 4_000)),
            new Search("reusedReciprocal", Arithmetic.PRINT, List.of(150, 300, 600, 1_200, 2_400)),
            new Search("fourRowDivision", Arithmetic.DIVIDE, List.of(8, 12, 16, 24, 32)),
            new Search("halfGcd", Arithmetic.GCD, List.of(150, 300, 600, 1_200)),
            new Search("halfGcdLeaf", Arithmetic.GCD, List.of(40, 70, 100, 160, 250)),
            new Search("splitPrint", Arithmetic.PRINT, List.of(8, 14, 20, 32, 48)),
            new Search("splitParse", Arithmetic.PARSE, List.of(20, 40, 60, 100, 160)),
            new Search("dividingPower", Arithmetic.MODPOW, List.of(150, 250, 400, 600, 900)));

    private ThresholdSearch() {}

    public static void run(String only) throws IOException, RunnerException {
        for (Search search : SEARCHES) {
            if (only.isEmpty() || only.equals(search.threshold)) {
                StringJoiner times = new StringJoiner(", ", search.threshold + ", microseconds: ", "");
                for (int candidate : search.candidates) {
                    times.add(candidate + " -> " + Page.number(nanos(search, candidate) / 1e3));
                }
                System.out.println(times);
            }
        }
    }

    private static double nanos(Search search, int candidate) throws IOException, RunnerException {
        // A reciprocal is reused only some levels below the top of a numeral.
        int scale = search.threshold.equals("reusedReciprocal") ? 5 : 1;
        StringBuilder name = new StringBuilder("BigInt " + search.operation);
        search.candidates.forEach(limbs -> name.append(' ').append(limbs * scale * LIMB_BITS * 9 / 8));
        String flag = "-Dentier.threshold." + search.threshold + "=" + candidate;
        return Jmh.run(
                        Jmh.options(IntegerBenchmark.class, 4, 250, flag).verbosity(VerboseMode.SILENT),
                        List.of(name.toString()),
                        "some")
                .values()
                .iterator()
                .next()
                .nanos();
    }
}
