package dev.entier.emit;

import dev.entier.host.Property;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.runtime.host.JavaType;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Generates a {@code Function} or {@code Predicate} that reads a formula's variables from a record or a bean. */
public final class PropertyReader {
    private PropertyReader() {}

    /**
     * Generates the reader.
     *
     * @param contract {@code Function} or {@code Predicate}
     * @param general one of those, for an object with a null where the code needs a value
     */
    public static <T> T generate(Class<T> contract, T general, List<Property> properties, Tiers tiers) {
        TypedCode typed = tiers.first();
        if (typed.mode() == Mode.BOXED) {
            return general;
        }
        boolean predicate = contract == Predicate.class;
        String name = predicate ? "test" : "apply";
        Class<?> result = predicate ? boolean.class : Object.class;
        ClassBuilder builder = new ClassBuilder(Object.class, contract);
        tiers.write(builder, typed);
        Code code = builder.method(false, name, MethodType.methodType(result, Object.class));
        Label isNull = code.later(() -> {
            code.pushConstant(general, contract);
            code.loadParameter(0);
            code.send(contract, name, result, Object.class);
            code.returnTop();
        });
        int[] values = new int[properties.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(
                    code,
                    properties.get(i),
                    tiers.signature().parameters().get(i).kind(),
                    isNull);
        }
        for (int i = 0; i < values.length; i++) {
            code.load(tiers.signature().parameters().get(i).kind().carrier(), values[i]);
        }
        tiers.call(code);
        Conversions.toResult(
                code,
                predicate ? JavaType.of(boolean.class) : JavaType.VALUE,
                typed.unit().program());
        code.returnTop();
        code.end();
        return builder.instance(contract);
    }

    private static int read(Code code, Property property, Signature.Passing kind, Label isNull) {
        int local = code.parameter(0);
        Class<?> held = Object.class;
        for (MethodHandle declared : property.getters()) {
            MethodHandle getter = declared.asType(declared.type().erase());
            jumpIfNull(code, local, isNull);
            code.pushConstant(getter, MethodHandle.class);
            code.load(Object.class, local);
            code.invokeHost(getter.type(), property::failure);
            held = getter.type().returnType();
            local = code.keep(held);
        }
        if (!held.isPrimitive() && kind.carrier() != Object.class) {
            jumpIfNull(code, local, isNull);
        }
        code.load(held, local);
        Conversions.toCarrier(code, held, kind);
        return code.keep(kind.carrier());
    }

    private static void jumpIfNull(Code code, int local, Label target) {
        code.load(Object.class, local);
        code.jump(Opcodes.IFNULL, target);
    }
}
