package dev.entier.runtime.typed;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.StoredContainer;
import dev.entier.runtime.value.StoredFormat;
import dev.entier.runtime.value.StoredScalar;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A value of the business dialect in format 2. The names of this class and its components are part of that format.
 *
 * @param kind {@code list}, whose parts are its elements, {@code map}, whose parts are its keys and values in turn, or
 *     one of {@link StoredScalar}'s
 */
record StoredTypedValue(int format, String kind, Serializable[] parts) implements Serializable {
    private Value open() {
        if (!kind.equals("list") && !kind.equals("map")) {
            return new StoredScalar(format, kind, parts).open();
        }
        return StoredContainer.plain(kind, Arrays.copyOf(parts, parts.length, Value[].class))
                .open();
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open("Value", format, this::open);
    }
}
