package dev.entier.runtime.tcl.command;

import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.NumberScanner;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * One conversion in the format string of {@code scan}.
 *
 * @param target the index of the result that it fills, or -1 if it is suppressed
 * @param width the most characters that it reads, or 0 for any number
 * @param unbounded whether it has the size {@code ll}
 * @param conversion its letter, or {@code [} for a set
 * @param set the characters of that set
 */
record ScanField(int target, int width, boolean unbounded, int conversion, IntPredicate set) {
    /** Reads a field from after its percent sign. Without a position it fills the result at {@code next}. */
    static ScanField parse(Template template, int next) {
        int target = -1;
        if (!template.take('*')) {
            int position = template.position();
            if (position == 0) {
                throw Template.badPosition();
            }
            target = position < 0 ? next : position - 1;
        }
        boolean hasWidth = template.atDigit();
        int width = template.count();
        boolean sized = template.take('l');
        boolean unbounded = sized && template.take('l');
        if (!sized && !template.take('h')) {
            sized = template.take('L');
            unbounded = sized && template.isTcl9();
            sized = sized || template.takeWordSize();
        }
        int conversion = template.next();
        if ("cs[ndiuoxXbeEfgG".indexOf(conversion) < 0) {
            String shown = conversion == Template.END ? "" : Character.toString(conversion);
            throw Template.error("bad scan conversion character " + Errors.quote(shown), "BADTYPE");
        }
        if (conversion == 'c' && hasWidth) {
            throw Template.error("field width may not be specified in %c conversion", "BADWIDTH");
        }
        if (sized && "cs[".indexOf(conversion) >= 0) {
            throw Template.error(
                    "field size modifier may not be specified in %" + (char) conversion + " conversion", "BADSIZE");
        }
        if (unbounded && conversion == 'u') {
            throw Template.error("unsigned bignum scans are invalid", "BADUNSIGNED");
        }
        return new ScanField(
                target, width, unbounded, conversion, conversion == '[' ? set(template) : c -> !isSpace(c));
    }

    static boolean isSpace(int c) {
        return Characters.isSpace(c) || Characters.isUnicodeSpace(c);
    }

    /** A bracket that comes first, and a dash that comes first or last, stand for themselves. */
    private static IntPredicate set(Template template) {
        boolean negated = template.take('^');
        NavigableMap<Integer, Integer> ranges = new TreeMap<>();
        do {
            int first = template.next();
            int last = first;
            if (template.take('-')) {
                if (template.peek() == ']') {
                    include(ranges, '-', '-');
                } else {
                    last = template.next();
                }
            }
            if (last == Template.END) {
                throw Template.error("unmatched [ in format string", "BRACKET");
            }
            include(ranges, Math.min(first, last), Math.max(first, last));
        } while (!template.take(']'));
        return c -> covers(ranges, c, c) != negated;
    }

    /** Keeps no range inside another, so that the last to start before a character is the one to ask. */
    private static void include(NavigableMap<Integer, Integer> ranges, int first, int last) {
        if (!covers(ranges, first, last)) {
            for (var inner = ranges.ceilingEntry(first);
                    inner != null && inner.getValue() <= last;
                    inner = ranges.ceilingEntry(first)) {
                ranges.remove(inner.getKey());
            }
            ranges.put(first, last);
        }
    }

    private static boolean covers(NavigableMap<Integer, Integer> ranges, int first, int last) {
        Map.Entry<Integer, Integer> range = ranges.floorEntry(first);
        return range != null && range.getValue() >= last;
    }

    /** Returns the flags with which the number parser reads this field. */
    int flags() {
        return switch (conversion) {
            case 'd', 'u' -> NumberScanner.INTEGER_ONLY | NumberScanner.DECIMAL_ONLY;
            case 'i' -> NumberScanner.INTEGER_ONLY | NumberScanner.SCAN_PREFIXES;
            case 'o' -> NumberScanner.INTEGER_ONLY | NumberScanner.SCAN_PREFIXES | NumberScanner.OCTAL_ONLY;
            case 'x', 'X' -> NumberScanner.INTEGER_ONLY | NumberScanner.HEXADECIMAL_ONLY;
            case 'b' -> NumberScanner.INTEGER_ONLY | NumberScanner.BINARY_ONLY;
            default -> NumberScanner.DECIMAL_ONLY;
        };
    }
}
