package dev.entier.core.tcl;

import dev.entier.runtime.Dialect;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TclText;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notices what is legal but usually a mistake. */
final class Warnings {
    private static final Pattern LEADING_ZERO = Pattern.compile("0++[1-7][0-7]++");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|\\{[^{}]*+}");

    private final Dialect dialect;
    private final BiConsumer<String, Place> report;

    Warnings(Dialect dialect, BiConsumer<String, Place> report) {
        this.dialect = dialect;
        this.report = report;
    }

    void inspect(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal && isOctal(literal)) {
            String meaning = Errors.describe(Value.of(literal.value().toBigInt()));
            report.accept(
                    Errors.quote(literal.value()) + " is octal, and means " + meaning
                            + ": drop the zero for decimal, or write 0o",
                    literal.place());
        } else if (syntax instanceof Syntax.Infix infix) {
            inspect(infix, infix.operands(), infix.operators());
        }
    }

    /** Only a literal outside quotes is meant as a number, and only from 010 does octal differ from decimal. */
    private boolean isOctal(Syntax.Literal literal) {
        Place place = literal.place();
        return dialect.hasOctalLeadingZero()
                && literal.value() instanceof TclText text
                && LEADING_ZERO.matcher(text.toString()).matches()
                && !place.source().startsWith("\"", place.start() - 1);
    }

    private void inspect(Syntax.Infix infix, List<Syntax> operands, List<Binary> operators) {
        Binary first = operators.get(0);
        if (first == Binary.BIT_XOR && operands.stream().skip(1).anyMatch(Warnings::looksLikeAnExponent)) {
            report.accept("\"^\" is exclusive or: use \"**\" for a power", infix.place());
        }
        if (first == Binary.POWER
                && operands.get(0) instanceof Syntax.Prefix base
                && base.signs().get(0).operator() == Unary.NEGATE) {
            report.accept("the minus sign binds tighter than \"**\", so -7**2 is 49: add parentheses", infix.place());
        }
        if (first == Binary.DIVIDE && leavesRemainder(operands.get(0), operands.get(1))) {
            report.accept("integer division rounds down, so 1/2 is 0: write 1.0/2 for a fraction", infix.place());
        }
        for (int i = 0; i < operators.size(); i++) {
            if (operators.get(i) == Binary.IN || operators.get(i) == Binary.NOT_IN) {
                inspectList(operands.get(i + 1));
            }
        }
        if (operators.size() > 1 && first.result() == Operation.Result.BOOLEAN) {
            report.accept(
                    "comparisons do not chain, so a < b < c compares 0 or 1 with c: write a < b && b < c",
                    infix.place());
        }
    }

    /** Other languages put commas between elements, quote them singly, or put the list in parentheses. */
    private void inspectList(Syntax list) {
        Syntax inner = list instanceof Syntax.Group group ? group.inner() : list;
        if (!(inner instanceof Syntax.Literal) && !(inner instanceof Syntax.Text)) {
            return;
        }
        String text = inner.place()
                .source()
                .substring(inner.place().start(), inner.place().end());
        String unquoted = QUOTED.matcher(text).replaceAll("_");
        boolean inQuotes = inner.place().source().startsWith("\"", inner.place().start() - 1);
        if (unquoted.contains(",")) {
            report.accept(
                    "a comma is part of an element, and spaces separate them: write {4 5}, not {4, 5}", list.place());
        } else if (unquoted.strip().startsWith("'")) {
            report.accept("a single quote is part of an element: write {DE FR}, or {\"New York\" Paris}", list.place());
        } else if (inner != list && inQuotes && unquoted.strip().chars().anyMatch(Characters::isSpace)) {
            report.accept(
                    "parentheses make no list, and this text is a list of its words:"
                            + " write {\"New York\"} for one element",
                    list.place());
        }
    }

    /** Masks are written in hexadecimal or binary, or are large. */
    private static boolean looksLikeAnExponent(Syntax operand) {
        Syntax leading =
                operand instanceof Syntax.Infix infix ? infix.operands().get(0) : operand;
        Long integer = integer(leading);
        return integer != null && integer != 1 && Math.abs(integer) < 255;
    }

    private static boolean leavesRemainder(Syntax dividend, Syntax divisor) {
        Long a = integer(dividend);
        Long b = integer(divisor);
        return a != null && b != null && b != 0 && a % b != 0;
    }

    /** Returns the size of a decimal integer, with or without a sign. */
    private static @Nullable Long integer(Syntax syntax) {
        Syntax unsigned = syntax instanceof Syntax.Prefix prefix ? prefix.operand() : syntax;
        return unsigned instanceof Syntax.Literal literal && literal.value() instanceof LongValue small
                ? small.value()
                : null;
    }
}
