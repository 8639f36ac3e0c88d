package dev.entier.runtime.typed;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.HostWriter;
import dev.entier.runtime.host.Snapshot;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Fractions;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.StoredFormat;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of a {@link BusinessValue}, from format 2. The names of this class and its components are part of the
 * format.
 *
 * @param kind {@code number}, {@code text}, {@code boolean}, {@code null}, {@code time}, {@code list} or {@code map}
 * @param parts of a number, its numerator, denominator, scale and places. Of a list, its elements, and of a map, its
 *     keys and values in turn. Of a null, none, and of the rest, the JDK's object.
 */
public record StoredTypedValue(int format, String kind, Serializable[] parts) implements Serializable {
    /** A record or a bean is stored as the map of its properties. */
    public static StoredTypedValue of(BusinessValue given) {
        Context context = Context.ofHost();
        Value value =
                given instanceof ListValue || given instanceof ObjectValue ? Snapshot.whole(context, given) : given;
        return switch (BusinessKind.of(value)) {
            case NUMBER -> {
                Fraction x = Exact.fraction(value);
                yield of("number", x.numerator(), x.denominator(), x.scale(), x.places());
            }
            case TEXT -> of("text", value.toString());
            case BOOLEAN -> of("boolean", value.toBoolean());
            case NULL -> of("null");
            case DATE, LOCAL_DATE_TIME, INSTANT -> of("time", (Serializable) ((TimeValue) value).time());
            case LIST -> of("list", value.toList().toArray(new Serializable[0]));
            case OBJECT -> {
                ObjectValue map = (ObjectValue) value;
                yield of(
                        "map",
                        map.entries().entrySet().stream()
                                .flatMap(entry -> Stream.of(
                                        map.read(context, entry.getKey()), map.read(context, entry.getValue())))
                                .toArray(Serializable[]::new));
            }
            case DOUBLE -> throw new AssertionError("a double is stored as Tcl's are");
        };
    }

    private static StoredTypedValue of(String kind, Serializable... parts) {
        return new StoredTypedValue(StoredFormat.CURRENT, kind, parts);
    }

    private Value open() {
        Context context = Context.ofHost();
        return switch (kind) {
            case "number" ->
                Exact.of(Fractions.of(
                        context, (BigInt) parts[0], (BigInt) parts[1], (Integer) parts[2], (Integer) parts[3]));
            case "text" -> new TextValue(Objects.requireNonNull((String) parts[0]));
            case "boolean" -> BooleanValue.of((Boolean) parts[0]);
            case "null" -> NullValue.NULL;
            case "time" -> (TimeValue) HostReader.read(parts[0], "a time", context);
            case "list" -> ListValue.of(context, List.of(Arrays.copyOf(parts, parts.length, Value[].class)));
            case "map" -> {
                Map<@Nullable Object, Value> entries = new LinkedHashMap<>();
                for (int i = 0; i < parts.length; i += 2) {
                    entries.put(HostWriter.key(context, (Value) parts[i]), (Value) parts[i + 1]);
                }
                yield ObjectValue.of(context, entries);
            }
            default -> throw new IllegalArgumentException("unknown kind " + Errors.quote(kind));
        };
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open("Value", format, this::open);
    }
}
