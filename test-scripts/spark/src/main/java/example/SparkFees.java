package example;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.FormulaSet;
import dev.entier.Script;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.types.DataTypes;

/** Runs a fee whose products pass 64 bits, and a proration of decimals, as Spark SQL functions. Checks every row. */
public final class SparkFees {
    private static final int ROWS = 100_000;

    /** Has Kryo use the forms that every later release reads. */
    public static final class Registrator implements KryoRegistrator {
        @Override
        public void registerClasses(Kryo kryo) {
            for (Class<?> type : List.of(Expression.class, Script.class, FormulaSet.class, Value.class, BigInt.class)) {
                kryo.addDefaultSerializer(type, JavaSerializer.class);
            }
        }
    }

    private SparkFees() {}

    public static void main(String[] arguments) throws IOException {
        // The function captures the expression, which travels as its source and is compiled again in each task.
        Expression fee = Engine.create().compile("amount * rate / scale");
        UDF3<Long, Long, Long, Long> function =
                (amount, rate, scale) -> fee.evaluate(amount, rate, scale).toLong();
        Expression share = Engine.builder().dialect(Dialect.BUSINESS).build().compile("round(price / 30 * days, 2)");
        UDF2<BigDecimal, Long, BigDecimal> prorate =
                (price, days) -> share.evaluate(price, days).toBigDecimal();

        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.serializer", KryoSerializer.class.getName())
                .config("spark.kryo.registrator", Registrator.class.getName())
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "ERROR")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate()) {
            spark.udf().register("fee", function, DataTypes.LongType);
            spark.udf().register("prorate", prorate, DataTypes.createDecimalType(15, 2));
            List<Row> rows = spark.range(ROWS)
                    .selectExpr(
                            "4000000001 * (id + 1) AS amount",
                            "6000000000 + id AS rate",
                            "1000003 + id AS scale",
                            "CAST(id * 0.01 AS DECIMAL(15, 2)) AS price",
                            "id % 29 + 1 AS days")
                    .selectExpr(
                            "amount",
                            "rate",
                            "scale",
                            "fee(amount, rate, scale)",
                            "price",
                            "days",
                            "prorate(price, days)")
                    .collectAsList();
            long right = rows.stream().filter(SparkFees::isRight).count();
            System.out.println(right + " of " + ROWS + " rows agree with BigInteger and BigDecimal");
            if (right != ROWS) {
                throw new IllegalStateException("some rows are wrong");
            }
            Ledger.run(spark);
        }
    }

    private static boolean isRight(Row row) {
        BigInteger fee = column(row, 0).multiply(column(row, 1)).divide(column(row, 2));
        BigDecimal share = row.getDecimal(4)
                .multiply(BigDecimal.valueOf(row.getLong(5)))
                .divide(BigDecimal.valueOf(30), 2, RoundingMode.HALF_UP);
        return fee.equals(column(row, 3)) && share.compareTo(row.getDecimal(6)) == 0;
    }

    private static BigInteger column(Row row, int index) {
        return BigInteger.valueOf(row.getLong(index));
    }
}
