package dev.entier.runtime.business.library;

import static dev.entier.runtime.value.BusinessKind.DATE;
import static dev.entier.runtime.value.BusinessKind.NUMBER;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The functions of finance whose answers are in general irrational, and so are doubles. */
public final class YieldFunctions {
    private static final double DAYS_A_YEAR = 365;

    private YieldFunctions() {}

    public static double nper(double rate, double pmt, double pv, @Default("0") double fv, @Default("0") int type) {
        double payment = pmt * (1 + rate * AnnuityFunctions.checkType("nper", type));
        double periods =
                rate == 0 ? -(pv + fv) / pmt : Math.log1p(-(pv + fv) * rate / (payment + pv * rate)) / Math.log1p(rate);
        if (!Double.isFinite(periods) || rate <= -1) {
            throw Errors.of(
                    "\"nper\" has no answer: no number of such payments reaches that value. Money paid out is negative",
                    "ENTIER",
                    "ROOT");
        }
        return periods;
    }

    public static double rate(
            Context context,
            double nper,
            double pmt,
            double pv,
            @Default("0") double fv,
            @Default("0") int type,
            @Default("0.1") double guess) {
        AnnuityFunctions.checkType("rate", type);
        if (nper <= 0) {
            throw Errors.argument("rate", "number of periods", "positive", Value.of(nper));
        }
        return new RateSearch(context, "rate", (rate, terms) -> {
                    double exponent = nper * Math.log1p(rate);
                    double scaled = exponent > 0 ? -Math.expm1(-exponent) : Math.expm1(exponent);
                    terms.accept(pv * Math.exp(Math.min(0, exponent)));
                    terms.accept(pmt * (1 + rate * type) * (rate == 0 ? nper : scaled / rate));
                    terms.accept(fv * Math.exp(Math.min(0, -exponent)));
                })
                .from(guess);
    }

    public static double irr(Context context, @Holds(NUMBER) ListValue flows, @Default("0.1") double guess) {
        double[] amounts = amounts(context, flows);
        return new RateSearch(
                        context,
                        "irr",
                        discounted(
                                amounts,
                                IntStream.range(0, amounts.length)
                                        .asDoubleStream()
                                        .toArray()))
                .from(guess);
    }

    public static double xnpv(
            Context context, double rate, @Holds(NUMBER) ListValue flows, @Holds(DATE) ListValue dates) {
        if (rate <= -1) {
            throw Errors.argument("xnpv", "rate", "above -1", Value.of(rate));
        }
        double[] total = {0};
        discounted(amounts(context, flows), years(context, "xnpv", flows, dates))
                .at(rate, term -> total[0] += term);
        return total[0];
    }

    public static double xirr(
            Context context,
            @Holds(NUMBER) ListValue flows,
            @Holds(DATE) ListValue dates,
            @Default("0.1") double guess) {
        return new RateSearch(
                        context, "xirr", discounted(amounts(context, flows), years(context, "xirr", flows, dates)))
                .from(guess);
    }

    private static RateSearch.Equation discounted(double[] amounts, double[] periods) {
        return (rate, terms) -> {
            double log = Math.log1p(rate);
            for (int i = 0; i < amounts.length; i++) {
                terms.accept(amounts[i] == 0 ? 0 : amounts[i] * Math.exp(-periods[i] * log));
            }
        };
    }

    private static double[] amounts(Context context, ListValue flows) {
        context.checkRoom(32L * flows.items().size());
        return flows.items().stream()
                .mapToDouble(item -> Expect.finite(context, flows.read(context, item)))
                .toArray();
    }

    /** Returns how long after the first each date is. */
    private static double[] years(Context context, String function, ListValue flows, ListValue dates) {
        if (dates.items().size() != flows.items().size()) {
            throw Errors.argument(
                    function,
                    "dates",
                    flows.items().size() + ", one for each flow",
                    dates.items().size());
        }
        long[] days = dates.items().stream()
                .mapToLong(item -> ((LocalDate) Expect.time(dates.read(context, item), DATE)).toEpochDay())
                .toArray();
        for (long day : days) {
            if (day < days[0]) {
                throw Errors.argument(function, "dates", "no earlier than the first", LocalDate.ofEpochDay(day));
            }
        }
        return LongStream.of(days)
                .mapToDouble(day -> (day - days[0]) / DAYS_A_YEAR)
                .toArray();
    }
}
