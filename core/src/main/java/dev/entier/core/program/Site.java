package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.WrongKind;
import java.util.List;

/**
 * An operation at its place in the source. The interpreter and every slow path of generated code come through here.
 *
 * @param operandPlaces where each operand is, if the operation's errors name them
 */
public record Site(Operation operation, Place place, List<Place> operandPlaces) {
    public Site(Operation operation, Place place) {
        this(operation, place, List.of());
    }

    public Site with(Operation other) {
        return new Site(other, place);
    }

    public Value apply(Context context, Value operand) {
        try {
            return operation.apply(context, operand);
        } catch (EntierException e) {
            throw locate(e, operand);
        }
    }

    public Value apply(Context context, Value left, Value right) {
        try {
            return operation.apply(context, left, right);
        } catch (EntierException e) {
            throw locate(e, left, right);
        }
    }

    public Value apply(Context context, Value[] operands) {
        if (operands.length == 1 || operands.length == 2) {
            return operands.length == 1 ? apply(context, operands[0]) : apply(context, operands[0], operands[1]);
        }
        try {
            context.spend(operands.length);
            return operation.apply(context, operands);
        } catch (EntierException e) {
            throw locate(e, operands);
        }
    }

    /** Returns an error of this operation with its place, and with what there is to say of its operands. */
    public EntierException locate(EntierException error, Value... operands) {
        if (error instanceof WrongKind wrong && error.place().isEmpty()) {
            return wrong.explain(operation.label(), operands, operandPlaces).at(place);
        }
        return error.place().isPresent()
                ? error
                : OperandNote.addTo(error.at(place), operation, operation.shownOperands(operands));
    }
}
