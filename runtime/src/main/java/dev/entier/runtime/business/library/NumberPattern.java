package dev.entier.runtime.business.library;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Rounding;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A pattern of {@code DecimalFormat}'s. That class reads the pattern, and this rounds and writes the digits. */
public final class NumberPattern {
    private static final int LONGEST = 300;

    private final String pattern;
    private final boolean scientific;
    private final boolean monetary;
    /** Threads may race on this. */
    private Layout latest;

    /** What a pattern means in a region. Its format is only ever cloned. */
    private record Layout(
            @Nullable Region region,
            DecimalFormat format,
            String[] affixes,
            int wholeDigits,
            int leastPlaces,
            int mostPlaces,
            int multiplier,
            int group,
            char grouping,
            char point,
            char zero,
            boolean showsPoint) {}

    public NumberPattern(String pattern) {
        String unquoted = pattern.length() > LONGEST ? "" : pattern.replaceAll("'[^']*'", "");
        this.pattern = pattern;
        this.scientific = unquoted.matches("(?s)[^;]*[0#.,]E0.*");
        this.monetary = unquoted.contains("\u00A4");
        try {
            this.latest = layout(null, DecimalFormatSymbols.getInstance(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw bad(pattern);
        }
        if (!unquoted.contains("0") && !unquoted.contains("#")) {
            throw bad(pattern);
        }
    }

    private static EntierException bad(String pattern) {
        return Errors.of(
                "the text " + Errors.quote(pattern) + " is not a pattern for numbers, such as #,##0.00",
                "ENTIER",
                "PATTERN");
    }

    private Layout layout(@Nullable Region region, DecimalFormatSymbols symbols) {
        DecimalFormat format = new DecimalFormat(pattern.length() > LONGEST ? "'" : pattern, symbols);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return new Layout(
                region,
                format,
                new String[] {
                    format.getPositivePrefix(),
                    format.getPositiveSuffix(),
                    format.getNegativePrefix(),
                    format.getNegativeSuffix()
                },
                format.getMinimumIntegerDigits(),
                format.getMinimumFractionDigits(),
                format.getMaximumFractionDigits(),
                format.getMultiplier(),
                format.isGroupingUsed() ? format.getGroupingSize() : 0,
                monetary ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator(),
                monetary ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator(),
                symbols.getZeroDigit(),
                format.isDecimalSeparatorAlwaysShown());
    }

    String format(Context context, Value number, Region region) {
        Layout layout = latest;
        if (layout.region != region) {
            context.spend(1 << 10);
            layout = layout(region, region.symbols);
            latest = layout;
        }
        if (scientific) {
            return withExponent(context, number, layout);
        }
        Value rounded = Exact.round(
                context,
                layout.multiplier == 1 ? number : Exact.multiply(context, number, Value.of(layout.multiplier)),
                layout.mostPlaces,
                RoundingMode.HALF_UP);
        long word = Exact.at(rounded, layout.mostPlaces);
        String digits = word != Long.MIN_VALUE
                ? Long.toString(Math.abs(word))
                : context.digits(Rounding.scaled(context, Exact.fraction(rounded), layout.mostPlaces, RoundingMode.DOWN)
                        .abs());
        context.checkRoom(8L * digits.length());
        return write(layout, word == 0 ? "" : digits, Exact.sign(rounded) < 0 ? 2 : 0);
    }

    /** Takes the digits of the number times ten to its most places, and the index of its prefix. */
    private static String write(Layout layout, String digits, int sign) {
        int point = digits.length() - layout.mostPlaces;
        int end = digits.length();
        while (end > point + layout.leastPlaces && digit(digits, end - 1) == 0) {
            end--;
        }
        int start = Math.min(0, point)
                - Math.max(0, Math.max(layout.wholeDigits, end == point ? 1 : 0) - Math.max(0, point));
        String prefix = layout.affixes[sign];
        String suffix = layout.affixes[sign + 1];
        char[] text = new char[prefix.length() + 2 * (point - start) + end - point + 1 + suffix.length()];
        prefix.getChars(0, prefix.length(), text, 0);
        int length = prefix.length();
        for (int at = start, left = layout.group == 0 ? -1 : (point - start - 1) % layout.group + 1;
                at < point;
                at++, left--) {
            if (left == 0) {
                text[length++] = layout.grouping;
                left = layout.group;
            }
            text[length++] = (char) (layout.zero + digit(digits, at));
        }
        if (end > point || layout.showsPoint) {
            text[length++] = layout.point;
        }
        for (int at = point; at < end; at++) {
            text[length++] = (char) (layout.zero + digit(digits, at));
        }
        suffix.getChars(0, suffix.length(), text, length);
        return new String(text, 0, length + suffix.length());
    }

    private static int digit(String digits, int index) {
        return index < 0 ? 0 : digits.charAt(index) - '0';
    }

    /** Cutting off digits beyond all that the pattern can show never changes how a number rounds half up. */
    private static String withExponent(Context context, Value number, Layout layout) {
        context.spend(1 << 8);
        Fraction x = Exact.fraction(number);
        int size = x.numerator().signum() == 0
                ? 0
                : (int) ((x.numerator().bitLength() - x.denominator().bitLength()) / Tens.BITS_A_DIGIT) - x.scale();
        int places = layout.format.getMaximumIntegerDigits() + layout.mostPlaces + 8 - size;
        return ((DecimalFormat) layout.format.clone())
                .format(new BigDecimal(
                        Rounding.scaled(context, x, places, RoundingMode.DOWN).toBigInteger(), places));
    }
}
