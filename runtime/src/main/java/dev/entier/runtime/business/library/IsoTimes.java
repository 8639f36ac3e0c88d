package dev.entier.runtime.business.library;

import dev.entier.runtime.value.Errors;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the texts of ISO 8601, in its extended form and its basic one. What is rare, as a year beyond four digits or a
 * zone in brackets is, goes to {@code java.time}.
 */
final class IsoTimes {
    /** No date or time is spelt with more. */
    private static final int LONGEST = 100;

    private final String text;
    private int at;
    private boolean sound = true;

    private IsoTimes(String text) {
        this.text = text;
    }

    static LocalDate date(String text) {
        IsoTimes in = new IsoTimes(text);
        LocalDate date = in.date();
        return date != null && in.hasEnded() ? date : slowly(text, LocalDate::parse, "a date such as 2026-01-31");
    }

    static LocalTime time(String text) {
        IsoTimes in = new IsoTimes(text);
        LocalTime time = in.time();
        return time != null && in.hasEnded() ? time : slowly(text, LocalTime::parse, "a time of day such as 09:30");
    }

    /** Returns a local time, or an instant if the text has an offset. */
    static Comparable<?> dateTime(String text) {
        IsoTimes in = new IsoTimes(text);
        LocalDate date = in.date();
        LocalTime time = in.take('T') || in.take(' ') ? in.time() : null;
        boolean local = in.hasEnded();
        int offset = local ? 0 : in.offset();
        if (date != null && time != null && in.hasEnded()) {
            return local
                    ? LocalDateTime.of(date, time)
                    : Instant.ofEpochSecond(date.toEpochDay() * 86_400 - offset, time.toNanoOfDay());
        }
        return (Comparable<?>) slowly(
                text,
                iso -> DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, Instant::from, LocalDateTime::from),
                "a date and time such as 2026-01-31T09:30:00Z");
    }

    static Duration duration(String text) {
        boolean ofMonths = text.length() <= LONGEST && text.matches("(?i)[-+]?P[^T]*[YM].*");
        return slowly(
                text,
                Duration::parse,
                "a duration such as PT1H30M"
                        + (ofMonths ? ": months and years differ in length, so use addMonths or addYears" : ""));
    }

    private @Nullable LocalDate date() {
        int year = digits(4);
        boolean extended = take('-');
        int month = digits(2);
        sound &= take('-') == extended;
        int day = digits(2);
        return sound
                        && month >= 1
                        && month <= 12
                        && day >= 1
                        && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year)))
                ? LocalDate.of(year, month, day)
                : null;
    }

    private @Nullable LocalTime time() {
        int hour = digits(2);
        boolean extended = take(':');
        int minute = digits(2);
        boolean hasSeconds = extended ? take(':') : isDigit();
        int second = hasSeconds ? digits(2) : 0;
        int nanos = 0;
        if (hasSeconds && (take('.') || take(','))) {
            sound &= isDigit();
            for (int unit = 100_000_000; unit > 0 && isDigit(); unit /= 10) {
                nanos += unit * digits(1);
            }
        }
        return sound && hour < 24 && minute < 60 && second < 60 ? LocalTime.of(hour, minute, second, nanos) : null;
    }

    /** Returns seconds east of Greenwich. */
    private int offset() {
        if (take('Z')) {
            return 0;
        }
        int sign = take('-') ? -1 : take('+') ? 1 : 0;
        int hours = digits(2);
        int minutes = take(':') || isDigit() ? digits(2) : 0;
        sound &= sign != 0 && minutes < 60 && hours * 60 + minutes <= 18 * 60;
        return sign * (hours * 3_600 + minutes * 60);
    }

    private boolean hasEnded() {
        return sound && at == text.length();
    }

    private boolean take(char c) {
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private boolean isDigit() {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private int digits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            sound &= isDigit();
            value = sound ? value * 10 + text.charAt(at++) - '0' : 0;
        }
        return value;
    }

    private static <T> T slowly(String text, Function<String, T> parser, String example) {
        try {
            return parser.apply(text.length() > LONGEST ? "" : text);
        } catch (DateTimeException e) {
            throw Errors.of("the text " + Errors.quote(text) + " is not " + example, "ENTIER", "DATE");
        }
    }
}
