package dev.entier.bench.peers;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Dialect;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decimals as Spark, ledgers and powers make them, and data that drifts, through {@code as}. */
record WideDecimals(Cases cases) {
    private static final int ROWS = 2_048;
    private static final String LINE = "round(a * n * (1 - b), 2)";

    private void add(
            String workload,
            double most,
            String source,
            Function<SplittableRandom, BigDecimal[]> row,
            Function<BigDecimal[], ?> byHand) {
        cases.versus(workload, most, Task.rows(ROWS, row), () -> Money.ofThree(source), byHand);
    }

    private static BigDecimal[] line(SplittableRandom random) {
        return new BigDecimal[] {
            Money.decimal(random, 10_000_000, 2), Money.decimal(random, 50, 0), Money.decimal(random, 30, 2)
        };
    }

    private static BigDecimal line(BigDecimal[] x) {
        return x[0].multiply(x[1]).multiply(BigDecimal.ONE.subtract(x[2])).setScale(2, RoundingMode.HALF_UP);
    }

    private static BigDecimal token(SplittableRandom random) {
        return new BigDecimal(new BigInteger(72, new Random(random.nextLong())), 18);
    }

    void addAll() {
        add(
                "Prices padded to scale 18",
                0.5,
                LINE,
                random -> Stream.of(line(random)).map(x -> x.setScale(18)).toArray(BigDecimal[]::new),
                WideDecimals::line);
        add(
                "Amounts of 72 bits with 18 places",
                1,
                "round(a * rate * (1 - fee), 18, 'down')",
                random -> new BigDecimal[] {
                    token(random), Money.decimal(random, 3_000_000, 6), Money.decimal(random, 99, 4)
                },
                x -> x[0].multiply(x[1]).multiply(BigDecimal.ONE.subtract(x[2])).setScale(18, RoundingMode.DOWN));
        add(
                "Three amounts with 18 places",
                1,
                "a > fee ? round(a * rate - fee, 18) : 0",
                random -> new BigDecimal[] {
                    token(random), token(random).movePointLeft(2).setScale(18, RoundingMode.DOWN), token(random)
                },
                x -> x[0].compareTo(x[1]) > 0
                        ? x[0].multiply(x[2]).subtract(x[1]).setScale(18, RoundingMode.HALF_UP)
                        : BigDecimal.ZERO);
        add(
                "A rounded power",
                1,
                "round(a * (1 + b)^n, 2)",
                random -> new BigDecimal[] {
                    Money.decimal(random, 10_000_000, 2), Money.decimal(random, 900, 4), Money.decimal(random, 30, 0)
                },
                x -> x[0].multiply(BigDecimal.ONE.add(x[1]).pow(x[2].intValue(), MathContext.DECIMAL128))
                        .setScale(2, RoundingMode.HALF_UP));
        add(
                "A quotient that never ends",
                1,
                "a * n / b",
                random -> new BigDecimal[] {
                    Money.decimal(random, 10_000_000, 2),
                    Money.decimal(random, 50, 0),
                    BigDecimal.valueOf(21L * random.nextInt(1, 999))
                },
                x -> x[0].multiply(x[1]).divide(x[2], MathContext.DECIMAL128));
        drifting();
    }

    private void drifting() {
        String workload = "An invoice line after odd rows";
        Supplier<List<BigDecimal[]>> rows = Task.rows(ROWS, WideDecimals::line);
        cases.add(workload, Cases.ENTIER, () -> {
            Function<BigDecimal[], ?> handle = Money.ofThree(LINE);
            List<BigDecimal[]> plain = rows.get();
            for (int call = 0; call < 3_000_000; call++) {
                BigDecimal[] row = plain.get(call % ROWS).clone();
                row[call % 3] = call < 1_500_000 || call % 5 > 0
                        ? row[call % 3]
                        : call % 2 == 0
                                ? new BigDecimal(row[call % 3].doubleValue())
                                : row[call % 3].setScale(call % 12 + 2);
                Objects.requireNonNull(handle.apply(row));
            }
            return Task.over(plain, handle, WideDecimals::line);
        });
        cases.add(workload, "a fresh handle", () -> Task.over(rows.get(), Money.ofThree(LINE), WideDecimals::line));
        cases.atMost(workload, 1.5, "a fresh handle");

        String doubles = "Doubles of 17 digits";
        Supplier<List<Map<String, Object>>> reals = Task.rows(
                ROWS,
                random -> new HashMap<>(
                        Map.of("a", random.nextDouble(1_000), "n", random.nextInt(50), "b", random.nextDouble(0.3))));
        Expression interpreted = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .backend(Backend.INTERPRETER)
                .build()
                .compile(LINE);
        cases.add(
                doubles,
                Cases.ENTIER,
                () -> Task.over(reals.get(), Money.ENGINE.compile(LINE)::evaluate, interpreted::evaluate));
        cases.add(
                doubles, "the interpreter", () -> Task.over(reals.get(), interpreted::evaluate, interpreted::evaluate));
        cases.atMost(doubles, 1, "the interpreter");
    }
}
