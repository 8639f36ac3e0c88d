package dev.entier.emit;

import dev.entier.core.program.TclFrame;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.runtime.Value;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Map;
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
    public abstract @Nullable Value run(@Nullable Object[] arguments, @Nullable TclFrame frame);

    /** Does the same for a whole expression whose arguments are all in a map, or in maps inside it. */
    public @Nullable Value run(Map<String, ?> variables) {
        return null;
    }

    /** Generates a variant, or returns null for code that would only box. One for any types takes them as objects. */
    public static @Nullable Variant generate(Tiers tiers, boolean anyTypes) {
        TypedCode typed = tiers.first();
        if (typed.mode() == Mode.BOXED) {
            return null;
        }
        ClassBuilder builder = new ClassBuilder(Variant.class);
        tiers.write(builder, typed);
        Unit unit = typed.unit();
        Code onArray = builder.method(false, "run", MethodType.methodType(Value.class, Object[].class, TclFrame.class));
        enter(onArray, tiers, unit, anyTypes, (i, otherTypes) -> {
            onArray.loadParameter(0);
            onArray.push(unit.part() ? unit.slots()[i] : i);
            onArray.op(Opcodes.AALOAD);
        });
        if (!unit.part()) {
            Code onMap = builder.method(false, "run", MethodType.methodType(Value.class, Map.class));
            enter(
                    onMap,
                    tiers,
                    unit,
                    anyTypes,
                    new MapReader(onMap, unit.program().slots().inputs()));
        }
        return builder.instance(Variant.class);
    }

    /** Writes the code that pushes an argument, or jumps away if it cannot. */
    interface Fetch {
        void push(int index, Label otherwise);
    }

    private static void enter(Code code, Tiers tiers, Unit unit, boolean anyTypes, Fetch fetch) {
        Label otherTypes = code.later(() -> code.op(Opcodes.ACONST_NULL, Opcodes.ARETURN));
        List<Signature.Parameter> parameters = tiers.signature().parameters();
        int[] arguments = new int[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            fetch.push(i, otherTypes);
            arguments[i] = code.keep(Object.class);
            if (!anyTypes && i < unit.slots().length) {
                code.load(Object.class, arguments[i]);
                Conversions.test(code, parameters.get(i).kind());
                code.jump(Opcodes.IFEQ, otherTypes);
            }
        }
        for (int i = 0; i < arguments.length; i++) {
            code.load(Object.class, arguments[i]);
            Conversions.toCarrier(code, Object.class, parameters.get(i).kind());
        }
        if (unit.part()) {
            code.loadParameter(1);
        }
        tiers.call(code);
        code.returnTop();
        code.end();
    }
}
