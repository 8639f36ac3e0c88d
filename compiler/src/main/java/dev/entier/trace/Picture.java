package dev.entier.trace;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.FractionValue;
import dev.entier.runtime.value.TclText;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Draws a trace as an outline, in characters that survive being pasted anywhere. */
public final class Picture {
    /** A longer fraction would not help a reader. */
    private static final int MOST_BITS = 200;

    /** In Tcl such a text is a number, so quotes would mislead. */
    private static final Pattern NUMERAL = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?");

    private static final int MOST_READ = 1_000;

    private final StringJoiner lines = new StringJoiner("\n");

    private Picture() {}

    public static String of(Part root) {
        Picture picture = new Picture();
        picture.draw(root, "", "");
        return picture.lines.toString();
    }

    private void draw(Part part, String first, String rest) {
        String source = onOneLine(part.place());
        Value value = part.value();
        String shown = value != null ? show(value) : part.shown();
        String outcome = shown == null ? "  => failed" : shown.equals(source) ? "" : "  => " + shown;
        lines.add(first + source + outcome + (part.note().isEmpty() ? "" : "  (" + part.note() + ")"));
        for (int i = 0; i < part.parts().size(); i++) {
            boolean last = i == part.parts().size() - 1 && part.omitted() == 0;
            draw(part.parts().get(i), rest + (last ? "`- " : "|- "), rest + (last ? "   " : "|  "));
        }
        if (part.omitted() > 0) {
            lines.add(rest + "`- (" + part.omitted() + " more not shown)");
        }
    }

    /** A fraction that never ends is also shown in lowest terms. */
    static String show(Value value) {
        if (value instanceof TclText text && NUMERAL.matcher(text.toString()).matches()) {
            return text.toString();
        }
        Fraction fraction = value instanceof FractionValue large ? large.fraction() : null;
        if (fraction == null || fraction.bits() + 4L * fraction.scale() > MOST_BITS) {
            return Errors.describe(value);
        }
        if (Exact.fraction(Exact.settle(Context.ofHost(), value)).isDecimal()) {
            return Errors.describe(value);
        }
        BigInt bottom = fraction.denominator().multiply(BigInt.TEN.pow(fraction.scale()));
        BigInt common = bottom.gcd(fraction.numerator());
        return value + "... = " + fraction.numerator().divide(common) + "/" + bottom.divide(common);
    }

    /** Only the layout around a line's end is closed up, since other spaces may be part of a text. */
    private static String onOneLine(Place place) {
        String start = place.source().substring(place.start(), Math.min(place.end(), place.start() + MOST_READ));
        String joined =
                start.lines().map(String::strip).filter(line -> !line.isEmpty()).collect(Collectors.joining(" "))
                        + (place.end() - place.start() > MOST_READ ? "..." : "");
        return Errors.source(new Place(joined, 0, joined.length()));
    }
}
