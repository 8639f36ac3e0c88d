package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.business.TimeArithmetic;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.TimeValue;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;

/** The functions on times of day, instants and durations, as {@code java.time} has them. */
public final class TimeFunctions {
    private static final Map<String, Long> SECONDS =
            Map.of("second", 1L, "minute", 60L, "hour", 3_600L, "day", 86_400L);

    /** The unit of a duration. */
    public static final class Unit {
        private final Value seconds;

        public Unit(String name) {
            String lower = name.length() > "seconds".length() ? "" : name.toLowerCase(Locale.ROOT);
            Long known = SECONDS.get(lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lower);
            if (known == null) {
                throw Errors.argument(
                        "duration",
                        "unit",
                        "seconds, minutes, hours or days"
                                + (lower.startsWith("month") || lower.startsWith("year")
                                        ? " (for longer ones use addMonths or addYears)"
                                        : ""),
                        name);
            }
            this.seconds = Value.of((long) known);
        }
    }

    private TimeFunctions() {}

    @AlsoCalled({"timestamp", "string_to_date", "dt_date_parse"})
    @Holds({BusinessKind.LOCAL_DATE_TIME, BusinessKind.INSTANT})
    public static Value datetime(String text) {
        return new TimeValue(IsoTimes.dateTime(text));
    }

    @Holds({BusinessKind.LOCAL_DATE_TIME, BusinessKind.INSTANT})
    public static Value datetime(Context context, String text, TimePattern pattern, @Default("en") Region region) {
        return new TimeValue(
                pattern.parse(context, text, region, "a date and time", Instant::from, LocalDateTime::from));
    }

    public static LocalDateTime datetime(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone);
    }

    @AlsoCalled({"toinstant", "atzone"})
    public static Instant instant(LocalDateTime time, ZoneId zone) {
        return time.atZone(zone).toInstant();
    }

    @AlsoCalled({"timevalue", "localtime"})
    public static LocalTime time(String text) {
        return IsoTimes.time(text);
    }

    public static LocalTime time(LocalDateTime time) {
        return time.toLocalTime();
    }

    public static LocalTime time(LocalTime time) {
        return time;
    }

    @AlsoCalled({"gethour", "gethours"})
    public static int hour(LocalTime time) {
        return time.getHour();
    }

    public static int hour(LocalDateTime time) {
        return time.getHour();
    }

    @AlsoCalled({"getminute", "getminutes"})
    public static int minute(LocalTime time) {
        return time.getMinute();
    }

    public static int minute(LocalDateTime time) {
        return time.getMinute();
    }

    @AlsoCalled({"getsecond", "getseconds"})
    public static int second(LocalTime time) {
        return time.getSecond();
    }

    public static int second(LocalDateTime time) {
        return time.getSecond();
    }

    public static long seconds(LocalDateTime from, LocalDateTime to) {
        return ChronoUnit.SECONDS.between(from, to);
    }

    public static long seconds(Instant from, Instant to) {
        return ChronoUnit.SECONDS.between(from, to);
    }

    public static long seconds(LocalTime from, LocalTime to) {
        return ChronoUnit.SECONDS.between(from, to);
    }

    @AlsoCalled({"interval", "timedelta", "dt_duration_new", "dt_duration_parse"})
    public static Duration duration(String text) {
        return IsoTimes.duration(text);
    }

    public static Duration duration(Duration duration) {
        return duration;
    }

    public static Duration duration(Context context, @Holds(BusinessKind.NUMBER) Value count, Unit unit) {
        return TimeArithmetic.ofSeconds(context, Exact.multiply(context, Expect.exact(context, count), unit.seconds));
    }

    public static String format(
            Context context,
            @Holds({BusinessKind.DATE, BusinessKind.LOCAL_DATE_TIME, BusinessKind.TIME_OF_DAY}) Value time,
            TimePattern pattern,
            @Default("en") Region region) {
        return pattern.format(context, (TimeValue) time, region);
    }
}
