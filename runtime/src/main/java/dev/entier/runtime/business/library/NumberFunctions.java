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
import java.math.RoundingMode;

/** The functions on numbers. */
public final class NumberFunctions {
    private NumberFunctions() {}

    @AlsoCalled({"roundup", "setscale", "mround"})
    @Holds(NUMBER)
    public static Value round(Context context, @Holds(NUMBER) Value x) {
        return round(context, x, 0);
    }

    @Holds(NUMBER)
    public static Value round(Context context, @Holds(NUMBER) Value x, int places) {
        return round(context, x, places, RoundingMode.HALF_UP);
    }

    @Holds(NUMBER)
    public static Value round(Context context, @Holds(NUMBER) Value x, int places, RoundingMode mode) {
        return Exact.round(context, Expect.exact(context, x), places, mode);
    }

    @Holds(NUMBER)
    public static Value floor(Context context, @Holds(NUMBER) Value x) {
        return floor(context, x, 0);
    }

    @Holds(NUMBER)
    public static Value floor(Context context, @Holds(NUMBER) Value x, int places) {
        return round(context, x, places, RoundingMode.FLOOR);
    }

    @AlsoCalled("ceiling")
    @Holds(NUMBER)
    public static Value ceil(Context context, @Holds(NUMBER) Value x) {
        return ceil(context, x, 0);
    }

    @Holds(NUMBER)
    public static Value ceil(Context context, @Holds(NUMBER) Value x, int places) {
        return round(context, x, places, RoundingMode.CEILING);
    }

    @AlsoCalled({"truncate", "rounddown"})
    @Holds(NUMBER)
    public static Value trunc(Context context, @Holds(NUMBER) Value x) {
        return trunc(context, x, 0);
    }

    @Holds(NUMBER)
    public static Value trunc(Context context, @Holds(NUMBER) Value x, int places) {
        return round(context, x, places, RoundingMode.DOWN);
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
        return floor(context, Arithmetic.DIVIDE.apply(context, a, b));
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
            String advice = text.contains(",") ? ": use \".\" for a decimal point, and nothing between thousands" : "";
            throw Errors.of(
                    "the text " + Errors.quote(text) + " is not a decimal numeral" + advice, "ENTIER", "NUMERAL");
        }
        return number;
    }

    public static double pi() {
        return Math.PI;
    }
}
