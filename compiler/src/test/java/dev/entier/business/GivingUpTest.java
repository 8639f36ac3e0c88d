package dev.entier.business;

import static dev.entier.Checks.assertFails;
import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.Backend;
import dev.entier.Checks;
import dev.entier.Expression;
import dev.entier.UserFunction;
import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Column;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code that gives up changes no answer and repeats no effect, and no history leaves it slow. */
@ExtendWith(GeneratedClasses.class)
public class GivingUpTest {
    public static final class Account {
        private BigDecimal balance = new BigDecimal("100.00");

        public BigDecimal getBalance() {
            return balance;
        }
    }

    public record Payment(Account acct, BigDecimal fee, Object n) {}

    public record Point(double x, List<String> reads) {
        public int getLow() {
            return reads.add("low") ? 1 : 0;
        }

        public int getHigh() {
            return reads.add("high") ? 2 : 0;
        }
    }

    public interface OnAmount {
        BigDecimal of(BigDecimal amount);
    }

    public enum Tier {
        GOLD,
        BASIC
    }

    private static final BigDecimal FEE = new BigDecimal("2.50");

    private static Function<Payment, Value> paying(Account account, String source) {
        OnAmount debit = fee -> {
            account.balance = account.balance.subtract(fee);
            return fee;
        };
        return Business.builder()
                .backend(Backend.BYTECODE)
                .function("debit", UserFunction.of(OnAmount.class, debit))
                .build()
                .compile(source)
                .on(Payment.class);
    }

    @Test
    void aGetterIsReadAgainAfterAnEffect() {
        Account account = new Account();
        Function<Payment, Value> paid =
                paying(account, "before = acct.balance; paid = debit(fee); before - acct.balance");
        for (int call = 0; call < 10; call++) {
            assertEquals("2.50", paid.apply(new Payment(account, FEE, 1)).toString());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "acct.balance - debit(fee) * n",
                "acct.balance - (fee > 0 ? debit(fee) : 0) * n",
                "acct.balance - sum([fee], x -> debit(x)) * n"
            })
    void nothingBeforeAnEffectRunsAgain(String source) {
        Account account = new Account();
        Function<Payment, Value> left = paying(account, source);
        for (int call = 0; call < 60; call++) {
            BigDecimal n =
                    call % 4 < 3 ? BigDecimal.ONE : BigDecimal.valueOf(3, call).add(BigDecimal.TEN.pow(call));
            BigDecimal before = account.balance;
            assertEquals(
                    0,
                    before.subtract(FEE.multiply(n))
                            .compareTo(left.apply(new Payment(account, FEE, n)).toBigDecimal()));
            assertEquals(before.subtract(FEE), account.balance);
        }
    }

    @Test
    void aLongLoopOfEffectsNeedsNoMemory() {
        Expression calls = Business.builder()
                .backend(Backend.BYTECODE)
                .limits(Limits.DEFAULT.withMaxMemory(10_000))
                .function("one", UserFunction.of(LongSupplier.class, () -> 1))
                .build()
                .compile("sum(xs, x -> one())");
        for (int call = 0; call < 3; call++) {
            assertEquals(50_000, calls.evaluate(Collections.nCopies(50_000, 0)).toLong());
        }
    }

    @Test
    void theWidthsOfAColumnDoNotChangeItsPlaces() {
        Column result = Business.BYTECODE
                .compile("t = p / (q * q); p / (1 + (abs(q) >> 40))")
                .evaluateColumns(Column.ofDecimal(new long[] {1_999}, 2), Column.of(new long[] {3}));
        assertEquals("19.99", result.get(0).toString());
    }

    @Test
    void thousandsOfColumnsMayBeSummed() {
        Column[] columns = new Column[2_000];
        Arrays.fill(columns, Column.ofDecimal(new long[] {5, 7}, 2));
        assertEquals(
                "140.00",
                Business.BYTECODE
                        .compile(Checks.join(2_000, " + ", i -> "c" + i))
                        .evaluateColumns(columns)
                        .get(1)
                        .toString());
    }

    @Test
    void noGetterRunsOnceADoubleHasFailed() {
        Point negative = new Point(0.25, new ArrayList<>());
        Function<Point, Value> shifted = Business.BYTECODE
                .compile("r = sqrt(x - 0.5); (r > 1 ? high : low) * r")
                .on(Point.class);
        List.of(4.25, 0.75, 4.25, 0.75).forEach(x -> shifted.apply(new Point(x, new ArrayList<>())));
        assertFails(() -> shifted.apply(negative), "domain");
        assertEquals(List.of(), negative.reads);
    }

    @Test
    @Timeout(60)
    void aHugeDecimalIsRefusedWithoutCountingItsDigits() {
        OnAmount twice = Business.BYTECODE.compile("x * 2").as(OnAmount.class);
        IntStream.range(0, 3).forEach(call -> twice.of(FEE));
        assertFails(() -> twice.of(new BigDecimal(BigInteger.ONE.shiftLeft(1 << 29), 2)), "integer size");
    }

