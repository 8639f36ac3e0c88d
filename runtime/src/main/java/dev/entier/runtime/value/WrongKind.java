package dev.entier.runtime.value;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An operand of a kind that its operation does not take. Whoever knows how the source spells it can say more. */
public final class WrongKind extends EntierException {
    private static final long serialVersionUID = 1;
    private static final List<String> CODE = List.of("ENTIER", "KIND");

    private final transient Value culprit;
    private final transient BusinessKind wanted;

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
                        .findFirst()
                        .orElseThrow(),
                null);
    }

    private WrongKind(Value culprit, BusinessKind wanted, @Nullable Value partner) {
        super("expected " + wanted.withArticle() + " but got " + describe(culprit), CODE);
        this.culprit = culprit;
        this.wanted = wanted;
        this.partner = partner;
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
        String advice = advice(name == null ? "x" : name);
        boolean joinable =
                other != null && BusinessKind.of(culprit) == BusinessKind.TEXT && wanted != BusinessKind.NULL;
        if (joinable) {
            advice = (advice == null ? "" : advice + " or ") + "text(" + other + ")";
        }
        return new EntierException(advice == null ? reason : reason + ": write " + advice, CODE);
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

    private @Nullable String advice(String x) {
        BusinessKind got = BusinessKind.of(culprit);
        if (got == BusinessKind.NULL) {
            return wanted == BusinessKind.OBJECT ? x + "?.name" : "(" + x + " ?? " + example(wanted) + ")";
        }
        return switch (wanted) {
            case NUMBER, DOUBLE ->
                switch (got) {
                    case TEXT -> "number(" + x + ")";
                    case BOOLEAN -> "(" + x + " ? 1 : 0)";
                    case LIST -> "sum(" + x + ") or size(" + x + ")";
                    case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION ->
                        "addDays(" + x + ", n) or days(" + x + ", to)";
                    case NUMBER, DOUBLE, NULL, OBJECT -> null;
                };
            case TEXT -> "text(" + x + ")";
            case BOOLEAN ->
                got.isNumeric() ? x + " != 0" : got == BusinessKind.TEXT ? x + " == \"true\"" : x + " != null";
            case DATE ->
                got == BusinessKind.INSTANT
                        ? "date(" + x + ", \"UTC\")"
                        : got == BusinessKind.TEXT || got == BusinessKind.LOCAL_DATE_TIME ? "date(" + x + ")" : null;
            case LOCAL_DATE_TIME, INSTANT -> got == BusinessKind.TEXT ? "datetime(" + x + ")" : null;
            case LIST -> "[" + x + "]";
            case OBJECT -> got == BusinessKind.LIST ? "map(" + x + ", each -> ...)" : null;
            case NULL, TIME_OF_DAY, DURATION -> null;
        };
    }

    private static String example(BusinessKind kind) {
        return switch (kind) {
            case NUMBER, DOUBLE -> "0";
            case TEXT -> "\"\"";
            case BOOLEAN -> "false";
            case LIST -> "[]";
            case NULL, DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION, OBJECT -> "otherwise";
        };
    }
}
