package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Doubles;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.operation.Operands;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.Ordering;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Feature;
import dev.entier.runtime.value.Readings;

/** The infix operators that evaluate both operands. A higher precedence binds tighter. */
public enum Binary implements Operation {
    POWER("**", 11, Result.NUMBER),
    MULTIPLY("*", 10, Result.NUMBER),
    DIVIDE("/", 10, Result.NUMBER),
    MODULO("%", 10, Result.INTEGER),
    ADD("+", 9, Result.NUMBER),
    SUBTRACT("-", 9, Result.NUMBER),
    SHIFT_LEFT("<<", 8, Result.INTEGER),
    SHIFT_RIGHT(">>", 8, Result.INTEGER),
    LESS("<", 7, Result.BOOLEAN),
    GREATER(">", 7, Result.BOOLEAN),
    LESS_OR_EQUAL("<=", 7, Result.BOOLEAN),
    GREATER_OR_EQUAL(">=", 7, Result.BOOLEAN),
    STRING_LESS("lt", 7, Result.BOOLEAN),
    STRING_GREATER("gt", 7, Result.BOOLEAN),
    STRING_LESS_OR_EQUAL("le", 7, Result.BOOLEAN),
    STRING_GREATER_OR_EQUAL("ge", 7, Result.BOOLEAN),
    EQUAL("==", 6, Result.BOOLEAN),
    NOT_EQUAL("!=", 6, Result.BOOLEAN),
    STRING_EQUAL("eq", 6, Result.BOOLEAN),
    STRING_NOT_EQUAL("ne", 6, Result.BOOLEAN),
    IN("in", 6, Result.BOOLEAN),
    NOT_IN("ni", 6, Result.BOOLEAN),
    BIT_AND("&", 5, Result.INTEGER),
    BIT_XOR("^", 4, Result.INTEGER),
    BIT_OR("|", 3, Result.INTEGER);

    private final String label;
    private final int precedence;
    private final Result result;

    Binary(String label, int precedence, Result result) {
        this.label = label;
        this.precedence = precedence;
        this.result = result;
    }

    public int precedence() {
        return precedence;
    }

    /** Tells whether the operator belongs to a dialect. */
    public boolean isIn(Dialect dialect) {
        return precedence != LESS.precedence
                || !Character.isLetter(label.charAt(0))
                || Feature.TCL_9_EXPRESSIONS.isIn(dialect);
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
        return apply(context, operands[0], operands[1]);
    }

    @Override
    public Value apply(Context context, Value left, Value right) {
        if (result == Result.BOOLEAN) {
            return Value.of(holds(context, left, right));
        }
        if (result == Result.INTEGER) {
            return ofIntegers(context, Operands.integer(context, left, label), Operands.integer(context, right, label));
        }
        Value a = Operands.number(context, left, label);
        Value b = Operands.number(context, right, label);
        return Readings.isReal(a) || Readings.isReal(b)
                ? Operands.real(ofDoubles(Readings.nearestDouble(a), Readings.nearestDouble(b)))
                : ofIntegers(context, a, b);
    }

    private Value ofIntegers(Context context, Value a, Value b) {
        return switch (this) {
            case POWER -> Integers.power(context, a, b);
            case MULTIPLY -> Integers.multiply(context, a, b);
            case DIVIDE -> Integers.divide(context, a, b);
            case MODULO -> Integers.modulo(context, a, b);
            case ADD -> Integers.add(context, a, b);
            case SUBTRACT -> Integers.subtract(context, a, b);
            case SHIFT_LEFT -> Integers.shiftLeft(context, a, b);
            case SHIFT_RIGHT -> Integers.shiftRight(context, a, b);
            case BIT_AND -> Integers.and(context, a, b);
            case BIT_XOR -> Integers.xor(context, a, b);
            case BIT_OR -> Integers.or(context, a, b);
            default -> throw new AssertionError(this);
        };
    }

    private double ofDoubles(double a, double b) {
        return switch (this) {
            case POWER -> {
                if (a == 0 && b < 0) {
                    throw Integers.zeroToNegativePower();
                }
                yield Doubles.pow(a, b);
            }
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            default -> throw new AssertionError(this);
        };
    }

    private boolean holds(Context context, Value a, Value b) {
        return switch (this) {
            case LESS -> Ordering.of(context, a, b) < 0;
            case GREATER -> Ordering.of(context, a, b) > 0;
            case LESS_OR_EQUAL -> Ordering.of(context, a, b) <= 0;
            case GREATER_OR_EQUAL -> Ordering.of(context, a, b) >= 0;
            case EQUAL -> Ordering.of(context, a, b) == 0;
            case NOT_EQUAL -> Ordering.of(context, a, b) != 0;
            case STRING_LESS -> Ordering.ofTexts(context, a, b) < 0;
            case STRING_GREATER -> Ordering.ofTexts(context, a, b) > 0;
            case STRING_LESS_OR_EQUAL -> Ordering.ofTexts(context, a, b) <= 0;
            case STRING_GREATER_OR_EQUAL -> Ordering.ofTexts(context, a, b) >= 0;
            case STRING_EQUAL -> Ordering.ofTexts(context, a, b) == 0;
            case STRING_NOT_EQUAL -> Ordering.ofTexts(context, a, b) != 0;
            case IN -> Ordering.isAmong(context, a, b);
            case NOT_IN -> !Ordering.isAmong(context, a, b);
            default -> throw new AssertionError(this);
        };
    }
}
