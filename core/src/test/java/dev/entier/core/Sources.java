package dev.entier.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.entier.core.program.Settings;
import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Place;
import dev.entier.runtime.host.HostReader;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the tests of the parsers share. */
public final class Sources {
    private Sources() {}

    public static Lowering in(Dialect dialect) {
        Settings settings =
                new Settings(dialect, Limits.DEFAULT.withMaxNesting(20), Map.of(), Map.of(), HostReader.PUBLIC);
        return new Lowering(settings, null, Integer.MAX_VALUE, false, null);
    }

    public static String text(Place place) {
        return place.source().substring(place.start(), place.end());
    }

    /** Writes a node as its head and its parts, in parentheses. */
    public static <T> String tree(Object head, List<T> parts, Function<T, String> show) {
        return Stream.concat(Stream.of(head.toString()), parts.stream().map(show))
                .collect(Collectors.joining(" ", "(", ")"));
    }

    /** Checks that a source is refused for a reason, at the one {@code ‸} in it. */
    public static void assertRefused(Consumer<String> parser, String marked, String reason) {
        EntierException error = assertThrows(EntierException.class, () -> parser.accept(marked.replace("‸", "")));
        assertTrue(error.reason().contains(reason), error.reason());
        assertEquals(marked.indexOf('‸'), error.place().orElseThrow().start(), error.getMessage());
    }
}
