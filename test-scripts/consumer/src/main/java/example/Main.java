package example;

import dev.entier.Engine;
import dev.entier.Expression;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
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
    }
}
