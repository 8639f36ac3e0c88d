package dev.entier.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of TIP 174, for the operands 7, 2 and 3. */
class OperatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
                    BIT_NOT err -8 err err
                    NOT err 0 err err
                    ADD 0 7 9 12
                    MULTIPLY 1 7 14 42
                    BIT_AND -1 7 2 2
                    BIT_XOR 0 7 5 6
                    BIT_OR 0 7 7 7
                    POWER 1 7 49 5764801
                    SHIFT_LEFT err err 28 err
                    SHIFT_RIGHT err err 1 err
                    MODULO err err 1 err
                    NOT_EQUAL err err 1 err
                    STRING_NOT_EQUAL err err 1 err
                    IN err err 0 err
                    NOT_IN err err 1 err
                    SUBTRACT err -7 5 2
                    DIVIDE err 0.14285714285714285 3 1
                    LESS 1 1 0 0
                    LESS_OR_EQUAL 1 1 0 0
                    GREATER 1 1 1 0
                    GREATER_OR_EQUAL 1 1 1 0
                    EQUAL 1 1 0 0
                    STRING_EQUAL 1 1 0 0
                    """)
    void followsTheTables(Operator operator, String none, String one, String two, String three) {
        List<Value> operands = List.of(Value.of(7), Value.of(2), Value.of(3));
        List<String> results = new ArrayList<>();
        for (int count = 0; count <= 3; count++) {
            try {
                results.add(operator.apply(operands.subList(0, count)).toString());
            } catch (EntierException e) {
                results.add(e.errorCode().contains("WRONGARGS") ? "err" : e.reason());
            }
        }
        assertEquals(List.of(none, one, two, three), results);
    }
}
