package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Runs a formula of the business dialect at every level of execution, which must agree. */
final class Levels {
    private Levels() {}

    static Engine.Builder builder() {
        return Engine.builder().dialect(Dialect.BUSINESS);
    }

    static String outcome(String source, Map<String, ?> variables) {
        return outcome(builder(), source, variables);
    }

    /** Returns the result's spelling, or its error's reason. */
    static String outcome(Engine.Builder builder, String source, Map<String, ?> variables) {
        Set<String> outcomes = new HashSet<>();
        for (Backend backend : Backend.values()) {
            Expression formula = builder.backend(backend).build().compile(source);
            for (int call = 0; call < 3; call++) {
                try {
                    outcomes.add(formula.evaluate(variables).toString());
                } catch (EntierException e) {
                    outcomes.add("error: " + e.reason());
                }
            }
        }
        assertEquals(1, outcomes.size(), () -> source + " gave " + outcomes);
        return outcomes.iterator().next();
    }
}
