package dev.entier.core.pattern;

import dev.entier.runtime.text.Characters;

/**
 * Measures a pattern before RE2/J compiles it, since that has no bound of its own. A pattern that is not sound gets
 * some measure, and is then refused by RE2/J.
 */
final class PatternSize {
    private static final int DEEPEST = 100;
    /** RE2/J never returns from finding the other cases of these letters, which are old forms of Cyrillic ones. */
    private static final int FIRST_TRAP = 0x1C80;

    private static final int LAST_TRAP = 0x1C88;
    /** It does not look for them in a range that has every letter with a case. */
    private static final int LAST_CASED = 0x1044F;

    private final String pattern;
    private int at;
    private boolean ignoresCase;
    private boolean hasTrap;
    private int groups;

    PatternSize(String pattern) {
        this.pattern = pattern;
    }

    /** Returns about how many instructions the pattern becomes. */
    double instructions() {
        return sequence(0);
    }

    int groups() {
        return groups;
    }

    boolean wouldHang() {
        return ignoresCase && hasTrap;
    }

    private double sequence(int depth) {
        double total = 0;
        double last = 0;
        while (at < pattern.length() && !(depth > 0 && take(")"))) {
            int copies = repetition();
            total += copies < 0 ? 0 : last * (copies - 1) + copies;
            last = copies < 0 ? atom(depth) : last * copies + copies;
            total += copies < 0 ? last : 0;
        }
        return total;
    }

    /** Returns how many copies a repetition in braces makes, or -1 if none is next. */
    private int repetition() {
        int end = pattern.charAt(at) == '{' ? pattern.indexOf('}', at) : -1;
        int most = 0;
        int count = 0;
        for (int i = at + 1; i < end; i++) {
            int digit = Characters.digit(pattern.charAt(i));
            if (digit > 9 && pattern.charAt(i) != ',') {
                return -1;
            }
            count = digit > 9 ? 0 : Math.min(10_000, count * 10 + digit);
            most = Math.max(most, count);
        }
        at = end < 0 ? at : end + 1;
        return end < 0 ? -1 : Math.max(1, most);
    }

    private double atom(int depth) {
        if (take("(")) {
            groups += pattern.startsWith("?", at) && !pattern.startsWith("?P<", at) && !pattern.startsWith("?<", at)
                    ? 0
                    : 1;
            for (int i = at + 1;
                    pattern.startsWith("?", at) && i < pattern.length() && "imsU".indexOf(pattern.charAt(i)) >= 0;
                    i++) {
                ignoresCase |= pattern.charAt(i) == 'i';
            }
            return depth == DEEPEST ? Double.POSITIVE_INFINITY : sequence(depth + 1) + 2;
        } else if (take("\\Q")) {
            int start = at;
            while (at < pattern.length() && !take("\\E")) {
                note(pattern.charAt(at), pattern.charAt(at++));
            }
            return at - start;
        } else if (take("[")) {
            characterClass();
        } else {
            int c = character();
            note(c, c);
        }
        return 1;
    }

    private void characterClass() {
        take("^");
        do {
            if (pattern.startsWith("[:", at) && pattern.indexOf(":]", at) > 0) {
                at = pattern.indexOf(":]", at) + 2;
            } else {
                int low = character();
                note(low, low >= 0 && !pattern.startsWith("-]", at) && take("-") ? character() : low);
            }
        } while (at < pattern.length() && !take("]"));
    }

    /** Returns the next character, some small one for a short escape, or -1 for a class with a name. */
    private int character() {
        boolean escaped = take("\\");
        int c = at < pattern.length() ? pattern.codePointAt(at) : 0;
        at += Character.charCount(c);
        int end = escaped && "xpP".indexOf(c) >= 0 && pattern.startsWith("{", at) ? pattern.indexOf('}', at) : -1;
        int code = 0;
        for (; at <= end; at++) {
            code = Characters.digit(pattern.charAt(at)) < 16
                    ? Math.min(1 << 24, code * 16 + Characters.digit(pattern.charAt(at)))
                    : code;
        }
        at += escaped && end < 0 && (c == 'p' || c == 'P') ? 1 : 0;
        return !escaped || c >= 0x80 ? c : "pPdDsSwW".indexOf(c) >= 0 ? -1 : end >= 0 ? code : 'z';
    }

    private void note(int low, int high) {
        hasTrap |= low <= LAST_TRAP && high >= FIRST_TRAP && (low > 'A' || high < LAST_CASED);
    }

    private boolean take(String text) {
        boolean found = pattern.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }
}
