package dev.entier.emit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** A class loader under one that ours cannot see, as those of JShell and application servers are. */
final class Bridge extends ClassLoader {
    /** Kept with the user's interface, so that it lives no longer than that does. */
    private static final ClassValue<Lookup> LOOKUPS = new ClassValue<>() {
        @Override
        protected Lookup computeValue(Class<?> contract) {
            return new Bridge(contract.getClassLoader()).lookup();
        }
    };

    private Bridge(@Nullable ClassLoader parent) {
        super("entier", parent);
    }

    /** Returns a lookup that can define classes to which a type is visible. */
    static Lookup to(Class<?> type) {
        return LOOKUPS.get(type);
    }

    private Lookup lookup() {
        ClassBuilder builder = new ClassBuilder("entier.Bridge", Object.class);
        Code code = builder.method(true, "lookup", MethodType.methodType(Lookup.class));
        code.invoke(MethodHandles.class, "lookup", Lookup.class);
        code.returnTop();
        code.end();
        byte[] bytes = builder.toBytes();
        try {
            return (Lookup) defineClass(null, bytes, 0, bytes.length)
                    .getMethod("lookup")
                    .invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated method is out of reach", e);
        }
    }
}
