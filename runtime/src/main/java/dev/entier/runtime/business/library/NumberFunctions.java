package dev.entier.runtime.business.library;

import static dev.entier.runtime.value.BusinessKind.DOUBLE;
import static dev.entier.runtime.value.BusinessKind.NUMBER;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import java.math.RoundingMode;

/** The functions on numbers. */
public final class NumberFunctions {
    private NumberFunctions() {}

    @AlsoCalled({"roundup", "setscale"})
    @Holds(NUMBER)
    public static Value round(
            Context context, @Holds(NUMBER) Value x, @Default("0") int places, @Default("half_up") RoundingMode mode) {
        return Exact.round(context, Expect.exact(context, x), places, mode);
    }

    @Holds(NUMBER)
    public static Value floor(Context context, @Holds(NUMBER) Value x, @Default("0") int places) {
        return round(context, x, places, RoundingMode.FLOOR);
    }

    @AlsoCalled("ceiling")
    @Holds(NUMBER)
    public static Value ceil(Context context, @Holds(NUMBER) Value x, @Default("0") int places) {
        return round(context, x, places, RoundingMode.CEILING);
    }

    @AlsoCalled({"truncate", "rounddown"})
    @Holds(NUMBER)
    public static Value trunc(Context context, @Holds(NUMBER) Value x, @Default("0") int places) {
        return round(context, x, places, RoundingMode.DOWN);
    }

    @AlsoCalled({"mround", "roundtonearest", "roundtomultiple"})
    @Holds(NUMBER)
    public static Value roundTo(
            Context context, @Holds(NUMBER) Value x, @Holds(NUMBER) Value step, @Default("half_up") RoundingMode mode) {
        if (sign(step) <= 0) {
            throw Errors.argument("roundTo", "step", "positive", step);
        }
        Value unit = Expect.exact(context, step);
        return Exact.multiply(
                context, Exact.round(context, Exact.divide(context, Expect.exact(context, x), unit), 0, mode), unit);
    }

    @AlsoCalled({"distribute", "apportion", "prorate"})
    @Holds(NUMBER)
    public static ListValue allocate(
            Context context, @Holds(NUMBER) Value amount, @Holds(NUMBER) ListValue weights, int places) {
        return Allocation.of(context, Expect.exact(context, amount), weights, places);
    }

    @Holds({NUMBER, DOUBLE})
    public static Value abs(Context context, @Holds(NUMBER) Value x) {
        return sign(x) < 0 ? Prefix.NEGATE.apply(context, x) : x;
    }

    @AlsoCalled("signum")
    public static int sign(@Holds(NUMBER) Value x) {
        return x instanceof DoubleValue real ? (int) Math.signum(real.value()) : Exact.sign(x);
    }

    @AlsoCalled("power")
    @Holds({NUMBER, DOUBLE})
    public static Value pow(Context context, @Holds(NUMBER) Value x, @Holds(NUMBER) Value y) {
        return Arithmetic.POWER.apply(context, x, y);
    }

    @AlsoCalled({"quotient", "floordiv"})
    @Holds(NUMBER)
    public static Value div(Context context, @Holds(NUMBER) Value a, @Holds(NUMBER) Value b) {
        return floor(context, Arithmetic.DIVIDE.apply(context, a, b), 0);
    }

    @Holds(NUMBER)
    public static Value xor(Context context, @Holds(NUMBER) Value a, @Holds(NUMBER) Value b) {
        return Integers.xor(context, Expect.whole(context, a), Expect.whole(context, b));
    }

    @Holds(NUMBER)
    public static Value isqrt(Context context, @Holds(NUMBER) Value n) {
        return Integers.isqrt(context, Expect.whole(context, n));
    }

    @AlsoCalled({"tonumber", "value", "parseint", "parsefloat", "parsedouble", "decimal", "int", "tobigdecimal"})
    @Holds(NUMBER)
    public static Value number(Context context, @Holds(NUMBER) Value x) {
        return Expect.exact(context, x);
    }

    @Holds(NUMBER)
    public static Value number(Context context, String text) {
        Value number = Exact.parse(context, TextFunctions.trim(text));
        if (number == null) {
            String advice = text.contains(",")
                    ? ": use \".\" for a decimal point and nothing between thousands, or give number a locale"
                    : "";
            throw Errors.of(
                    "the text " + Errors.quote(text) + " is not a decimal numeral" + advice, "ENTIER", "NUMERAL");
        }
        return number;
    }

    @Holds(NUMBER)
    public static Value number(Context context, String text, Region region) {
        return region.parse(context, TextFunctions.trim(text));
    }

    @AlsoCalled({
        "numberformat",
        "formatnumber",
        "dateformat",
        "formatdate",
        "date_to_string",
        "dt_date_format",
        "fixed",
        "dollar",
        "tofixed",
        "to_char",
        "strftime"
    })
    public static String format(
            Context context, @Holds(NUMBER) Value x, NumberPattern pattern, @Default("en") Region region) {
        return pattern.format(context, Expect.exact(context, x), region);
    }

    public static double pi() {
        return Math.PI;
    }
}
