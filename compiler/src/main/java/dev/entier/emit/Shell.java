package dev.entier.emit;

import dev.entier.host.Contract;
import dev.entier.runtime.host.ClassCache;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A class that implements an interface for any formula. Its objects call a function with their arguments, until they
 * are told to forward to generated code.
 *
 * <p>HotSpot inlines through a forward only while its class has seen few targets. So the first handles of an interface
 * get a class each, and only the rest share one. A class lives as long as its handles.
 */
public final class Shell {
    private static final int MOST_CLASSES = 16;
    private static final String COOL = "cool";
    private static final String HOT = "hot";

    /** For each interface, its classes under the name of the class that they were defined beside. */
    private static final ClassCache<Map<String, List<WeakReference<Shell>>>> POOLS =
            new ClassCache<>(type -> new HashMap<>());

    private final @Nullable Class<?> neighbour;
    private final MethodHandle constructor;
    private final MethodHandle setCool;
    private final MethodHandle setHot;

    /** In a class that has one object, this gives what that forwards to, which HotSpot then takes for a constant. */
    private final @Nullable MutableCallSite target;

    private Shell(Contract<?> contract, @Nullable Lookup lookup, boolean shared) {
        this.target = shared ? null : new MutableCallSite(MethodHandles.constant(Object.class, null));
        this.neighbour = lookup == null ? null : lookup.lookupClass();
        Lookup defined = Implementation.define(contract, lookup, builder -> write(builder, contract, target));
        MethodType setter = MethodType.methodType(void.class, Object.class, Object.class);
        try {
            Class<?> type = defined.lookupClass();
            constructor = defined.findConstructor(type, MethodType.methodType(void.class))
                    .asType(MethodType.genericMethodType(0));
            setCool = defined.findSetter(type, COOL, Function.class).asType(setter);
            setHot = defined.findSetter(type, HOT, contract.type()).asType(setter);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated class is out of reach", e);
        }
    }

    /** Returns a class for one more handle, which must hold it. Without a lookup the interface must be public. */
    public static Shell of(Contract<?> contract, @Nullable Lookup lookup) {
        Map<String, List<WeakReference<Shell>>> pools = POOLS.get(contract.type());
        synchronized (pools) {
            List<WeakReference<Shell>> pool =
                    pools.computeIfAbsent(lookup == null ? "" : lookup.toString(), key -> new ArrayList<>());
            pool.removeIf(shell -> shell.get() == null);
            Shell shared = pool.size() < MOST_CLASSES
                    ? null
                    : pool.get(MOST_CLASSES - 1).get();
            if (shared != null && shared.neighbour == (lookup == null ? null : lookup.lookupClass())) {
                return shared;
            }
            Shell made = new Shell(contract, lookup, pool.size() >= MOST_CLASSES - 1);
            pool.add(Math.min(pool.size(), MOST_CLASSES - 1), new WeakReference<>(made));
            return made;
        }
    }

    /** Tells whether the function gets an interface's one argument as it is, and not an array of all. */
    public static boolean passesItsArgument(Contract<?> contract) {
        return contract.parameters().size() == 1;
    }

    private static void write(ClassBuilder builder, Contract<?> contract, @Nullable MutableCallSite target) {
        builder.field(COOL, Function.class);
        builder.field(HOT, contract.type());
        for (Method method : contract.methods()) {
            MethodType type = Contract.descriptor(method);
            Code code = builder.method(false, method.getName(), type);
            if (target == null) {
                code.ownField(HOT, contract.type());
            } else {
                code.pushConstant(target.dynamicInvoker(), MethodHandle.class);
                code.invokeExact(target.type());
                code.cast(contract.type());
            }
            int hot = code.keep(Object.class);
            code.load(Object.class, hot);
            code.jump(Opcodes.IFNULL, code.later(() -> callFunction(code, contract, type)));
            code.load(Object.class, hot);
            code.loadParameters();
            code.send(contract.type(), method.getName(), type.returnType(), type.parameterArray());
            code.returnTop();
            code.end();
        }
    }

    private static void callFunction(Code code, Contract<?> contract, MethodType type) {
        IntConsumer argument = i -> {
            code.loadParameter(i);
            if (type.parameterType(i).isPrimitive()) {
                code.invoke(
                        type.wrap().parameterType(i), "valueOf", type.wrap().parameterType(i), type.parameterType(i));
            }
        };
        code.ownField(COOL, Function.class);
        if (passesItsArgument(contract)) {
            argument.accept(0);
        } else {
            code.array(Object.class, type.parameterCount(), argument);
        }
        code.send(Function.class, "apply", Object.class, Object.class);
        code.cast(type.wrap().returnType());
        if (type.returnType().isPrimitive()) {
            code.send(type.wrap().returnType(), type.returnType().getName() + "Value", type.returnType());
        }
        code.returnTop();
    }

    /** Returns an object that calls a function. */
    public Object create(Function<@Nullable Object, @Nullable Object> cool) {
        try {
            Object shell = constructor.invokeExact();
            setCool.invokeExact(shell, (Object) cool);
            VarHandle.storeStoreFence();
            return shell;
        } catch (Throwable e) {
            throw e instanceof Error error ? error : new LinkageError("a generated class cannot be made", e);
        }
    }

    /** Has an object forward to another of its interface, or call its function again if that is null. */
    public void forward(Object shell, @Nullable Object hot) {
        if (target != null) {
            target.setTarget(MethodHandles.constant(Object.class, hot));
            return;
        }
        try {
            setHot.invokeExact(shell, hot);
        } catch (Throwable e) {
            throw new LinkageError("a generated field is out of reach", e);
        }
    }
}
