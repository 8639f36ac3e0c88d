package dev.entier.ir;

import static dev.entier.Checks.assertMentions;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.Backend;
import dev.entier.Engine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;

/** Breaks sound code in one way at a time. */
class CheckerTest {
    private static TypedCode typed(String source) {
        List<TypedCode> seen = new ArrayList<>();
        Consumer<TypedCode> usual = TypedCode.inspector;
        TypedCode.inspector = seen::add;
        try {
            Engine.builder().backend(Backend.BYTECODE).build().compile(source).as(LongBinaryOperator.class);
        } finally {
            TypedCode.inspector = usual;
        }
        return seen.get(0);
    }

    private static void assertRefuses(Consumer<List<Term>> damage, String complaint) {
        TypedCode code = typed("a * b + a");
        Checker.check(code);
        damage.accept(code.root().terms);
        assertMentions(
                assertThrows(IllegalStateException.class, () -> Checker.check(code))
                        .getMessage(),
                complaint);
    }

    private static Term product(List<Term> terms) {
        return terms.stream()
                .filter(term -> term.opcode == Opcode.MULTIPLY)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void refusesATermThatIsReadBeforeItRuns() {
        assertRefuses(Collections::reverse, "where that has not run");
    }

    @Test
    void refusesTheWrongDetail() {
        assertRefuses(terms -> product(terms).detail = Detail.Reference.NULL, "wrong inputs or detail");
    }

    @Test
    void refusesFactsThatContradict() {
        assertRefuses(terms -> product(terms).wraps = true, "both wraps and is checked");
    }
}
