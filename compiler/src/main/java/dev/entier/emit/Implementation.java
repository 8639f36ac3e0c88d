package dev.entier.emit;

import dev.entier.host.Contract;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.typing.tcl.Typer;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Generates the class that implements a user's interface with a formula. */
public final class Implementation<T> {
    private final Contract<T> contract;
    private final MethodType type;
    private final int[] positions;
    private final Tiers tiers;

    /** Takes, for each parameter of the code, the position of its argument in the interface's method. */
    public Implementation(Contract<T> contract, int[] positions, Tiers tiers) {
        this.contract = contract;
        this.type = Contract.descriptor(contract.method());
        this.positions = positions;
        this.tiers = tiers;
    }

    /** Implements the interface. Without a lookup it must be public. */
    public T create(@Nullable Lookup lookup) {
        if (lookup != null || !isVisible(contract.type()) || contract.methods().size() > 1) {
            ClassBuilder formula = new ClassBuilder(Object.class);
            write(formula, true, "enter");
            return calling(contract, formula.staticMethod("enter", type), lookup);
        }
        Implementation.class.getModule().addReads(contract.type().getModule());
        ClassBuilder builder = new ClassBuilder(Object.class, contract.type());
        write(builder, false, contract.method().getName());
        return builder.instance(contract.type());
    }

    /** Implements an interface with a class that calls a constant handle, beside the lookup's class if there is one. */
    public static <T> T calling(Contract<T> contract, MethodHandle target, @Nullable Lookup given) {
        return ClassBuilder.instance(contract.type(), define(contract, given, adapter -> {
            for (Method method : contract.methods()) {
                MethodType type = Contract.descriptor(method);
                // A parameter's class need not be one that the adapter may name.
                MethodType called = type.erase().changeReturnType(type.returnType());
                Code code = adapter.method(false, method.getName(), type);
                code.pushConstant(target.asType(called), MethodHandle.class);
                code.loadParameters();
                code.invokeExact(called);
                code.returnTop();
                code.end();
            }
        }));
    }

    /** Defines a class that implements an interface, beside the lookup's class if there is one. */
    static Lookup define(Contract<?> contract, @Nullable Lookup given, Consumer<ClassBuilder> writer) {
        Class<?> face = contract.type();
        Lookup lookup = given != null || isVisible(face) ? given : Bridge.to(face);
        ClassBuilder builder = lookup == null
                ? new ClassBuilder(Object.class, face)
                : new ClassBuilder(lookup.lookupClass().getName() + "$Formula", Object.class, face);
        writer.accept(builder);
        Implementation.class.getModule().addReads(face.getModule());
        try {
            return builder.define(lookup != null ? lookup : MethodHandles.lookup());
        } catch (IllegalAccessException | IllegalAccessError | NoClassDefFoundError e) {
            throw new IllegalArgumentException(
                    "the lookup " + lookup + " cannot implement " + face.getName()
                            + ": pass MethodHandles.lookup() from the package of that interface",
                    e);
        }
    }

    private static boolean isVisible(Class<?> contract) {
        try {
            return Class.forName(contract.getName(), false, Implementation.class.getClassLoader()) == contract;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private void write(ClassBuilder builder, boolean isStatic, String name) {
        TypedCode typed = tiers.first();
        Code code = builder.method(isStatic, name, type);
        if (typed.mode() == Mode.BOXED) {
            evaluateBoxed(code, typed);
        } else {
            tiers.write(builder, typed);
            Supplier<Label> isNull =
                    Memo.of(() -> code.later(() -> evaluateBoxed(code, Typer.boxed(typed.unit(), tiers.signature()))));
            for (int i = 0; i < positions.length; i++) {
                if (!type.parameterType(positions[i]).isPrimitive() && kind(i).carrier() != Object.class) {
                    code.loadParameter(positions[i]);
                    code.jump(Opcodes.IFNULL, isNull.get());
                }
            }
            for (int i = 0; i < positions.length; i++) {
                code.loadParameter(positions[i]);
                Conversions.toCarrier(code, type.parameterType(positions[i]), kind(i));
            }
            tiers.call(code);
            giveResult(code, typed);
        }
        code.end();
    }

    private Signature.Passing kind(int index) {
        return tiers.signature().parameters().get(index).kind();
    }

    private void evaluateBoxed(Code code, TypedCode conversion) {
        tiers.evaluateBoxed(
                code,
                conversion,
                i -> Conversions.box(code, type.parameterType(positions[i]), () -> code.loadParameter(positions[i])));
        giveResult(code, conversion);
    }

    private void giveResult(Code code, TypedCode typed) {
        Conversions.toResult(code, contract.result(), typed.unit().program());
        code.returnTop();
    }
}
