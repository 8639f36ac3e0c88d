package example;

import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.FormulaSet;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Uses Entier as any other project would. */
public final class Main {
    public interface Fee {
        long of(long amount, long rate, long scale);
    }

    interface ExactFee {
        BigInteger of(long amount, long rate, long scale);
    }

    public record Loan(long amount, long rate, long scale) {}

    private Main() {}

    public static void main(String[] arguments) throws ScriptException {
        Expression fee = Engine.create().compile("amount * rate / scale");
        System.out.println(fee.as(Fee.class).of(4_000_000_001L, 6_000_000_000L, 3));

        BigInteger read = fee.on(Loan.class)
                .apply(new Loan(4_000_000_001L, 6_000_000_000L, 1))
                .toBigInteger();
        BigInteger called = fee.as(ExactFee.class, MethodHandles.lookup()).of(4_000_000_001L, 6_000_000_000L, 1);
        System.out.println(read.equals(called) ? read : read + " is not " + called);

        System.out.println(new ScriptEngineManager().getEngineByName("entier").eval("2**100"));
        System.out.println(
                new ScriptEngineManager().getEngineByName("entier-business").eval("round(0.55 / 30 * 3, 2)"));
        System.out.println(List.of(total(Dialect.STANDARD), total(Dialect.BUSINESS)));

        FormulaSet rules = Engine.builder()
                .dialect(Dialect.BUSINESS)
                .build()
                .compileSet(Map.of("round", "matches(format(amount, '0.00'), '[0-9]+0[.]00')", "large", "amount > 99"));
        System.out.println(rules.matchingOn(Loan.class).apply(new Loan(20, 1, 1)));
    }

    /** Makes enough calls for the engine's cache and its generated code to be used. */
    private static Value total(Dialect dialect) {
        Engine engine = Engine.builder().dialect(dialect).build();
        String source = "n < 0 ? 0 : total + n";
        Value total = Value.of(0);
        for (int n = 0; n < 2_000_000; n++) {
            total = engine.evaluate(source, Map.of("total", total, "n", n));
        }
        return total;
    }
}
