package dev.entier.runtime;

import dev.entier.runtime.value.StoredFormat;
import java.io.InvalidObjectException;
import java.io.Serializable;

/** The serial form of a {@link BigInt}: its big-endian two's complement. The class's name is part of the format. */
record StoredBigInt(int format, byte[] bytes) implements Serializable {
    StoredBigInt(BigInt value) {
        this(StoredFormat.CURRENT, value.toByteArray());
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open("BigInt", format, () -> BigInt.fromByteArray(bytes));
    }
}
