package dev.entier.core.tcl;

import dev.entier.core.program.Language;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.tcl.operator.ExactFunction;
import java.util.Locale;
import java.util.Set;

/** Says so when Tcl refuses what the business dialect would answer, and gives Tcl's spelling if there is one. */
final class BusinessHints {
    private static final String HAS = "; the business dialect has ";

    static final String LIST = HAS + "lists such as [1, 2], which here is {1 2}";

    private BusinessHints() {}

    /** Returns what to add to the reason for a syntax error at the cursor. */
    static String at(Cursor in) {
        int c = in.peek();
        int before = in.at == 0 ? Cursor.END : in.peek(in.at - 1);
        if (c == '\'') {
            return HAS + "text in single quotes";
        } else if (before == '?' && (c == '?' || c == '.')) {
            return HAS + "\"?" + (char) c + "\" and null, which Tcl has not";
        } else if (before == '-' && c == '>') {
            return HAS + "lambdas, which Tcl has not";
        } else if (c == '[' && in.isWordCharacter(before)) {
            return HAS + "a[i], which here is $a($i)";
        }
        return "";
    }

    /** Returns what to add for a word that is an operator there. */
    static String operator(String word) {
        return Set.of("and", "or", "not", "<>").contains(word.toLowerCase(Locale.ROOT)) ? HAS + "both" : "";
    }

    static EntierException function(EntierException unknown, String name) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        if (Language.functions(Dialect.BUSINESS).keySet().stream().noneMatch(last::equalsIgnoreCase)) {
            return unknown;
        }
        String here = switch (last.toLowerCase(Locale.ROOT)) {
            case "if" -> "c ? a : b";
            case "sum" -> "[+ {*}$list]";
            case "size" -> "[llength $list]";
            case "ln" -> "log(x)";
            case "trunc" -> "entier(x)";
            case "div" -> "a / b";
            case "xor" -> "a ^ b";
            case "concat" -> "\"$a$b\"";
            default -> null;
        };
        return with(unknown, last + (here == null ? "" : ", which here is " + here));
    }

    /** Refuses a count of places, which Tcl's functions do not take. */
    static void checkPlaces(Operation function, int count, Place place) {
        if (count > 1
                && (function == ExactFunction.ROUND
                        || function == RealFunction.FLOOR
                        || function == RealFunction.CEIL)) {
            try {
                function.arity().check(function.label(), count);
            } catch (EntierException e) {
                String name = function.label();
                throw with(
                                e,
                                name + "(x, 2) on exact decimals, and here " + name
                                        + "(x * 100) / 100.0 is a binary double")
                        .at(place);
            }
        }
    }

    /** A command whose name is a number, or has a comma or a quote, was meant as a list. */
    static EntierException command(EntierException unknown, String name, Place place) {
        boolean list = name.matches("(?s)[0-9'].*|.*,.*") || place.source().startsWith("\"", place.start());
        return list ? new EntierException(unknown.reason() + LIST, unknown.errorCode()) : unknown;
    }

    private static EntierException with(EntierException error, String what) {
        return new EntierException(error.reason() + HAS + what, error.errorCode());
    }
}
