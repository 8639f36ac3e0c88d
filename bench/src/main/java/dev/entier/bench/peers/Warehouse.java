package dev.entier.bench.peers;

import dev.entier.Expression;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.Column;
import io.trino.tpch.Distributions;
import io.trino.tpch.LineItem;
import io.trino.tpch.LineItemGenerator;
import io.trino.tpch.TextPool;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** The total charge of TPC-H's query 1, over the decimal columns of its line items at scale factor 0.1. */
record Warehouse(Cases cases) {
    private static final String WORKLOAD = "TPC-H charge, decimal columns";
    private static final String CHARGE = "price * (1 - discount) * (1 + tax)";
    private static final String WIDE = "TPC-H charge, `DECIMAL(38, 18)` columns";
    private static final int PLACES = 6;
    private static final int WIDE_PLACES = 18;

    /** Cents, and hundredths. */
    private record Table(long[] price, long[] discount, long[] tax) {
        static Table generate() {
            Distributions distributions = Distributions.getDefaultDistributions();
            List<LongStream.Builder> columns =
                    Stream.generate(LongStream::builder).limit(3).toList();
            for (LineItem item :
                    new LineItemGenerator(0.1, 1, 1, distributions, new TextPool(1 << 20, distributions))) {
                columns.get(0).add(item.getExtendedPriceInCents());
                columns.get(1).add(item.getDiscountPercent());
                columns.get(2).add(item.getTaxPercent());
            }
            return new Table(
                    columns.get(0).build().toArray(),
                    columns.get(1).build().toArray(),
                    columns.get(2).build().toArray());
        }

        BigDecimal total() {
            return IntStream.range(0, price.length)
                    .mapToObj(i -> BigDecimal.valueOf(price[i], 2)
                            .multiply(BigDecimal.valueOf(100 - discount[i], 2))
                            .multiply(BigDecimal.valueOf(100 + tax[i], 2)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    }

    void addAll() {
        add(WORKLOAD, Cases.ENTIER, table -> {
            Expression charge = Money.ENGINE.compile(CHARGE);
            Column[] columns = {
                Column.ofDecimal(table.price, 2), Column.ofDecimal(table.discount, 2), Column.ofDecimal(table.tax, 2)
            };
            return summing(table, out -> charge.evaluateColumns(out, PLACES, columns));
        });
        add(
                WORKLOAD,
                "wrapping Java",
                table -> summing(table, out -> wrapping(table.price, table.discount, table.tax, out)));
        add(WORKLOAD, "DuckDB", table -> duckDb(table, 15, 2, CHARGE));
        cases.atMost(WORKLOAD, 1.5, "wrapping Java");
        cases.atMost(WORKLOAD, 1, "DuckDB");
        add(WIDE, Cases.ENTIER, Warehouse::wide);
        // DuckDB refuses the product as it stands, which would have 54 places.
        add(WIDE, "DuckDB", table -> duckDb(table, 38, WIDE_PLACES, CHARGE.replaceAll("[a-z]+", "$0::DECIMAL(15, 2)")));
        cases.atMost(WIDE, 1, "DuckDB");
    }

    private void add(String workload, String engine, Function<Table, Supplier<BigDecimal>> preparation) {
        cases.add(workload, engine, () -> {
            Table table = Table.generate();
            Supplier<BigDecimal> total = preparation.apply(table);
            return new Task(
                    table.price.length,
                    sink -> sink.consume(total.get()),
                    () -> total.get().compareTo(table.total()) == 0);
        });
    }

    private static void wrapping(long[] price, long[] discount, long[] tax, long[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = price[i] * (100 - discount[i]) * (100 + tax[i]);
        }
    }

    private static Supplier<BigDecimal> summing(Table table, Consumer<long[]> charges) {
        long[] out = new long[table.price.length];
        return () -> {
            charges.accept(out);
            long total = 0;
            for (long charge : out) {
                total = Math.addExact(total, charge);
            }
            return BigDecimal.valueOf(total, PLACES);
        };
    }

    private static ByteBuffer decimals128(int rows) {
        return ByteBuffer.allocateDirect(16 * rows).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Column padded(long[] hundredths) {
        ByteBuffer bytes = decimals128(hundredths.length);
        Money.ENGINE.compile("x").evaluateColumns(bytes, WIDE_PLACES, Column.ofDecimal(hundredths, 2));
        return Column.ofDecimal128(bytes, WIDE_PLACES);
    }

    private static Supplier<BigDecimal> wide(Table table) {
        Expression charge = Money.ENGINE.compile(CHARGE);
        Column[] columns = {padded(table.price), padded(table.discount), padded(table.tax)};
        ByteBuffer out = decimals128(table.price.length);
        return () -> {
            charge.evaluateColumns(out, WIDE_PLACES, columns);
            long low = 0;
            long high = 0;
            for (int at = 0; at < out.limit(); at += 16) {
                long word = out.getLong(at);
                high = Math.addExact(
                        high, out.getLong(at + 8) + (((low & word) | ((low | word) & ~(low + word))) >>> 63));
                low += word;
            }
            return new BigDecimal(BigInt.ofWords(high, low).toBigInteger(), WIDE_PLACES);
        };
    }

    /** The database is in memory, and goes with the JVM. */
    private static Supplier<BigDecimal> duckDb(Table table, int precision, int scale, String charge) {
        try {
            DuckDBConnection database = (DuckDBConnection) DriverManager.getConnection("jdbc:duckdb:");
            try (Statement statement = database.createStatement()) {
                statement.execute("SET threads = 1; CREATE TABLE lineitem (price #, discount #, tax #)"
                        .replace("#", "DECIMAL(" + precision + ", " + scale + ")"));
            }
            try (DuckDBAppender rows = database.createAppender("main", "lineitem")) {
                for (int i = 0; i < table.price.length; i++) {
                    rows.beginRow()
                            .append(BigDecimal.valueOf(table.price[i], 2).setScale(scale))
                            .append(BigDecimal.valueOf(table.discount[i], 2).setScale(scale))
                            .append(BigDecimal.valueOf(table.tax[i], 2).setScale(scale))
                            .endRow();
                }
            }
            PreparedStatement query = database.prepareStatement("SELECT sum(" + charge + ") FROM lineitem");
            return () -> {
                try (ResultSet result = query.executeQuery()) {
                    result.next();
                    return result.getBigDecimal(1);
                } catch (SQLException e) {
                    throw new IllegalStateException(e);
                }
            };
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
