package dev.entier.runtime;

import dev.entier.runtime.host.TclReader;
import dev.entier.runtime.tcl.operator.OperatorCommand;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Feature;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The 23 operator commands of TIP 174. {@code Operator.ADD.apply(a, b, c)} is {@code [+ $a $b $c]}. */
public enum Operator {
    /** {@code ~}, of one operand. */
    BIT_NOT("~"),
    /** {@code !}, of one operand. */
    NOT("!"),
    /** {@code +}. No operands give 0. */
    ADD("+"),
    /** {@code *}. No operands give 1. */
    MULTIPLY("*"),
    /** {@code &}. No operands give -1. */
    BIT_AND("&"),
    /** {@code ^}. No operands give 0. */
    BIT_XOR("^"),
    /** {@code |}. No operands give 0. */
    BIT_OR("|"),
    /** {@code **}, from the right. No operands give 1. */
    POWER("**"),
    /** {@code <<}, of two operands. */
    SHIFT_LEFT("<<"),
    /** {@code >>}, of two operands. */
    SHIFT_RIGHT(">>"),
    /** {@code %}, of two operands. */
    MODULO("%"),
    /** {@code !=}, of two operands. */
    NOT_EQUAL("!="),
    /** {@code ne}, of two operands. */
    STRING_NOT_EQUAL("ne"),
    /** {@code in}, of a value and a list. */
    IN("in"),
    /** {@code ni}, of a value and a list. */
    NOT_IN("ni"),
    /** {@code -}. One operand is negated. */
    SUBTRACT("-"),
    /** {@code /}. One operand gives its reciprocal, as a double. */
    DIVIDE("/"),
    /** {@code <}, between each operand and the next. */
    LESS("<"),
    /** {@code <=}, between each operand and the next. */
    LESS_OR_EQUAL("<="),
    /** {@code >}, between each operand and the next. */
    GREATER(">"),
    /** {@code >=}, between each operand and the next. */
    GREATER_OR_EQUAL(">="),
    /** {@code ==}, between each operand and the next. */
    EQUAL("=="),
    /** {@code eq}, between each operand and the next. */
    STRING_EQUAL("eq");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    /** Returns the command's name, such as {@code **}. */
    public String symbol() {
        return symbol;
    }

    /** Applies the operator in the standard dialect, under the default limits. */
    public Value apply(Value... operands) {
        return apply(List.of(operands));
    }

    /** Applies the operator in the standard dialect, under the default limits. */
    public Value apply(List<? extends Value> operands) {
        return apply(operands, Dialect.STANDARD, Limits.DEFAULT);
    }

    /** Applies the operator. A wrong number of operands throws an {@link EntierException}, as a bad one does. */
    public Value apply(List<? extends Value> operands, Dialect dialect, Limits limits) {
        OperatorCommand command =
                Objects.requireNonNull(OperatorCommand.find(symbol, Feature.requireTcl(dialect, "Operator")));
        command.arity().check(symbol, operands.size());
        Context context = new Context(dialect, limits);
        Value[] values = operands.toArray(new Value[0]);
        Arrays.setAll(values, i -> TclReader.convert(values[i], "an operand", context));
        return command.apply(context, values);
    }
}
