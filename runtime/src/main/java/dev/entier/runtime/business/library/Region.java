package dev.entier.runtime.business.library;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import java.text.DecimalFormatSymbols;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.stream.Stream;

/** A locale that a formula has named, with its symbols for numbers. */
public final class Region {
    private static final int LONGEST_TAG = 100;
    private static final int GROUP = 3;

    final Locale locale;
    final DecimalFormatSymbols symbols;

    /** Takes a tag such as {@code de} or {@code de-CH}. */
    public Region(String tag) {
        try {
            locale = new Locale.Builder()
                    .setLanguageTag(tag.length() > LONGEST_TAG ? "!" : tag.replace('_', '-'))
                    .build();
        } catch (IllformedLocaleException e) {
            throw unknown(tag);
        }
        String language = locale.getLanguage();
        if (language.isEmpty()
                || (!language.equals("en")
                        && Stream.of(DecimalFormatSymbols.getAvailableLocales())
                                .noneMatch(known -> known.getLanguage().equals(language)))) {
            throw unknown(tag);
        }
        symbols = DecimalFormatSymbols.getInstance(locale);
    }

    private static EntierException unknown(String tag) {
        return Errors.of(
                "the text " + Errors.quote(tag) + " is not a locale that this Java has, such as de or de-CH",
                "ENTIER",
                "LOCALE");
    }

    /**
     * Reads a numeral that has its thousands all marked or none, and nothing else but a sign and a decimal separator.
     */
    Value parse(Context context, String text) {
        context.allocate(2L * text.length());
        StringBuilder plain = new StringBuilder(text.length());
        int at =
                !text.isEmpty() && ("+-\u2212".indexOf(text.charAt(0)) >= 0 || text.charAt(0) == symbols.getMinusSign())
                        ? 1
                        : 0;
        plain.append(at == 1 && text.charAt(0) != '+' ? "-" : "");
        int end = digits(text, at, plain);
        boolean sound = true;
        for (boolean first = true; end < text.length() && separatesThousands(text.charAt(end)); first = false) {
            sound &= first
                    ? end > at && end - at <= GROUP && plain.charAt(plain.length() - (end - at)) != '0'
                    : end - at == GROUP || (end - at == 2 && locale.getCountry().equals("IN"));
            at = end + 1;
            end = digits(text, at, plain);
            sound &= end - at == GROUP || (end < text.length() && separatesThousands(text.charAt(end)));
        }
        if (end < text.length() && text.charAt(end) == symbols.getDecimalSeparator()) {
            end = digits(text, end + 1, plain.append('.'));
        }
        Value number = sound && end == text.length() ? Exact.parse(context, plain.toString()) : null;
        if (number == null) {
            throw Errors.of(
                    "the text " + Errors.quote(text) + " is not a number as " + locale.toLanguageTag()
                            + " writes one, such as 1" + symbols.getGroupingSeparator() + "234"
                            + symbols.getDecimalSeparator() + "5",
                    "ENTIER",
                    "NUMERAL");
        }
        return number;
    }

    private int digits(String text, int from, StringBuilder plain) {
        int at = from;
        for (; at < text.length(); at++) {
            int digit = text.charAt(at) - (text.charAt(at) <= '9' ? '0' : symbols.getZeroDigit());
            if (digit < 0 || digit > 9) {
                break;
            }
            plain.append((char) ('0' + digit));
        }
        return at;
    }

    /** People type a plain space or apostrophe where the locale has a typographic one. */
    private boolean separatesThousands(char c) {
        char own = symbols.getGroupingSeparator();
        return c == own || (Character.isSpaceChar(own) && Character.isSpaceChar(c)) || (own == '\u2019' && c == '\'');
    }
}
