package dev.entier.runtime.operation;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclList;
import org.jspecify.annotations.Nullable;

/** Reads the operands of operators, with the errors that name the operator. */
public final class Operands {
    private Operands() {}

    /** Returns a number other than NaN. */
    public static Value number(Context context, Value operand, String operator) {
        Value number = context.number(operand);
        if (number == null || Readings.isNaN(number)) {
            throw unusable(operand, number, operator);
        }
        return number;
    }

    public static Value integer(Context context, Value operand, String operator) {
        Value number = number(context, operand, operator);
        if (Readings.isReal(number)) {
            throw unusable(operand, number, operator);
        }
        return number;
    }

    public static EntierException unusable(Value operand, @Nullable Value number, String operator) {
        String kind = describe(operand, number);
        return Errors.of("can't use " + kind + " as operand of \"" + operator + "\"", "ARITH", "DOMAIN", kind);
    }

    private static String describe(Value operand, @Nullable Value number) {
        if (number != null) {
            return Readings.isNaN(number) ? "non-numeric floating-point value" : "floating-point value";
        }
        if (TclList.leastLength(operand) == 0 && operand.toString().isEmpty()) {
            return "empty string";
        }
        return Errors.isBadOctal(operand) ? "invalid octal number" : "non-numeric string";
    }

    /** Returns the result of floating-point arithmetic, for which NaN is an error. */
    public static Value real(double result) {
        if (Double.isNaN(result)) {
            throw Errors.domain();
        }
        return new DoubleValue(result);
    }
}
