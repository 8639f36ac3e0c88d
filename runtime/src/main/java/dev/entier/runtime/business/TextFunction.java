package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The functions on text. None has patterns or a locale, and an index counts code points. */
public enum TextFunction implements Operation {
    SIZE("size", 1, 1),
    CONTAINS("contains", 2, 2),
    STARTS_WITH("startsWith", 2, 2),
    ENDS_WITH("endsWith", 2, 2),
    LOWER("lower", 1, 1),
    UPPER("upper", 1, 1),
    TRIM("trim", 1, 1),
    SUBSTRING("substring", 2, 3),
    REPLACE("replace", 3, 3),
    SPLIT("split", 2, 2),
    JOIN("join", 2, 2),
    TEXT("text", 1, 1),
    CONCAT("concat", 1, Integer.MAX_VALUE);

    /** The JDK takes quadratic time to change the case of some letters, so a text is changed in pieces. */
    private static final int PIECE = 256;

    private final String label;
    private final int least;
    private final int most;

    TextFunction(String label, int least, int most) {
        this.label = label;
        this.least = least;
        this.most = most;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Arity arity() {
        return new Arity(least, most);
    }

    @Override
    public Value apply(Context context, Value[] x) {
        return switch (this) {
            case SIZE -> Value.of(size(context, x[0]));
            case CONTAINS ->
                BooleanValue.of(
                        (x[0] instanceof ListValue || x[0] instanceof ObjectValue)
                                ? Search.isIn(context, x[1], x[0])
                                : new Finder(context, text(context, x[0]), text(context, x[1])).next(0) >= 0);
            case STARTS_WITH -> BooleanValue.of(Expect.text(x[0]).startsWith(text(context, x[1])));
            case ENDS_WITH -> BooleanValue.of(Expect.text(x[0]).endsWith(text(context, x[1])));
            case LOWER, UPPER -> changeCase(context, Expect.text(x[0]));
            case TRIM -> TextValue.of(context, trim(text(context, x[0])));
            case SUBSTRING -> substring(context, text(context, x[0]), x);
            case REPLACE -> replace(context, text(context, x[0]), text(context, x[1]), Expect.text(x[2]));
            case SPLIT -> split(context, text(context, x[0]), text(context, x[1]));
            case JOIN -> join(context, Expect.list(x[0]), Expect.text(x[1]));
            case TEXT, CONCAT -> join(context, ListValue.view(Arrays.asList(x), "the arguments"), "");
        };
    }

    private static String text(Context context, Value operand) {
        context.spend(Expect.text(operand).length());
        return Expect.text(operand);
    }

    private static int size(Context context, Value x) {
        if (x instanceof ObjectValue object && object.host() instanceof Map<?, ?> map) {
            return map.size();
        }
        return x instanceof TextValue text
                ? text(context, x).codePointCount(0, text.text().length())
                : Expect.list(x).items().size();
    }

    private Value changeCase(Context context, String text) {
        if (text.length() <= PIECE) {
            return TextValue.of(context, changeCase(text));
        }
        Builder out = new Builder(context);
        for (int start = 0; start < text.length(); ) {
            int end = Math.min(text.length(), start + PIECE);
            // Whether a sigma is final depends on its word, so a piece ends at a space if it has one.
            int space = end == text.length() ? -1 : text.substring(start, end).lastIndexOf(' ');
            end = space >= 0 ? start + space + 1 : Characters.boundary(text, end);
            out.add(changeCase(text.substring(start, end)));
            start = end;
        }
        return out.finish();
    }

    private String changeCase(String piece) {
        return this == LOWER ? piece.toLowerCase(Locale.ROOT) : piece.toUpperCase(Locale.ROOT);
    }

    static String trim(String text) {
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
        return Characters.isSpace(c) || Characters.isUnicodeSpace(c);
    }

    private static Value substring(Context context, String text, Value[] x) {
        int size = text.codePointCount(0, text.length());
        int from = Expect.count(context, x[1]);
        int to = x.length > 2 ? Expect.count(context, x[2]) : size;
        if (from < 0 || from > to || to > size) {
            throw Errors.of(
                    "substring from " + from + " to " + to + " is outside a text of " + size
                            + ": indexes start at 0, and min(to, size(s)) stops at the end",
                    "ENTIER",
                    "INDEX");
        }
        int start = size == text.length() ? from : text.offsetByCodePoints(0, from);
        return TextValue.of(
                context, text.substring(start, size == text.length() ? to : text.offsetByCodePoints(start, to - from)));
    }

    private static Value replace(Context context, String text, String target, String replacement) {
        if (target.isEmpty()) {
            throw Errors.of("replace needs a text to look for, and got an empty one", "ENTIER", "EMPTY");
        }
        Builder out = new Builder(context);
        Finder finder = new Finder(context, text, target);
        int start = 0;
        for (int found = finder.next(0); found >= 0; found = finder.next(start)) {
            out.add(text.substring(start, found)).add(replacement);
            start = found + target.length();
        }
        return out.add(text.substring(start)).finish();
    }

    /** An empty separator splits into code points. Otherwise every piece is kept, even an empty one at the end. */
    private static Value split(Context context, String text, String separator) {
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
        return ListValue.of(context, pieces);
    }

    private static Value join(Context context, ListValue list, String between) {
        Builder out = new Builder(context);
        long memory = context.memory();
        String before = "";
        for (Object item : list.items()) {
            out.add(before).add(context.text(list.read(context, item)));
            context.release(memory);
            before = between;
        }
        return out.finish();
    }

    /** Builds a text that is refused as soon as it would pass a limit. */
    private static final class Builder {
        private final Context context;
        private final StringBuilder out = new StringBuilder();

        Builder(Context context) {
            this.context = context;
        }

        Builder add(String piece) {
            long length = (long) out.length() + piece.length();
            context.checkLength(length);
            context.checkRoom(4 * length);
            context.spend(piece.length() + 1L);
            out.append(piece);
            return this;
        }

        Value finish() {
            return TextValue.of(context, out.toString());
        }
    }
}
