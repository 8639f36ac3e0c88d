package dev.entier.business;

import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Expression;
import dev.entier.emit.GeneratedClasses;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** New code runs slowly until HotSpot has compiled it, so data that changes a little must not make much of it. */
@ExtendWith(GeneratedClasses.class)
class SettlingTest {
    @Test
    void codeThatTakesEveryCallIsNotGeneratedAgain() {
        Expression formula = Business.BYTECODE.compile("third = x / 3; rest = x - 3; third + rest * 2");
        Random random = Business.random(2);
        IntStream.range(0, 1_500_000).forEach(call -> formula.evaluate(call == 0 ? 1 : random.nextInt(300)));
        assertFirstCodeTookEveryCall(formula);
    }

    @Test
    void norIsCodeForWideAmountsOfWhichAFewFitAWord() {
        Expression formula = Business.BYTECODE.compile("round(amount * 1.5, 18)");
        Random random = Business.random(3);
        for (int call = 0; call < 1_000_000; call++) {
            int bits = call / 200_000 % 2 == 1 && call % 3 == 0 ? 60 : 100;
            formula.evaluate(new BigDecimal(new BigInteger(bits, random).setBit(0), 18));
        }
        assertFirstCodeTookEveryCall(formula);
    }

    @Test
    void norIsCodeForProductsThatGrowPastTwoWords() {
        Expression formula = Business.BYTECODE.compile("round(amount * rate, 2)");
        Random random = Business.random(4);
        for (int call = 0; call < 600_000; call++) {
            formula.evaluate(
                    BigDecimal.valueOf(call < 100_000 ? 101 : 2_000_001, 2),
                    new BigDecimal(new BigInteger(112, random).setBit(112).setBit(0), 34));
        }
        assertFirstCodeTookEveryCall(formula);
    }

    @Test
    void norIsCodeForWideAmountsThatLoseAPlace() {
        Expression formula = Business.BYTECODE.compile("round(amount * 1.5, 18)");
        BigInteger digits = BigInteger.TEN.pow(30).add(BigInteger.ONE);
        IntStream.range(0, 600_000).forEach(call -> formula.evaluate(new BigDecimal(digits, call < 1_000 ? 18 : 17)));
        assertFirstCodeTookEveryCall(formula);
    }

    @Test
    void norIsCodeForLongDecimalsWhoseShortestGo() {
        Expression formula = Business.BYTECODE.compile("round(rate * 3, 2)");
        IntStream.range(0, 500_000).forEach(call -> formula.evaluate(BigDecimal.valueOf(101, 16 - call % 5)));
        int settled = generation(formula);
        IntStream.range(0, 1_000_000).forEach(call -> formula.evaluate(BigDecimal.valueOf(101, 16 - call % 4)));
        assertEquals(settled, generation(formula));
    }

    @Test
    @Tag("slow")
    void dataThatWaversBetweenTwoShapesIsNotFollowedEachTime() {
        Expression formula = Business.BYTECODE.compile("round(amount * 3, 2)");
        Runnable comesAndGoes = () -> IntStream.range(0, 1_000_000)
                .forEach(call ->
                        formula.evaluate(BigDecimal.valueOf(101, call < 500_000 && call % 100 == 0 ? 12 : 11)));
        IntStream.range(0, 5).forEach(turn -> comesAndGoes.run());
        int settled = generation(formula);
        IntStream.range(0, 10).forEach(turn -> comesAndGoes.run());
        assertTrue(generation(formula) <= settled + 2, formula::explain);
    }

    private static void assertFirstCodeTookEveryCall(Expression formula) {
        assertMentions(formula.explain(), "of generation 1.", "given up on 0 calls");
    }

    private static int generation(Expression formula) {
        return Integer.parseInt(formula.explain().replaceAll("(?s).*of generation (\\d+).*", "$1"));
    }
}
