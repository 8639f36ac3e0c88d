package dev.entier.tape;

import dev.entier.kernel.Decimals;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Rounding;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.JavaNumbers;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The numbers of a tape. Each is a word and a form: the digits of a decimal, with its scale in the form's low byte and
 * its places in the next, or in Tcl the bits of a double. A method that cannot answer gives {@link #NONE}.
 */
final class Operands {
    static final long NONE = Long.MIN_VALUE;
    static final int REAL = -1;
    static final int UNORDERED = 2;
    private static final int SCALE_AND_PLACES = 0x101;
    private static final RoundingMode[] MODES = RoundingMode.values();

    private Operands() {}

    static int form(int scale, int places) {
        return scale | places << 8;
    }

    static int scale(int form) {
        return form & 0xFF;
    }

    static int places(int form) {
        return form >> 8;
    }

    /** Returns the form in which to read one of the host's objects, if that is a number at all. */
    static int formOf(Object found, boolean tcl) {
        if (found instanceof BigDecimal decimal) {
            int scale = Math.max(0, Math.min(decimal.scale(), JavaNumbers.MOST_UNPADDED));
            return tcl && scale > 0 ? REAL : scale * SCALE_AND_PLACES;
        }
        return !(found instanceof Double real)
                ? 0
                : tcl ? REAL : Math.max(0, JavaNumbers.shortScale(real)) * SCALE_AND_PLACES;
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
        return !(found instanceof Double real)
                ? NONE
                : form == REAL ? bits(real) : Decimals.ofDouble(real, scale(form));
    }

    /** The bits of a negative zero are those of {@link #NONE}, so that is left to the tree as well. */
    static long bits(double real) {
        return Double.isFinite(real) ? Double.doubleToRawLongBits(real) : NONE;
    }

    private static double real(long word, int form) {
        return form == REAL ? Double.longBitsToDouble(word) : Decimals.toDouble(word, 1);
    }

    /** Returns -1, 0, 1 or {@link #UNORDERED}. */
    static int order(long a, int formOfA, long b, int formOfB) {
        if ((formOfA | formOfB) < 0) {
            double x = real(a, formOfA);
            double y = real(b, formOfB);
            return Double.isNaN(x + y) ? UNORDERED : (x > y ? 1 : 0) - (x < y ? 1 : 0);
        }
        int scale = Math.max(scale(formOfA), scale(formOfB));
        long x = at(a, formOfA, scale);
        long y = at(b, formOfB, scale);
        return x == NONE || y == NONE ? UNORDERED : (x > y ? 1 : 0) - (x < y ? 1 : 0);
    }

    private static long at(long digits, int form, int scale) {
        long unit = Tens.word(scale - scale(form));
        return Words.times(digits, unit);
    }

    /** Returns the form of a sum, a difference or a product. */
    static int formOf(int action, int formOfA, int formOfB) {
        if ((formOfA | formOfB) < 0) {
            return REAL;
        }
        return action == Step.MULTIPLY
                ? formOfA + formOfB
                : form(Math.max(scale(formOfA), scale(formOfB)), Math.max(places(formOfA), places(formOfB)));
    }

    static long apply(int action, long a, int formOfA, long b, int formOfB, int form) {
        if (form == REAL) {
            double x = real(a, formOfA);
            double y = real(b, formOfB);
            return bits(action == Step.MULTIPLY ? x * y : action == Step.ADD ? x + y : x - y);
        } else if (action == Step.MULTIPLY) {
            return Math.max(scale(form), places(form)) > Tens.MOST ? NONE : Words.times(a, b);
        }
        return Words.plus(at(a, formOfA, scale(form)), at(action == Step.ADD ? b : -b, formOfB, scale(form)));
    }

    static long round(long digits, int form, int scale, long mode) {
        return scale(form) <= scale
                ? at(digits, form, scale)
                : Rounding.quotient(digits, Tens.word(scale(form) - scale), MODES[(int) mode]);
    }

    static Value box(long word, int form) {
        return form == REAL
                ? new DoubleValue(Double.longBitsToDouble(word))
                : DecimalValue.of(word, scale(form), places(form));
    }
}
