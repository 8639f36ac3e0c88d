package dev.entier.typing.word;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Readings;
import java.util.List;
import java.util.Locale;

/** The slow paths of terms that no operator in the source stands for. */
public enum Conversion implements Operation {
    TO_LONG(Result.LONG),
    TO_INT(Result.LONG),
    TO_DOUBLE(Result.DOUBLE),
    TO_INTEGER(Result.INTEGER),
    /** Makes one integer of a high word and a low word. */
    JOIN_WORDS(Result.INTEGER),
    /** Divides such an integer by a third operand. */
    DIVIDE_WORDS(Result.INTEGER),
    MODULO_WORDS(Result.INTEGER);

    private final Result result;

    Conversion(Result result) {
        this.result = result;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Value> shownOperands(Value[] operands) {
        return this == DIVIDE_WORDS || this == MODULO_WORDS ? List.of(joined(operands), operands[2]) : List.of();
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        Value x = operands[0];
        return switch (this) {
            case TO_LONG -> Value.of(Readings.exactLong(x, context.number(x)));
            case TO_INT -> Value.of(JavaType.toInt(x, context));
            case TO_DOUBLE -> Value.of(Readings.finiteIfInteger(x, context.number(x)));
            case TO_INTEGER -> Readings.integer(x, context.number(x));
            case JOIN_WORDS -> joined(operands);
            case DIVIDE_WORDS -> Binary.DIVIDE.apply(context, joined(operands), operands[2]);
            case MODULO_WORDS -> Binary.MODULO.apply(context, joined(operands), operands[2]);
        };
    }

    private static Value joined(Value[] words) {
        return BigValue.ofWords(words[0].toLong(), words[1].toLong());
    }
}
