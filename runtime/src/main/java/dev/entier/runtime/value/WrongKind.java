package dev.entier.runtime.value;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An operand of a kind that its operation does not take. Whoever knows how the source spells it can say more. */
public final class WrongKind extends EntierException {
    private static final long serialVersionUID = 1;
    private static final List<String> CODE = List.of("ENTIER", "KIND");

    private final transient Value culprit;
    private final transient BusinessKind wanted;
    private boolean advises = true;

    /** The other operand, if it is what made the culprit wrong. */
    private final transient @Nullable Value partner;

    public WrongKind(Value culprit, BusinessKind wanted) {
        this(culprit, wanted, null);
    }

    /** Blames an operand for which any of these kinds would do. Advice is for the one that it is nearest to. */
    public WrongKind(Value culprit, Set<BusinessKind> wanted) {
        this(
                culprit,
                wanted.stream()
                        .filter(kind -> kind != BusinessKind.TEXT || wanted.size() == 1)
                        .min(Comparator.comparing(kind ->
                                kind.isTime() != BusinessKind.of(culprit).isTime()))
                        .orElseThrow(),
                null);
    }

    private WrongKind(Value culprit, BusinessKind wanted, @Nullable Value partner) {
        super("expected " + wanted.withArticle() + " but got " + describe(culprit), CODE);
        this.culprit = culprit;
        this.wanted = wanted;
        this.partner = partner;
    }

    /** Has no conversion suggested, since none would give the name of a zone, a pattern or the like. */
    public WrongKind withoutAdvice() {
        advises = false;
        return this;
    }

    /** Blames one of two operands that do not go together: a null before a text, and a text before anything else. */
    public static WrongKind between(Value a, Value b) {
        boolean first = suspicion(BusinessKind.of(a)) > suspicion(BusinessKind.of(b));
        BusinessKind other = BusinessKind.of(first ? b : a);
        return new WrongKind(first ? a : b, other == BusinessKind.NULL ? BusinessKind.NUMBER : other, first ? b : a);
    }

    private static int suspicion(BusinessKind kind) {
        return switch (kind) {
            case NULL -> 4;
            case LIST, OBJECT -> 3;
            case TEXT -> 2;
            case BOOLEAN, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION -> 1;
            case NUMBER, DOUBLE, DATE -> 0;
        };
    }

    /** Returns the error for an operation, given its operands and their source. */
    public EntierException explain(String operation, Value[] operands, List<Place> places) {
        return explain(operation, operands, places, WrongKind::describe);
    }

    /** The same, with another way to show an operand. */
    public EntierException explain(
            String operation, Value[] operands, List<Place> places, Function<Value, String> show) {
        String name = name(culprit, operands, places);
        String reason = Errors.quote(operation) + " needs " + wanted.withArticle();
        String other = partner == null ? null : name(partner, operands, places);
        if (partner != null && other != null && BusinessKind.of(culprit) != BusinessKind.NULL) {
            reason = Errors.quote(operation) + " needs two of one kind, but " + tell(other, partner, show) + " and ";
        } else {
            reason += ", but ";
        }
        reason += name == null ? "got " + show.apply(culprit) : tell(name, culprit, show);
        boolean isLink = operands.length == 2
                && operands[0] == culprit
                && wanted == BusinessKind.OBJECT
                && operation.matches("(?s)\\??[.\\[].*");
        List<String> advice = new ArrayList<>(
                name == null || name.endsWith("...") || !advises
                        ? List.of()
                        : advice(operation, name, isLink ? operation.replaceFirst("^\\?\\.(?=\\[)|^\\?", "") : null));
        if (other != null
                && BusinessKind.of(culprit) == BusinessKind.TEXT
                && (wanted.isNumeric() || operation.equals("+"))) {
            advice.add("text(" + other + ")");
        }
        if (BusinessKind.of(culprit) == BusinessKind.INSTANT && wanted.isTime() && wanted != BusinessKind.DURATION) {
            reason += ", which has no zone";
        }
        if (wanted == BusinessKind.LIST
                && (operation.equals("in") || operation.equals("not in"))
                && operands.length == 2
                && places.size() == 2
                && name != null
                && !culprit.isNull()) {
            advice = search(Errors.source(places.get(0)), name, operation);
        }
        if (operation.equals("not")) {
            advice.replaceAll(form -> form.startsWith("(") ? form : "(" + form + ")");
        }
        return new EntierException(advice.isEmpty() ? reason : reason + ": write " + String.join(" or ", advice), CODE);
    }

