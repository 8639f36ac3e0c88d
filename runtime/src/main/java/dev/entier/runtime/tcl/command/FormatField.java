package dev.entier.runtime.tcl.command;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.text.DoublePrinter;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Feature;
import java.util.Locale;

/** The flags, width and precision of one field of {@code format}, and how they lay out a value. */
final class FormatField {
    static final int UNBOUNDED = 0;

    /** No double has more significant digits. */
    private static final int EXACT_DIGITS = 800;

    boolean left;
    boolean alternate;
    int width;
    int precision = -1;

    /** How many of an integer's low bits count. */
    int bits = Long.SIZE;

    private boolean zeros;
    private String plus = "";

    /** Notes a flag, or returns false if the character is not one. */
    boolean flag(int c) {
        switch (c) {
            case '-' -> left = true;
            case '#' -> alternate = true;
            case '0' -> zeros = true;
            case '+' -> plus = "+";
            case ' ' -> plus = plus.isEmpty() ? " " : plus;
            default -> {
                return false;
            }
        }
        return true;
    }

    String string(String text) {
        boolean cut = precision >= 0 && precision < text.codePointCount(0, text.length());
        return pad(cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text);
    }

    String pad(String text) {
        String fill = (zeros ? "0" : " ").repeat(Math.max(0, width - text.codePointCount(0, text.length())));
        return left ? text + fill : fill + text;
    }

    String integer(Context context, BigInt value, char conversion) {
        if (conversion == 'u' && bits == UNBOUNDED) {
            throw Template.error("unsigned bignum format is invalid", "BADUNSIGNED");
        }
        boolean signed = conversion == 'd' || conversion == 'i' || bits == UNBOUNDED;
        BigInt shown = bits == UNBOUNDED ? value : lowBits(value, signed);
        int radix = conversion == 'o' ? 8 : conversion == 'b' ? 2 : (conversion | 0x20) == 'x' ? 16 : 10;
        String digits = context.watch(shown.bitLength(), () -> shown.abs().toString(radix));
        digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
        String prefix = shown.signum() < 0 ? "-" : signed ? plus : "";
        if (alternate && Feature.TCL_9_FORMATS.isIn(context.dialect())) {
            boolean prefixed = shown.signum() != 0 && (radix != 10 || (conversion == 'd' && zeros));
            prefix += prefixed ? "0" + Character.toLowerCase(conversion) : "";
        } else if (alternate && radix == 8) {
            digits = digits.startsWith("0") ? digits : "0" + digits;
        } else if (alternate && radix != 10) {
            prefix += "0" + conversion;
        }
        zeros &= precision < 0;
        return number(prefix, conversion == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
    }

    private BigInt lowBits(BigInt value, boolean signed) {
        long top = value.longValue() << -bits;
        return signed ? BigInt.of(top >> -bits) : BigInt.ofWords(0, top >>> -bits);
    }

    String real(double value, char conversion) {
        double size = Math.abs(value);
        int places = precision < 0 ? 6 : precision;
        String digits;
        if (Double.isInfinite(size)) {
            digits = "inf";
        } else if (conversion == 'f') {
            digits = fixed(size, places);
        } else {
            digits = (conversion | 0x20) == 'e' ? scientific(size, places) : general(size, Math.max(1, places));
        }
        zeros &= !left && Double.isFinite(size);
        return number(
                Double.doubleToRawLongBits(value) < 0 ? "-" : plus,
                Character.isUpperCase(conversion) ? digits.toUpperCase(Locale.ROOT) : digits);
    }

    private String fixed(double size, int places) {
        String digits = DoublePrinter.scaled(size, places);
        digits = "0".repeat(Math.max(0, places + 1 - digits.length())) + digits;
        return withPoint(digits, digits.length() - places);
    }

    private String scientific(double size, int places) {
        DoublePrinter.Scientific rounded = DoublePrinter.significant(size, places + 1);
        return withPoint(rounded.digits(), 1) + exponent(rounded.exponent());
    }

    private String general(double size, int wanted) {
        int count = alternate ? wanted : Math.min(wanted, EXACT_DIGITS);
        DoublePrinter.Scientific rounded = DoublePrinter.significant(size, count);
        boolean plain = rounded.exponent() >= -4 && rounded.exponent() < count;
        String digits = plain ? fixed(size, count - 1 - rounded.exponent()) : withPoint(rounded.digits(), 1);
        int end = digits.length();
        while (!alternate && digits.lastIndexOf('.', end - 1) >= 0 && "0.".indexOf(digits.charAt(end - 1)) >= 0) {
            end--;
        }
        return digits.substring(0, end) + (plain ? "" : exponent(rounded.exponent()));
    }

    private String withPoint(String digits, int whole) {
        return whole == digits.length() && !alternate
                ? digits
                : digits.substring(0, whole) + "." + digits.substring(whole);
    }

    private static String exponent(int exponent) {
        return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    /** Zeros go between the sign or prefix and the digits. */
    private String number(String prefix, String digits) {
        return pad(prefix + "0".repeat(zeros ? Math.max(0, width - prefix.length() - digits.length()) : 0) + digits);
    }
}
