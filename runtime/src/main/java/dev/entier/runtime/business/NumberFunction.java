package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.TextValue;
import java.math.RoundingMode;
import java.util.Locale;

/** The functions on exact numbers. */
public enum NumberFunction implements Operation {
    ROUND(1, 3),
    FLOOR(1, 2),
    CEIL(1, 2),
    TRUNC(1, 2),
    ABS(1, 1),
    SIGN(1, 1),
    POW(2, 2),
    DIV(2, 2),
    XOR(2, 2),
    NUMBER(1, 1),
    PI(0, 0);

    private final int least;
    private final int most;

    NumberFunction(int least, int most) {
        this.least = least;
        this.most = most;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Arity arity() {
        return new Arity(least, most);
    }

    @Override
    public Value apply(Context context, Value[] x) {
        return switch (this) {
            case ROUND -> round(context, x, x.length > 2 ? Expect.mode(Expect.text(x[2])) : RoundingMode.HALF_UP);
            case FLOOR -> round(context, x, RoundingMode.FLOOR);
            case CEIL -> round(context, x, RoundingMode.CEILING);
            case TRUNC -> round(context, x, RoundingMode.DOWN);
            case ABS -> sign(x[0]) < 0 ? Prefix.NEGATE.apply(context, x[0]) : x[0];
            case SIGN -> Value.of(sign(x[0]));
            case POW -> Arithmetic.POWER.apply(context, x);
            case DIV -> round(context, new Value[] {Arithmetic.DIVIDE.apply(context, x)}, RoundingMode.FLOOR);
            case XOR -> Integers.xor(context, Expect.whole(context, x[0]), Expect.whole(context, x[1]));
            case NUMBER -> x[0] instanceof TextValue text ? parse(context, text) : Expect.exact(context, x[0]);
            case PI -> Value.of(Math.PI);
        };
    }

    private static Value round(Context context, Value[] x, RoundingMode mode) {
        return Exact.round(context, Expect.exact(context, x[0]), x.length > 1 ? Expect.count(context, x[1]) : 0, mode);
    }

    private static int sign(Value x) {
        return Expect.number(x) instanceof DoubleValue real ? (int) Math.signum(real.value()) : Exact.sign(x);
    }

    private static Value parse(Context context, TextValue text) {
        Value number = Exact.parse(context, TextFunction.trim(context.text(text)));
        if (number == null) {
            String advice =
                    text.text().contains(",") ? ": use \".\" for a decimal point, and nothing between thousands" : "";
            throw Errors.of(
                    "the text " + Errors.quote(text) + " is not a decimal numeral" + advice, "ENTIER", "NUMERAL");
        }
        return number;
    }
}
