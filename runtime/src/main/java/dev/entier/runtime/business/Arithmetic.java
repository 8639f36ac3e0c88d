package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.RepresentedValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.WrongKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The infix operators that give numbers, and for some kinds a text, a list or a time. */
public enum Arithmetic implements Operation {
    POWER("^"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MODULO("%"),
    ADD("+"),
    SUBTRACT("-"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    BIT_AND("&"),
    BIT_OR("|");

    private final String label;

    Arithmetic(String label) {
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
        BusinessKind left = BusinessKind.of(a);
        BusinessKind right = BusinessKind.of(b);
        if (this == ADD && (left == BusinessKind.TEXT || right == BusinessKind.TEXT)) {
            if (left != right) {
                throw WrongKind.between(a, b);
            }
            context.checkLength((long) Expect.text(a).length() + Expect.text(b).length());
            return TextValue.of(context, Expect.text(a).concat(Expect.text(b)));
        }
        if (!left.isNumeric() || !right.isNumeric()) {
            return onOthers(context, a, b);
        }
        boolean exact = left == BusinessKind.NUMBER && right == BusinessKind.NUMBER;
        return switch (this) {
            case POWER -> power(context, a, b, exact ? Exact.whole(context, b) : null);
            case MULTIPLY ->
                exact ? Exact.multiply(context, a, b) : real(Expect.real(context, a) * Expect.real(context, b));
            case DIVIDE -> exact ? Exact.divide(context, a, b) : real(Expect.real(context, a) / divisor(context, b));
            case MODULO ->
                exact ? Exact.modulo(context, a, b) : real(modulo(Expect.real(context, a), divisor(context, b)));
            case ADD -> exact ? Exact.add(context, a, b) : real(Expect.real(context, a) + Expect.real(context, b));
            case SUBTRACT ->
                exact ? Exact.subtract(context, a, b) : real(Expect.real(context, a) - Expect.real(context, b));
            case SHIFT_LEFT -> Integers.shiftLeft(context, Expect.whole(context, a), Expect.whole(context, b));
            case SHIFT_RIGHT -> Integers.shiftRight(context, Expect.whole(context, a), Expect.whole(context, b));
            case BIT_AND -> Integers.and(context, Expect.whole(context, a), Expect.whole(context, b));
            case BIT_OR -> Integers.or(context, Expect.whole(context, a), Expect.whole(context, b));
        };
    }

    private Value onOthers(Context context, Value a, Value b) {
        ListValue first = this == ADD ? Expect.asList(context, a) : null;
        ListValue second = first == null ? null : Expect.asList(context, b);
        Value result = first != null && second != null
                ? joined(context, List.of(first, second))
                : TimeArithmetic.apply(context, this, a, b);
        if (result == null) {
            throw new WrongKind(BusinessKind.of(a).isNumeric() ? b : a, BusinessKind.NUMBER);
        }
        return result;
    }

    /** Returns the elements of some lists in one. */
    public static ListValue joined(Context context, List<ListValue> lists) {
        long count = lists.stream().mapToLong(list -> list.items().size()).sum();
        context.checkLength(count);
        context.checkRoom(8 * count);
        List<Value> all = new ArrayList<>((int) count);
        for (ListValue list : lists) {
            for (Object item : list.items()) {
                Value element = list.read(context, item);
                context.allocate(element == item ? list.bytesToKeep() : RepresentedValue.uncounted(element));
                all.add(element);
            }
        }
        return ListValue.counted(context, all, HostReader.PUBLIC);
    }

    private static Value power(Context context, Value base, Value exponent, @Nullable Value whole) {
        return whole != null
                ? Exact.power(context, base, whole)
                : real(Math.pow(Expect.real(context, base), Expect.real(context, exponent)));
    }

    private static double divisor(Context context, Value number) {
        double divisor = Expect.real(context, number);
        if (divisor == 0) {
            throw Errors.divideByZero();
        }
        return divisor;
    }

    private static double modulo(double a, double b) {
        double rest = a % b;
        return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
    }

    /** Returns the result of floating-point arithmetic, which must be finite, and is never a negative zero. */
    public static Value real(double result) {
        if (!Double.isFinite(result)) {
            throw Double.isNaN(result) ? Errors.domain() : Errors.domain("the result is infinite as a double");
        }
        return new DoubleValue(result + 0.0);
    }
}
