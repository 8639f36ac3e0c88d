package dev.entier.runtime.business;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.operation.NumberTheory;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.tcl.operator.ExactFunction;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The table of the business dialect's functions. */
public final class BusinessFunctions {
    /** Each of ours, and then what other engines and spreadsheets call it. */
    private static final String OTHER_NAMES = """
            size len length strlen cardinality counta
            ceil ceiling
            avg average mean
            upper touppercase toupper uppercase str_upper ucase
            lower tolowercase tolower lowercase str_lower lcase
            trim strip str_trim
            text str string tostring
            number tonumber value parseint parsefloat parsedouble decimal int tobigdecimal
            trunc truncate rounddown
            round roundup setscale mround
            pow power
            sign signum
            div quotient floordiv
            concat concatenate
            substring substr mid left right slice str_substring
            contains includes indexof find search str_contains containskey has
            startsWith starts_with str_starts_with
            endsWith ends_with str_ends_with
            replace substitute replaceall
            join textjoin
            coalesce ifnull nvl isnull isblank
            if iif ifs switch
            any exists some anymatch
            all every allmatch forall
            filter where select
            count countif
            sum sumif sumproduct total reduce
            addMonths edate plusmonths
            addDays plusdays dateadd
            days datedif datediff daysbetween
            daysInMonth eomonth lengthofmonth
            weekday dayofweek getdayofweek
            date datevalue todate
            datetime timestamp
            """;

    private BusinessFunctions() {}

    /** Returns a new table of the functions by name. */
    public static Map<String, Operation> table() {
        List<Operation> all = new ArrayList<>();
        Collections.addAll(all, NumberFunction.values());
        Collections.addAll(all, Fold.values());
        Collections.addAll(all, TextFunction.values());
        Collections.addAll(all, DateFunction.values());
        Collections.addAll(all, Lazy.values());
        for (RealFunction real : RealFunction.values()) {
            if (real != RealFunction.CEIL
                    && real != RealFunction.FLOOR
                    && real != RealFunction.POW
                    && real != RealFunction.FMOD) {
                all.add(new Borrowed.OnDoubles(real.label(), real));
            }
        }
        all.add(new Borrowed.OnDoubles("ln", RealFunction.LOG));
        all.add(new Borrowed.OnWholes("isqrt", ExactFunction.ISQRT));
        for (NumberTheory whole : NumberTheory.values()) {
            all.add(new Borrowed.OnWholes(whole.label(), whole));
        }
        Map<String, Operation> table = new HashMap<>();
        for (Operation function : all) {
            table.put(function.label(), function);
        }
        return table;
    }

    /** Returns the error for a function that is not known, with our name for it if another engine has it. */
    public static EntierException unknown(String name, Set<String> known) {
        String lower = name.toLowerCase(Locale.ROOT);
        String advice = switch (lower) {
            case "now", "today" -> "there is no clock, so pass the date in as a variable";
            case "mod", "fmod" -> "write a % b";
            case "isempty" -> "write size(x) == 0";
            case "equals" -> "write a == b";
            default ->
                OTHER_NAMES
                        .lines()
                        .map(line -> List.of(line.split(" ")))
                        .filter(names -> names.contains(lower))
                        .map(names -> "did you mean " + Errors.quote(names.get(0)) + "?")
                        .findFirst()
                        .orElse(null);
        };
        return advice == null
                ? Suggestions.unknown("function", name, known)
                : Errors.of("unknown function " + Errors.quote(name) + ": " + advice, "TCL", "LOOKUP", "FUNCTION");
    }
}
