package dev.entier.runtime.business.library;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.TimeValue;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;

/** A pattern of {@code DateTimeFormatter}'s, which reads strictly. */
public final class TimePattern {
    private static final int LONGEST = 300;

    private final String pattern;
    private final DateTimeFormatter formatter;

    public TimePattern(String pattern) {
        this.pattern = pattern;
        String letters = pattern.length() > LONGEST ? "" : pattern.replaceAll("'[^']*'", "");
        if (letters.contains("Y") && !letters.contains("w")) {
            throw bad("Y is the year of a week, which differs around New Year: write yyyy");
        }
        if (letters.contains("D") && letters.contains("M") && !letters.contains("d")) {
            throw bad("D is the day of the year: write dd");
        }
        try {
            DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern.length() > LONGEST ? "'" : pattern);
            this.formatter = (letters.contains("y") ? builder.parseDefaulting(ChronoField.ERA, 1) : builder)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw bad(pattern.length() > LONGEST ? "it is too long" : String.valueOf(e.getMessage()));
        }
    }

    private EntierException bad(String why) {
        return Errors.of(
                "the text " + Errors.quote(pattern) + " is not a pattern for times, such as dd.MM.yyyy: " + why,
                "ENTIER",
                "PATTERN");
    }

    String format(Context context, TimeValue time, Region region) {
        context.spend(1 << 6);
        try {
            return formatter.withLocale(region.locale).format((TemporalAccessor) time.time());
        } catch (DateTimeException e) {
            throw Errors.of(
                    "the pattern " + Errors.quote(pattern) + " shows what "
                            + time.businessKind().withArticle() + " has not (" + e.getMessage() + ")",
                    "ENTIER",
                    "PATTERN");
        }
    }

    /** Returns the first of some readings that a text has. */
    Comparable<?> parse(
            Context context, String text, Region region, String what, TemporalQuery<?> first, TemporalQuery<?> second) {
        context.spend(1 << 7);
        try {
            return (Comparable<?>) formatter
                    .withLocale(region.locale)
                    .parseBest(text.length() > 4 * LONGEST ? "" : text, first, second);
        } catch (DateTimeException | ArithmeticException e) {
            throw Errors.of(
                    "the text " + Errors.quote(text) + " is not " + what + " in the pattern " + Errors.quote(pattern),
                    "ENTIER",
                    "DATE");
        }
    }
}
