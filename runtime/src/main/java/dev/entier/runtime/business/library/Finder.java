package dev.entier.runtime.business.library;

import dev.entier.runtime.value.Context;

/** Finds one text in another in linear time, which {@code indexOf} takes only for a short one. */
final class Finder {
    private static final int SHORT = 16;

    private final String text;
    private final String sought;

    /** Knuth, Morris and Pratt's table: the longest proper prefix of the sought text that ends at each index. */
    private final int[] borders;

    Finder(Context context, String text, String sought) {
        this.text = text;
        this.sought = sought;
        int length = sought.length() <= SHORT || sought.length() > text.length() ? 0 : sought.length();
        context.checkRoom(4L * length);
        this.borders = new int[length];
        for (int i = 1; i < length; i++) {
            borders[i] = extend(borders[i - 1], sought.charAt(i));
        }
    }

    /** Returns the first index from here on at which the sought text starts, or -1. */
    int next(int from) {
        if (borders.length == 0) {
            return text.indexOf(sought, from);
        }
        int matched = 0;
        for (int i = from; i < text.length(); i++) {
            matched = extend(matched, text.charAt(i));
            if (matched == sought.length()) {
                return i + 1 - matched;
            }
        }
        return -1;
    }

    private int extend(int matched, char next) {
        int length = matched;
        while (length > 0 && sought.charAt(length) != next) {
            length = borders[length - 1];
        }
        return sought.charAt(length) == next ? length + 1 : 0;
    }

    /** Returns the index at which one text first has another, or -1. */
    static int first(Context context, String text, String sought) {
        return sought.length() <= SHORT ? text.indexOf(sought) : new Finder(context, text, sought).next(0);
    }
}
