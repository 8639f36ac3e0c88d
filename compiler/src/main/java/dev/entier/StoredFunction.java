package dev.entier;

import dev.entier.runtime.operation.Arity;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** The serial form of a user's function. The names of this class and its fields are part of the format. */
final class StoredFunction implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final Class<?> type;

    @SuppressWarnings("serial") // Writing it is what finds out.
    private final Object implementation;

    /** The fewest arguments of a variadic function, or -1. */
    private final int leastArguments;

    private final boolean pure;

    StoredFunction(String name, UserFunction function) {
        this.name = name;
        this.type = function.type;
        this.implementation = function.implementation;
        this.leastArguments = function.listed == null ? -1 : function.listed.least();
        this.pure = function.pure;
    }

    void addTo(Engine.Builder builder) {
        Arity listed = leastArguments < 0 ? null : Arity.atLeast(leastArguments);
        builder.function(name, new UserFunction(type, implementation, listed, pure));
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        write(out, "function \"" + name + "\"");
    }

    /** Writes the fields of an object that holds the host's code, and names that if it cannot travel. */
    static void write(ObjectOutputStream out, String code) throws IOException {
        try {
            out.defaultWriteObject();
        } catch (NotSerializableException e) {
            NotSerializableException named = new NotSerializableException(
                    code + " cannot be serialized, because " + e.getMessage() + " is not Serializable");
            named.initCause(e);
            throw named;
        }
    }
}
