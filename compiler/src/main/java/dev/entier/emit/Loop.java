package dev.entier.emit;

import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import java.lang.invoke.MethodType;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Generated code that runs a speculative formula over rows of columns. */
public abstract class Loop {
    Loop() {}

    /**
     * Computes rows in order, and returns the first that it could not, or {@code to}.
     *
     * @param columns a {@code long[]} or {@code double[]} for each parameter
     * @param out an array of the type that the code returns
     */
    public abstract int run(Object[] columns, Object out, int from, int to);

    /** Generates a loop. It may leave out the test for a tag if its caller has seen that every word has one. */
    public static Loop generate(TypedCode typed, boolean testsTags) {
        ClassBuilder builder = new ClassBuilder(Loop.class);
        Code code = builder.method(
                false, "run", MethodType.methodType(int.class, Object[].class, Object.class, int.class, int.class));
        List<Signature.Parameter> parameters = typed.signature().parameters();
        Class<?> result = typed.signature().returns().carrier();
        int[] arrays = new int[parameters.size()];
        for (int i = 0; i < arrays.length; i++) {
            code.loadParameter(0);
            code.push(i);
            code.op(Opcodes.AALOAD);
            code.cast(parameters.get(i).kind().carrier().arrayType());
            arrays[i] = code.keep(Object.class);
        }
        code.loadParameter(1);
        code.cast(result.arrayType());
        int out = code.keep(Object.class);
        int row = code.parameter(2);
        Label top = new Label();
        Label stop = code.later(() -> {
            code.load(int.class, row);
            code.returnTop();
        });
        code.mark(top);
        code.load(int.class, row);
        code.loadParameter(3);
        code.jump(Opcodes.IF_ICMPGE, stop);
        int[] cells = new int[arrays.length];
        for (int i = 0; i < arrays.length; i++) {
            Signature.Passing kind = parameters.get(i).kind();
            cells[i] = readCell(code, kind.carrier(), arrays[i], row);
            if (testsTags && kind == Signature.Passing.TAGGED) {
                code.load(long.class, cells[i]);
                code.op(Opcodes.L2I, Opcodes.ICONST_1, Opcodes.IAND);
                code.jump(Opcodes.IFEQ, stop);
            }
        }
        Body body =
                Body.speculative(code, typed, cells, () -> stop, Body.NO_FRAME).selecting();
        body.compute();
        code.load(Object.class, out);
        code.load(int.class, row);
        body.pushResult();
        code.op(Code.adapt(Opcodes.IASTORE, result));
        code.visitor.visitIincInsn(row, 1);
        code.jump(Opcodes.GOTO, top);
        code.end();
        return builder.instance(Loop.class);
    }

    private static int readCell(Code code, Class<?> carrier, int array, int row) {
        code.load(Object.class, array);
        code.load(int.class, row);
        code.op(Code.adapt(Opcodes.IALOAD, carrier));
        return code.keep(carrier);
    }
}
