package example;

import dev.entier.Engine;
import dev.entier.Expression;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.types.DataTypes;

/** Runs a formula whose products pass 64 bits as a Spark SQL function, and checks every row. */
public final class SparkFees {
    private static final int ROWS = 100_000;

    private SparkFees() {}

    public static void main(String[] arguments) throws IOException {
        // The function captures the expression, which travels as its source and is compiled again in each task.
        Expression fee = Engine.create().compile("amount * rate / scale");
        UDF3<Long, Long, Long, Long> function =
                (amount, rate, scale) -> fee.evaluate(amount, rate, scale).toLong();

        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "ERROR")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate()) {
            spark.udf().register("fee", function, DataTypes.LongType);
            List<Row> rows = spark.range(ROWS)
                    .selectExpr("4000000001 * (id + 1) AS amount", "6000000000 + id AS rate", "1000003 + id AS scale")
                    .selectExpr("amount", "rate", "scale", "fee(amount, rate, scale)")
                    .collectAsList();
            long right = rows.stream().filter(SparkFees::isRight).count();
            System.out.println(right + " of " + ROWS + " rows agree with BigInteger");
            if (right != ROWS) {
                throw new IllegalStateException("some rows are wrong");
            }
        }
    }

    private static boolean isRight(Row row) {
        return column(row, 0).multiply(column(row, 1)).divide(column(row, 2)).equals(column(row, 3));
    }

    private static BigInteger column(Row row, int index) {
        return BigInteger.valueOf(row.getLong(index));
    }
}
