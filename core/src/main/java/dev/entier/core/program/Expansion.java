package dev.entier.core.program;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A command with {@code {*}} before some of its arguments, so that their number is known only when it runs. */
public record Expansion(Operation command, BitSet expanded) implements Operation {
    @Override
    public String label() {
        return command.label() + " {*}";
    }

    @Override
    public boolean isPure() {
        return command.isPure();
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        List<Value> arguments = new ArrayList<>();
        for (int i = 0; i < operands.length; i++) {
            List<Value> words = expanded.get(i) ? context.list(operands[i]) : List.of(operands[i]);
            context.checkLength((long) arguments.size() + words.size());
            context.allocate(16L * words.size());
            arguments.addAll(words);
        }
        command.arity().check(command.label(), arguments.size());
        return command.apply(context, arguments.toArray(new Value[0]));
    }
}
