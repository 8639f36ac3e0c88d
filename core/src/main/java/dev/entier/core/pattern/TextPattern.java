package dev.entier.core.pattern;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A regular expression in RE2's syntax. Matching takes time in proportion to its size times the text's length. */
public final class TextPattern {
    private static final int MOST_INSTRUCTIONS = 10_000;
    private static final int MOST_GROUPS = 100;
    /** One pass of no more steps than these needs no look at the clock. */
    private static final int BRIEF = 1 << 18;

    private final Pattern compiled;
    private final int size;

    public TextPattern(String pattern) {
        PatternSize measure = new PatternSize(pattern);
        double instructions = pattern.length() > MOST_INSTRUCTIONS ? pattern.length() : measure.instructions();
        if (instructions > MOST_INSTRUCTIONS || measure.groups() > MOST_GROUPS) {
            throw bad(
                    pattern,
                    "it is too large: with its repetitions written out it may have " + MOST_INSTRUCTIONS
                            + " characters, and " + MOST_GROUPS + " groups");
        } else if (measure.wouldHang()) {
            throw bad(pattern, "(?i) does not work with U+1C80 to U+1C88, so leave those out of its ranges");
        }
        try {
            this.compiled = Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw bad(
                    pattern,
                    e.getDescription() + " at " + Errors.quote(e.getPattern())
                            + (pattern.contains("(?=") || pattern.contains("(?!") || pattern.contains("(?<")
                                    ? "; RE2 does not look ahead or behind"
                                    : ""));
        } catch (StackOverflowError e) {
            throw bad(pattern, "it is nested too deeply");
        }
        this.size = (int) instructions + 8;
    }

    private static EntierException bad(String pattern, String why) {
        return Errors.of("the pattern " + Errors.quote(pattern) + " cannot be used: " + why, "ENTIER", "PATTERN");
    }

    int groups() {
        return compiled.groupCount();
    }

    @Nullable
    Integer group(String name) {
        return compiled.namedGroups().get(name);
    }

    /** Does a search that passes over the text a few times, or else as often as it has matches. */
    <T> T search(Context context, String text, boolean repeats, Function<Matcher, T> search) {
        long steps = (text.length() + 1L) * size * (repeats ? Math.min(BRIEF, text.length() + 1) : 1);
        context.spend(steps <= BRIEF ? size + text.length() * 8L : size);
        try {
            return search.apply(compiled.matcher(steps <= BRIEF ? text : new Watched(text, context, size)));
        } catch (StackOverflowError e) {
            throw bad(compiled.pattern(), "it has too many choices in a row for this thread's stack");
        }
    }

    /** A text that counts what is read of it, so that the time limit and an interrupt can stop a search. */
    private record Watched(String text, Context context, int size) implements CharSequence {
        @Override
        public char charAt(int index) {
            context.spend(size);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
