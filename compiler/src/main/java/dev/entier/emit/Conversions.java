package dev.entier.emit;

import dev.entier.core.program.Program;
import dev.entier.host.ResultType;
import dev.entier.ir.Signature;
import dev.entier.kernel.Boxes;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.host.TclReader;
import java.math.BigInteger;
import org.objectweb.asm.Opcodes;

/** Converts on the operand stack, between the host's types and those that generated code carries. */
final class Conversions {
    private Conversions() {}

    /** Turns a value of a Java type, which is not null, into the carrier of its kind. */
    static void toCarrier(Code code, Class<?> type, Signature.Passing kind) {
        if (type == float.class) {
            code.op(Opcodes.F2D);
        } else if (type.isPrimitive() && type != kind.carrier()) {
            code.op(Opcodes.I2L);
        } else if (type != kind.carrier() && kind.carrier() != Object.class) {
            code.invoke(Boxes.class, "as" + shape(kind), kind.carrier(), Object.class);
        }
    }

    /** Pops an object, and pushes whether it is of a kind. */
    static void test(Code code, Signature.Passing kind) {
        code.invoke(Boxes.class, "is" + shape(kind), boolean.class, Object.class);
    }

    private static String shape(Signature.Passing kind) {
        return switch (kind) {
            case LONG, TAGGED -> "Long";
            case DOUBLE -> "Double";
            case STRING -> "String";
            case INTEGER -> "Integer";
            case OBJECT -> "Other";
        };
    }

    /** Pushes a value of a Java type as an object that a formula can read. */
    static void box(Code code, Class<?> type, Runnable push) {
        push.run();
        if (type == int.class) {
            code.op(Opcodes.I2L);
        }
        if (type.isPrimitive()) {
            code.invoke(Value.class, "of", Value.class, type == int.class ? long.class : type);
        }
    }

    /** Turns the result of generated code into a Java type that it is known to fit. */
    static void toResult(Code code, JavaType type, Program program) {
        if (type.erasure().isPrimitive()) {
            if (type.erasure() == int.class || type.erasure() == boolean.class) {
                code.op(Opcodes.L2I);
            }
            return;
        }
        switch (type.target()) {
            case STRING -> code.send(Value.class, "toString", String.class);
            case BIG_INTEGER -> code.send(Value.class, "toBigInteger", BigInteger.class);
            case BIG_INT -> code.send(Value.class, "toBigInt", BigInt.class);
            case OBJECT, OWN -> code.invoke(TclReader.class, "toObject", Object.class, Value.class);
            case VALUE -> {}
            default -> {
                code.pushConstant(new ResultType(type, program), ResultType.class);
                code.op(Opcodes.SWAP);
                code.send(ResultType.class, "convert", Object.class, Value.class);
                code.cast(type.erasure());
            }
        }
    }
}