    private static @Nullable String name(Value value, Value[] operands, List<Place> places) {
        for (int i = 0; i < Math.min(operands.length, places.size()); i++) {
            if (operands[i] == value) {
                return Errors.source(places.get(i));
            }
        }
        return null;
    }

    private static String tell(String name, Value value, Function<Value, String> show) {
        boolean literal = "'\".0123456789".indexOf(name.charAt(0)) >= 0 || name.equals(Errors.describe(value));
        return name + " is " + (literal ? BusinessKind.of(value).withArticle() : show.apply(value));
    }

    /** Shows a value with its kind. */
    public static String describe(Value value) {
        BusinessKind kind = BusinessKind.of(value);
        return kind == BusinessKind.NULL ? "null" : "the " + kind.noun() + " " + Errors.describe(value);
    }

    /** SQL has its lists in round brackets, and Python looks inside a text. */
    private List<String> search(String sought, String container, String operator) {
        if (container.startsWith("(") && container.endsWith(")")) {
            return List.of("[" + container.substring(1, container.length() - 1) + "]");
        }
        return culprit instanceof TextValue
                ? List.of((operator.equals("in") ? "" : "not ") + "contains(" + container + ", " + sought + ")")
                : List.of();
    }

    /** Returns formulas that would do instead of the operand, each as it may be typed, or none. */
    private List<String> advice(String operation, String operand, @Nullable String link) {
        BusinessKind got = BusinessKind.of(culprit);
        String x = operand.matches("[^-+*/%<>=?:&|^!~ ]*|[\\w.]+\\([^()]*\\)|'[^']*'") ? operand : "(" + operand + ")";
        if (got == BusinessKind.NULL) {
            return link != null
                    ? List.of(x + (link.startsWith(".") ? "?" : "?.") + link)
                    : Stream.ofNullable(example(wanted))
                            .map(example -> "(" + x + " ?? " + example + ")")
                            .toList();
        }
        boolean text = got == BusinessKind.TEXT;
        String spelt = switch (wanted) {
            case NUMBER, DOUBLE ->
                switch (got) {
                    case TEXT -> "number(%s)";
                    case BOOLEAN -> "(%2$s ? 1 : 0)";
                    case LIST -> "sum(%1$s)|size(%1$s)";
                    case DATE, LOCAL_DATE_TIME, INSTANT ->
                        operation.equals("+")
                                ? "addDays(%s, n)"
                                : operation.equals("-") ? "addDays(%1$s, -n)|days(from, %1$s)" : "";
                    case DURATION -> "(%2$s / duration(1, 'hours'))";
                    case NUMBER, DOUBLE, NULL, OBJECT, TIME_OF_DAY -> "";
                };
            case TEXT -> got == BusinessKind.LIST ? "join(%s, ', ')" : got == BusinessKind.OBJECT ? "" : "text(%s)";
            case BOOLEAN ->
                got.isNumeric()
                        ? "%2$s != 0"
                        : text ? "%2$s == \"true\"" : got == BusinessKind.LIST ? "size(%s) > 0" : "%2$s != null";
            case DATE ->
                got == BusinessKind.INSTANT
                        ? "date(%s, \"UTC\")"
                        : text || got == BusinessKind.LOCAL_DATE_TIME ? "date(%s)" : "";
            case LOCAL_DATE_TIME -> got == BusinessKind.INSTANT ? "datetime(%s, \"UTC\")" : text ? "datetime(%s)" : "";
            case INSTANT -> got == BusinessKind.LOCAL_DATE_TIME ? "instant(%s, \"UTC\")" : text ? "datetime(%s)" : "";
            case TIME_OF_DAY ->
                got == BusinessKind.INSTANT
                        ? "time(datetime(%s, \"UTC\"))"
                        : text || got == BusinessKind.LOCAL_DATE_TIME ? "time(%s)" : "";
            case DURATION -> got.isNumeric() ? "duration(%s, 'hours')" : text ? "duration(%s)" : "";
            case LIST -> got == BusinessKind.OBJECT ? "values(%s)" : "";
            case OBJECT -> got == BusinessKind.LIST && link != null ? "map(%1$s, each -> each%3$s)" : "";
            case NULL -> "";
        };
        return Stream.of(spelt.split("\\|", -1))
                .filter(form -> !form.isEmpty())
                .map(form -> form.formatted(operand, x, link))
                .toList();
    }

    private static @Nullable String example(BusinessKind kind) {
        return switch (kind) {
            case NUMBER, DOUBLE -> "0";
            case TEXT -> "\"\"";
            case BOOLEAN -> "false";
            case LIST -> "[]";
            case OBJECT -> "{}";
            case DURATION -> "duration('PT0S')";
            case NULL, DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY -> null;
        };
    }
}