    @Test
    void threadsMayRaceOnAFirstCall() throws Exception {
        List<Expression> sizes = IntStream.range(0, 150)
                .mapToObj(i -> Business.BYTECODE.compile("size(x) + " + i))
                .toList();
        CyclicBarrier together = new CyclicBarrier(2);
        Function<Object, Callable<Long>> worker = x -> () -> {
            long total = 0;
            for (Expression size : sizes) {
                together.await(1, TimeUnit.MINUTES);
                for (int call = 0; call < 4; call++) {
                    total += size.evaluate(new Object[] {x}).toLong();
                }
            }
            return total;
        };
        ExecutorService pool = Executors.newFixedThreadPool(2);
        for (Future<Long> total : pool.invokeAll(List.of(worker.apply("a"), worker.apply(Map.of("a", 1))))) {
            assertEquals(4L * 150 * 151 / 2, total.get());
        }
        pool.shutdown();
    }

    static Stream<Arguments> steadyInputs() {
        UUID id = new UUID(1, 2);
        return Stream.of(
                Arguments.of("m[k] + 1", Map.of("m", Map.of(id, 1), "k", id)),
                Arguments.of("m[k] ?? 0", Map.of("m", Map.of(id, 1), "k", new UUID(3, 4))),
                Arguments.of("m[k] + 1", Map.of("m", new TreeMap<>(Map.of(Tier.GOLD, 1)), "k", Tier.GOLD)),
                Arguments.of("m[k] + 1", Map.of("m", Map.of(7, 1), "k", 7)),
                Arguments.of("xs[1] + 1", Map.of("xs", new LinkedList<>(List.of(1, 2)))),
                Arguments.of("x * 2 > 0", Map.of("x", 0.1 + 0.2)),
                Arguments.of("(a.b ?? 0) + (c.d ?? 1)", Map.of("a.b", 1)),
                Arguments.of("sum(xs, x -> x ?? 0)", Map.of("xs", new Object[] {Optional.of(1), Optional.empty()})),
                Arguments.of("a < b", Map.of("a", new Date(1), "b", new Date(2))));
    }

    @ParameterizedTest
    @MethodSource("steadyInputs")
    void steadyDataStaysInGeneratedCode(String source, Map<String, ?> variables) {
        Expression formula = Business.BYTECODE.compile(source);
        for (int call = 0; call < 20; call++) {
            assertEquals(Business.INTERPRETER.evaluate(source, variables), formula.evaluate(variables));
        }
        assertMentions(formula.explain(), "as generated code", "given up on 0 calls");
    }

    @Test
    void explainSaysWhereAndWhyTheCodeGaveUp() {
        Expression formula = Business.BYTECODE.compile("n == null ? 0 :\n  size(text(n))");
        formula.evaluate(1);
        formula.evaluate("a");
        assertMentions(
                formula.explain(),
                "evaluate on values: runs as generated code",
                "given up on 1 calls",
                "at line 1, column 1, n was text");
    }

    @Test
    void codeForgetsShapesThatHaveGone() {
        Expression formula = Business.BYTECODE.compile("round(price * 3, 2)");
        Supplier<String> terms = () -> formula.explain().replaceAll("(?s).*Typed terms|Bytecode.*", "");
        formula.evaluate(FEE);
        String fresh = terms.get();
        for (Object odd : List.of(
                new BigDecimal("0.1000000000000000055511151231257827"), new BigDecimal("-0.12345"), Value.of(2.5))) {
            Business.callUntil(() -> formula.evaluate(odd), () -> !terms.get().equals(fresh));
            Business.callUntil(() -> formula.evaluate(FEE), () -> terms.get().equals(fresh));
        }
    }

    @Test
    void codeThatAlwaysGivesUpRests() {
        Expression formula = Business.BYTECODE.compile("s + 1");
        Supplier<Integer> one = () -> 1;
        Business.callUntil(() -> formula.evaluate(one), () -> formula.explain().contains("runs as a typed tree"));
        Business.callUntil(() -> formula.evaluate(1), () -> formula.explain().contains("runs as generated code"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x + bump() * n + x",
                "(n > 1 ? x : x + 0) + bump() * n + x",
                "(x ?? 0) + bump() * n + x",
                "t = x; u = sum([1], e -> bump()); t + u * n + x"
            })
    void aVariableKeepsItsFirstValueAcrossAnEffect(String source) {
        Map<String, Object> variables = new HashMap<>();
        LongSupplier bump = () -> variables.put("x", 1_000) == null ? 1 : 0;
        Expression twice = Business.builder()
                .backend(Backend.BYTECODE)
                .function("bump", UserFunction.of(LongSupplier.class, bump))
                .build()
                .compile(source);
        for (int call = 0; call < 40; call++) {
            variables.putAll(Map.of("x", call, "n", call % 4 < 3 ? call % 4 : BigDecimal.valueOf(1, call)));
            assertEquals(2L * call, twice.evaluate(variables).toLong());
        }
    }
}
