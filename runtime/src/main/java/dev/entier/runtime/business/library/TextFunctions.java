package dev.entier.runtime.business.library;

import static dev.entier.runtime.value.BusinessKind.TEXT;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.AlsoCalled;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Search;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The functions on text. None depends on a locale, and an index counts code points. */
public final class TextFunctions {
    private TextFunctions() {}

    @AlsoCalled({"len", "length", "strlen", "cardinality", "counta"})
    public static int size(String text) {
        return text.codePointCount(0, text.length());
    }

    public static int size(ListValue list) {
        return list.items().size();
    }

    public static int size(Context context, ObjectValue object) {
        Map<?, ?> map = object.map();
        return map != null ? map.size() : size(Expect.list(context, object));
    }

    @AlsoCalled({"includes", "str_contains", "containskey", "has"})
    public static boolean contains(Context context, String text, String part) {
        return Finder.first(context, text, part) >= 0;
    }

    public static boolean contains(Context context, ListValue list, Value sought) {
        return Search.isIn(context, sought, list);
    }

    public static boolean contains(Context context, ObjectValue map, Value key) {
        return Search.isIn(context, key, map);
    }

    @AlsoCalled({"find", "search", "instr", "position", "findindex"})
    public static int indexOf(Context context, String text, String part) {
        int found = Finder.first(context, text, part);
        return found < 0 ? found : text.codePointCount(0, found);
    }

    public static int indexOf(Context context, ListValue list, Value sought) {
        return Search.indexOf(context, sought, list);
    }

    @AlsoCalled("str_left")
    public static String left(String text, int count) {
        return substring(text, 0, Math.min(ListFunctions.counted("left", count), size(text)));
    }

    @AlsoCalled("str_right")
    public static String right(String text, int count) {
        return substring(text, Math.max(0, size(text) - ListFunctions.counted("right", count)));
    }

    @AlsoCalled({"lpad", "padstart", "leftpad", "zfill", "rjust"})
    public static String padLeft(Context context, String text, int size, @Default(" ") String with) {
        return padding(context, "padLeft", text, size, with).concat(text);
    }

    @AlsoCalled({"rpad", "padend", "rightpad", "ljust"})
    public static String padRight(Context context, String text, int size, @Default(" ") String with) {
        return text.concat(padding(context, "padRight", text, size, with));
    }

    /** Repeats a text, and cuts its last copy, to fill what another lacks. */
    private static String padding(Context context, String function, String text, int size, String with) {
        if (with.isEmpty() || size < 0) {
            throw size < 0
                    ? Errors.argument(function, "size", "0 or more", size)
                    : Errors.argument(function, "padding", "at least one character", with);
        }
        int lacking = Math.max(0, size - size(text));
        int copies = lacking / size(with);
        long length = (long) copies * with.length() + text.length();
        context.checkLength(length);
        context.checkRoom(4 * length);
        return with.repeat(copies).concat(left(with, lacking % size(with)));
    }

    @AlsoCalled({"starts_with", "str_starts_with"})
    public static boolean startsWith(String text, String part) {
        return text.startsWith(part);
    }

    @AlsoCalled({"ends_with", "str_ends_with"})
    public static boolean endsWith(String text, String part) {
        return text.endsWith(part);
    }

    @AlsoCalled({"tolowercase", "tolower", "lowercase", "str_lower", "lcase"})
    public static String lower(Context context, String text) {
        return LetterCase.lower(context, text);
    }

    @AlsoCalled({"touppercase", "toupper", "uppercase", "str_upper", "ucase"})
    public static String upper(Context context, String text) {
        return LetterCase.upper(context, text);
    }

    @AlsoCalled({"strip", "str_trim"})
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return (c <= ' ' || c > '~') && (Characters.isSpace(c) || Characters.isUnicodeSpace(c));
    }

    @AlsoCalled({"substr", "mid", "slice", "str_substring"})
    public static String substring(String text, int from) {
        return substring(text, from, size(text));
    }

    public static String substring(String text, int from, int to) {
        int size = size(text);
        if (from < 0 || from > to || to > size) {
            throw Errors.of(
                    "substring from " + from + " to " + to + " is outside a text of " + size
                            + ": indexes start at 0, and min(to, size(s)) stops at the end",
                    "ENTIER",
                    "INDEX");
        }
        int start = size == text.length() ? from : text.offsetByCodePoints(0, from);
        return text.substring(start, size == text.length() ? to : text.offsetByCodePoints(start, to - from));
    }

    @AlsoCalled({"substitute", "replaceall"})
    public static String replace(Context context, String text, String target, String replacement) {
        if (target.isEmpty()) {
            throw Errors.of("replace needs a text to look for, and got an empty one", "ENTIER", "EMPTY");
        }
        TextBuilder out = new TextBuilder(context);
        Finder finder = new Finder(context, text, target);
        int start = 0;
        for (int found = finder.next(0); found >= 0; found = finder.next(start)) {
            out.add(text, start, found).add(replacement);
            start = found + target.length();
        }
        return out.add(text, start, text.length()).toString();
    }

    /** An empty separator splits into code points. Otherwise every piece is kept, even an empty one at the end. */
    @Holds(TEXT)
    public static ListValue split(Context context, String text, String separator) {
        List<Value> pieces = new ArrayList<>();
        Finder finder = new Finder(context, text, separator);
        for (int start = 0; start < text.length() + Math.min(1, separator.length()); ) {
            int found = separator.isEmpty() ? text.offsetByCodePoints(start, 1) : finder.next(start);
            int end = found < 0 ? text.length() : found;
            context.checkLength(pieces.size() + 1L);
            context.allocate(Context.ELEMENT_BYTES);
            pieces.add(TextValue.of(context, text.substring(start, end)));
            start = end + separator.length();
        }
        return ListValue.counted(context, pieces, HostReader.PUBLIC);
    }

    @AlsoCalled("textjoin")
    public static String join(Context context, ListValue list, String between) {
        TextBuilder out = new TextBuilder(context);
        long memory = context.memory();
        String before = "";
        for (Object item : list.items()) {
            out.add(before).add(context.text(list.read(context, item)));
            context.release(memory);
            before = between;
        }
        return out.toString();
    }

    @AlsoCalled({"str", "string", "tostring"})
    public static String text(Context context, Value x) {
        return context.text(x);
    }

    @AlsoCalled("concatenate")
    public static String concat(Context context, Value... parts) {
        return join(context, ListValue.view(Arrays.asList(parts), "the arguments", HostReader.PUBLIC), "");
    }
}
