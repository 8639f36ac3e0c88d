package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Readings;
import java.util.Locale;

/** Tcl 9's tests on floating-point numbers, the only functions that accept NaN. */
enum Classification implements Operation {
    ISFINITE,
    ISINF,
    ISNAN,
    ISNORMAL,
    ISSUBNORMAL,
    ISUNORDERED;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Arity arity() {
        return Arity.of(this == ISUNORDERED ? 2 : 1);
    }

    @Override
    public Result result() {
        return Result.BOOLEAN;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        double size = size(context, operands[0]);
        return Value.of(
                switch (this) {
                    case ISFINITE -> Double.isFinite(size);
                    case ISINF -> Double.isInfinite(size);
                    case ISNAN -> Double.isNaN(size);
                    case ISNORMAL -> Double.isFinite(size) && size >= Double.MIN_NORMAL;
                    case ISSUBNORMAL -> size > 0 && size < Double.MIN_NORMAL;
                    case ISUNORDERED -> Double.isNaN(size + size(context, operands[1]));
                });
    }

    private static double size(Context context, Value operand) {
        Value number = context.number(operand);
        if (number == null) {
            throw Errors.expected("number", operand, "NUMBER");
        }
        return Math.abs(Readings.nearestDouble(number));
    }
}
