package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** Holds what the memory limit counts to the size that the objects really have. */
class FootprintTest {
    private static final Map<String, Object> DATA =
            Map.of("xs", IntStream.range(1_000, 3_000).boxed().toList(), "start", LocalDateTime.of(2026, 1, 1, 9, 30));

    static {
        System.setProperty("jol.magicFieldOffset", "true");
        System.setProperty("jol.skipHotspotSAAttach", "true");
        System.setProperty("jol.skipDynamicAttach", "true");
    }

    private static boolean fits(String source, long bytes) {
        try {
            Engine.builder()
                    .dialect(Dialect.BUSINESS)
                    .backend(Backend.INTERPRETER)
                    .limits(Limits.DEFAULT.withMaxMemory(bytes))
                    .build()
                    .evaluate(source, DATA);
            return true;
        } catch (LimitException e) {
            return false;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x * 3",
                "x * 0.01",
                "x * 3 + 1 / 3",
                "x ^ 30",
                "x ^ 30 / 7",
                "sqrt(x)",
                "text(x)",
                "padLeft(text(x), 200, '\u20AC')",
                "addDays(date(start), x)",
                "start + duration(x, 'seconds')",
                "duration(x, 'hours')",
                "[x, x + 1 / 3]",
                "{'a': x + 1 / 7, 'b': text(x)}",
                "[[x], [x]]",
                "split(text(x), '')"
            })
    void countsMostOfWhatIsKeptAndNotFarMore(String element) {
        String list = "xs.map(x -> " + element + ")";
        long bytes = GraphLayout.parseInstance(
                        Engine.builder().dialect(Dialect.BUSINESS).build().evaluate(list, DATA))
                .totalSize();
        assertFalse(fits("size(" + list + ")", bytes * 3 / 4), bytes + " bytes were counted as far fewer");
        assertTrue(fits("size(" + list + ")", bytes * 5 / 2), bytes + " bytes were counted as far more");
    }
}
