package dev.entier.runtime.value;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Numerals;
import dev.entier.runtime.text.Characters;
import java.util.Iterator;
import java.util.Map;

/** Writes a value of the business dialect as a formula would. */
public final class Spelling {
    private final Context context;
    private final int enough;
    private final StringBuilder out = new StringBuilder();

    private Spelling(Context context, int enough) {
        this.context = context;
        this.enough = enough;
    }

    /** Returns the whole spelling, in which a text that stands alone has no quotes. */
    public static String of(Context context, Value value) {
        return value instanceof TextValue text
                ? text.text()
                : new Spelling(context, Integer.MAX_VALUE).write(value, 0).toString();
    }

    /** Returns the start of the spelling, quickly, and whatever trouble the rest would give. */
    public static String brief(Value value, int characters) {
        Spelling spelling = new Spelling(Context.ofHost(), characters);
        try {
            spelling.write(value, 0);
        } catch (EntierException unreadable) {
            return spelling.out + "...";
        }
        String text = spelling.out.toString();
        return text.length() > characters ? text.substring(0, Characters.boundary(text, characters)) + "..." : text;
    }

    private boolean isBrief() {
        return enough != Integer.MAX_VALUE;
    }

    private StringBuilder write(Value value, int depth) {
        return switch (BusinessKind.of(value)) {
            case NUMBER -> append(isBrief() ? briefNumber(Exact.fraction(value)) : Exact.print(context, value));
            case DOUBLE, BOOLEAN, NULL, DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION ->
                append(value.toString());
            case TEXT -> quote(value.toString());
            case LIST -> list(Expect.list(context, value), Context.deeper(depth));
            case OBJECT -> object((ObjectValue) value, Context.deeper(depth));
        };
    }

    private String briefNumber(Fraction number) {
        long bits = number.bits() + 4L * Math.max(number.scale(), number.places());
        return bits > 50_000 ? "(a number of about " + bits + " bits)" : Numerals.print(context, number);
    }

    private StringBuilder list(ListValue list, int depth) {
        append("[");
        String between = "";
        for (Iterator<?> items = list.items().iterator(); items.hasNext() && out.length() <= enough; between = ", ") {
            append(between);
            write(list.read(context, items.next()), depth);
        }
        return append("]");
    }

    /** A message calls no getter of a bean, which might be slow or show a secret. */
    private StringBuilder object(ObjectValue object, int depth) {
        if (object.isCalendarValue()) {
            return append(object.host().toString());
        }
        if (isBrief() && object.map() == null) {
            return append(object.reader().className(object.host()));
        }
        append("{");
        String between = "";
        for (var entries = object.entries().entrySet().iterator();
                entries.hasNext() && out.length() <= enough;
                between = ", ") {
            Map.Entry<?, ?> entry = entries.next();
            append(between);
            write(object.read(context, entry.getKey()), depth).append(": ");
            write(object.read(context, entry.getValue()), depth);
        }
        return append("}");
    }

    private StringBuilder quote(String text) {
        reserve(Math.min(text.length(), enough) + 2L);
        out.append('"');
        for (int i = 0; i < text.length() && out.length() <= enough; i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\' || c == '\n' || c == '\t') {
                append(c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\" + c);
            } else if (c < ' ') {
                append("\\u" + Integer.toHexString(0x10000 + c).substring(1));
            } else {
                out.append(c);
            }
        }
        return out.append('"');
    }

    private StringBuilder append(String text) {
        reserve(text.length());
        return out.append(text);
    }

    private void reserve(long characters) {
        context.checkLength(out.length() + characters);
        context.checkRoom(6 * (out.length() + characters));
        context.spend(characters);
    }
}
