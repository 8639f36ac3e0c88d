package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.text.DoublePrinter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one grammar of numbers, from TIP 249. Literals, operands, {@code scan} and the public parser all use it. */
public final class NumberScanner {
    public static final int INTEGER_ONLY = 1;
    public static final int SCAN_PREFIXES = 2;
    public static final int OCTAL_ONLY = 4;
    public static final int HEXADECIMAL_ONLY = 8;
    public static final int DECIMAL_ONLY = 16;

    /** For {@code scan}'s {@code %b}. */
    public static final int BINARY_ONLY = 32;

    /** For {@code scan}, which reads numerals as C does: with no underscores, and no prefix for decimal. */
    public static final int C_NUMERALS = 64;

    /** The flags that fix the radix. */
    public static final int ONE_RADIX = OCTAL_ONLY | HEXADECIMAL_ONLY | DECIMAL_ONLY | BINARY_ONLY;

    private static final int PAYLOAD_DIGITS = 13;

    private final CharSequence text;
    private final int limit;
    private final int flags;
    private final Context context;
    private final boolean tcl9;
    private boolean negative;
    private int end;

    /** Makes a scanner that reads no further than the limit. */
    public NumberScanner(CharSequence text, int limit, int flags, Context context) {
        this.text = text;
        this.limit = limit;
        this.flags = flags;
        this.context = context;
        this.tcl9 = Feature.TCL_9_NUMERALS.isIn(context.dialect()) && !has(C_NUMERALS);
    }

    /** Tells whether a text is digits after an octal prefix, with an 8 or a 9 among them. */
    public static boolean isBadOctal(String text, Dialect dialect) {
        String prefix = dialect.hasOctalLeadingZero() ? "0[oO]?" : "0[oO]";
        return Pattern.matches("\\s*+[+-]?" + prefix + "[0-7]*+[89][0-9]*+\\s*+", text);
    }

    /** Returns the index after the number that was last read. */
    public int end() {
        return end;
    }

    public int skipSpace(int from) {
        int at = from;
        while (Characters.isSpace(peek(at))) {
            at++;
        }
        return at;
    }

    /** Returns the number that fills the text from an index, but for white space around it, or null. */
    public @Nullable Value whole(int start) {
        Value number = prefix(skipSpace(start));
        return number != null && skipSpace(end) == limit ? number : null;
    }

    /** Returns the longest number that starts at an index, or null. */
    public @Nullable Value prefix(int start) {
        negative = peek(start) == '-';
        int at = negative || peek(start) == '+' ? start + 1 : start;
        int prefixed = peek(at) == '0' ? radixOfPrefix(peek(at + 1)) : 0;
        if (prefixed != 0 && Characters.digit(peek(at + 2)) < prefixed) {
            return integer(at + 2, prefixed);
        }
        if (fixedRadix() != 0 && fixedRadix() != 10) {
            return integer(at, fixedRadix());
        }
        if (!has(INTEGER_ONLY)) {
            Value real = Characters.digit(peek(at)) < 10 || peek(at) == '.' ? decimal(start, at) : named(at);
            if (real != null) {
                return real;
            }
        }
        boolean octal = peek(at) == '0'
                && !has(DECIMAL_ONLY)
                && (context.dialect().hasOctalLeadingZero()
                        || (has(SCAN_PREFIXES) && Feature.TCL_9_FORMATS.isIn(context.dialect())));
        return integer(at, octal ? 8 : 10);
    }

    private int fixedRadix() {
        return switch (flags & ONE_RADIX) {
            case BINARY_ONLY -> 2;
            case OCTAL_ONLY -> 8;
            case DECIMAL_ONLY -> 10;
            case HEXADECIMAL_ONLY -> 16;
            default -> 0;
        };
    }

    private int radixOfPrefix(int letter) {
        int radix = switch (letter | 0x20) {
            case 'x' -> 16;
            case 'o' -> has(SCAN_PREFIXES) ? 0 : 8;
            case 'b' -> has(SCAN_PREFIXES) && !has(BINARY_ONLY) ? 0 : 2;
            case 'd' -> tcl9 && !has(SCAN_PREFIXES) ? 10 : 0;
            default -> 0;
        };
        return fixedRadix() == 0 || fixedRadix() == radix ? radix : 0;
    }

    private @Nullable Value integer(int start, int radix) {
        end = skipDigits(start, radix);
        int first = start;
        while (first < end && (peek(first) == '0' || peek(first) == '_')) {
            first++;
        }
        if (end - first > (radix <= 10 ? 18 : 15)) {
            String digits = withoutSeparators(first, end);
            double bits = (digits.length() - 1) * Math.log(radix) / Math.log(2);
            context.checkBits(bits);
            BigInt big = context.watch((long) bits, () -> BigInt.parse(digits, radix));
            return context.integer(negative ? big.negate() : big);
        }
        long value = 0;
        for (int i = first; i < end; i++) {
            value = peek(i) == '_' ? value : value * radix + Characters.digit(peek(i));
        }
        return end == start ? null : Value.of(negative ? -value : value);
    }

    /** Returns null unless the digits have a point or an exponent. */
    private @Nullable Value decimal(int signed, int start) {
        int whole = skipDigits(start, 10);
        int fraction = peek(whole) == '.' ? skipDigits(whole + 1, 10) : whole;
        if (whole == start && fraction <= start + 1) {
            return null;
        }
        end = fraction;
        if ((peek(fraction) | 0x20) == 'e') {
            int digits = fraction + (peek(fraction + 1) == '+' || peek(fraction + 1) == '-' ? 2 : 1);
            int after = skipDigits(digits, 10);
            end = after > digits ? after : fraction;
        }
        // The JDK rounds correctly, and sees only the syntax that both grammars share.
        return end == whole ? null : Value.of(Double.parseDouble(withoutSeparators(signed, end)));
    }

    private @Nullable Value named(int start) {
        if (spells(start, "inf")) {
            end = start + (spells(start, "infinity") ? 8 : 3);
            return Value.of(negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        if (!spells(start, "nan")) {
            return null;
        }
        end = start + 3;
        long bits = Double.doubleToRawLongBits(Double.NaN) | (negative ? Long.MIN_VALUE : 0);
        return Value.of(Double.longBitsToDouble(bits | (payload() & (DoublePrinter.QUIET - 1))));
    }

    private long payload() {
        if (peek(end) != '(') {
            return 0;
        }
        long payload = 0;
        int digits = 0;
        int at = skipSpace(end + 1);
        for (; digits < PAYLOAD_DIGITS && Characters.digit(peek(at)) < 16; at = skipSpace(at + 1), digits++) {
            payload = payload * 16 + Characters.digit(peek(at));
        }
        if (digits == 0 || peek(at) != ')') {
            return 0;
        }
        end = at + 1;
        return payload;
    }

    /** In Tcl 9, underscores may stand between digits. */
    private int skipDigits(int start, int radix) {
        int after = start;
        for (int at = start; Characters.digit(peek(at)) < radix || (peek(at) == '_' && tcl9 && at > start); at++) {
            after = peek(at) == '_' ? after : at + 1;
        }
        return after;
    }

    private String withoutSeparators(int from, int to) {
        String digits = text.subSequence(from, to).toString();
        return tcl9 ? digits.replace("_", "") : digits;
    }

    private boolean spells(int start, String word) {
        for (int i = 0; i < word.length(); i++) {
            if ((peek(start + i) | 0x20) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private int peek(int at) {
        return at < limit ? text.charAt(at) : -1;
    }
}
