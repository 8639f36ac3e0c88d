package dev.entier.core.pattern;

import com.google.re2j.Matcher;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.business.library.Holds;
import dev.entier.runtime.business.library.TextBuilder;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The functions that take a pattern. */
public final class PatternFunctions {
    private PatternFunctions() {}

    @AlsoCalled({"regexmatch", "regextest", "regexp_like", "str_matches", "match", "like", "rlike"})
    public static boolean matches(Context context, String text, TextPattern pattern) {
        return pattern.search(context, text, false, Matcher::matches);
    }

    @AlsoCalled({"regexextract", "regexp_extract", "regexp_substr"})
    @Holds({BusinessKind.TEXT, BusinessKind.NULL})
    public static Value extract(Context context, String text, TextPattern pattern) {
        return pattern.search(
                context, text, false, matcher -> matcher.find() ? extracted(context, matcher) : NullValue.NULL);
    }

    @AlsoCalled({"findall", "matchall", "regexp_extract_all"})
    @Holds({BusinessKind.TEXT, BusinessKind.NULL})
    public static ListValue extractAll(Context context, String text, TextPattern pattern) {
        return pattern.search(context, text, true, matcher -> {
            List<Value> found = new ArrayList<>();
            for (boolean more = matcher.find(); more; more = findNext(matcher, text)) {
                context.allocate(Context.ELEMENT_BYTES);
                found.add(extracted(context, matcher));
            }
            return ListValue.counted(context, found, HostReader.PUBLIC);
        });
    }

    private static Value extracted(Context context, Matcher matcher) {
        String part = matcher.group(Math.min(1, matcher.groupCount()));
        return part == null ? NullValue.NULL : TextValue.of(context, part);
    }

    /** After an empty match the search goes on a whole code point later. */
    private static boolean findNext(Matcher matcher, String text) {
        int end = matcher.end();
        return end > matcher.start()
                ? matcher.find(end)
                : end < text.length() && matcher.find(text.offsetByCodePoints(end, 1));
    }

    @AlsoCalled({"regexreplace", "regexp_replace", "replace_all", "gsub"})
    public static String replacePattern(Context context, String text, TextPattern pattern, String with) {
        List<Object> pieces = pieces(context, with, pattern);
        return pattern.search(context, text, true, matcher -> {
            TextBuilder out = new TextBuilder(context);
            int copied = 0;
            for (boolean more = matcher.find(); more; more = findNext(matcher, text)) {
                out.add(text, copied, matcher.start());
                for (Object piece : pieces) {
                    out.add(
                            piece instanceof Integer group
                                    ? Objects.requireNonNullElse(matcher.group(group), "")
                                    : (String) piece);
                }
                copied = matcher.end();
            }
            return out.add(text, copied, text.length()).toString();
        });
    }

    /**
     * Splits a replacement into texts and the numbers of groups. A backslash has the next character stand for itself.
     */
    private static List<Object> pieces(Context context, String with, TextPattern pattern) {
        context.checkRoom(32L * with.length());
        List<Object> pieces = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < with.length(); ) {
            char c = with.charAt(at++);
            int end = c != '$' || at == with.length()
                    ? at
                    : with.charAt(at) == '{' ? with.indexOf('}', at) + 1 : endOfNumber(with, at, pattern.groups());
            if (end == at) {
                plain.append(c == '\\' && at < with.length() ? with.charAt(at++) : c);
                continue;
            }
            pieces.add(plain.toString());
            pieces.add(group(
                    with,
                    end == 0 ? "" : with.charAt(at) == '{' ? with.substring(at + 1, end - 1) : with.substring(at, end),
                    pattern));
            plain.setLength(0);
            at = end;
        }
        pieces.add(plain.toString());
        return pieces;
    }

    /** A second digit belongs to the number only if there is such a group. */
    private static int endOfNumber(String with, int start, int groups) {
        int first = Characters.digit(with.charAt(start));
        int second = start + 1 < with.length() ? Characters.digit(with.charAt(start + 1)) : 10;
        return start + (first > 9 ? 0 : second > 9 || first * 10 + second > groups ? 1 : 2);
    }

    private static Integer group(String with, String name, TextPattern pattern) {
        boolean numbered = !name.isEmpty() && name.length() < 4 && name.chars().allMatch(c -> Characters.digit(c) < 10);
        Integer group = numbered ? Integer.valueOf(name) : pattern.group(name);
        if (group == null || group > pattern.groups()) {
            throw Errors.of(
                    "the replacement " + Errors.quote(with)
                            + " names a group that the pattern has not: put a backslash before a $ that"
                            + " stands for itself",
                    "ENTIER",
                    "PATTERN");
        }
        return group;
    }
}
