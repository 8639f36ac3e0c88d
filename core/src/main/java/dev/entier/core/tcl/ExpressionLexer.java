package dev.entier.core.tcl;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Feature;
import dev.entier.runtime.value.NumberScanner;
import dev.entier.runtime.value.TclText;
import org.jspecify.annotations.Nullable;

/** Recognises the tokens of an expression. The parser asks for the kind that may come next. */
final class ExpressionLexer {
    private static final Binary[] OPERATORS = Binary.values();

    private final Cursor in;

    ExpressionLexer(Cursor in) {
        this.in = in;
    }

    void skipSpace() {
        for (int c = in.peek(); c <= ' ' || c == '#' || c == '\\' || c > '~'; c = in.peek()) {
            if (c == '#' && in.has(Feature.TCL_9_EXPRESSIONS)) {
                while (in.peek() != Cursor.END && in.peek() != '\n' && in.peek() != '\r') {
                    in.at++;
                }
            } else if (!in.takeBlank() && !in.take('\n')) {
                return;
            }
        }
    }

    @Nullable
    Unary signAt(int index) {
        return switch (in.peek(index)) {
            case '-' -> Unary.NEGATE;
            case '+' -> Unary.PLUS;
            case '~' -> Unary.BIT_NOT;
            case '!' -> Unary.NOT;
            default -> null;
        };
    }

    /** Returns the infix operator at the cursor without taking it, or null. The lazy ones are the parser's. */
    @Nullable
    Binary operator() {
        int next = in.peek(in.at + 1);
        return switch (in.peek()) {
            case '+' -> Binary.ADD;
            case '-' -> Binary.SUBTRACT;
            case '*' -> next == '*' ? Binary.POWER : Binary.MULTIPLY;
            case '/' -> Binary.DIVIDE;
            case '%' -> Binary.MODULO;
            case '^' -> Binary.BIT_XOR;
            case '&' -> next == '&' ? null : Binary.BIT_AND;
            case '|' -> next == '|' ? null : Binary.BIT_OR;
            case '<' -> next == '<' ? Binary.SHIFT_LEFT : next == '=' ? Binary.LESS_OR_EQUAL : Binary.LESS;
            case '>' -> next == '>' ? Binary.SHIFT_RIGHT : next == '=' ? Binary.GREATER_OR_EQUAL : Binary.GREATER;
            case '=' -> next == '=' ? Binary.EQUAL : null;
            case '!' -> next == '=' ? Binary.NOT_EQUAL : null;
            default -> wordOperatorAt(in.at);
        };
    }

    /** As in Tcl, a digit may follow at once: {@code 1eq1}. */
    private @Nullable Binary wordOperatorAt(int index) {
        int after = in.peek(index + 2);
        if (!Character.isLetter(in.peek(index)) || Character.isLetter(after) || after == '_') {
            return null;
        }
        for (Binary operator : OPERATORS) {
            if (in.text.startsWith(operator.label(), index) && operator.isIn(in.context.dialect())) {
                return operator;
            }
        }
        return null;
    }

    boolean isOperator(String name) {
        return name.length() == 2 && wordOperatorAt(in.at) != null;
    }

    /** Returns the name at the cursor without taking it, or null. A bare name may have dots. */
    @Nullable
    String name() {
        int end = in.at;
        while (startsName(end)) {
            end = in.wordEnd(end);
            if (in.peek(end) == '.'
                    && startsName(end + 1)
                    && in.context.dialect().hasBareNames()) {
                end++;
            }
        }
        return end == in.at ? null : in.text.substring(in.at, end);
    }

    private boolean startsName(int index) {
        int c = in.peek(index);
        return c > '9' && in.isWordCharacter(c) && (c < 0x80 || !Character.isDigit(c));
    }

    /** Tells whether a parenthesis follows the name at the cursor. */
    boolean isCall(String name) {
        int start = in.at;
        in.at += name.length();
        skipSpace();
        boolean call = in.peek() == '(';
        in.at = start;
        return call;
    }

    /** Takes a number. Returns null if none starts here, or if it is only the start of a name such as {@code info}. */
    @Nullable
    Syntax number() {
        int start = in.at;
        if (startsName(start) && "iInN".indexOf(in.peek()) < 0) {
            return null;
        }
        NumberScanner scanner = new NumberScanner(in.text, in.text.length(), 0, in.context);
        Value number;
        try {
            number = scanner.prefix(start);
        } catch (EntierException e) {
            throw e.at(in.place(start, start + 1));
        }
        if (number == null) {
            return null;
        }
        int end = scanner.end();
        if (startsName(start) && (in.isWordCharacter(in.peek(end)) || in.peek(end) == '.')) {
            return null;
        }
        if (in.isWordCharacter(in.peek(end)) && wordOperatorAt(end) == null) {
            throw Mistakes.badNumber(in, start, in.wordEnd(end));
        }
        in.at = end;
        boolean canonical = !(number instanceof DoubleValue) && (in.peek(start) != '0' || end == start + 1);
        for (int i = start; i < end && canonical; i++) {
            canonical = in.peek(i) != '_';
        }
        Value value = canonical ? number : new TclText(in.text.substring(start, end), in.context.dialect(), number);
        return new Syntax.Literal(value, in.since(start));
    }
}
