package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.FormulaSet;
import dev.entier.Script;
import dev.entier.UserFunction;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Spark and Flink copy objects field by field. What arrives must be right, or else the copy must fail. */
class KryoTest {
    private static final Engine BUSINESS = Engine.builder()
            .dialect(Dialect.BUSINESS)
            .constant("vat", new BigDecimal("0.19"))
            .function("twice", UserFunction.of(LongUnaryOperator.class, new Twice()))
            .function("unused", UserFunction.of(LongSupplier.class, () -> 1))
            .build();

    static final class Twice implements LongUnaryOperator, Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public long applyAsLong(long x) {
            return 2 * x;
        }
    }

    private static Kryo byFields() {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        kryo.setReferences(true);
        kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
        return kryo;
    }

    /** Registers what the guide says to. */
    private static Kryo registered() {
        Kryo kryo = byFields();
        for (Class<?> type : List.of(Value.class, BigInt.class, Expression.class, Script.class, FormulaSet.class)) {
            kryo.addDefaultSerializer(type, JavaSerializer.class);
        }
        return kryo;
    }

    @SuppressWarnings("unchecked") // It is the same type that went in.
    private static <T> T through(Kryo kryo, T object) {
        Output bytes = new Output(1 << 10, -1);
        kryo.writeClassAndObject(bytes, object);
        return (T) kryo.readClassAndObject(new Input(bytes.toBytes()));
    }

    @Test
    void handlesAndNumbersArriveWhole() {
        for (Kryo kryo : List.of(byFields(), registered())) {
            BigInt large = BigInt.TEN.pow(40).negate();
            assertEquals(large.add(BigInt.ONE), through(kryo, large).add(BigInt.ONE));
            assertEquals(large, through(kryo, Value.of(large)).toBigInt());
            assertEquals(8, through(kryo, Value.of("010")).toLong());
            assertEquals(
                    "1",
                    BUSINESS.evaluate("x * 3", Map.of("x", through(kryo, BUSINESS.evaluate("1 / 3"))))
                            .toString());
            assertEquals(
                    "1.14",
                    through(kryo, BUSINESS.compile("twice(n) * vat", "unused", "n"))
                            .evaluate(0, 3)
                            .toString());
            assertEquals(
                    "7",
                    through(kryo, Engine.create().compileScript("set x 7"))
                            .run(new HashMap<>())
                            .toString());
            FormulaSet set = through(kryo, BUSINESS.compileSet(Map.of("a", "twice(b)", "b", "x * 2")));
            assertEquals(12, set.evaluate(Map.of("x", 3)).get("a").toLong());
            assertEquals(4, through(kryo, set.formula("a")).evaluate(1).toLong());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-12.50",
                "10^30 / 7",
                "sqrt(2)",
                "'text'",
                "true",
                "null",
                "date('2026-01-31')",
                "duration('PT1H')",
                "[1, [2.50, 'a']]",
                "{'a': 10^30, 2: [1]}",
                "sequence(1, 3)",
                "groupBy([1, 2], x -> x)"
            })
    void aValueIsRightOrFailsLoudly(String source) {
        Value value = BUSINESS.evaluate(source);
        assertEquals(
                value.kind() + " " + value, through(registered(), value).kind() + " " + through(registered(), value));
        Value copy;
        try {
            copy = through(byFields(), value);
        } catch (RuntimeException loud) {
            assertTrue(
                    value.kind() == Value.Kind.LIST
                            || value.kind() == Value.Kind.OBJECT
                            || value.kind() == Value.Kind.DURATION,
                    loud::toString);
            return;
        }
        assertEquals(
                "true",
                BUSINESS.evaluate("x == " + source, Collections.singletonMap("x", copy))
                        .toString());
        assertEquals(value.toString(), copy.toString());
    }
}
