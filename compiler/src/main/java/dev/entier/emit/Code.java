package dev.entier.emit;

import dev.entier.runtime.EntierException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A small vocabulary over ASM for writing one method. */
final class Code {
    final ClassBuilder owner;
    final MethodVisitor visitor;
    private final MethodType type;
    private final int[] parameters;
    private final Deque<Runnable> outOfLine = new ArrayDeque<>();
    private int locals;

    Code(ClassBuilder owner, MethodVisitor visitor, boolean isStatic, MethodType type) {
        this.owner = owner;
        this.visitor = visitor;
        this.type = type;
        this.locals = isStatic ? 0 : 1;
        this.parameters = new int[type.parameterCount()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = newLocal(type.parameterType(i));
        }
        visitor.visitCode();
    }

    int newLocal(Class<?> content) {
        int local = locals;
        locals += content == long.class || content == double.class ? 2 : 1;
        return local;
    }

    /** Returns the local that holds a parameter. */
    int parameter(int index) {
        return parameters[index];
    }

    void loadParameter(int index) {
        load(type.parameterType(index), parameters[index]);
    }

    void loadParameters() {
        for (int i = 0; i < parameters.length; i++) {
            loadParameter(i);
        }
    }

    void load(Class<?> content, int local) {
        visitor.visitVarInsn(adapt(Opcodes.ILOAD, content), local);
    }

    void store(Class<?> content, int local) {
        visitor.visitVarInsn(adapt(Opcodes.ISTORE, content), local);
    }

    /** Pops into a new local, and returns that. */
    int keep(Class<?> content) {
        int local = newLocal(content);
        store(content, local);
        return local;
    }

    void returnTop() {
        op(adapt(Opcodes.IRETURN, type.returnType()));
    }

    /** Returns the instruction for a type, given the one for {@code int}. */
    static int adapt(int opcode, Class<?> content) {
        return Type.getType(content.isPrimitive() ? content : Object.class).getOpcode(opcode);
    }

    void op(int... opcodes) {
        for (int opcode : opcodes) {
            visitor.visitInsn(opcode);
        }
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            op(Opcodes.ICONST_0 + value);
        } else if (value == (short) value) {
            visitor.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            visitor.visitLdcInsn(value);
        }
    }

    void pushLong(long value) {
        if (value == 0 || value == 1) {
            op(Opcodes.LCONST_0 + (int) value);
        } else {
            visitor.visitLdcInsn(value);
        }
    }

    void pushDouble(double value) {
        visitor.visitLdcInsn(value);
    }

    void pushConstant(Object object, Class<?> as) {
        ClassBuilder.Field field = owner.constant(object, as);
        if (field != null) {
            visitor.visitFieldInsn(Opcodes.GETSTATIC, owner.name(), field.name(), as.descriptorString());
            return;
        }
        visitor.visitFieldInsn(Opcodes.GETSTATIC, owner.name(), ClassBuilder.DATA, Object[].class.descriptorString());
        push(owner.datum(object));
        op(Opcodes.AALOAD);
        cast(as);
    }

    /** Pushes a field of the object whose method this is. */
    void ownField(String name, Class<?> content) {
        load(Object.class, 0);
        visitor.visitFieldInsn(Opcodes.GETFIELD, owner.name(), name, content.descriptorString());
    }

    void cast(Class<?> to) {
        visitor.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(to));
    }

    void isInstance(Class<?> of) {
        visitor.visitTypeInsn(Opcodes.INSTANCEOF, Type.getInternalName(of));
    }

    /** Makes an array of references, with the code that pushes each element. */
    void array(Class<?> element, int length, IntConsumer push) {
        push(length);
        visitor.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(element));
        for (int i = 0; i < length; i++) {
            op(Opcodes.DUP);
            push(i);
            push.accept(i);
            op(Opcodes.AASTORE);
        }
    }

    /** Makes an object, with the code that pushes its constructor's one argument. */
    void construct(Class<?> made, Class<?> parameter, Runnable argument) {
        visitor.visitTypeInsn(Opcodes.NEW, Type.getInternalName(made));
        op(Opcodes.DUP);
        argument.run();
        String descriptor = "(" + parameter.descriptorString() + ")V";
        visitor.visitMethodInsn(Opcodes.INVOKESPECIAL, Type.getInternalName(made), "<init>", descriptor, false);
    }

    /** Calls a static method. */
    void invoke(Class<?> of, String name, Class<?> result, Class<?>... arguments) {
        invoke(of, name, MethodType.methodType(result, arguments));
    }

    void invoke(Class<?> of, String name, MethodType signature) {
        call(Opcodes.INVOKESTATIC, of, name, signature);
    }

    /** Calls a static method of the class being written. */
    void invokeOwn(String name, MethodType signature) {
        visitor.visitMethodInsn(Opcodes.INVOKESTATIC, owner.name(), name, signature.toMethodDescriptorString(), false);
    }

    /** Calls an instance method. */
    void send(Class<?> of, String name, Class<?> result, Class<?>... arguments) {
        int opcode = of.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        call(opcode, of, name, MethodType.methodType(result, arguments));
    }

    /** Calls the method handle that lies under its arguments. */
    void invokeExact(MethodType signature) {
        call(Opcodes.INVOKEVIRTUAL, MethodHandle.class, "invokeExact", signature);
    }

    /** The same for the host's code. Whatever it throws but an {@code Error} is translated and thrown on. */
    void invokeHost(MethodType signature, Function<Throwable, EntierException> translation) {
        invokeHost(signature, () -> pushConstant(translation, Function.class));
    }

    /** The same, with a translation that is made only when the host's code has thrown. */
    void invokeHost(MethodType signature, Runnable pushTranslation) {
        Label handler = later(() -> {
            pushTranslation.run();
            invoke(Code.class, "translate", Throwable.class, Throwable.class, Function.class);
            op(Opcodes.ATHROW);
        });
        attempt(() -> invokeExact(signature), Throwable.class, handler);
    }

    static Throwable translate(Throwable thrown, Function<Throwable, EntierException> translation) {
        return thrown instanceof Error ? thrown : translation.apply(thrown);
    }

    private void call(int opcode, Class<?> of, String name, MethodType signature) {
        visitor.visitMethodInsn(
                opcode, Type.getInternalName(of), name, signature.toMethodDescriptorString(), of.isInterface());
    }

    void attempt(Runnable body, Class<? extends Throwable> caught, Label handler) {
        Label start = new Label();
        Label end = new Label();
        mark(start);
        body.run();
        // The JVM tries handlers in order, so this one must follow those of its body.
        visitor.visitTryCatchBlock(start, end, handler, Type.getInternalName(caught));
        mark(end);
    }

    void jump(int opcode, Label target) {
        visitor.visitJumpInsn(opcode, target);
    }

    void mark(Label label) {
        visitor.visitLabel(label);
    }

    /** Returns the label of code that is written after the rest, away from the fast path. It must not fall through. */
    Label later(Runnable rare) {
        Label label = new Label();
        outOfLine.add(() -> {
            mark(label);
            rare.run();
        });
        return label;
    }

    void end() {
        while (!outOfLine.isEmpty()) {
            outOfLine.remove().run();
        }
        visitor.visitMaxs(0, 0);
        visitor.visitEnd();
    }
}
