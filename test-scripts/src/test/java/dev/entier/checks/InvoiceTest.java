package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One invoice formula on each kind of data that hosts have. */
public class InvoiceTest {
    private static final String SOURCE = """
            net = sum(order.lines, line -> round(line.price * line.quantity, 2))
            rebate = order.buyer.tier in ['GOLD'] and 10 <= net < 5000 ? 0.05 : order.coupon.rate ?? 0
            round(net * (1 - rebate) * (1 + vat[order.country] / 100), 2)
            """;
    private static final String JSON = """
            {"vat": {"DE": 19}, "order": {"country": "DE", "buyer": {"tier": "GOLD"}, "coupon": null,
              "lines": [{"price": 19.99, "quantity": 3}, {"price": 0.335, "quantity": 5}]}}
            """;
    private static final BigDecimal TOTAL = new BigDecimal("69.70");
    private static final Expression INVOICE =
            Engine.builder().dialect(Dialect.BUSINESS).build().compile(SOURCE);

    public enum Tier {
        GOLD
    }

    public record Buyer(Tier tier) {}

    public record Coupon(BigDecimal rate) {}

    public record Line(BigDecimal price, int quantity) {}

    public record Order(String country, Buyer buyer, Coupon coupon, List<Line> lines) {}

    public record Invoice(Order order, Map<String, Integer> vat) {}

    public static final class LineBean {
        public double price;
        public long quantity;
    }

    public static final class OrderBean {
        public Map<String, String> buyer;
        public Coupon coupon;
        public LineBean[] lines;
        private String country;

        public String getCountry() {
            return country;
        }
    }

    public static final class InvoiceBean {
        public OrderBean order;
        public Map<String, Float> vat;
    }

    private static void assertTotal(Supplier<Value> total) {
        for (int call = 0; call < 300; call++) {
            assertEquals(TOTAL, total.get().toBigDecimal());
        }
    }

    private static <T> void assertTotal(Class<T> type) throws IOException {
        T data = new ObjectMapper().readValue(JSON, type);
        Function<T, Value> total = INVOICE.on(type);
        assertTotal(() -> total.apply(data));
    }

    @Test
    void onRecords() throws IOException {
        assertTotal(Invoice.class);
    }

    @Test
    void onBeans() throws IOException {
        assertTotal(InvoiceBean.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onMapsAndLists(boolean decimals) throws IOException {
        Map<String, Object> data = new ObjectMapper()
                .configure(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, decimals)
                .readValue(JSON, new TypeReference<>() {});
        assertTotal(() -> INVOICE.evaluate(data));
    }
}
