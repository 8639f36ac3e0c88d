package dev.entier.bench;

import dev.entier.bench.integers.IntegerReport;
import dev.entier.bench.integers.ThresholdSearch;
import dev.entier.bench.peers.Life;
import dev.entier.bench.peers.PeerReport;
import dev.entier.bench.peers.Suite;
import java.util.Locale;

/** The commands of {@code bench/run}, which runs them from the root of the project. */
public final class Main {
    private static final String USAGE = """
            bench/run peers [PATTERN]     integer formulas, beside other engines
            bench/run business [PATTERN]  money and rules, beside other engines
            bench/run everyday [PATTERN]  formulas of many shapes, beside hand-written Java
            bench/run crowds [PATTERN]    thousands of formulas in turn, beside JEXL
            bench/run sets [PATTERN]      payrolls, tariffs and rule books, beside hand-written Java and Drools
            bench/run library [PATTERN]   the business dialect's functions, beside hand-written Java
            bench/run life                rules from their source to their millionth call, as a picture
            bench/run integers [PATTERN]  BigInt beside BigInteger, on the JDK that JAVA_HOME names
            bench/run thresholds [NAME]   the sizes at which BigInt changes algorithm
            bench/run scaling             the cost of compiling large formulas, and of starting the command line
            With a pattern, only the cases that match it run, and docs/performance.md stays as it is.""";

    private Main() {}

    /** Runs a command. */
    public static void main(String[] arguments) throws Exception {
        String pattern = arguments.length > 1 ? arguments[1] : "";
        switch (arguments.length == 0 ? "" : arguments[0]) {
            case "peers", "business", "everyday", "crowds", "sets", "library" ->
                PeerReport.run(Suite.valueOf(arguments[0].toUpperCase(Locale.ROOT)), pattern);
            case "life" -> Life.run();
            case "integers" -> IntegerReport.run(pattern);
            case "thresholds" -> ThresholdSearch.run(pattern);
            case "scaling" -> Scaling.run();

            default -> {
                System.err.println(USAGE);
                System.exit(2);
            }
        }
    }
}
