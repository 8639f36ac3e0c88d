package dev.entier.business;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What the tests of the business dialect share. */
final class Business {
    static final int ROUNDS = Integer.getInteger("entier.rounds", 1);
    static final Engine INTERPRETER = builder().backend(Backend.INTERPRETER).build();
    static final Engine BYTECODE = builder().backend(Backend.BYTECODE).build();

    static final Engine TIERED = builder().build();

    private Business() {}

    static Engine.Builder builder() {
        return Engine.builder().dialect(Dialect.BUSINESS);
    }

    static Random random(int seed) {
        return new Random(seed + 1_000 * Long.getLong("entier.salt", 0));
    }

    /** Returns a result's spelling, or its error's whole message. */
    static String outcome(Supplier<?> evaluation) {
        return outcome(evaluation, EntierException::getMessage);
    }

    /** Returns only the reason of an error, for comparing with what fails in another place. */
    static String briefOutcome(Supplier<?> evaluation) {
        return outcome(evaluation, EntierException::reason);
    }

    private static String outcome(Supplier<?> evaluation, Function<EntierException, String> wording) {
        try {
            Object result = evaluation.get();
            return result instanceof BigDecimal decimal ? decimal.toPlainString() : String.valueOf(result);
        } catch (EntierException e) {
            return "error: " + wording.apply(e);
        }
    }

    /** Evaluates on each back end, which must agree, and returns the outcome. */
    static String both(String source, Map<String, ?> variables) {
        String expected = outcome(() -> INTERPRETER.evaluate(source, variables));
        for (int call = 0; call < 3; call++) {
            assertEquals(expected, outcome(() -> BYTECODE.evaluate(source, variables)), source);
        }
        assertEquals(expected, outcome(() -> TIERED.evaluate(source, variables)), source);
        return expected;
    }

    /** Returns what arrives when an object is serialized. */
    @SuppressWarnings("unchecked") // It is the same type that went in.
    static <T> T travelled(T object) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns on how many calls a handle's generated code has given up, as {@code explain} tells it. */
    static long givenUp(String explained) {
        return Pattern.compile("given up on (\\d+) calls")
                .matcher(explained)
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .sum();
    }

    /** Calls something until a condition holds, which is asked after every few thousand calls. */
    static void callUntil(Runnable call, BooleanSupplier done) {
        for (int batch = 0; batch < 400; batch++) {
            for (int i = 0; i < 20_000; i++) {
                call.run();
            }
            if (done.getAsBoolean()) {
                return;
            }
        }
        throw new AssertionError("eight million calls were not enough");
    }
}
