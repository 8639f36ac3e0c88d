package dev.entier.runtime.tcl.operator;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.LongValue;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator as a command, by the tables of TIP 174.
 *
 * <p>The tables are written once, in {@link #reduce}. Over values that computes the command, and over syntax it gives
 * the infix expression that means the same.
 */
public final class OperatorCommand implements Operation {
    private final Operation operator;

    /** What {@link #reduce} builds with. */
    public interface Algebra<T> {
        T constant(Value value);

        T apply(Operation operator, T operand);

        T apply(Operation operator, T left, T right);
    }

    private OperatorCommand(Operation operator) {
        this.operator = operator;
    }

    /** Returns the command of an operator in a dialect, or null. */
    public static @Nullable OperatorCommand find(String symbol, Dialect dialect) {
        for (Binary binary : Binary.values()) {
            if (binary.label().equals(symbol) && binary.isIn(dialect)) {
                return new OperatorCommand(binary);
            }
        }
        return switch (symbol) {
            case "~" -> new OperatorCommand(Unary.BIT_NOT);
            case "!" -> new OperatorCommand(Unary.NOT);
            default -> null;
        };
    }

    @Override
    public String label() {
        return operator.label();
    }

    @Override
    public Arity arity() {
        if (!(operator instanceof Binary binary)) {
            return Arity.of(1);
        }
        return switch (binary) {
            case SHIFT_LEFT, SHIFT_RIGHT, MODULO, NOT_EQUAL, STRING_NOT_EQUAL, IN, NOT_IN -> Arity.of(2);
            case SUBTRACT, DIVIDE -> Arity.atLeast(1);
            default -> Arity.ANY;
        };
    }

    @Override
    public Result result() {
        return operator.result();
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return reduce(Arrays.asList(operands), new Computing(context));
    }

    /** Combines operands that have been evaluated already: each may be used twice, or not at all. */
    public <T> T reduce(List<T> operands, Algebra<T> algebra) {
        if (!(operator instanceof Binary binary)) {
            return algebra.apply(operator, operands.get(0));
        }
        if (binary.result() == Result.BOOLEAN) {
            return chain(operands, algebra);
        }
        if (operands.isEmpty()) {
            return algebra.constant(identity(binary));
        }
        if (operands.size() == 1) {
            return switch (binary) {
                case SUBTRACT -> algebra.apply(Unary.NEGATE, operands.get(0));
                case DIVIDE -> algebra.apply(binary, algebra.constant(Value.of(1.0)), operands.get(0));
                default -> algebra.apply(binary, operands.get(0), algebra.constant(identity(binary)));
            };
        }
        int last = operands.size() - 1;
        T result = operands.get(binary == Binary.POWER ? last : 0);
        for (int i = 1; i <= last; i++) {
            result = binary == Binary.POWER
                    ? algebra.apply(binary, operands.get(last - i), result)
                    : algebra.apply(binary, result, operands.get(i));
        }
        return result;
    }

    private <T> T chain(List<T> operands, Algebra<T> algebra) {
        T all = algebra.constant(LongValue.ONE);
        for (int i = 1; i < operands.size(); i++) {
            T link = algebra.apply(operator, operands.get(i - 1), operands.get(i));
            all = i == 1 ? link : algebra.apply(Binary.BIT_AND, all, link);
        }
        return all;
    }

    private static Value identity(Binary operator) {
        return switch (operator) {
            case MULTIPLY, POWER -> LongValue.ONE;
            case BIT_AND -> Value.of(-1);
            default -> LongValue.ZERO;
        };
    }

    private record Computing(Context context) implements Algebra<Value> {
        @Override
        public Value constant(Value value) {
            return value;
        }

        @Override
        public Value apply(Operation operator, Value operand) {
            return operator.apply(context, operand);
        }

        @Override
        public Value apply(Operation operator, Value left, Value right) {
            context.spend(1);
            return operator.apply(context, left, right);
        }
    }
}
