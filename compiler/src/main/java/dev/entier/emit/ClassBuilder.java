package dev.entier.emit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One generated class.
 *
 * <p>No text from a formula goes into a class file. Objects reach the code as class data, through static final fields
 * that HotSpot treats as constants.
 */
final class ClassBuilder {
    /** Sees every class that is written. Tests put ASM's verifier here. */
    static volatile Consumer<byte[]> inspector = bytes -> {};

    /** The field that holds all the class data, in a class with more constants than fields. */
    static final String DATA = "data";

    /** Keeps the initializer, at 12 bytes a field, well within the size of a method. */
    private static final int MOST_FIELDS = 600;

    private final String name;
    private int methods;
    private final ClassWriter writer = new Writer();
    private final List<Object> data = new ArrayList<>();
    private final IdentityHashMap<Object, Field> fields = new IdentityHashMap<>();
    private final List<Field> declared = new ArrayList<>();

    record Field(int index, Class<?> type) {
        String name() {
            return "constant" + index;
        }
    }

    /** Starts a class in the package of this one. */
    ClassBuilder(Class<?> superclass, Class<?>... interfaces) {
        this(ClassBuilder.class.getPackageName() + ".Formula", superclass, interfaces);
    }

    ClassBuilder(String className, Class<?> superclass, Class<?>... interfaces) {
        name = className.replace('.', '/');
        String[] names = new String[interfaces.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = Type.getInternalName(interfaces[i]);
        }
        String parent = Type.getInternalName(superclass);
        writer.visit(
                Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, parent, names);
        Code code = method(false, "<init>", MethodType.methodType(void.class));
        code.load(superclass, 0);
        code.visitor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
        code.op(Opcodes.RETURN);
        code.end();
    }

    String name() {
        return name;
    }

    Code method(boolean isStatic, String method, MethodType type) {
        int access = (method.equals("<clinit>") ? 0 : Opcodes.ACC_PUBLIC) | (isStatic ? Opcodes.ACC_STATIC : 0);
        MethodVisitor visitor = writer.visitMethod(access, method, type.toMethodDescriptorString(), null, null);
        return new Code(this, visitor, isStatic, type);
    }

    /** Adds a field that each object has. */
    void field(String field, Class<?> type) {
        writer.visitField(Opcodes.ACC_PRIVATE, field, type.descriptorString(), null, null);
    }

    void counter(String field) {
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, field, "I", null, null);
    }

    /** Adds an object to the class data, and returns its index. */
    int datum(Object object) {
        data.add(object);
        return data.size() - 1;
    }

    /** Returns a name that no method of a user's interface can have, as it is no Java identifier. */
    String newMethodName() {
        return "part-" + methods++;
    }

    /** Returns the field for an object, or null if there is no room for another. */
    @Nullable
    Field constant(Object object, Class<?> type) {
        Field field = fields.get(object);
        if (field == null || field.type != type) {
            if (declared.size() == MOST_FIELDS) {
                return null;
            }
            field = new Field(datum(object), type);
            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
            writer.visitField(access, field.name(), type.descriptorString(), null, null);
            fields.put(object, field);
            declared.add(field);
        }
        return field;
    }

    byte[] toBytes() {
        if (!declared.isEmpty()) {
            initializer();
        }
        byte[] bytes = writer.toByteArray();
        inspector.accept(bytes);
        return bytes;
    }

    private void initializer() {
        Code code = method(true, "<clinit>", MethodType.methodType(void.class));
        code.invoke(MethodHandles.class, "lookup", Lookup.class);
        code.visitor.visitLdcInsn("_");
        code.visitor.visitLdcInsn(Type.getType(Object[].class));
        code.invoke(MethodHandles.class, "classData", Object.class, Lookup.class, String.class, Class.class);
        code.cast(Object[].class);
        for (Field field : declared) {
            code.op(Opcodes.DUP);
            code.push(field.index);
            code.op(Opcodes.AALOAD);
            code.cast(field.type);
            code.visitor.visitFieldInsn(Opcodes.PUTSTATIC, name, field.name(), field.type.descriptorString());
        }
        if (declared.size() == MOST_FIELDS) {
            String type = Object[].class.descriptorString();
            writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, DATA, type, null, null);
            code.visitor.visitFieldInsn(Opcodes.PUTSTATIC, name, DATA, type);
        }
        code.op(Opcodes.RETURN);
        code.end();
    }

    /** Defines the class as a hidden one, which is unloaded once nothing refers to it. */
    Lookup define(Lookup host) throws IllegalAccessException {
        return host.defineHiddenClassWithClassData(toBytes(), data.toArray(), true);
    }

    MethodHandle staticMethod(String method, MethodType type) {
        try {
            Lookup defined = define(MethodHandles.lookup());
            return defined.findStatic(defined.lookupClass(), method, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated method is out of reach", e);
        }
    }

    <T> T instance(Class<T> type) {
        try {
            return instance(type, define(MethodHandles.lookup()));
        } catch (IllegalAccessException e) {
            throw new LinkageError("a class cannot be defined in its own package", e);
        }
    }

    /** Makes an object of a class that has just been defined. */
    static <T> T instance(Class<T> type, Lookup defined) {
        try {
            if (defined.lookupClass().getModule() == ClassBuilder.class.getModule()) {
                // For one call, reflection is much cheaper than a method handle. It cannot enter the host's module.
                return type.cast(defined.lookupClass().getConstructor().newInstance());
            }
            return type.cast(defined.findConstructor(defined.lookupClass(), MethodType.methodType(void.class))
                    .invoke());
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new LinkageError("a generated class cannot be made", e);
        }
    }

    /** References that meet are only ever used as an interface or an object, so no class need be loaded. */
    private static final class Writer extends ClassWriter {
        Writer() {
            super(COMPUTE_FRAMES);
        }

        @Override
        protected String getCommonSuperClass(String first, String second) {
            return "java/lang/Object";
        }
    }
}
