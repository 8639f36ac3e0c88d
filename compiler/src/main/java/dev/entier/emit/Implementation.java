package dev.entier.emit;

import com.google.common.base.Suppliers;
import dev.entier.host.JavaType;
import dev.entier.ir.Mode;
import dev.entier.ir.TypedCode;
import dev.entier.typing.tcl.Typer;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Generates the class that implements a user's interface with a formula. */
public final class Implementation {
    private final Method method;
    private final MethodType type;
    private final int[] positions;
    private final Tiers tiers;

    /** Takes, for each parameter of the code, the position of its argument in the interface's method. */
    public Implementation(Method method, int[] positions, Tiers tiers) {
        this.method = method;
        this.type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        this.positions = positions;
        this.tiers = tiers;
    }

    /** Implements a public interface. */
    public <T> T create(Class<T> contract) {
        if (!isVisible(contract)) {
            return create(contract, Bridge.to(contract));
        }
        Implementation.class.getModule().addReads(contract.getModule());
        ClassBuilder builder = new ClassBuilder(Object.class, contract);
        write(builder, false, method.getName());
        return builder.instance(contract);
    }

    /** Implements an interface with a class beside the lookup's, which calls the formula through a constant handle. */
    public <T> T create(Class<T> contract, Lookup lookup) {
        ClassBuilder formula = new ClassBuilder(Object.class);
        write(formula, true, "enter");
        ClassBuilder adapter = new ClassBuilder(lookup.lookupClass().getName() + "$Formula", Object.class, contract);
        Code code = adapter.method(false, method.getName(), type);
        code.pushConstant(formula.staticMethod("enter", type), MethodHandle.class);
        code.loadParameters();
        code.invokeExact(type);
        code.returnTop();
        code.end();
        try {
            return adapter.instance(contract, lookup);
        } catch (IllegalAccessException | IllegalAccessError | NoClassDefFoundError e) {
            throw new IllegalArgumentException(
                    "the lookup " + lookup + " cannot implement " + contract.getName()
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
            Supplier<Label> nullString = Suppliers.memoize(() ->
                    code.later(() -> evaluateBoxed(code, Typer.boxed(typed.unit(), tiers.signature()))));
            for (int position : positions) {
                if (type.parameterType(position) == String.class) {
                    code.loadParameter(position);
                    code.jump(Opcodes.IFNULL, nullString.get());
                }
            }
            for (int i = 0; i < positions.length; i++) {
                code.loadParameter(positions[i]);
                Conversions.toCarrier(
                        code,
                        type.parameterType(positions[i]),
                        tiers.signature().parameters().get(i).kind());
            }
            tiers.call(code);
            giveResult(code);
        }
        code.end();
    }

    private void evaluateBoxed(Code code, TypedCode conversion) {
        tiers.evaluateBoxed(
                code,
                conversion,
                i -> Conversions.box(code, type.parameterType(positions[i]), () -> code.loadParameter(positions[i])));
        giveResult(code);
    }

    private void giveResult(Code code) {
        Conversions.toResult(code, JavaType.of(type.returnType(), method));
        code.returnTop();
    }
}
