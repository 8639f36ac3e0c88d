package dev.entier.runtime.value;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Fractions;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Objects;

/**
 * The serial form of a {@link BusinessValue} that is no list or object, from format 3. The names of this class and its
 * components are part of the format.
 *
 * @param kind {@code number}, {@code text}, {@code boolean}, {@code null} or {@code time}
 * @param parts of a number, its numerator, denominator, scale and places. Of a null, none. Of the rest, the JDK's
 *     object, which a zone follows if that is what a text was read from.
 */
public record StoredScalar(int format, String kind, Serializable[] parts) implements Serializable {
    static StoredScalar of(BusinessValue value) {
        return switch (BusinessKind.of(value)) {
            case NUMBER -> {
                Fraction x = Exact.fraction(value);
                yield of("number", x.numerator(), x.denominator(), x.scale(), x.places());
            }
            case TEXT ->
                value.origin() instanceof ZoneId zone
                        ? of("text", value.toString(), zone)
                        : of("text", value.toString());
            case BOOLEAN -> of("boolean", value.toBoolean());
            case NULL -> of("null");
            case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION ->
                of("time", (Serializable) ((TimeValue) value).time());
            case DOUBLE, LIST, OBJECT -> throw new AssertionError(BusinessKind.of(value) + " has another serial form");
        };
    }

    private static StoredScalar of(String kind, Serializable... parts) {
        return new StoredScalar(StoredFormat.CURRENT, kind, parts);
    }

    /** Returns the value, or throws if the parts are not those of one. */
    public Value open() {
        return switch (kind) {
            case "number" ->
                Exact.of(Fractions.of(
                        Context.ofHost(), (BigInt) parts[0], (BigInt) parts[1], (Integer) parts[2], (Integer)
                                parts[3]));
            case "text" ->
                new TextValue(Objects.requireNonNull((String) parts[0]), parts.length > 1 ? (ZoneId) parts[1] : null);
            case "boolean" -> BooleanValue.of((Boolean) parts[0]);
            case "null" -> NullValue.NULL;
            case "time" -> time(parts[0]);
            default -> throw new IllegalArgumentException("unknown kind " + Errors.quote(kind));
        };
    }

    private static Value time(Object time) {
        if (!TimeValue.CLASSES.contains(time.getClass())) {
            throw new IllegalArgumentException(time.getClass().getName() + " is no time");
        }
        return new TimeValue((Comparable<?>) time);
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open("Value", format, this::open);
    }
}
