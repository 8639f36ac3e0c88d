package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Doubles;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.Ordering;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Readings;

/** The functions that take integers of any size as they are, and doubles too. */
public enum ExactFunction implements Operation {
    ABS("abs", Arity.of(1), Result.ANY),
    BOOL("bool", Arity.of(1), Result.BOOLEAN),
    ENTIER("entier", Arity.of(1), Result.ANY),
    ISQRT("isqrt", Arity.of(1), Result.INTEGER),
    MAX("max", Arity.atLeast(1), Result.ANY),
    MIN("min", Arity.atLeast(1), Result.ANY),
    POW("pow", Arity.of(2), Result.NUMBER),
    ROUND("round", Arity.of(1), Result.ANY),
    WIDE("wide", Arity.of(1), Result.LONG);

    private final String label;
    private final int least;
    private final int most;
    private final Result result;

    ExactFunction(String label, Arity arity, Result result) {
        this.label = label;
        this.least = arity.least();
        this.most = arity.most();
        this.result = result;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Arity arity() {
        return new Arity(least, most);
    }

    @Override
    public Result result() {
        return result;
    }

    /** As in Tcl, a function that has nothing to change gives its argument back in the same spelling. */
    @Override
    public Value apply(Context context, Value[] operands) {
        Value x = operands[0];
        return switch (this) {
            case ABS -> isNegative(number(context, x)) ? Unary.negate(context, number(context, x)) : x;
            case BOOL -> Unary.TRUTH.apply(context, x);
            case ENTIER -> number(context, x) instanceof DoubleValue real ? whole(context, real.value()) : x;
            case ISQRT -> isqrt(context, number(context, x));
            case MAX -> extreme(context, operands, 1);
            case MIN -> extreme(context, operands, -1);
            case POW -> pow(context, operands);
            case ROUND ->
                number(context, x) instanceof DoubleValue real ? whole(context, Doubles.round(real.value())) : x;
            case WIDE -> Value.of(Readings.lowBits(truncate(context, number(context, x))));
        };
    }

    private static Value number(Context context, Value operand) {
        return Readings.ordered(operand, context.number(operand), "number");
    }

    private static boolean isNegative(Value number) {
        return Double.doubleToRawLongBits(Readings.nearestDouble(number)) < 0;
    }

    private static Value truncate(Context context, Value number) {
        return number instanceof DoubleValue real ? whole(context, real.value()) : number;
    }

    private static Value whole(Context context, double real) {
        if (Double.isInfinite(real)) {
            throw Errors.tooLarge();
        }
        return Math.abs(real) < 0x1p63 ? Value.of((long) real) : context.integer(BigInt.truncate(real));
    }

    private static Value isqrt(Context context, Value number) {
        Integers.checkRoot(number);
        return Integers.isqrt(context, truncate(context, number));
    }

    /** Of equal arguments the first wins. */
    private static Value extreme(Context context, Value[] operands, int direction) {
        Value best = operands[0];
        Value bestNumber = RealFunction.argument(context, best);
        for (Value operand : operands) {
            Value number = RealFunction.argument(context, operand);
            if (Ordering.ofNumbers(context, number, bestNumber) * direction > 0) {
                best = operand;
                bestNumber = number;
            }
        }
        return best;
    }

    private static Value pow(Context context, Value[] operands) {
        Value base = RealFunction.argument(context, operands[0]);
        Value exponent = RealFunction.argument(context, operands[1]);
        return Readings.isReal(base) || Readings.isReal(exponent) || Integers.sign(exponent) < 0
                ? RealFunction.POW.apply(context, operands)
                : Integers.power(context, base, exponent);
    }
}
