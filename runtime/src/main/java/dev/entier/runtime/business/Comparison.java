package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.TimeValue;
import dev.entier.runtime.value.WrongKind;

/** The infix operators that give booleans. */
public enum Comparison implements Operation {
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    IN("in"),
    NOT_IN("not in");

    private final String label;

    Comparison(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return apply(context, operands[0], operands[1]);
    }

    @Override
    public Value apply(Context context, Value a, Value b) {
        return BooleanValue.of(
                switch (this) {
                    case LESS -> order(context, a, b) < 0;
                    case LESS_OR_EQUAL -> order(context, a, b) <= 0;
                    case GREATER -> order(context, a, b) > 0;
                    case GREATER_OR_EQUAL -> order(context, a, b) >= 0;
                    case EQUAL -> Equality.holds(context, a, b);
                    case NOT_EQUAL -> !Equality.holds(context, a, b);
                    case IN -> Search.isIn(context, a, b);
                    case NOT_IN -> !Search.isIn(context, a, b);
                });
    }

    /** Returns a number with the sign of {@code a - b}, for two numbers, texts or times of one kind. */
    static int order(Context context, Value a, Value b) {
        BusinessKind left = BusinessKind.of(a);
        BusinessKind right = BusinessKind.of(b);
        if (!left.isLike(right)) {
            throw WrongKind.between(a, b);
        }
        return switch (right == BusinessKind.DOUBLE ? right : left) {
            case NUMBER -> Exact.compare(context, a, b);
            case DOUBLE -> Double.compare(Expect.real(context, a) + 0.0, Expect.real(context, b) + 0.0);
            case TEXT -> byCodePoints(context.text(a), context.text(b));
            case DATE, LOCAL_DATE_TIME, INSTANT -> ((TimeValue) a).compareWith((TimeValue) b);
            case BOOLEAN, NULL, LIST, OBJECT -> throw new WrongKind(a, BusinessKind.NUMBER);
        };
    }

    private static int byCodePoints(String a, String b) {
        int at = 0;
        int end = Math.min(a.length(), b.length());
        while (at < end && a.charAt(at) == b.charAt(at)) {
            at++;
        }
        return at == end ? a.length() - b.length() : a.codePointAt(at) - b.codePointAt(at);
    }
}
