package dev.entier.runtime.tcl.command;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TclText;
import java.util.Arrays;

/**
 * The commands that may read or write variables, which they find by name in a context that is also {@link Variables}.
 */
public enum NamingCommand implements Operation {
    SET("set", 1, 2),
    INCR("incr", 1, 2),
    DICT_SET("dict set", 3, Integer.MAX_VALUE),
    DICT_INCR("dict incr", 2, 3),
    SCAN("scan", 2, Integer.MAX_VALUE),
    STRING_IS("string is", 2, 5);

    private final String label;
    private final int least;
    private final int most;

    NamingCommand(String label, int least, int most) {
        this.label = label;
        this.least = least;
        this.most = most;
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
    public boolean isPure() {
        return false;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        Variables variables = (Variables) context;
        return switch (this) {
            case SCAN -> Scan.run(context, variables, operands);
            case STRING_IS -> NumberClass.test(context, variables, operands);
            default -> update(context, variables, context.text(operands[0]), operands);
        };
    }

    private Value update(Context context, Variables variables, String name, Value[] operands) {
        if (this == SET && operands.length == 2) {
            variables.assign(name, operands[1]);
            return operands[1];
        }
        Value old = variables.find(name);
        if (this == SET) {
            if (old == null) {
                throw Errors.noSuchVariable(name);
            }
            return old;
        }
        Value[] arguments = Arrays.copyOf(
                operands, Math.max(operands.length, change().arity().least()));
        arguments[0] = old == null ? initial() : old;
        Arrays.fill(arguments, operands.length, arguments.length, LongValue.ONE);
        Value changed = change().apply(context, arguments);
        variables.assign(name, changed);
        return changed;
    }

    /** Returns what {@code incr} or a {@code dict} command does to the old value. A step that is left out is 1. */
    public Command change() {
        return this == INCR ? Command.INCREMENTED : this == DICT_SET ? Command.DICT_WITH : Command.DICT_INCREMENTED;
    }

    /** Returns the old value for a variable that has none. */
    public Value initial() {
        return this == INCR ? LongValue.ZERO : TclText.EMPTY;
    }
}
