package dev.entier.tape;

import dev.entier.kernel.Decimals;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Rounding;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.TimeValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;

/**
 * The values of a tape. Each is a word and a form: the digits of a decimal, with its scale in the form's low five bits
 * and its places above those, or else what a negative form says. A method that cannot answer gives {@link #NONE}.
 */
final class Operands {
    static final long NONE = Long.MIN_VALUE;
    /** The bits of a double, in Tcl. */
    static final int REAL = -1;

    static final int BOOLEAN = -2;
    static final int DATE = -3;
    static final int UNORDERED = 2;
    private static final int SCALE_AND_PLACES = 0x21;
    private static final RoundingMode[] MODES = RoundingMode.values();

    private Operands() {}

    static int form(int scale, int places) {
        return scale | places << 5;
    }

    static int scale(int form) {
        return form & 31;
    }

    static int places(int form) {
        return form >> 5;
    }

    /** Returns the form in which to read one of the host's objects. */
    static int formOf(Object found, boolean tcl) {
        if (found instanceof BigDecimal decimal) {
            int scale = Math.max(0, Math.min(decimal.scale(), JavaNumbers.MOST_UNPADDED));
            return tcl && scale > 0 ? REAL : scale * SCALE_AND_PLACES;
        }
        if (found instanceof Double real) {
            return tcl ? REAL : Math.max(0, JavaNumbers.shortScale(real)) * SCALE_AND_PLACES;
        }
        return tcl || found instanceof Integer
                ? 0
                : found instanceof Boolean ? BOOLEAN : found instanceof LocalDate ? DATE : 0;
    }

    static long read(Object found, int form) {
        if (found instanceof Integer whole) {
            return whole;
        } else if (found instanceof Long whole) {
            return whole;
        } else if (found instanceof BigDecimal decimal) {
            int scale = decimal.scale();
            long digits = scale >= 0 && scale <= JavaNumbers.MOST_UNPADDED ? JavaNumbers.digits(decimal) : NONE;
            return form != REAL || digits == NONE ? digits : bits(Decimals.toDouble(digits, Tens.word(scale)));
        }
        if (found instanceof Double real) {
            return form == REAL ? bits(real) : Decimals.ofDouble(real, scale(form));
        }
        return found instanceof Boolean truth
                ? (truth ? 1 : 0)
                : form == DATE ? ((LocalDate) found).toEpochDay() : NONE;
    }

    /** The bits of a negative zero are those of {@link #NONE}, so that is left to the tree as well. */
    static long bits(double real) {
        return Double.isFinite(real) ? Double.doubleToRawLongBits(real) : NONE;
    }

    private static double real(long word, int form) {
        return form == REAL ? Double.longBitsToDouble(word) : form == 0 ? Decimals.toDouble(word, 1) : Double.NaN;
    }

    /** Returns -1, 0, 1 or {@link #UNORDERED}. */
    static int order(long a, int formOfA, long b, int formOfB) {
        if ((formOfA | formOfB) < 0 && (formOfA != DATE || formOfB != DATE)) {
            double x = real(a, formOfA);
            double y = real(b, formOfB);
            return Double.isNaN(x + y) ? UNORDERED : (x > y ? 1 : 0) - (x < y ? 1 : 0);
        }
        int scale = Math.max(scale(formOfA), scale(formOfB));
        long x = at(a, formOfA, scale);
        long y = at(b, formOfB, scale);
        return x == NONE || y == NONE ? UNORDERED : order(x, y);
    }

    static int order(long a, long b) {
        return (a > b ? 1 : 0) - (a < b ? 1 : 0);
    }

    private static long at(long digits, int form, int scale) {
        return scale == scale(form) ? digits : Words.times(digits, Tens.word(scale - scale(form)));
    }

    /** Returns the form of a sum, a difference, a product or a quotient. */
    static int formOf(int action, int formOfA, int formOfB) {
        if (formOfA == formOfB && formOfA >= 0 && action >= Step.ADD) {
            return formOfA;
        }
        if ((formOfA | formOfB) < 0) {
            return REAL;
        }
        if (action == Step.DIVIDE) {
            return form(Math.max(0, scale(formOfA) - scale(formOfB)), Math.max(0, places(formOfA) - places(formOfB)));
        }
        return action == Step.MULTIPLY
                ? formOfA + formOfB
                : form(Math.max(scale(formOfA), scale(formOfB)), Math.max(places(formOfA), places(formOfB)));
    }

    /** Of a quotient this gives the numerator. */
    static long apply(int action, long a, int formOfA, long b, int formOfB, int form) {
        if (form == REAL) {
            double x = real(a, formOfA);
            double y = real(b, formOfB);
            return action == Step.DIVIDE
                    ? NONE
                    : bits(action == Step.MULTIPLY ? x * y : action == Step.ADD ? x + y : x - y);
        } else if (action == Step.MULTIPLY) {
            return Math.max(scale(formOfA) + scale(formOfB), places(formOfA) + places(formOfB)) > Tens.MOST
                    ? NONE
                    : Words.times(a, b);
        } else if (action == Step.DIVIDE) {
            return b == 0 ? NONE : at(b < 0 ? -a : a, formOfA, Math.max(scale(formOfA), scale(formOfB)));
        }
        return Words.plus(at(a, formOfA, scale(form)), at(action == Step.ADD ? b : -b, formOfB, scale(form)));
    }

    static long round(long digits, int form, long denominator, int scale, long mode) {
        if (form < 0 || (denominator == 1 && scale(form) <= scale)) {
            return form < 0 ? NONE : at(digits, form, scale);
        }
        long top = at(digits, form, Math.max(scale, scale(form)));
        long unit = Tens.word(Math.max(0, scale(form) - scale));
        long bottom = denominator == 1 ? unit : Words.times(denominator, unit);
        if (top == NONE || bottom == NONE) {
            return NONE;
        }
        return MODES[(int) mode] == RoundingMode.HALF_UP && (top | bottom) >>> 62 == 0
                ? (top + (bottom >> 1)) / bottom
                : Rounding.quotient(top, bottom, MODES[(int) mode]);
    }

    static Value box(long word, int form, long denominator) {
        return switch (form) {
            case REAL -> new DoubleValue(Double.longBitsToDouble(word));
            case BOOLEAN -> BooleanValue.of(word != 0);
            case DATE -> new TimeValue(LocalDate.ofEpochDay(word));
            default ->
                denominator == 1
                        ? DecimalValue.of(word, scale(form), places(form))
                        : Exact.settle(Context.ofHost(), Exact.quotient(word, denominator, scale(form), places(form)));
        };
    }
}
