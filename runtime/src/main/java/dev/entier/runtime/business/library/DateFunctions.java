package dev.entier.runtime.business.library;

import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.value.Context;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** The functions on dates, as {@code java.time} has them. None reads a clock or a default zone. */
public final class DateFunctions {
    private DateFunctions() {}

    @AlsoCalled({"datevalue", "todate"})
    public static LocalDate date(String text) {
        return IsoTimes.date(text);
    }

    public static LocalDate date(Context context, String text, TimePattern pattern, @Default("en") Region region) {
        return (LocalDate) pattern.parse(context, text, region, "a date", LocalDate::from, LocalDate::from);
    }

    public static LocalDate date(LocalDate date) {
        return date;
    }

    public static LocalDate date(LocalDateTime time) {
        return time.toLocalDate();
    }

    public static LocalDate date(Instant instant, ZoneId zone) {
        return LocalDate.ofInstant(instant, zone);
    }

    public static LocalDate date(int year, int month, int day) {
        return LocalDate.of(year, month, day);
    }

    public static int year(LocalDate date) {
        return date.getYear();
    }

    public static int year(LocalDateTime time) {
        return year(time.toLocalDate());
    }

    public static int month(LocalDate date) {
        return date.getMonthValue();
    }

    public static int month(LocalDateTime time) {
        return month(time.toLocalDate());
    }

    public static int day(LocalDate date) {
        return date.getDayOfMonth();
    }

    public static int day(LocalDateTime time) {
        return day(time.toLocalDate());
    }

    @AlsoCalled({"dayofweek", "getdayofweek"})
    public static int weekday(LocalDate date) {
        return date.getDayOfWeek().getValue();
    }

    public static int weekday(LocalDateTime time) {
        return weekday(time.toLocalDate());
    }

    @AlsoCalled("lengthofmonth")
    public static int daysInMonth(LocalDate date) {
        return date.lengthOfMonth();
    }

    public static int daysInMonth(LocalDateTime time) {
        return daysInMonth(time.toLocalDate());
    }

    @AlsoCalled({"plusdays", "dateadd"})
    public static LocalDate addDays(LocalDate start, long count) {
        return start.plusDays(count);
    }

    public static LocalDateTime addDays(LocalDateTime start, long count) {
        return start.plusDays(count);
    }

    public static Instant addDays(Instant start, long count) {
        return start.plus(count, ChronoUnit.DAYS);
    }

    @AlsoCalled({"edate", "plusmonths"})
    public static LocalDate addMonths(LocalDate start, long count) {
        return start.plusMonths(count);
    }

    public static LocalDateTime addMonths(LocalDateTime start, long count) {
        return start.plusMonths(count);
    }

    @AlsoCalled({"datedif", "datediff", "daysbetween"})
    public static long days(LocalDate from, LocalDate to) {
        return to.toEpochDay() - from.toEpochDay();
    }

    public static long days(LocalDateTime from, LocalDateTime to) {
        return ChronoUnit.DAYS.between(from, to);
    }

    public static long days(Instant from, Instant to) {
        return ChronoUnit.DAYS.between(from, to);
    }

    @AlsoCalled("monthsbetween")
    public static long months(LocalDate from, LocalDate to) {
        return ChronoUnit.MONTHS.between(from, to);
    }

    public static long months(LocalDateTime from, LocalDateTime to) {
        return ChronoUnit.MONTHS.between(from, to);
    }

    @AlsoCalled({"yearsbetween", "age"})
    public static long years(LocalDate from, LocalDate to) {
        return ChronoUnit.YEARS.between(from, to);
    }

    public static long years(LocalDateTime from, LocalDateTime to) {
        return ChronoUnit.YEARS.between(from, to);
    }

    @AlsoCalled("plusyears")
    public static LocalDate addYears(LocalDate start, long count) {
        return start.plusYears(count);
    }

    public static LocalDateTime addYears(LocalDateTime start, long count) {
        return start.plusYears(count);
    }

    @AlsoCalled({"eomonth", "last_day", "lastdayofmonth"})
    public static LocalDate endOfMonth(LocalDate date) {
        return date.withDayOfMonth(date.lengthOfMonth());
    }

    public static LocalDateTime endOfMonth(LocalDateTime time) {
        return time.with(endOfMonth(time.toLocalDate()));
    }
}
