package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value as an integer, a double or a boolean, with TIP 249's errors. Where a method takes a value and a number,
 * the number is what {@link Context#number} made of the value.
 */
public final class Readings {
    private Readings() {}

    static Dialect home(Value value) {
        return switch (Representation.of(value)) {
            case TCL_TEXT -> ((TclText) value).home();
            case TCL_LIST -> ((TclList) value).home();
            case LONG, BIG, DOUBLE, DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT -> Dialect.STANDARD;
        };
    }

    /** Returns the context in which the host reads a value. */
    public static Context ownContext(Value value) {
        return Context.unlimited(home(value));
    }

    /** Returns the number that a value reads as in the dialect that made it, or null. */
    public static @Nullable Value ownNumber(Value value) {
        return switch (Representation.of(value)) {
            case LONG, BIG, DOUBLE -> value;
            case TCL_TEXT, TCL_LIST, DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                ownContext(value).number(value);
        };
    }

    /** Tells a double from an integer, which are the only numbers that Tcl has. */
    public static boolean isReal(Value number) {
        return !(number instanceof LongValue)
                && switch (Representation.of(number)) {
                    case LONG, BIG -> false;
                    case DOUBLE -> true;
                    case TCL_TEXT, TCL_LIST, DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                        throw new AssertionError(Representation.of(number) + " is not a number of Tcl's");
                };
    }

    /** Returns the exact number that a value of any dialect is. Tcl's text gives the decimal that it spells. */
    public static Value exact(Value value) {
        Context context = Context.ofHost();
        if (value instanceof BusinessValue) {
            return Expect.number(value);
        }
        Value number = ordered(value, ownNumber(value), "number");
        if (!isReal(number)) {
            return number;
        }
        Value spelt = number == value
                ? null
                : Exact.parse(Context.standard(), value.toString().strip().replace("_", ""));
        if (spelt == null && Double.isInfinite(nearestDouble(number))) {
            throw Errors.expected("a finite number", value, "NUMBER");
        }
        return spelt != null ? spelt : Expect.exact(context, number);
    }

    public static boolean spellsTheSame(Value value, @Nullable Object other) {
        return other instanceof Value && value.toString().equals(other.toString());
    }

    /** Returns a {@code LongValue} or a {@code BigValue}. */
    public static Value integer(Value value, @Nullable Value number) {
        if (number == null || isReal(number)) {
            throw Errors.expected("integer", value, number == null ? "NUMBER" : "INTEGER");
        }
        return number;
    }

    public static long exactLong(Value value, @Nullable Value number) {
        if (integer(value, number) instanceof LongValue small) {
            return small.value();
        }
        throw Errors.tooLarge().note(Errors.describe(value) + " does not fit a long");
    }

    /** Returns a number other than NaN, or says that {@code expected} was. */
    public static Value ordered(Value value, @Nullable Value number, String expected) {
        if (number == null) {
            throw Errors.expected(expected, value, "NUMBER");
        }
        if (isNaN(number)) {
            throw Errors.notANumber();
        }
        return number;
    }

    public static double finiteIfInteger(Value value, @Nullable Value number) {
        double real = nearestDouble(ordered(value, number, "floating-point number"));
        if (number instanceof BigValue && Double.isInfinite(real)) {
            throw Errors.tooLarge().note(Errors.describe(value) + " does not fit a double");
        }
        return real;
    }

    public static boolean truth(Value value, @Nullable Value number) {
        if (number instanceof LongValue small) {
            return small.value() != 0;
        }
        Boolean word = number == null ? Booleans.read(value) : null;
        return word != null ? word : nearestDouble(ordered(value, number, "boolean value")) != 0;
    }

    public static boolean isNaN(Value number) {
        return number instanceof DoubleValue real && Double.isNaN(real.value());
    }

    /** Converts any number. */
    public static double nearestDouble(Value number) {
        if (isReal(number)) {
            return ((DoubleValue) number).value();
        }
        return number instanceof LongValue small
                ? (double) small.value()
                : big(number).doubleValue();
    }

    /** Converts an integer. */
    public static BigInt big(Value integer) {
        return integer instanceof BigValue big
                ? big.value()
                : switch (Representation.of(integer)) {
                    case LONG -> BigInt.of(((LongValue) integer).value());
                    case BIG -> ((BigValue) integer).value();
                    case DOUBLE, TCL_TEXT, TCL_LIST, DECIMAL, FRACTION, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT ->
                        throw new AssertionError(Representation.of(integer) + " is not an integer");
                };
    }

    /** Returns the low 64 bits of an integer. */
    public static long lowBits(Value integer) {
        return integer instanceof LongValue small ? small.value() : big(integer).longValue();
    }
}
