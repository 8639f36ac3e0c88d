package dev.entier.runtime.tcl.command;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.NumberScanner;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TclText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of {@code scan}. The whole format string is checked before any input is read. */
final class Scan {
    private final Context context;
    private final String input;
    private final Map<Integer, Value> results = new HashMap<>();
    private int at;
    private int conversions;
    private boolean exhausted;

    private Scan(Context context, String input) {
        this.context = context;
        this.input = input;
    }

    static Value run(Context context, Variables variables, Value[] operands) {
        String format = context.text(operands[1]);
        int names = operands.length - 2;
        int size = countResults(context, new Template(format, context.dialect()), names);
        Scan scan = new Scan(context, context.text(operands[0]));
        scan.match(new Template(format, context.dialect()));
        boolean nothing = scan.exhausted && scan.conversions == 0;
        if (names > 0) {
            new TreeMap<>(scan.results).forEach((i, value) -> variables.assign(context.text(operands[i + 2]), value));
            return Value.of(nothing ? -1 : scan.results.size());
        }
        List<Value> list = new ArrayList<>();
        for (int i = 0; i < size && !nothing; i++) {
            list.add(scan.results.getOrDefault(i, TclText.EMPTY));
        }
        return TclList.of(list, context);
    }

    private static int countResults(Context context, Template template, int names) {
        BitSet filled = new BitSet();
        for (int c = template.next(); c != Template.END; c = template.next()) {
            int target = c == '%' && !template.take('%')
                    ? ScanField.parse(template, filled.length()).target()
                    : -1;
            if (target < 0) {
                continue;
            }
            if (names > 0 && target >= names) {
                throw template.isPositional()
                        ? Template.badPosition()
                        : Template.error(
                                "different numbers of variable names and field specifiers", "FIELDVARMISMATCH");
            }
            context.checkLength(target + 1L);
            context.allocate(Math.max(0, target + 1L - filled.length()) * Context.ELEMENT_BYTES);
            if (filled.get(target)) {
                throw Template.error("variable is assigned by multiple \"%n$\" conversion specifiers", "POLYASSIGNED");
            }
            filled.set(target);
        }
        if (filled.cardinality() < names) {
            throw Template.error("variable is not assigned by any conversion specifiers", "UNASSIGNED");
        }
        return filled.length();
    }

    private void match(Template template) {
        for (int c = template.next(); c != Template.END; c = template.next()) {
            context.spend(1);
            if (ScanField.isSpace(c)) {
                skipSpace();
            } else if (c == '%' && !template.take('%')) {
                ScanField field = ScanField.parse(template, results.size());
                Value value = convert(field);
                if (value == null) {
                    return;
                }
                conversions++;
                if (field.target() >= 0) {
                    results.put(field.target(), value);
                }
            } else if (!hasInput() || take() != c) {
                return;
            }
        }
    }

    private @Nullable Value convert(ScanField field) {
        if (field.conversion() == 'n') {
            context.spend(at);
            return Value.of(input.codePointCount(0, at));
        }
        if (field.conversion() != 'c' && field.conversion() != '[') {
            skipSpace();
        }
        if (!hasInput()) {
            return null;
        }
        return switch (field.conversion()) {
            case 'c' -> Value.of(take());
            case 's', '[' -> run(field);
            default -> number(field);
        };
    }

    private @Nullable Value run(ScanField field) {
        int start = at;
        int left = field.width() == 0 ? Integer.MAX_VALUE : field.width();
        while (left-- > 0 && at < input.length() && field.set().test(input.codePointAt(at))) {
            take();
        }
        return at == start ? null : context.string(input.substring(start, at));
    }

    private @Nullable Value number(ScanField field) {
        int limit = field.width() == 0 ? input.length() : (int) Math.min(input.length(), (long) at + field.width());
        boolean real = (field.flags() & NumberScanner.INTEGER_ONLY) == 0;
        NumberScanner scanner = new NumberScanner(input, limit, field.flags() | NumberScanner.C_NUMERALS, context);
        Value number = scanner.prefix(at);
        if (number == null) {
            exhausted = (field.width() == 0 || limit - at == field.width()) && isCutShort(limit, real);
            return null;
        }
        at = scanner.end();
        if (real) {
            return Readings.isNaN(number) ? null : Value.of(Readings.nearestDouble(number));
        }
        if (field.unbounded()) {
            return number;
        }
        BigInt integer = Readings.big(number);
        long saturated = integer.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        long word = integer.abs().bitLength() > Long.SIZE ? saturated : integer.longValue();
        return field.conversion() == 'u' ? BigValue.ofWords(0, word) : Value.of(word);
    }

    /** Tells whether the field is the start of a number that the input ends too soon for. */
    private boolean isCutShort(int limit, boolean real) {
        return limit - at <= 3
                && Pattern.matches(real ? "(?i)[+-]?(\\.|in?|na?)?" : "[+-]", input.substring(at, limit));
    }

    private boolean hasInput() {
        exhausted = at == input.length();
        return !exhausted;
    }

    private int take() {
        int c = input.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private void skipSpace() {
        while (at < input.length() && ScanField.isSpace(input.charAt(at))) {
            at++;
        }
    }
}
