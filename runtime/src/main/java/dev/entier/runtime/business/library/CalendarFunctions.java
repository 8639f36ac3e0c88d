package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;

/** The calendars of business: working days, and the day counts of interest. */
public final class CalendarFunctions {
    /** 1 January 1970 was a Thursday. */
    private static final int DAYS_SINCE_MONDAY = 3;

    private CalendarFunctions() {}

    /** Counts Mondays to Fridays, with both ends, and gives a negative count for a span that runs backwards. */
    @AlsoCalled({"networkdays", "businessdays", "workingdays"})
    public static long workdays(
            Context context,
            LocalDate from,
            LocalDate to,
            @Default("[]") @Holds(BusinessKind.DATE) ListValue holidays) {
        if (from.isAfter(to)) {
            return -workdays(context, to, from, holidays);
        }
        long first = weekdaysBefore(from.toEpochDay());
        long end = weekdaysBefore(to.toEpochDay() + 1);
        long count = end - first;
        for (long holiday : numbered(context, holidays)) {
            count -= holiday >= first && holiday < end ? 1 : 0;
        }
        return count;
    }

    @AlsoCalled({"workday", "addbusinessdays"})
    public static LocalDate addWorkdays(
            Context context, LocalDate start, long count, @Default("[]") @Holds(BusinessKind.DATE) ListValue holidays) {
        long[] off = numbered(context, holidays);
        int step = Long.signum(count);
        long origin = count > 0 ? weekdaysBefore(start.toEpochDay() + 1) - 1 : weekdaysBefore(start.toEpochDay());
        long target = Math.addExact(origin, count);
        for (int i = 0; i < off.length; i++) {
            long holiday = off[step > 0 ? i : off.length - 1 - i];
            target += Long.compare(holiday, origin) == step && Long.compare(holiday, target) != step ? step : 0;
        }
        return count == 0
                ? start
                : LocalDate.ofEpochDay(
                        Math.multiplyExact(Math.floorDiv(target, 5), 7) + Math.floorMod(target, 5) - DAYS_SINCE_MONDAY);
    }

    /** Numbers the Mondays to Fridays. A day of a weekend has the number of the Monday after it. */
    private static long weekdaysBefore(long epochDay) {
        long day = epochDay + DAYS_SINCE_MONDAY;
        return Math.floorDiv(day, 7) * 5 + Math.min(Math.floorMod(day, 7), 5);
    }

    /** Returns the numbers of the holidays that are weekdays, in order and each once. */
    private static long[] numbered(Context context, ListValue holidays) {
        context.checkRoom(16L * holidays.items().size());
        long[] numbers = new long[holidays.items().size()];
        int count = 0;
        for (Object item : holidays.items()) {
            long day = ((LocalDate) Expect.time(holidays.read(context, item), BusinessKind.DATE)).toEpochDay();
            numbers[count] = weekdaysBefore(day);
            count += numbers[count] < weekdaysBefore(day + 1) ? 1 : 0;
        }
        Arrays.sort(numbers, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || numbers[i] != numbers[i - 1]) {
                numbers[distinct++] = numbers[i];
            }
        }
        return Arrays.copyOf(numbers, distinct);
    }

    /**
     * The bases are a spreadsheet's: 30/360 as in the US, actual/actual, actual/360, actual/365, and 30/360 as in
     * Europe.
     */
    @AlsoCalled({"days360", "yearfraction"})
    @Holds(BusinessKind.NUMBER)
    public static Value yearfrac(LocalDate from, LocalDate to, @Default("0") int basis) {
        if (from.isAfter(to)) {
            return yearfrac(to, from, basis);
        }
        long days = DateFunctions.days(from, to);
        return switch (basis) {
            case 0 -> Exact.quotient(american(from, to), 360, 0, 0);
            case 1 -> actual(from, to, days);
            case 2 -> Exact.quotient(days, 360, 0, 0);
            case 3 -> Exact.quotient(days, 365, 0, 0);
            case 4 ->
                Exact.quotient(
                        inMonthsOf30(from, Math.min(30, from.getDayOfMonth()), to, Math.min(30, to.getDayOfMonth())),
                        360,
                        0,
                        0);
            default -> throw Errors.argument("yearfrac", "basis", "from 0 to 4", basis);
        };
    }

    private static long american(LocalDate from, LocalDate to) {
        int first = from.getDayOfMonth();
        boolean lastCounts30 = endsFebruary(to) ? endsFebruary(from) : to.getDayOfMonth() == 31 && first >= 30;
        return inMonthsOf30(
                from, endsFebruary(from) ? 30 : Math.min(30, first), to, lastCounts30 ? 30 : to.getDayOfMonth());
    }

    private static boolean endsFebruary(LocalDate date) {
        return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == date.lengthOfMonth();
    }

    private static long inMonthsOf30(LocalDate from, int firstDay, LocalDate to, int lastDay) {
        return 360L * (to.getYear() - from.getYear())
                + 30L * (to.getMonthValue() - from.getMonthValue())
                + lastDay
                - firstDay;
    }

    /**
     * Up to a year, a year has 366 days if the span lies in a leap year or has a leap day. Beyond, it is the mean of
     * those touched.
     */
    private static Value actual(LocalDate from, LocalDate to, long days) {
        long years = to.getYear() - from.getYear() + 1L;
        if (years == 2 && !MonthDay.from(to).isAfter(MonthDay.from(from))) {
            boolean leap =
                    (from.isLeapYear() && from.getMonthValue() <= 2) || (to.isLeapYear() && to.getDayOfYear() >= 60);
            return Exact.quotient(days, leap ? 366 : 365, 0, 0);
        }
        long length = DateFunctions.days(from.withDayOfYear(1), to.withDayOfYear(1)) + to.lengthOfYear();
        return Exact.quotient(Math.multiplyExact(days, years), length, 0, 0);
    }
}
