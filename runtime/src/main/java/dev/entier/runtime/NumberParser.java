package dev.entier.runtime;

import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Feature;
import dev.entier.runtime.value.NumberScanner;
import dev.entier.runtime.value.TclText;
import java.util.Objects;

/**
 * The number parser of TIP 249, which also reads every literal and operand, and the classification of TIP 638.
 *
 * <p>A parser is immutable. Text that is not a number throws an {@link EntierException} with the code {@code TCL VALUE
 * NUMBER}.
 */
public final class NumberParser {
    private final Dialect dialect;
    private final Limits limits;
    private final int flags;

    /** TIP 249's controls on what is accepted. */
    public enum Flag {
        /** Accepts integers only. A prefix ends before a point or an exponent. */
        INTEGER_ONLY(NumberScanner.INTEGER_ONLY),
        /** Accepts integers only, and no radix prefix but those of {@code scan}'s {@code %i}. */
        SCAN_PREFIXES(NumberScanner.INTEGER_ONLY | NumberScanner.SCAN_PREFIXES),
        /** Reads an integer in octal, with a prefix or without. */
        OCTAL_ONLY(NumberScanner.INTEGER_ONLY | NumberScanner.OCTAL_ONLY),
        /** Reads an integer in hexadecimal, with a prefix or without. */
        HEXADECIMAL_ONLY(NumberScanner.INTEGER_ONLY | NumberScanner.HEXADECIMAL_ONLY),
        /** Reads in decimal, even after a leading zero. */
        DECIMAL_ONLY(NumberScanner.DECIMAL_ONLY);

        private final int bits;

        Flag(int bits) {
            this.bits = bits;
        }
    }

    private NumberParser(Dialect dialect, Limits limits, int flags) {
        this.dialect = Feature.requireTcl(dialect, "NumberParser");
        this.limits = Objects.requireNonNull(limits);
        this.flags = flags;
    }

    /** Returns a parser under the default limits. Flags for two radixes throw {@link IllegalArgumentException}. */
    public static NumberParser of(Dialect dialect, Flag... flags) {
        int bits = 0;
        for (Flag flag : flags) {
            bits |= flag.bits;
        }
        if (Integer.bitCount(bits & NumberScanner.ONE_RADIX) > 1) {
            throw new IllegalArgumentException("OCTAL_ONLY, HEXADECIMAL_ONLY and DECIMAL_ONLY exclude each other");
        }
        return new NumberParser(dialect, Limits.DEFAULT, bits);
    }

    /** Returns this parser under other limits on an integer's size and on time. */
    public NumberParser withLimits(Limits limits) {
        return new NumberParser(dialect, limits, flags);
    }

    /** Reads a text that is one number, with any white space around it. */
    public ParsedNumber parse(CharSequence text) {
        return parse(text, 0, text.length());
    }

    /** Reads a slice that is one number, with any white space around it. */
    public ParsedNumber parse(CharSequence text, int start, int end) {
        return read(text, start, end, true);
    }

    /** Reads the longest number at the start of a text, after any white space. */
    public ParsedNumber parsePrefix(CharSequence text) {
        return parsePrefix(text, 0, text.length());
    }

    /** Reads the longest number at the start of a slice, after any white space. */
    public ParsedNumber parsePrefix(CharSequence text, int start, int end) {
        return read(text, start, end, false);
    }

    /** Reads a value as a number. Without flags, one that is a number already is neither printed nor parsed. */
    public ParsedNumber classify(Value value) {
        Value number = flags == 0 ? new Context(dialect, limits).number(value) : null;
        return number == null ? parse(value.toString()) : new ParsedNumber(number, value);
    }

    private ParsedNumber read(CharSequence text, int start, int end, boolean whole) {
        Objects.checkFromToIndex(start, end, text.length());
        NumberScanner scanner = new NumberScanner(text, end, flags, new Context(dialect, limits));
        Value number = whole ? scanner.whole(start) : scanner.prefix(scanner.skipSpace(start));
        if (number == null) {
            Value refused = new TclText(text.subSequence(start, end).toString(), dialect);
            throw Errors.expected((flags & NumberScanner.INTEGER_ONLY) == 0 ? "number" : "integer", refused, "NUMBER");
        }
        return new ParsedNumber(number, whole ? end : scanner.end());
    }
}
