package dev.entier.emit;

import dev.entier.ir.Mode;
import dev.entier.ir.TypedCode;
import dev.entier.runtime.EntierException;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the method of speculative code. When that gives up it calls the next mode through {@code invokedynamic}, so
 * the class of that mode is made only if it is ever needed.
 */
final class Speculation {
    private static final String TRAPS = "traps";

    /** A thrown trap costs as much as thousands of evaluations. */
    private static final int MOST_TRAPS = 4;

    private static final Handle LINK = new Handle(
            Opcodes.H_INVOKESTATIC,
            Speculation.class.getName().replace('.', '/'),
            "link",
            MethodType.methodType(CallSite.class, Lookup.class, String.class, MethodType.class, int.class)
                    .toMethodDescriptorString(),
            false);

    private final Code code;
    private final MethodType type;
    private final Successor successor;

    /** Gives the code of the first mode that suits, from a given one on. */
    interface Successor {
        MethodHandle from(Mode mode);
    }

    Speculation(Code code, MethodType type, Successor successor) {
        this.code = code;
        this.type = type;
        this.successor = successor;
    }

    /** Links a call that is named after the first mode that it may use. */
    static CallSite link(Lookup caller, String mode, MethodType called, int datum) throws IllegalAccessException {
        Object successor = Objects.requireNonNull(MethodHandles.classData(caller, "_", Object[].class))[datum];
        return new ConstantCallSite(
                ((Successor) successor).from(Mode.valueOf(mode)).asType(called));
    }

    /** Leaves the result on the stack, given the mode to give up to and the local of any frame. */
    void write(TypedCode typed, Mode next, int frame) {
        if (frame == Body.NO_FRAME) {
            compute(typed, next, frame);
            return;
        }
        code.attempt(() -> compute(typed, next, frame), Throwable.class, code.later(() -> {
            code.invoke(Speculation.class, "survive", void.class, Throwable.class);
            handOver(Mode.EXACT);
        }));
    }

    /**
     * Business code gives up on any failure, so that the typed tree meets it in its turn and has the words for it. Only
     * what would cost its whole time again is thrown on.
     */
    static void survive(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof EntierException stop
                && (stop.errorCode().contains("TIME") || stop.errorCode().contains("CANCEL"))) {
            throw stop;
        }
    }

    private void compute(TypedCode typed, Mode next, int frame) {
        int[] parameters = new int[typed.signature().parameters().size()];
        Arrays.setAll(parameters, code::parameter);
        Supplier<Label> giveUp = Memo.of(() -> code.later(() -> handOver(next)));
        Body body = Body.speculative(code, typed, parameters, giveUp, frame);
        if (typed.mode() == Mode.TRAPPING && typed.find(FastPaths::isTrapped).isPresent()) {
            code.owner.counter(TRAPS);
            traps(Opcodes.GETSTATIC);
            code.push(MOST_TRAPS);
            code.jump(Opcodes.IF_ICMPGE, code.later(() -> handOver(Mode.BRANCHING)));
            code.attempt(body::compute, ArithmeticException.class, code.later(() -> {
                code.op(Opcodes.POP);
                traps(Opcodes.GETSTATIC);
                code.op(Opcodes.ICONST_1, Opcodes.IADD);
                traps(Opcodes.PUTSTATIC);
                code.jump(Opcodes.GOTO, giveUp.get());
            }));
        } else {
            body.compute();
        }
        body.pushResult();
    }

    private void traps(int access) {
        code.visitor.visitFieldInsn(access, code.owner.name(), TRAPS, "I");
    }

    private void handOver(Mode mode) {
        code.loadParameters();

        code.visitor.visitInvokeDynamicInsn(
                mode.name(), type.toMethodDescriptorString(), LINK, code.owner.datum(successor));
        code.returnTop();
    }
}
