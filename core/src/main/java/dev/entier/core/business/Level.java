package dev.entier.core.business;

import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.operation.Operation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The precedences of infix operators, from the loosest. {@code not} has one of its own among them. */
enum Level {
    OR,
    AND,
    NOT,
    EQUALITY,
    ORDER,
    COALESCE,
    BIT_OR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    /** Above every infix operator. */
    OPERAND;

    /** An infix operator. One that is lazy stands for the test that it makes. */
    record Operator(Level level, Operation operation) {}

    private static final Map<String, Operator> OPERATORS = new HashMap<>();

    static {
        OPERATORS.put("||", new Operator(OR, Prefix.TEST));
        OPERATORS.put("&&", new Operator(AND, Prefix.TEST));
        EQUALITY.add(Comparison.EQUAL, Comparison.NOT_EQUAL, Comparison.IN, Comparison.NOT_IN);
        ORDER.add(Comparison.LESS, Comparison.LESS_OR_EQUAL, Comparison.GREATER, Comparison.GREATER_OR_EQUAL);
        COALESCE.add(Prefix.IS_NULL);
        BIT_OR.add(Arithmetic.BIT_OR);
        BIT_AND.add(Arithmetic.BIT_AND);
        SHIFT.add(Arithmetic.SHIFT_LEFT, Arithmetic.SHIFT_RIGHT);
        SUM.add(Arithmetic.ADD, Arithmetic.SUBTRACT);
        PRODUCT.add(Arithmetic.MULTIPLY, Arithmetic.DIVIDE, Arithmetic.MODULO);
    }

    private void add(Operation... operations) {
        for (Operation operation : operations) {
            OPERATORS.put(operation.label(), new Operator(this, operation));
        }
    }

    static @Nullable Operator find(String symbol) {
        return OPERATORS.get(symbol);
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is their meaning.
    Level tighter() {
        return values()[ordinal() + 1];
    }
}
