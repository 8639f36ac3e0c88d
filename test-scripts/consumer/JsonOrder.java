import com.fasterxml.jackson.databind.ObjectMapper;
import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import java.io.IOException;
import java.util.Map;

/** Hands Entier a tree of a library that it does not depend on. */
public final class JsonOrder {
    private JsonOrder() {}

    public static void main(String[] arguments) throws IOException {
        Object order = new ObjectMapper().readTree("""
                {"lines": [{"price": 19.99, "count": 3}, {"price": 0.1, "count": 7}]}""");
        System.out.println(Engine.builder()
                .dialect(Dialect.BUSINESS)
                .build()
                .evaluate("sum(order.lines, l -> l.price * l.count)", Map.of("order", order)));
    }
}
