package dev.entier.runtime.business.library;

import static dev.entier.runtime.value.BusinessKind.DOUBLE;
import static dev.entier.runtime.value.BusinessKind.NUMBER;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Order;
import dev.entier.runtime.value.RepresentedValue;

/**
 * A spreadsheet's functions of equal payments, which solve {@code pv * g + pmt * (1 + rate * type) * (g - 1) / rate +
 * fv = 0} with {@code g = (1 + rate) ^ nper}. They use the operators, and so are exact wherever those are.
 */
public final class AnnuityFunctions {
    private AnnuityFunctions() {}

    @AlsoCalled("payment")
    @Holds({NUMBER, DOUBLE})
    public static Value pmt(
            Context context,
            @Holds(NUMBER) Value rate,
            @Holds(NUMBER) Value nper,
            @Holds(NUMBER) Value pv,
            @Default("0") @Holds(NUMBER) Value fv,
            @Default("0") int type) {
        if (NumberFunctions.sign(nper) == 0) {
            throw Errors.argument("pmt", "number of periods", "other than 0", nper);
        }
        Terms terms = new Terms(context, "pmt", rate, nper, type);
        return terms.negated(terms.over(terms.plus(terms.times(pv, terms.growth), fv), terms.annuity));
    }

    @Holds({NUMBER, DOUBLE})
    public static Value fv(
            Context context,
            @Holds(NUMBER) Value rate,
            @Holds(NUMBER) Value nper,
            @Holds(NUMBER) Value pmt,
            @Default("0") @Holds(NUMBER) Value pv,
            @Default("0") int type) {
        Terms terms = new Terms(context, "fv", rate, nper, type);
        return terms.negated(terms.plus(terms.times(pv, terms.growth), terms.times(pmt, terms.annuity)));
    }

    @Holds({NUMBER, DOUBLE})
    public static Value pv(
            Context context,
            @Holds(NUMBER) Value rate,
            @Holds(NUMBER) Value nper,
            @Holds(NUMBER) Value pmt,
            @Default("0") @Holds(NUMBER) Value fv,
            @Default("0") int type) {
        Terms terms = new Terms(context, "pv", rate, nper, type);
        return terms.negated(terms.over(terms.plus(terms.times(pmt, terms.annuity), fv), terms.growth));
    }

    /** The interest of a period is that on the balance before it. A first payment in advance has none. */
    @Holds({NUMBER, DOUBLE})
    public static Value ipmt(
            Context context,
            @Holds(NUMBER) Value rate,
            @Holds(NUMBER) Value per,
            @Holds(NUMBER) Value nper,
            @Holds(NUMBER) Value pv,
            @Default("0") @Holds(NUMBER) Value fv,
            @Default("0") int type) {
        return interest(context, "ipmt", rate, per, nper, pv, pmt(context, rate, nper, pv, fv, type), type);
    }

    @Holds({NUMBER, DOUBLE})
    public static Value ppmt(
            Context context,
            @Holds(NUMBER) Value rate,
            @Holds(NUMBER) Value per,
            @Holds(NUMBER) Value nper,
            @Holds(NUMBER) Value pv,
            @Default("0") @Holds(NUMBER) Value fv,
            @Default("0") int type) {
        Value payment = pmt(context, rate, nper, pv, fv, type);
        return Arithmetic.SUBTRACT.apply(
                context, payment, interest(context, "ppmt", rate, per, nper, pv, payment, type));
    }

    private static Value interest(
            Context context, String function, Value rate, Value per, Value nper, Value pv, Value payment, int type) {
        Value before = Arithmetic.SUBTRACT.apply(context, per, LongValue.ONE);
        if (NumberFunctions.sign(before) < 0 || Order.of(context, before, nper) >= 0) {
            throw Errors.argument(function, "period", "from 1 to " + Errors.describe(nper), per);
        }
        Value interest = Arithmetic.MULTIPLY.apply(
                context,
                type == 1 && NumberFunctions.sign(before) == 0
                        ? LongValue.ZERO
                        : fv(context, rate, before, payment, pv, type),
                rate);
        return Exact.withoutPlaces(
                type == 0
                        ? interest
                        : Arithmetic.DIVIDE.apply(
                                context, interest, Arithmetic.ADD.apply(context, LongValue.ONE, rate)));
    }

    /** The first flow is a period away, as in a spreadsheet. */
    @Holds({NUMBER, DOUBLE})
    public static Value npv(Context context, @Holds(NUMBER) Value rate, @Holds(NUMBER) ListValue flows) {
        Value factor = Exact.withoutPlaces(Arithmetic.ADD.apply(context, LongValue.ONE, rate));
        if (NumberFunctions.sign(factor) == 0) {
            throw Errors.argument("npv", "rate", "other than -1", rate);
        }
        long memory = context.memory();
        Value compounded = LongValue.ZERO;
        for (Object item : flows.items()) {
            compounded = Arithmetic.ADD.apply(
                    context,
                    Arithmetic.MULTIPLY.apply(context, compounded, factor),
                    Expect.number(flows.read(context, item)));
            context.release(memory + RepresentedValue.footprint(compounded));
        }
        return Exact.withoutPlaces(Arithmetic.DIVIDE.apply(
                context,
                compounded,
                Arithmetic.POWER.apply(context, factor, Value.of(flows.items().size()))));
    }

    static int checkType(String function, int type) {
        if (type != 0 && type != 1) {
            throw Errors.argument(function, "type", "0 for payments in arrears or 1 for payments in advance", type);
        }
        return type;
    }

    /** What a unit grows to over all the periods, and what a payment of a unit in each does. */
    private static final class Terms {
        private final Context context;
        final Value growth;
        final Value annuity;

        Terms(Context context, String function, Value rate, Value periods, int type) {
            this.context = context;
            Value factor = Exact.withoutPlaces(plus(LongValue.ONE, rate));
            this.growth = Arithmetic.POWER.apply(context, factor, periods);
            Value timing = checkType(function, type) == 0 ? LongValue.ONE : factor;
            this.annuity =
                    NumberFunctions.sign(rate) == 0 ? periods : times(plus(growth, Value.of(-1)), over(timing, rate));
        }

        Value plus(Value a, Value b) {
            return Arithmetic.ADD.apply(context, a, b);
        }

        Value times(Value a, Value b) {
            return Arithmetic.MULTIPLY.apply(context, a, b);
        }

        Value over(Value a, Value b) {
            return Arithmetic.DIVIDE.apply(context, a, b);
        }

        Value negated(Value result) {
            return Exact.withoutPlaces(Prefix.NEGATE.apply(context, result));
        }
    }
}
