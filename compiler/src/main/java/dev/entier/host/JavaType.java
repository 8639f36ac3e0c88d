package dev.entier.host;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.HostValues;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import java.lang.reflect.Method;
import java.math.BigInteger;

/** The types that a user's interface or function may take and give. */
public enum JavaType {
    LONG(long.class),
    INT(int.class),
    DOUBLE(double.class),
    BOOLEAN(boolean.class),
    STRING(String.class),
    BIG_INTEGER(BigInteger.class),
    BIG_INT(BigInt.class),
    VALUE(Value.class),
    OBJECT(Object.class);

    private final Class<?> type;

    JavaType(Class<?> type) {
        this.type = type;
    }

    /** Returns a type that occurs in a method, or throws if it is not one of these. */
    public static JavaType of(Class<?> type, Method method) {
        for (JavaType candidate : values()) {
            if (candidate.type == type) {
                return candidate;
            }
        }
        throw new IllegalArgumentException(method.getDeclaringClass().getName() + "." + method.getName() + " uses "
                + type.getTypeName()
                + ": only long, int, double, boolean, String, BigInteger, BigInt, Value and Object are supported");
    }

    /** Converts a value that fits this type, and throws for any other. */
    Object convert(Value value, Context context) {
        return switch (this) {
            case LONG -> Readings.exactLong(value, context.number(value));
            case INT -> toInt(value, context);
            case DOUBLE -> Readings.finiteIfInteger(value, context.number(value));
            case BOOLEAN -> Readings.truth(value, context.number(value));
            case STRING -> context.text(value);
            case BIG_INTEGER -> Readings.integer(value, context.number(value)).toBigInteger();
            case BIG_INT -> Readings.integer(value, context.number(value)).toBigInt();
            case VALUE -> value;
            case OBJECT -> HostValues.toObject(value);
        };
    }

    public static int toInt(Value value, Context context) {
        if (Readings.integer(value, context.number(value)) instanceof LongValue word
                && word.value() == (int) word.value()) {
            return (int) word.value();
        }
        throw Errors.tooLarge().note(Errors.describe(value) + " does not fit an int");
    }
}
