package dev.entier.runtime.tcl.command;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Feature;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NumberScanner;
import dev.entier.runtime.value.Readings;
import java.util.Locale;

/** The classes of {@code string is}. */
enum NumberClass {
    DOUBLE,
    ENTIER,
    INTEGER,
    WIDEINTEGER;

    /** Runs {@code string is class ?-strict? ?-failindex name? text}. */
    static Value test(Context context, Variables variables, Value[] operands) {
        NumberClass wanted = named(operands[0]);
        boolean strict = false;
        Value failIndex = null;
        int last = operands.length - 1;
        for (int i = 1; i < last; i++) {
            String option = context.text(operands[i]);
            if (option.length() > 1 && "-strict".startsWith(option)) {
                strict = true;
            } else if (option.length() > 1 && "-failindex".startsWith(option) && i + 1 < last) {
                failIndex = operands[++i];
            } else {
                throw Errors.wrongArguments("string is class ?-strict? ?-failindex var? str");
            }
        }
        Value number = context.number(operands[last]);
        boolean passes = number == null
                ? !strict && context.text(operands[last]).isEmpty()
                : wanted.contains(number, context.dialect());
        if (!passes && failIndex != null) {
            variables.assign(context.text(failIndex), Value.of(wanted.failure(context, context.text(operands[last]))));
        }
        return Value.of(passes);
    }

    private static NumberClass named(Value name) {
        String prefix = name.toString();
        for (NumberClass candidate : values()) {
            // Tcl has other classes that start with a d or a w.
            boolean clear = prefix.length() > (candidate == DOUBLE || candidate == WIDEINTEGER ? 1 : 0);
            if (clear && candidate.name().toLowerCase(Locale.ROOT).startsWith(prefix)) {
                return candidate;
            }
        }
        throw Errors.of(
                "bad class " + Errors.quote(name) + ": must be double, entier, integer or wideinteger",
                "TCL",
                "LOOKUP",
                "INDEX");
    }

    private boolean contains(Value number, Dialect dialect) {
        if (this == DOUBLE || Readings.isReal(number)) {
            return this == DOUBLE;
        }
        if (Feature.UNBOUNDED_INT.isIn(dialect)) {
            return this != WIDEINTEGER || number instanceof LongValue;
        }
        return this == ENTIER || Readings.big(number).abs().bitLength() <= (this == INTEGER ? 32 : 64);
    }

    /** Returns where the text stops being of this class, or -1 if the trouble is its size. */
    private int failure(Context context, String text) {
        int flags = this == DOUBLE ? 0 : NumberScanner.INTEGER_ONLY;
        NumberScanner scanner = new NumberScanner(text, text.length(), flags, context);
        if (scanner.prefix(scanner.skipSpace(0)) == null) {
            return 0;
        }
        int end = scanner.skipSpace(scanner.end());
        return end == text.length() ? -1 : end;
    }
}
