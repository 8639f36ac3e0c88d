package dev.entier.runtime.value;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.text.Characters;
import java.util.List;

/** The errors that several operations share, in Tcl's words and with its codes. */
public final class Errors {
    /** The most characters of a value that a message shows. */
    private static final int SHOWN = 150;

    private Errors() {}

    public static EntierException of(String reason, String... code) {
        return new EntierException(reason, List.of(code));
    }

    /** Says what one argument of a function must be. */
    public static EntierException argument(String function, String parameter, String requirement, Object given) {
        return of(
                "the " + parameter + " of " + quote(function) + " must be " + requirement + ", not "
                        + (given instanceof Value value
                                ? describe(value)
                                : given instanceof String text ? quote(text) : given),
                "ENTIER",
                "ARGUMENT");
    }

    public static EntierException divideByZero() {
        return arithmetic("DIVZERO", "divide by zero");
    }

    public static EntierException domain() {
        return domain("domain error: argument not in valid range");
    }

    public static EntierException domain(String reason) {
        return arithmetic("DOMAIN", reason);
    }

    public static EntierException tooLarge() {
        return arithmetic("IOVERFLOW", "integer value too large to represent");
    }

    private static EntierException arithmetic(String kind, String reason) {
        return of(reason, "ARITH", kind, reason);
    }

    public static EntierException notANumber() {
        return of("floating point value is Not a Number", "TCL", "VALUE", "DOUBLE", "NAN");
    }

    public static EntierException expected(String kind, Value got, String code) {
        String octal = isBadOctal(got) ? " (looks like invalid octal number)" : "";
        return of("expected " + kind + " but got " + quote(got) + octal, "TCL", "VALUE", code);
    }

    /** Tells whether a value is not a number only because it has an 8 or a 9 after an octal prefix. */
    public static boolean isBadOctal(Value value) {
        return value instanceof TclText text && NumberScanner.isBadOctal(text.toString(), text.home());
    }

    public static EntierException noSuchVariable(String name) {
        return noSuchVariable(name, "");
    }

    public static EntierException noSuchVariable(String name, String hint) {
        return of(
                "can't read " + quote(name) + ": no such variable" + nullHint(name) + hint,
                "TCL",
                "LOOKUP",
                "VARNAME",
                name);
    }

    /** Returns what to add to an error about a name, if Tcl took {@code null} for one. */
    public static String nullHint(String name) {
        return name.equalsIgnoreCase("null") ? "; the business dialect has null, which Tcl has not" : "";
    }

    public static EntierException wrongArguments(String usage) {
        return of("wrong # args: should be \"" + usage + "\"", "TCL", "WRONGARGS");
    }

    /** Wraps what the host's code threw. */
    public static EntierException thrownBy(String culprit, Throwable cause) {
        return new EntierException(
                culprit + " threw " + shorten(String.valueOf(cause)), List.of("ENTIER", "HOST"), cause);
    }

    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    public static String quote(Value value) {
        return '"' + shorten(value) + '"';
    }

    /** Shows a number as it is and other text in quotes, on one short line. */
    public static String describe(Value value) {
        return switch (Representation.of(value)) {
            case LONG, BIG, DOUBLE -> shorten(value);
            case TCL_TEXT, TCL_LIST, TEXT -> quote(value);
            case DECIMAL, FRACTION, BOOLEAN, NULL, TIME, LIST, OBJECT -> shorten(Spelling.brief(value, SHOWN / 2));
        };
    }

    /** Shows a stretch of source on one short line. */
    public static String source(Place place) {
        int end = Characters.boundary(place.source(), Math.min(place.end(), place.start() + SHOWN / 2));
        return Characters.printable(place.source().substring(place.start(), Math.max(place.start(), end)))
                + (end < place.end() ? "..." : "");
    }

    /** Huge integers and lists are not printed, which could take longer than the formula may. */
    private static String shorten(Value value) {
        if (value instanceof BigValue big && big.value().bitLength() > 100_000) {
            return "(an integer of " + big.value().bitLength() + " bits)";
        }
        if (value instanceof TclList list && TclList.leastLength(list) > 30_000) {
            return "(a list of " + list.elements().size() + " elements)";
        }
        return shorten(value.toString());
    }

    private static String shorten(String text) {
        if (text.length() <= SHOWN) {
            return Characters.printable(text.replace("\n", "\\n"));
        }
        return shorten(text.substring(0, Characters.boundary(text, SHOWN / 3))) + "... (" + text.length()
                + " characters)";
    }
}
