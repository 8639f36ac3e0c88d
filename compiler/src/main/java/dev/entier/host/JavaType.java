package dev.entier.host;

import dev.entier.core.program.Language;
import dev.entier.core.program.Program;
import dev.entier.kernel.Words;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostWriter;
import dev.entier.runtime.host.Snapshot;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.WrongKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types that a user's interface may give, and that a user's function may take and give. */
public enum JavaType {
    LONG(long.class),
    INT(int.class),
    DOUBLE(double.class),
    BOOLEAN(boolean.class),
    STRING(String.class),
    BIG_INTEGER(BigInteger.class),
    BIG_INT(BigInt.class),
    BIG_DECIMAL(BigDecimal.class),
    VALUE(Value.class),
    OBJECT(Object.class),
    BOXED_LONG(Long.class),
    BOXED_INT(Integer.class),
    BOXED_SHORT(Short.class),
    BOXED_BYTE(Byte.class),
    BOXED_DOUBLE(Double.class),
    BOXED_FLOAT(Float.class),
    BOXED_BOOLEAN(Boolean.class),
    BOXED_CHARACTER(Character.class),
    /** This and the rest are only for the business dialect. */
    DATE(LocalDate.class),
    LOCAL_DATE_TIME(LocalDateTime.class),
    INSTANT(Instant.class),
    LIST(List.class),
    MAP(Map.class);

    private final Class<?> type;

    JavaType(Class<?> type) {
        this.type = type;
    }

    public Class<?> type() {
        return type;
    }

    public static @Nullable JavaType find(Class<?> type) {
        for (JavaType candidate : values()) {
            if (candidate.type == type) {
                return candidate;
            }
        }
        return null;
    }

    boolean isOfTcl() {
        return compareTo(DATE) < 0;
    }

    /** Converts the result of a program. An error is placed at all its source. */
    public @Nullable Object result(Value value, Program program) {
        if (this == VALUE) {
            return value;
        }
        try {
            return convert(
                    value,
                    new Context(program.settings().dialect(), program.settings().limits()));
        } catch (WrongKind wrong) {
            throw wrong.explain(type.getSimpleName(), new Value[0], List.of()).at(program.place());
        } catch (EntierException e) {
            throw e.at(program.place());
        }
    }

    /** Converts a value that fits this type, and throws for any other. A null fits any type but a primitive. */
    @Nullable
    Object convert(Value value, Context context) {
        if (value.isNull() && !type.isPrimitive() && this != VALUE) {
            return null;
        }
        boolean tcl = Language.of(context.dialect()) == Language.TCL;
        return switch (this) {
            case LONG, BOXED_LONG -> whole(value, context).toLong();
            case INT, BOXED_INT -> toInt(value, context);
            case BOXED_SHORT -> (short) narrow(value, context, Short.SIZE, "a short");
            case BOXED_BYTE -> (byte) narrow(value, context, Byte.SIZE, "a byte");
            case BIG_INTEGER -> whole(value, context).toBigInteger();
            case BIG_INT -> whole(value, context).toBigInt();
            case DOUBLE, BOXED_DOUBLE ->
                tcl ? Readings.finiteIfInteger(value, context.number(value)) : Expect.finite(context, value);
            case BOXED_FLOAT -> toFloat(value, (Double) Objects.requireNonNull(DOUBLE.convert(value, context)));
            case BIG_DECIMAL ->
                JavaNumbers.toBigDecimal(context, tcl ? Readings.exact(value) : Expect.exact(context, value));
            case BOOLEAN, BOXED_BOOLEAN -> tcl ? Readings.truth(value, context.number(value)) : Expect.truth(value);
            case STRING -> tcl ? context.text(value) : Expect.text(value);
            case BOXED_CHARACTER -> toCharacter(value, tcl ? context.text(value) : Expect.text(value));
            case VALUE -> tcl ? value : Snapshot.of(context, value);
            case OBJECT -> HostWriter.toObject(context, value);
            case DATE -> Expect.time(value, BusinessKind.DATE);
            case LOCAL_DATE_TIME -> Expect.time(value, BusinessKind.LOCAL_DATE_TIME);
            case INSTANT -> Expect.time(value, BusinessKind.INSTANT);
            case LIST -> HostWriter.toObject(context, Expect.list(value));
            case MAP -> {
                if (!(value instanceof ObjectValue object)) {
                    throw new WrongKind(value, BusinessKind.OBJECT);
                }
                yield HostWriter.toObject(
                        context, object.host() instanceof Map ? object : Snapshot.whole(context, object));
            }
        };
    }

    private static Value whole(Value value, Context context) {
        return switch (Language.of(context.dialect())) {
            case TCL -> Readings.integer(value, context.number(value));
            case BUSINESS -> Expect.whole(context, value);
        };
    }

    public static int toInt(Value value, Context context) {
        return (int) narrow(value, context, Integer.SIZE, "an int");
    }

    private static long narrow(Value value, Context context, int bits, String name) {
        if (whole(value, context) instanceof LongValue word && Words.isWithin(word.value(), bits - 1)) {
            return word.value();
        }
        throw Errors.tooLarge().note(Errors.describe(value) + " does not fit " + name);
    }

    private static float toFloat(Value value, double real) {
        if (Float.isInfinite((float) real) && Double.isFinite(real)) {
            throw Errors.tooLarge().note(Errors.describe(value) + " does not fit a float");
        }
        return (float) real;
    }

    private static char toCharacter(Value value, String text) {
        if (text.length() != 1) {
            throw Errors.expected("one character", value, "CHARACTER");
        }
        return text.charAt(0);
    }
}
