package dev.entier.bench.integers;

import dev.entier.bench.Jmh;
import dev.entier.bench.Page;
import dev.entier.bench.Rounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Measures {@code BigInt} beside {@code BigInteger} in alternating rounds, and reports the ratio of their times. */
public final class IntegerReport {
    private static final List<Integer> SIZES = List.of(128, 2_048, 32_768, Arithmetic.MILLION_DIGITS);

    /** Where division and the gcd are also set beside one product of their size. */
    private static final List<Integer> IN_PRODUCTS =
            List.of(2_048, 8_192, 32_768, 100_000, 262_144, 1_000_000, Arithmetic.MILLION_DIGITS);

    /** With a third of these, the code of a long division is not yet compiled when it is timed. */
    private static final int WARMUPS = 14;

    private IntegerReport() {}

    private static String name(String implementation, Arithmetic operation, int bits) {
        return implementation + " " + operation + " " + bits;
    }

    public static void run(String pattern) throws IOException, RunnerException {
        Set<String> names = new LinkedHashSet<>();
        for (int bits : new TreeSet<>(
                Stream.concat(SIZES.stream(), IN_PRODUCTS.stream()).toList())) {
            for (Arithmetic operation : Arithmetic.values()) {
                if (SIZES.contains(bits) && operation.isCompared(bits)) {
                    names.add(name("BigInteger", operation, bits));
                    names.add(name("BigInt", operation, bits));
                } else if (operation == Arithmetic.MULTIPLY
                        || operation == Arithmetic.DIVIDE
                        || operation == Arithmetic.GCD) {
                    names.add(name("BigInt", operation, bits));
                }
            }
        }
        names.removeIf(Pattern.compile(pattern).asPredicate().negate());
        for (int round = 0; round < Rounds.COUNT; round++) {
            Jmh.run(
                    Jmh.options(IntegerBenchmark.class, WARMUPS, 80).measurementIterations(3),
                    List.copyOf(names),
                    "integers-" + round);
        }
        Rounds rounds = Rounds.read("integers");
        String tables = table(
                        rounds,
                        "Over `BigInteger`, at bits",
                        SIZES,
                        List.of(Arithmetic.values()),
                        (operation, bits) -> name("BigInteger", operation, bits))
                + "\n"
                + table(
                        rounds,
                        "In products, at bits",
                        IN_PRODUCTS,
                        List.of(Arithmetic.DIVIDE, Arithmetic.GCD),
                        (operation, bits) -> name("BigInt", Arithmetic.MULTIPLY, bits));
        if (pattern.isEmpty() && Runtime.version().feature() == 17) {
            Page.replace("integers", tables);
        } else {
            System.out.println(tables);
        }
    }

    private static String table(
            Rounds rounds,
            String title,
            List<Integer> sizes,
            List<Arithmetic> operations,
            BiFunction<Arithmetic, Integer, String> yardstick) {
        List<String> header = new ArrayList<>(List.of(title));
        sizes.forEach(bits -> header.add(bits == Arithmetic.MILLION_DIGITS ? "a million digits" : Page.number(bits)));
        StringBuilder table = new StringBuilder(Page.header(header));
        for (Arithmetic operation : operations) {
            List<String> cells = new ArrayList<>(List.of(operation.label()));
            for (int bits : sizes) {
                String ours = name("BigInt", operation, bits);
                String other = yardstick.apply(operation, bits);
                cells.add(
                        rounds.names().containsAll(List.of(ours, other))
                                ? rounds.ratio(ours, other).toString()
                                : "");
            }
            table.append(Page.row(cells));
        }
        return table.toString();
    }
}
