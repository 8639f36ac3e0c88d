package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import dev.entier.runtime.value.WrongKind;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.function.Function;

/** The functions on dates and times, as {@code java.time} has them. None reads a clock or a default zone. */
public enum DateFunction implements Operation {
    DATE("date", 1, 3),
    DATETIME("datetime", 1, 1),
    YEAR("year", 1, 1),
    MONTH("month", 1, 1),
    DAY("day", 1, 1),
    WEEKDAY("weekday", 1, 1),
    DAYS_IN_MONTH("daysInMonth", 1, 1),
    ADD_DAYS("addDays", 2, 2),
    ADD_MONTHS("addMonths", 2, 2),
    DAYS("days", 2, 2),
    SECONDS("seconds", 2, 2);

    /** No date, time or zone is spelt with more. */
    private static final int LONGEST = 100;

    private final String label;
    private final int least;
    private final int most;

    DateFunction(String label, int least, int most) {
        this.label = label;
        this.least = least;
        this.most = most;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Arity arity() {
        return new Arity(least, most);
    }

    @Override
    public Value apply(Context context, Value[] x) {
        try {
            return switch (this) {
                case DATE -> new TimeValue(date(context, x));
                case DATETIME ->
                    new TimeValue(parse(x[0], DateFunction::dateTime, "a date and time such as 2026-01-31T09:30:00Z"));
                case YEAR -> Value.of(day(x[0]).getYear());
                case MONTH -> Value.of(day(x[0]).getMonthValue());
                case DAY -> Value.of(day(x[0]).getDayOfMonth());
                case WEEKDAY -> Value.of(day(x[0]).getDayOfWeek().getValue());
                case DAYS_IN_MONTH -> Value.of(day(x[0]).lengthOfMonth());
                case ADD_DAYS ->
                    new TimeValue(time(x[0], ChronoUnit.DAYS)
                            .plus(Expect.whole(context, x[1]).toLong(), ChronoUnit.DAYS));
                case ADD_MONTHS ->
                    new TimeValue(time(x[0], ChronoUnit.MONTHS)
                            .plus(Expect.whole(context, x[1]).toLong(), ChronoUnit.MONTHS));
                case DAYS -> between(ChronoUnit.DAYS, x[0], x[1]);
                case SECONDS -> between(ChronoUnit.SECONDS, x[0], x[1]);
            };
        } catch (DateTimeException | ArithmeticException e) {
            throw Errors.of(Errors.quote(label) + " has no answer: " + e.getMessage(), "ENTIER", "DATE");
        }
    }

    private static LocalDate date(Context context, Value[] x) {
        if (x.length == 3) {
            return LocalDate.of(Expect.count(context, x[0]), Expect.count(context, x[1]), Expect.count(context, x[2]));
        }
        if (x.length == 2) {
            Instant instant = (Instant) Expect.time(x[0], BusinessKind.INSTANT);
            return LocalDate.ofInstant(instant, parse(x[1], ZoneId::of, "a zone such as Europe/Berlin"));
        }
        return x[0] instanceof TextValue ? parse(x[0], LocalDate::parse, "a date such as 2026-01-31") : day(x[0]);
    }

    /** A time with an offset is an instant. */
    private static Temporal dateTime(String text) {
        TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(text, Instant::from, LocalDateTime::from);
        return (Temporal) time;
    }

    private static <T> T parse(Value operand, Function<String, T> parser, String example) {
        String text = Expect.text(operand);
        try {
            return parser.apply(text.length() > LONGEST ? "" : text);
        } catch (DateTimeException e) {
            throw Errors.of("the text " + Errors.quote(text) + " is not " + example, "ENTIER", "DATE");
        }
    }

    private static LocalDate day(Value operand) {
        return LocalDate.from(time(operand, ChronoUnit.MONTHS));
    }

    private static Temporal time(Value operand, ChronoUnit unit) {
        if (operand instanceof TimeValue time && time.time().isSupported(unit)) {
            return time.time();
        }
        throw new WrongKind(operand, unit == ChronoUnit.SECONDS ? BusinessKind.LOCAL_DATE_TIME : BusinessKind.DATE);
    }

    private static Value between(ChronoUnit unit, Value from, Value to) {
        if (time(from, unit).getClass() != time(to, unit).getClass()) {
            throw WrongKind.between(from, to);
        }
        return Value.of(unit.between(time(from, unit), time(to, unit)));
    }
}
