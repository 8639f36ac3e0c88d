package dev.entier.runtime.tcl.command;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.NumberScanner;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TclText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tcl's indices into lists: {@code 3}, {@code end}, {@code end-1} and {@code 2+1}. */
final class Lists {
    private Lists() {}

    static Value index(Context context, Value list, List<Value> indices) {
        boolean listed = indices.size() == 1 && parse(context, indices.get(0), 0) == null;
        Value found = list;
        for (Value index : listed ? context.list(indices.get(0)) : indices) {
            List<Value> elements = context.list(found);
            long at = position(context, index, elements.size());
            found = at >= 0 && at < elements.size() ? elements.get((int) at) : TclText.EMPTY;
        }
        return found;
    }

    static Value range(Context context, Value list, Value first, Value last) {
        List<Value> elements = context.list(list);
        long from = Math.max(0, position(context, first, elements.size()));
        long to = Math.min(elements.size(), position(context, last, elements.size()) + 1);
        return from >= to ? TclText.EMPTY : TclList.of(elements.subList((int) from, (int) to), context);
    }

    /** Returns a position from -1 to the size, which stand for all those outside the list. */
    private static long position(Context context, Value index, int size) {
        BigInt position = parse(context, index, size);
        if (position == null) {
            throw Errors.of(
                    "bad index " + Errors.quote(index) + ": must be integer?[+-]integer? or end?[+-]integer?",
                    "TCL",
                    "VALUE",
                    "INDEX");
        }
        return position.min(BigInt.of(size)).max(BigInt.of(-1)).longValue();
    }

    private static @Nullable BigInt parse(Context context, Value index, int size) {
        Value number = context.number(index);
        if (number != null) {
            return Readings.isReal(number) ? null : Readings.big(number);
        }
        String text = context.text(index);
        if (!text.isEmpty() && "end".startsWith(text)) {
            return BigInt.of(size - 1L);
        }
        NumberScanner scanner = new NumberScanner(text, text.length(), NumberScanner.INTEGER_ONLY, context);
        Value base = text.startsWith("end") ? Value.of(size - 1L) : scanner.prefix(scanner.skipSpace(0));
        int at = text.startsWith("end") ? 3 : scanner.end();
        boolean signed = text.startsWith("+", at) || text.startsWith("-", at);
        Value offset = signed && scanner.skipSpace(at + 1) == at + 1 ? scanner.whole(at + 1) : null;
        if (base == null || offset == null) {
            return null;
        }
        BigInt step = Readings.big(offset);
        return Readings.big(base).add(text.charAt(at) == '+' ? step : step.negate());
    }
}
