package dev.entier.runtime.operation;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Readings;
import java.util.Locale;

/** The functions from doubles to a double. An integer argument is rounded to the nearest double first. */
public enum RealFunction implements Operation {
    ACOS(1),
    ASIN(1),
    ATAN(1),
    ATAN2(2),
    CEIL(1),
    COS(1),
    COSH(1),
    DOUBLE(1),
    EXP(1),
    FLOOR(1),
    FMOD(2),
    HYPOT(2),
    LOG(1),
    LOG10(1),
    POW(2),
    SIN(1),
    SINH(1),
    SQRT(1),
    TAN(1),
    TANH(1);

    private final int count;

    RealFunction(int count) {
        this.count = count;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Arity arity() {
        return Arity.of(count);
    }

    @Override
    public Result result() {
        return Result.DOUBLE;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        Value first = argument(context, operands[0]);
        double x = Readings.nearestDouble(first);
        double y = count == 2 ? Readings.nearestDouble(argument(context, operands[1])) : 0;
        return Operands.real(
                switch (this) {
                    case ACOS -> Math.acos(x);
                    case ASIN -> Math.asin(x);
                    case ATAN -> Math.atan(x);
                    case ATAN2 -> Math.atan2(x, y);
                    case CEIL -> Ordering.ofNumbers(context, first, Value.of(x)) > 0 ? Math.nextUp(x) : Math.ceil(x);
                    case COS -> Math.cos(x);
                    case COSH -> Math.cosh(x);
                    case DOUBLE -> x;
                    case EXP -> Math.exp(x);
                    case FLOOR ->
                        Ordering.ofNumbers(context, first, Value.of(x)) < 0 ? Math.nextDown(x) : Math.floor(x);
                    case FMOD -> x % y;
                    case HYPOT -> Doubles.hypot(x, y);
                    case LOG -> Math.log(x);
                    case LOG10 -> Math.log10(x);
                    case POW -> Doubles.pow(x, y);
                    case SIN -> Math.sin(x);
                    case SINH -> Math.sinh(x);
                    case SQRT -> sqrt(context, first, x);
                    case TAN -> Math.tan(x);
                    case TANH -> Math.tanh(x);
                });
    }

    public static Value argument(Context context, Value operand) {
        return Readings.ordered(operand, context.number(operand), "floating-point number");
    }

    /** An integer beyond every double may still have a root that is not. */
    private static double sqrt(Context context, Value number, double nearest) {
        if (number instanceof BigValue big && nearest == Double.POSITIVE_INFINITY) {
            return context.watch(big.value().bitLength(), big.value()::sqrt).doubleValue();
        }
        return Math.sqrt(nearest);
    }
}
