package dev.entier.emit;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LXOR;

import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.ir.Detail;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Mode;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Words;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.TwoWords;
import dev.entier.runtime.tcl.operator.Binary;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.objectweb.asm.Label;

/** Writes the fast path of one term: it leaves the result in the term's local, or jumps to the failure. */
final class FastPaths {
    private final Code code;
    private final Locals locals;
    private final boolean traps;

    FastPaths(Code code, Locals locals, Mode mode) {
        this.code = code;
        this.locals = locals;
        this.traps = mode == Mode.TRAPPING;
    }

    /** Tells whether a term's overflow is thrown in {@link Mode#TRAPPING}. */
    static boolean isTrapped(Term term) {
        return term.isChecked()
                && term.type() != Type.DOUBLE
                && (term.opcode() == Opcode.ADD || term.opcode() == Opcode.SUBTRACT);
    }

    void write(Term term, Supplier<Label> failure) {
        for (Term input : term.inputs()) {
            if (input.spills() && term.type() != Type.HOST) {
                locals.pushSpill(input);
                code.jump(IFNONNULL, failure.get());
            }
        }
        if (term.checksDivisor()) {
            locals.push(term.input(term.inputs().size() - 1), long.class);
            code.op(LCONST_0, LCMP);
            code.jump(IFEQ, failure.get());
        }
        compute(term);
        if (term.opcode() == Opcode.INTRINSIC
                && term.detail(Intrinsic.class).type().returnType() == void.class) {
            return;
        }
        if (term.opcode() == Opcode.INTRINSIC
                && term.type() == Type.ANY
                && term.input(0).type() == Type.HOST) {
            locals.unbox(term);
        } else {
            locals.store(term);
        }
        if (term.isChecked() && !(traps && isTrapped(term))) {
            check(term, failure.get());
        }
    }

    private void compute(Term term) {
        Class<?> carrier = Locals.carrier(term);
        switch (term.opcode()) {
            case ADD -> sum(term, IADD, "addExact");
            case SUBTRACT -> sum(term, ISUB, "subtractExact");
            case MULTIPLY -> instruction(term, IMUL);
            case QUOTIENT -> instruction(term, IDIV);
            case REMAINDER -> instruction(term, IREM);
            case NEGATE -> instruction(term, INEG);
            case AND -> instruction(term, IAND);
            case OR -> instruction(term, IOR);
            case XOR -> instruction(term, IXOR);
            case SHIFT_LEFT, SHIFT_RIGHT -> {
                locals.push(term.input(0), long.class);
                locals.push(term.input(1), int.class);
                code.op(term.opcode() == Opcode.SHIFT_LEFT ? LSHL : LSHR);
            }
            case COPY, NARROW ->
                locals.push(term.input(term.inputs().size() - 1), term.type() == Type.HOST ? Value.class : carrier);
            case COMPARE ->
                either(unless -> jumpUnless(term, unless), () -> code.op(LCONST_1), () -> code.op(LCONST_0));
            case WIDE_QUOTIENT -> divideWords(term, "floorDiv", "floorDivide");
            case WIDE_REMAINDER -> divideWords(term, "floorMod", "floorModulo");
            case INTRINSIC -> intrinsic(term, term.detail(Intrinsic.class));
            case IS_INSTANCE -> {
                locals.push(term.input(0), Object.class);
                code.isInstance((Class<?>) term.detail(Detail.Reference.class).object());
                code.op(I2L);
            }
            case ARRAY -> locals.pushBoxedInputs(term);
            case HOST_CALL, EFFECT -> {
                MethodHandle handle = term.detail(Detail.Handle.class).handle();
                code.pushConstant(handle, MethodHandle.class);
                call(term, handle.type(), () -> code.invokeExact(handle.type()));
            }
            case FOREIGN -> foreign(term);
            case CONSTANT, PARAMETER, BRANCH, PHI, READ, CALL, GUARD, FRAME, CHECKPOINT, LOOP, CARRIED ->
                throw new AssertionError(term.opcode());
        }
    }

    private void foreign(Term term) {
        MethodHandle function = ((HostFunction) term.site().operation()).handle();
        Runnable pushTranslation = () -> {
            code.pushConstant(term.site(), Site.class);
            locals.pushBoxedInputs(term);
            code.invoke(FastPaths.class, "translation", Function.class, Site.class, Value[].class);
        };
        code.pushConstant(function, MethodHandle.class);
        call(term, function.type(), () -> code.invokeHost(function.type(), pushTranslation));
    }

    /** Generated code calls this when a host's function has thrown. */
    static Function<Throwable, EntierException> translation(Site site, Value[] operands) {
        return thrown -> site.locate(((HostFunction) site.operation()).failure(thrown), operands);
    }

