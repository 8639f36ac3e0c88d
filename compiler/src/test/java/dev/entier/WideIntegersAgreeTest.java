package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Tcl's arithmetic on the host's big integers gives the interpreter's answers, within four words and past them. */
@ExtendWith(GeneratedClasses.class)
public class WideIntegersAgreeTest {
    public interface OfThree {
        BigInteger of(BigInteger a, BigInteger b, long c);
    }

    private final Random random = new Random(3);

    private String formula(int depth) {
        if (depth == 0) {
            return List.of("a", "b", "c", "-a", "997", "0x1000000000000000001").get(random.nextInt(6));
        }
        return "(" + formula(depth - 1) + " " + "+-**/%".charAt(random.nextInt(6)) + " "
                + formula(random.nextInt(depth)) + ")";
    }

    private BigInteger integer() {
        int bits = List.of(0, 60, 63, 64, 112, 120, 127, 128).get(random.nextInt(8));
        BigInteger size = random.nextBoolean() ? BigInteger.ONE.shiftLeft(bits) : new BigInteger(bits, random);
        return random.nextBoolean() ? size : size.negate();
    }

    private static String outcome(Supplier<?> evaluation) {
        try {
            return evaluation.get().toString();
        } catch (EntierException e) {
            return e.getMessage();
        }
    }

    @Test
    void sumsProductsAndQuotients() {
        for (int i = 0; i < 80; i++) {
            String source = formula(1 + i % 3);
            Expression reference =
                    Engine.builder().backend(Backend.INTERPRETER).build().compile(source, "a", "b", "c");
            Expression generated =
                    Engine.builder().backend(Backend.BYTECODE).build().compile(source, "a", "b", "c");
            OfThree typed = generated.as(OfThree.class);
            for (int row = 0; row < 60; row++) {
                BigInteger a = integer();
                BigInteger b = integer();
                long c = integer().longValue();
                String expected = outcome(() -> reference.evaluate(a, b, c));
                Supplier<String> told = () -> source + " on " + List.of(a, b, c);
                assertEquals(expected, outcome(() -> typed.of(a, b, c)), told);
                assertEquals(expected, outcome(() -> generated.evaluate(BigInt.of(a), b, c)), told);
            }
        }
    }
}
