package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclText;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * The line of an error that shows its operands. It shows them as the operation read them, since generated code has kept
 * no more: {@code 0x10} is 16 in arithmetic, and 16.0 in that on doubles.
 */
final class OperandNote {
    private static final int MOST_SHOWN = 4;

    /** No limit counts the work of a note, so a longer text is not read for one. */
    private static final int LONGEST_NUMERAL = 10_000;

    private OperandNote() {}

    /** Adds nothing for a NaN, which is the whole cause, and which the reason names. */
    static EntierException addTo(EntierException error, Operation operation, List<Value> operands) {
        List<Value> numbers = operands.stream().map(OperandNote::asNumber).toList();
        if (numbers.isEmpty() || numbers.stream().anyMatch(Readings::isNaN)) {
            return error;
        }
        boolean real = operation instanceof RealFunction
                || (operation.result() == Operation.Result.NUMBER
                        && numbers.stream().anyMatch(DoubleValue.class::isInstance));
        StringJoiner note = new StringJoiner(", ", operands.size() == 1 ? "operand: " : "operands: ", "");
        for (int i = 0; i < Math.min(operands.size(), MOST_SHOWN); i++) {
            Value operand =
                    keepsSpelling(operation, operands.get(i), numbers.get(i)) ? operands.get(i) : numbers.get(i);
            note.add(Errors.describe(real && operand instanceof LongValue ? Value.of(operand.toDouble()) : operand));
        }
        return error.note(note + (operands.size() > MOST_SHOWN ? ", ..." : ""));
    }

    /** To a command, a numeral is a text unless it is spelt as its number would be. */
    private static boolean keepsSpelling(Operation operation, Value operand, Value number) {
        return !operation.readsOnlyNumbers() && operand instanceof TclText && !operand.equals(number);
    }

    private static Value asNumber(Value operand) {
        boolean numeral = operand instanceof TclText && operand.toString().length() <= LONGEST_NUMERAL;
        return numeral ? Objects.requireNonNullElse(Readings.ownNumber(operand), operand) : operand;
    }
}
