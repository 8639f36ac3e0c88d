package dev.entier.ir;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.TaggedColumn;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What a piece of generated code takes and gives. */
public record Signature(List<Parameter> parameters, Returns returns) {
    /** How an argument arrives. */
    public enum Passing {
        LONG(long.class),
        DOUBLE(double.class),
        /** Never null. */
        STRING(String.class),
        /** Anything, converted when it is read. */
        OBJECT(Object.class),
        /** Anything too, but most likely a {@code BigInteger} or a {@code BigInt} that fits a word. */
        INTEGER(Object.class),
        /** An odd word from a {@link TaggedColumn}. */
        TAGGED(long.class);

        private final Class<?> carrier;

        Passing(Class<?> carrier) {
            this.carrier = carrier;
        }

        public Class<?> carrier() {
            return carrier;
        }
    }

    /** What the result is converted to. One that does not fit is an error. */
    public enum Returns {
        LONG(long.class),
        INT(long.class),
        BOOLEAN(long.class),
        DOUBLE(double.class),
        /** A value that is an integer. */
        INTEGER(Value.class),
        VALUE(Value.class),
        /** Any object, or null. */
        OBJECT(Object.class),
        /** An odd word for a {@link TaggedColumn}. Only speculative code gives one. */
        TAGGED(long.class);

        private final Class<?> carrier;

        Returns(Class<?> carrier) {
            this.carrier = carrier;
        }

        public Class<?> carrier() {
            return carrier;
        }
    }

    /** An argument, and the range of its word. */
    public record Parameter(Passing kind, Range range) {
        public Parameter(Passing kind) {
            this(kind, Range.LONG);
        }

        /** Describes an argument of a Java type. */
        public static Parameter of(Class<?> type) {
            if (type == double.class || type == float.class || type == Double.class) {
                return new Parameter(Passing.DOUBLE);
            }
            if (type == long.class || type == Long.class || type == Integer.class || type == Boolean.class) {
                return new Parameter(Passing.LONG);
            }
            if (type.isPrimitive()) {
                return new Parameter(Passing.LONG, type == boolean.class ? Range.BOOLEAN : Range.INT);
            }
            if (type == BigInteger.class || type == BigInt.class) {
                return new Parameter(Passing.INTEGER);
            }
            return new Parameter(type == String.class || type.isEnum() ? Passing.STRING : Passing.OBJECT);
        }
    }

    public MethodType type() {
        List<Class<?>> carriers = new ArrayList<>();
        for (Parameter parameter : parameters) {
            carriers.add(parameter.kind.carrier);
        }
        return MethodType.methodType(returns.carrier, carriers);
    }
}
