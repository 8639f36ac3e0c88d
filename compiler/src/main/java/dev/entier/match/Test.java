package dev.entier.match;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.BooleanValue;
import java.util.ArrayList;
import java.util.List;

/** A condition on one subject, which compares it only with constants. */
sealed interface Test {
    /** Holds if the subject is less than, equal to or greater than a constant, as the bits say from the lowest. */
    record Relation(int outcomes, Value constant) implements Test {
        static final int EQUAL = 0b010;
        static final int UNEQUAL = 0b101;

        boolean orders() {
            return outcomes != EQUAL && outcomes != UNEQUAL;
        }
    }

    record Among(List<Value> constants) implements Test {}

    /** Holds if the subject is true, and fails for anything but a boolean. */
    record Truth() implements Test {}

    record Not(Test test) implements Test {}

    record Both(Test first, Test second) implements Test {}

    default List<Test> leaves() {
        if (this instanceof Both both) {
            List<Test> all = new ArrayList<>(both.first.leaves());
            all.addAll(both.second.leaves());
            return all;
        }
        return this instanceof Not not ? not.test.leaves() : List.of(this);
    }

    /** Returns what a leaf compares with. */
    default List<Value> constants() {
        return this instanceof Relation relation ? List.of(relation.constant) : List.of(BooleanValue.TRUE);
    }
}
