package dev.entier.runtime.value;

import dev.entier.runtime.Value;

/** Orders two values of the business dialect that are of one kind. */
public final class Order {
    private Order() {}

    /** Returns a number with the sign of {@code a - b}, for two numbers, texts or times of one kind. */
    public static int of(Context context, Value a, Value b) {
        BusinessKind left = BusinessKind.of(a);
        BusinessKind right = BusinessKind.of(b);
        if (!left.isLike(right)) {
            throw WrongKind.between(a, b);
        }
        return switch (right == BusinessKind.DOUBLE ? right : left) {
            case NUMBER -> Exact.compare(context, a, b);
            case DOUBLE -> Double.compare(Expect.real(context, a) + 0.0, Expect.real(context, b) + 0.0);
            case TEXT -> byCodePoints(context.text(a), context.text(b));
            case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION ->
                TimeValue.compare(((TimeValue) a).time(), ((TimeValue) b).time());
            case OBJECT -> ofCalendarValues((ObjectValue) a, (ObjectValue) b);
            case BOOLEAN, NULL, LIST -> throw new WrongKind(a, BusinessKind.NUMBER);
        };
    }

    private static int ofCalendarValues(ObjectValue a, ObjectValue b) {
        if (!a.isCalendarValue()
                || !(a.host() instanceof Comparable)
                || a.host().getClass() != b.host().getClass()) {
            throw new WrongKind(a.isCalendarValue() && a.host() instanceof Comparable ? b : a, BusinessKind.NUMBER);
        }
        return TimeValue.compare(a.host(), b.host());
    }

    public static int byCodePoints(String a, String b) {
        int at = 0;
        int end = Math.min(a.length(), b.length());
        while (at < end && a.charAt(at) == b.charAt(at)) {
            at++;
        }
        return at == end ? a.length() - b.length() : a.codePointAt(at) - b.codePointAt(at);
    }
}
