package dev.entier.runtime.operation;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;

/** Compares values. An order is a double with the sign of {@code a - b}, or NaN if either is. */
public final class Ordering {
    private Ordering() {}

    /** Compares as numbers if both are, and otherwise as text. */
    public static double of(Context context, Value left, Value right) {
        Value a = context.number(left);
        Value b = a == null ? null : context.number(right);
        return a == null || b == null ? ofTexts(context, left, right) : ofNumbers(context, a, b);
    }

    public static int ofTexts(Context context, Value a, Value b) {
        return context.text(a).compareTo(context.text(b));
    }

    /** Compares exactly: no integer is rounded first. */
    public static double ofNumbers(Context context, Value a, Value b) {
        if (a instanceof LongValue x && b instanceof LongValue y) {
            return Long.compare(x.value(), y.value());
        }
        if (b instanceof DoubleValue y) {
            return withDouble(a, y.value());
        }
        if (a instanceof DoubleValue x) {
            return -withDouble(b, x.value());
        }
        context.spend(Readings.big(a).bitLength() / Long.SIZE);
        return Readings.big(a).compareTo(Readings.big(b));
    }

    private static double withDouble(Value number, double b) {
        if (number instanceof LongValue a) {
            return ofMixed(a.value(), b);
        }
        if (number instanceof DoubleValue a) {
            return a.value() == b ? 0 : a.value() - b;
        }
        return Double.isFinite(b) ? Readings.big(number).compareTo(BigInt.truncate(b)) : -b;
    }

    /** Rounding keeps order, so only a tie needs a second look, and then the double is whole. */
    public static double ofMixed(long a, double b) {
        double order = (double) a - b;
        if (order != 0) {
            return order;
        }
        return b == 0x1p63 ? -1 : Long.compare(a, (long) b);
    }

    public static boolean isAmong(Context context, Value value, Value list) {
        String text = context.text(value);
        for (Value element : context.list(list)) {
            if (context.text(element).equals(text)) {
                return true;
            }
        }
        return false;
    }
}
