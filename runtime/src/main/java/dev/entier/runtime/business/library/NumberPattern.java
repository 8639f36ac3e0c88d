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
        String wide = word != Long.MIN_VALUE
                ? ""
                : context.digits(Rounding.scaled(context, Exact.fraction(rounded), layout.mostPlaces, RoundingMode.DOWN)
                        .abs());
        context.checkRoom(8L * wide.length());
        return write(layout, wide.isEmpty() ? Math.abs(word) : 0, wide, Exact.sign(rounded) < 0 ? 2 : 0);
    }

    /**
     * Writes from the right. Takes the number times ten to its most places, as a word or else as digits, and the index
     * of its prefix.
     */
    private static String write(Layout layout, long word, String wide, int sign) {
        Digits digits = new Digits(word, wide);
        String prefix = layout.affixes[sign];
        String suffix = layout.affixes[sign + 1];
        int whole = Math.max(layout.wholeDigits, wide.isEmpty() ? Tens.MOST + 1 : wide.length());
        int end = prefix.length() + whole + (layout.group == 0 ? 0 : whole / layout.group) + 1 + layout.mostPlaces;
        char[] text = new char[end + suffix.length()];
        int at = end;
        for (int place = layout.mostPlaces; place > 0; place--) {
            int digit = digits.next();
            if (place <= layout.leastPlaces || digit != 0 || at < end) {
                text[--at] = (char) (layout.zero + digit);
            }
        }
        int needed = Math.max(layout.wholeDigits, at == end ? 1 : 0);
        if (at < end || layout.showsPoint) {
            text[--at] = layout.point;
        }
        for (int left = layout.group == 0 ? -1 : layout.group; needed > 0 || digits.hasNext(); needed--, left--) {
            if (left == 0) {
                text[--at] = layout.grouping;
                left = layout.group;
            }
            text[--at] = (char) (layout.zero + digits.next());
        }
        at -= prefix.length();
        if (!prefix.isEmpty() || !suffix.isEmpty()) {
            prefix.getChars(0, prefix.length(), text, at);
            suffix.getChars(0, suffix.length(), text, end);
        }
        return new String(text, at, text.length - at);
    }

    /** Gives the digits of a word or of a numeral from the last, and then zeros. */
    private static final class Digits {
        private final String wide;
        private long word;
        private int left;

        Digits(long word, String wide) {
            this.word = word;
            this.wide = wide;
            this.left = wide.equals("0") ? 0 : wide.length();
        }

        boolean hasNext() {
            return word != 0 || left > 0;
        }

        int next() {
            if (left > 0) {
                return wide.charAt(--left) - '0';
            }
            int digit = (int) (word % 10);
            word /= 10;
            return digit;
        }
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
