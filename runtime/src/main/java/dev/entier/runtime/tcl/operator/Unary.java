package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.operation.Operands;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Booleans;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import org.jspecify.annotations.Nullable;

/** The prefix operators, and the two conversions that an expression makes without being asked. */
public enum Unary implements Operation {
    NEGATE("-", Result.NUMBER),
    PLUS("+", Result.NUMBER),
    BIT_NOT("~", Result.INTEGER),
    NOT("!", Result.BOOLEAN),
    /** Reads a condition. */
    TRUTH("truth", Result.BOOLEAN),
    /** Gives the result of an expression its canonical spelling, if it is a number. */
    NORMALIZE("normalize", Result.ANY);

    private final String label;
    private final Result result;

    Unary(String label, Result result) {
        this.label = label;
        this.result = result;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return apply(context, operands[0]);
    }

    @Override
    public Value apply(Context context, Value operand) {
        return switch (this) {
            case NEGATE -> negate(context, Operands.number(context, operand, label));
            case PLUS -> Operands.number(context, operand, label);
            case BIT_NOT -> Integers.subtract(context, Value.of(-1), Operands.integer(context, operand, label));
            case NOT -> not(operand, context.number(operand));
            case TRUTH -> Value.of(Readings.truth(operand, context.number(operand)));
            case NORMALIZE -> normalize(operand, context.number(operand));
        };
    }

    static Value negate(Context context, Value number) {
        return number instanceof DoubleValue real
                ? new DoubleValue(-real.value())
                : Integers.subtract(context, LongValue.ZERO, number);
    }

    private Value not(Value operand, @Nullable Value number) {
        if (number == null ? Booleans.read(operand) == null : Readings.isNaN(number)) {
            throw Operands.unusable(operand, number, label);
        }
        return Value.of(!Readings.truth(operand, number));
    }

    private static Value normalize(Value operand, @Nullable Value number) {
        if (number != null && Readings.isNaN(number)) {
            throw Errors.domain();
        }
        return number == null ? operand : number;
    }
}