    private void intrinsic(Term term, Intrinsic method) {
        MethodType type = method.type();
        call(
                term,
                type,
                method.isStatic()
                        ? () -> code.invoke(method.owner(), method.name(), type)
                        : () -> code.send(
                                method.owner(),
                                method.name(),
                                type.returnType(),
                                type.dropParameterTypes(0, 1).parameterArray()));
    }

    private void sum(Term term, int opcode, String exact) {
        if (traps && isTrapped(term)) {
            pushInputs(term);
            code.invoke(Math.class, exact, long.class, long.class, long.class);
        } else {
            instruction(term, opcode);
        }
    }

    private void instruction(Term term, int forInts) {
        pushInputs(term);
        code.op(Code.adapt(forInts, Locals.carrier(term)));
    }

    private void pushInputs(Term term) {
        term.inputs().forEach(input -> locals.push(input, Locals.carrier(term)));
    }

    private void call(Term term, MethodType type, Runnable invocation) {
        for (int i = 0; i < type.parameterCount(); i++) {
            locals.push(term.input(i), type.parameterType(i));
        }
        invocation.run();
        if (type.returnType() == int.class || type.returnType() == boolean.class) {
            code.op(I2L);
        }
    }

    /** The test for one word is written here, so that each formula has its own branch profile. */
    private void divideWords(Term term, String narrow, String wide) {
        either(
                unless -> jumpIfWide(() -> locals.push(term.input(0), long.class), term.input(1), unless),
                () -> {
                    locals.push(term.input(1), long.class);
                    locals.push(term.input(2), long.class);
                    code.invoke(Math.class, narrow, long.class, long.class, long.class);
                },
                () -> {
                    pushInputs(term);
                    code.invoke(TwoWords.class, wide, long.class, long.class, long.class, long.class);
                });
    }

    /** Writes a test that jumps to the label it is given, what follows if it does not, and what follows if it does. */
    void either(Consumer<Label> test, Runnable then, Runnable otherwise) {
        Label other = new Label();
        Label end = new Label();
        test.accept(other);
        then.run();
        code.jump(GOTO, end);
        code.mark(other);
        otherwise.run();
        code.mark(end);
    }

    /** Jumps unless a comparison holds. No relation but {@code !=} holds for NaN. */
    void jumpUnless(Term comparison, Label target) {
        Binary relation = comparison.detail(Detail.Relation.class).operator();
        List<Term> inputs = comparison.inputs();
        boolean real = inputs.get(0).type() == Type.DOUBLE
                || inputs.get(inputs.size() - 1).type() == Type.DOUBLE;
        inputs.forEach(input -> locals.push(input, real ? double.class : long.class));
        if (inputs.size() == 1) {
            code.op(real ? DCONST_0 : LCONST_0);
        }
        code.op(!real ? LCMP : relation == Binary.LESS || relation == Binary.LESS_OR_EQUAL ? DCMPG : DCMPL);
        code.jump(
                switch (relation) {
                    case LESS -> IFGE;
                    case LESS_OR_EQUAL -> IFGT;
                    case GREATER -> IFLE;
                    case GREATER_OR_EQUAL -> IFLT;
                    case EQUAL -> IFNE;
                    default -> IFEQ;
                },
                target);
    }

    private void check(Term term, Label failure) {
        if (term.type() == Type.DOUBLE) {
            locals.push(term, double.class);
            code.op(DUP2, DCMPL);
            code.jump(IFNE, failure);
            return;
        }
        switch (term.opcode()) {
            case ADD -> jumpIfBothDiffer(term, term.input(0), term.input(1), failure);
            case SUBTRACT -> jumpIfBothDiffer(term.input(0), term.input(1), term, failure);
            case NARROW -> jumpIfWide(() -> locals.push(term.input(0), long.class), term, failure);
            case MULTIPLY -> jumpIfWide(() -> multiplyHigh(term), term, failure);
            default -> {
                locals.push(term, long.class);
                code.pushLong(Words.FAILED);
                code.op(LCMP);
                code.jump(IFEQ, failure);
            }
        }
    }

    private void multiplyHigh(Term product) {
        pushInputs(product);
        code.invoke(Math.class, "multiplyHigh", long.class, long.class, long.class);
    }

    /** A sum has overflowed if its sign differs from the signs of both its operands. */
    private void jumpIfBothDiffer(Term sum, Term a, Term b, Label target) {
        for (Term operand : List.of(a, b)) {
            locals.push(sum, long.class);
            locals.push(operand, long.class);
            code.op(LXOR);
        }
        code.op(LAND, LCONST_0, LCMP);
        code.jump(IFLT, target);
    }

    /** Jumps unless a high word only repeats the sign of its low word. */
    private void jumpIfWide(Runnable pushHigh, Term low, Label target) {
        pushHigh.run();
        locals.push(low, long.class);
        code.push(63);
        code.op(LSHR, LCMP);
        code.jump(IFNE, target);
    }
}
