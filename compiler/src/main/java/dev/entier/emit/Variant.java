package dev.entier.emit;

import dev.entier.core.program.Frame;
import dev.entier.runtime.Value;
import dev.entier.typing.Mode;
import dev.entier.typing.Signature;
import dev.entier.typing.TypedCode;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Generated code for arguments of certain types. */
public abstract class Variant {
    Variant() {}

    /**
     * Returns the result, or null if the arguments are of other types.
     *
     * @param arguments the inputs of a whole expression, or the slots of a part's frame
     * @param frame the frame of a part
     */
    public abstract @Nullable Value run(@Nullable Object[] arguments, @Nullable Frame frame);

    /** Generates a variant, or returns null for code that would only box. One for any types takes them as objects. */
    public static @Nullable Variant generate(Tiers tiers, boolean anyTypes) {
        TypedCode typed = tiers.first();
        if (typed.mode() == Mode.BOXED) {
            return null;
        }
        ClassBuilder builder = new ClassBuilder(Variant.class);
        tiers.write(builder, typed);
        Code code = builder.method(false, "run", MethodType.methodType(Value.class, Object[].class, Frame.class));
        Label otherTypes = code.later(() -> code.op(Opcodes.ACONST_NULL, Opcodes.ARETURN));
        List<Signature.Parameter> parameters = tiers.signature().parameters();
        int[] arguments = new int[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            code.loadParameter(0);
            code.push(typed.unit().part() ? typed.unit().slots()[i] : i);
            code.op(Opcodes.AALOAD);
            arguments[i] = code.keep(Object.class);
            if (!anyTypes) {
                code.load(Object.class, arguments[i]);
                Conversions.test(code, parameters.get(i).kind());
                code.jump(Opcodes.IFEQ, otherTypes);
            }
        }
        for (int i = 0; i < arguments.length; i++) {
            code.load(Object.class, arguments[i]);
            Conversions.toCarrier(code, Object.class, parameters.get(i).kind());
        }
        if (typed.unit().part()) {
            code.loadParameter(1);
        }
        tiers.call(code);
        code.returnTop();
        code.end();
        return builder.instance(Variant.class);
    }
}
