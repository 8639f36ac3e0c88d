package dev.entier;

import static dev.entier.Checks.BYTECODE;
import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.Column;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code as}, {@code on} and {@code predicateOn}. */
@ExtendWith(GeneratedClasses.class)
public class HandlesTest {
    public interface Fee {
        long of(long amount, long rate, long scale);
    }

    public interface Big {
        BigInteger of(BigInteger a, BigInt b, Value c);
    }

    public interface Label {
        String of(String country, int count);
    }

    interface Hidden {
        BigInt of(long x);
    }

    public enum Tier {
        GOLD,
        PLAIN
    }

    public record Customer(Tier tier, Long discount, LocalDate since, Map<String, ?> extra) {}

    public record Order(long price, int quantity, float weight, char size, Customer customer) {}

    record Secret(long x) {}

    public static class Bean {
        public final BigDecimal rate = new BigDecimal("0.5");

        public boolean isActive() {
            return true;
        }

        public short getID() {
            return 7;
        }

        public String getName() {
            return "bean";
        }

        public long getBroken() {
            throw new ArithmeticException("broken");
        }
    }

    private static final Order ORDER =
            new Order(1L << 62, 8, 0.5f, 'L', new Customer(Tier.GOLD, null, LocalDate.of(2020, 1, 1), Map.of("n", 2)));

    @Test
    void keepsIntermediatesExactAndRefusesResultsThatDoNotFit() {
        Fee fee = BYTECODE.compile("amount * rate / scale").as(Fee.class);
        assertEquals(8_000_000_002_000_000_000L, fee.of(4_000_000_001L, 6_000_000_000L, 3));
        assertFails(() -> fee.of(4_000_000_001L, 6_000_000_000L, 2), "12000000003000000000 does not fit a long");
        assertFails(() -> fee.of(1, 1, 0), "divide by zero", "^^^^^^^^^^^^^^^^^^^^^");
        assertFails(
                () -> BYTECODE.compile("x / 2.0").as(LongUnaryOperator.class).applyAsLong(4), "expected integer");
    }

    @Test
    void takesReferences() {
        assertEquals(
                BigInteger.TEN.pow(31).add(BigInteger.ONE),
                BYTECODE.compile("a * b + c").as(Big.class).of(BigInteger.TEN.pow(30), BigInt.TEN, Value.of("1")));
        Label label =
                BYTECODE.compile("country eq \"DE\" ? \"$count Stück\" : count").as(Label.class);
        assertEquals("3 Stück", label.of("DE", 3));
        assertEquals("3", label.of("FR", 3));
        assertFails(() -> label.of(null, 3), "variable \"country\" is null");
    }

    @Test
    @SuppressWarnings("unchecked")
    void givesPlainObjects() {
        UnaryOperator<Object> same = BYTECODE.compile("x").as(UnaryOperator.class);
        assertEquals(
                List.of(16L, 0.5, BigInteger.TEN.pow(20), "a"),
                Stream.of("0x10", 0.5, BigInteger.TEN.pow(20), "a").map(same).toList());
        Function<Object, Object> nested =
                BYTECODE.compile("order.total + 1", "order").as(Function.class);
        assertEquals(3L, nested.apply(Map.of("total", 2)));
    }

    @Test
    void refusesTypesThatCannotWork() {
        Expression x = BYTECODE.compile("x");
        assertFails(() -> x.as(Fee.class), "got 3 for the 1 variables");
        assertRefused(() -> x.as(String.class), "not an interface");
        assertRefused(() -> x.as(List.class), "one abstract method");
        assertRefused(() -> x.as(Runnable.class), "uses void");
    }

    private static void assertRefused(Executable call, String part) {
        assertMentions(assertThrows(IllegalArgumentException.class, call).getMessage(), part);
    }

    @Test
    void reachesTypesThatAreNotPublicWithALookup() {
        Expression square = BYTECODE.compile("x * x");
        assertRefused(() -> square.as(Hidden.class), "MethodHandles.Lookup");
        assertRefused(() -> square.as(Hidden.class, MethodHandles.publicLookup()), "MethodHandles.lookup()");
        assertRefused(() -> square.on(Secret.class), "MethodHandles.Lookup");
        assertEquals(
                BigInt.TWO.pow(80),
                square.as(Hidden.class, MethodHandles.lookup()).of(1L << 40));
        assertEquals(
                9,
                square.on(Secret.class, MethodHandles.lookup())
                        .apply(new Secret(3))
                        .toLong());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    price * quantity; 36893488147419103232
                    weight * 2; 1.0
                    size eq "L" && customer.tier == "GOLD"; 1
                    customer.tier ne "GOLD" ? customer.discount : 0; 0
                    customer.since.year + customer.extra.n; 2022
                    """)
    void readsRecords(String source, String expected) {
        assertEquals(
                expected, BYTECODE.compile(source).on(Order.class).apply(ORDER).toString());
        assertEquals(
                !expected.equals("0"),
                BYTECODE.compile(source).predicateOn(Order.class).test(ORDER));
    }

    @Test
    void readsBeans() {
        assertEquals(
                "3.5",
                BYTECODE.compile("active ? ID * rate : name")
                        .on(Bean.class)
                        .apply(new Bean())
                        .toString());
        EntierException error = assertFails(
                () -> BYTECODE.compile("broken + 1").on(Bean.class).apply(new Bean()), "getter of \"broken\"");
        assertInstanceOf(ArithmeticException.class, error.getCause());
    }

    @Test
    void namesANullOrAnUnknownProperty() {
        Function<Order, Value> discount = BYTECODE.compile("customer.discount").on(Order.class);
        assertFails(() -> discount.apply(ORDER), "\"customer.discount\" is null");
        assertFails(() -> discount.apply(new Order(1, 1, 1, 'S', null)), "\"customer.discount\" is null");
        assertFails(() -> BYTECODE.compile("quantiy").on(Order.class), "did you mean \"quantity\"?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class",
                "class.name",
                "name.bytes",
                "name.class",
                "hashCode",
                "getName",
                "rate.class.classLoader"
            })
    void reachesNoReflection(String name) {
        assertFails(() -> BYTECODE.compile(name).on(Bean.class), "unknown property");
    }

    public record User(Boolean active) {}

    public interface Flag {
        boolean test(boolean active);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJavaBooleanEqualsItsTruthWord(boolean active) {
        for (String source : List.of("active == true", "active != false", "!(TRUE != active)")) {
            Expression rule = BYTECODE.compile(source);
            assertEquals(
                    active,
                    Engine.create().evaluate(source, Map.of("active", active)).toBoolean());
            assertEquals(active, rule.evaluate(active).toBoolean());
            assertEquals(active, rule.as(Flag.class).test(active));
            assertEquals(active, rule.predicateOn(User.class).test(new User(active)));
            assertEquals(
                    active,
                    rule.evaluateColumns(Column.of(new long[] {active ? 1 : 0}))
                            .get(0)
                            .toBoolean());
        }
    }
}
