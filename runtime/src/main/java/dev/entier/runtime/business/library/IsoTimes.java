package dev.entier.runtime.business.library;

import dev.entier.runtime.value.Errors;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.function.Function;

/** Reads the texts of ISO 8601. */
final class IsoTimes {
    /** No date or time is spelt with more. */
    private static final int LONGEST = 100;

    private IsoTimes() {}

    static LocalDate date(String text) {
        return parse(text, LocalDate::parse, "a date such as 2026-01-31");
    }

    /** Returns a local time, or an instant if the text has an offset. */
    static Comparable<?> dateTime(String text) {
        return (Comparable<?>) parse(
                text,
                iso -> DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, Instant::from, LocalDateTime::from),
                "a date and time such as 2026-01-31T09:30:00Z");
    }

    private static <T> T parse(String text, Function<String, T> parser, String example) {
        try {
            return parser.apply(text.length() > LONGEST ? "" : text);
        } catch (DateTimeException e) {
            throw Errors.of("the text " + Errors.quote(text) + " is not " + example, "ENTIER", "DATE");
        }
    }
}
