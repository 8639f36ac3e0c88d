package example;

import dev.entier.Engine;
import dev.entier.FormulaSet;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.types.StructType;

/** Runs a formula set over {@code DECIMAL(38, 18)} columns, beside Spark's own arithmetic. Checks every row. */
final class Ledger {
    private static final int ROWS = 300_000;
    private static final int ROUNDS = 7;
    private static final int PLACES = 18;
    private static final Map<String, String> FORMULAS = Map.of(
            "settle(x)", "round(x, 18, 'half_even')",
            "gross", "settle(amount * rate)",
            "net", "gross - settle(gross * fee)");

    private static final String BY_ENTIER = "settled(amount, rate, fee).net";
    private static final String BY_SPARK =
            "CAST(bround(amount * rate, 18) - bround(bround(amount * rate, 18) * fee, 18)" + " AS DECIMAL(38, 18))";

    private Ledger() {}

    static void run(SparkSession spark) {
        // A broadcast travels through Kryo, and is compiled once in each executor.
        Broadcast<FormulaSet> set = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .broadcast(Engine.builder().dialect(Dialect.BUSINESS).build().compileSet(FORMULAS));
        UDF3<BigDecimal, BigDecimal, BigDecimal, Row> settled = (amount, rate, fee) -> {
            Map<String, Value> results = set.value().evaluate(Map.of("amount", amount, "rate", rate, "fee", fee));
            return RowFactory.create(
                    results.get("gross").toBigDecimal(), results.get("net").toBigDecimal());
        };
        spark.udf().register("settled", settled, StructType.fromDDL("gross DECIMAL(38, 18), net DECIMAL(38, 18)"));

        Dataset<Row> entries = spark.range(ROWS)
                .selectExpr(
                        "CAST((id * 7919 % 10000000) * 0.01 AS DECIMAL(38, 18)) AS amount",
                        "CAST(1 + (id % 9973) * 0.0001 AS DECIMAL(38, 18)) AS rate",
                        "CAST((id % 4) * 0.0025 AS DECIMAL(38, 18)) AS fee")
                .cache();
        check(entries.selectExpr("amount", "rate", "fee", BY_ENTIER, BY_SPARK).collectAsList());
        time(entries);
    }

    private static void check(List<Row> rows) {
        if (!rows.stream().allMatch(row -> net(row).equals(row.getDecimal(3)))) {
            throw new IllegalStateException("some rows of the set are wrong");
        }
        List<Row> differing = rows.stream()
                .filter(row -> !row.getDecimal(3).equals(row.getDecimal(4)))
                .toList();
        System.out.println(
                "All " + rows.size() + " rows of the set agree with BigDecimal. Spark's own arithmetic differs in "
                        + differing.size() + ", such as these [amount, rate, fee, Entier, Spark]:");
        differing.stream().limit(3).forEach(System.out::println);
    }

    private static BigDecimal net(Row row) {
        BigDecimal gross = row.getDecimal(0).multiply(row.getDecimal(1)).setScale(PLACES, RoundingMode.HALF_EVEN);
        return gross.subtract(gross.multiply(row.getDecimal(2)).setScale(PLACES, RoundingMode.HALF_EVEN));
    }

    /** Alternates the two, and gives the median of each. */
    private static void time(Dataset<Row> entries) {
        List<Long> ours = new ArrayList<>();
        List<Long> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(nanos(entries, BY_ENTIER));
            theirs.add(nanos(entries, BY_SPARK));
        }
        ours.sort(null);
        theirs.sort(null);
        System.out.printf(
                Locale.ROOT,
                "A row takes %d ns with Entier, and %d ns with Spark's own arithmetic%n",
                ours.get(ROUNDS / 2) / ROWS,
                theirs.get(ROUNDS / 2) / ROWS);
    }

    private static long nanos(Dataset<Row> entries, String net) {
        long start = System.nanoTime();
        entries.selectExpr("max(" + net + ")").collectAsList();
        return System.nanoTime() - start;
    }
}
