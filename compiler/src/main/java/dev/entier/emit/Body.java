package dev.entier.emit;

import dev.entier.core.program.Frame;
import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.TclFrame;
import dev.entier.ir.Block;
import dev.entier.ir.Detail;
import dev.entier.ir.Opcode;
import dev.entier.ir.Repetition;
import dev.entier.ir.Term;
import dev.entier.ir.TypedCode;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes typed code into a method: its blocks, its fast paths, and what happens when one of those fails. */
final class Body {
    private static final MethodType OUTLINED =
            MethodType.methodType(boolean.class, long[].class, Object[].class, SlotFrame.class);

    /** Stands for the local of a frame where there is none. */
    static final int NO_FRAME = -1;

    private final Code code;
    private final TypedCode typed;
    private final Outline outline;
    private final Locals locals;
    private final FastPaths fastPaths;
    private final @Nullable Supplier<Label> giveUp;
    private final int frame;
    private @Nullable Selects selects;

    private Body(
            Code code,
            TypedCode typed,
            Outline outline,
            int[] parameters,
            @Nullable Supplier<Label> giveUp,
            int frame) {
        this.code = code;
        this.typed = typed;
        this.outline = outline;
        this.locals = new Locals(code, parameters, outline);
        this.fastPaths = new FastPaths(code, locals, typed.mode());
        this.giveUp = giveUp;
        this.frame = frame;
    }

    /** Makes a body whose every failure jumps to one label. The local of its frame may hold null. */
    static Body speculative(Code code, TypedCode typed, int[] parameters, Supplier<Label> giveUp, int frame) {
        return new Body(code, typed, typed.unit().deeply(() -> new Outline(typed)), parameters, giveUp, frame);
    }

    /** Makes a body whose failures call the runtime with the frame in a local. */
    static Body exact(Code code, TypedCode typed, int[] parameters, int frame) {
        return new Body(code, typed, new Outline(typed), parameters, null, frame);
    }

    /** Has cheap choices made without branches. */
    Body selecting() {
        selects = new Selects(code, locals);
        return this;
    }

    Locals locals() {
        return locals;
    }

    void compute() {
        if (!outline.isEmpty()) {
            locals.makeCells();
            // A frame that an outlined method made would be lost to the others.
            typed.find(term -> term.opcode() == Opcode.FRAME).ifPresent(this::ensureFrame);
        }
        typed.unit().deeply(() -> {
            write(typed.root());
            return typed;
        });
    }

    void pushResult() {
        locals.push(typed.result(), typed.signature().returns().carrier());
    }

    private void write(Block block) {
        List<List<Term>> runs = outline.runs(block);
        if (runs == null) {
            write(block.terms());
        } else {
            runs.forEach(this::callOutlined);
        }
    }

    private void write(List<Term> terms) {
        for (Term term : terms) {
            if (term.isLive()) {
                switch (term.opcode()) {
                    case BRANCH -> {
                        if (selects != null && Selects.suits(term)) {
                            term.blocks().forEach(this::write);
                            selects.join(term);
                        } else {
                            branch(term.input(0), term.detail(Detail.Arms.class));
                        }
                    }
                    case COMPARE -> {
                        if (selects != null && Selects.isMaskable(term)) {
                            selects.compare(term);
                        } else {
                            fastPath(term);
                        }
                    }
                    case LOOP -> loop(term.detail(Repetition.class));
                    case GUARD ->
                        jumpUnless(term.input(0), Objects.requireNonNull(giveUp).get());
                    case FRAME -> {
                        ensureFrame(term);
                        code.load(SlotFrame.class, frame);
                        locals.store(term);
                    }
                    case CHECKPOINT -> {
                        locals.push(term.input(0), SlotFrame.class);
                        locals.push(term.input(1), int.class);
                        locals.push(term.input(2), Object.class);
                        code.send(SlotFrame.class, "reach", void.class, int.class, Object.class);
                    }
                    case CALL -> slowPath(term);
                    case READ -> read(term);
                    default -> fastPath(term);
                }
            }
        }
    }

    /** Writes terms as a method that tells whether it got to their end. */
    private void callOutlined(List<Term> run) {
        String name = code.owner.newMethodName();
        Code inner = code.owner.method(true, name, OUTLINED);
        Label failed = inner.later(() -> inner.op(Opcodes.ICONST_0, Opcodes.IRETURN));
        Body body = new Body(inner, typed, outline, new int[0], () -> failed, inner.parameter(2));
        body.locals.useCells(inner.parameter(0), inner.parameter(1));
        body.write(run);
        inner.op(Opcodes.ICONST_1, Opcodes.IRETURN);
        inner.end();

        locals.pushCells();
        if (frame == NO_FRAME) {
            code.op(Opcodes.ACONST_NULL);
        } else {
            code.load(Frame.class, frame);
        }
        code.invokeOwn(name, OUTLINED);
        code.jump(Opcodes.IFEQ, Objects.requireNonNull(giveUp).get());
    }

    private void ensureFrame(Term term) {
        code.load(SlotFrame.class, frame);
        code.pushConstant(term.detail(Detail.Reference.class).object(), Settings.class);
        code.invoke(SlotFrame.class, "ensure", SlotFrame.class, SlotFrame.class, Settings.class);
        code.store(SlotFrame.class, frame);
    }

    private void loop(Repetition loop) {
        List<Term> variables =
                loop.updates().keySet().stream().filter(Term::isLive).toList();
        variables.forEach(variable -> locals.move(variable.input(0), variable));
        Label top = new Label();
        Label end = new Label();
        code.mark(top);
        write(loop.head());
        locals.push(loop.condition(), int.class);
        code.jump(Opcodes.IFEQ, end);
        write(loop.body());
        variables.forEach(
                variable -> locals.move(Objects.requireNonNull(loop.updates().get(variable)), variable));
        code.jump(Opcodes.GOTO, top);
        code.mark(end);
    }

    private void jumpUnless(Term condition, Label target) {
        if (condition.isPlainComparison()) {
            fastPaths.jumpUnless(condition, target);
        } else {
            locals.push(condition, int.class);
            code.jump(Opcodes.IFEQ, target);
        }
    }

    private void branch(Term condition, Detail.Arms arms) {
        fastPaths.either(
                unless -> jumpUnless(condition, unless),
                () -> arm(arms.then(), arms.phis(), 0),
                () -> arm(arms.otherwise(), arms.phis(), 1));
    }

    private void arm(Block block, List<Term> phis, int index) {
        write(block);
        for (Term phi : phis) {
            if (phi.isLive()) {
                locals.move(phi.input(index), phi);
            }
        }
    }

    private void fastPath(Term term) {
        if (giveUp != null) {
            fastPaths.write(term, giveUp);
            return;
        }
        Label done = new Label();
        fastPaths.write(
                term,
                Memo.of(() -> code.later(() -> {
                    slowPath(term);
                    code.jump(Opcodes.GOTO, done);
                })));
        code.mark(done);
    }

    private void slowPath(Term term) {
        code.pushConstant(term.site(), Site.class);
        code.load(Frame.class, frame);
        int count = term.inputs().size();
        if (count == 1 || count == 2) {
            term.inputs().forEach(input -> locals.push(input, Value.class));
        } else {
            locals.pushBoxedInputs(term);
        }
        if (count == 2) {
            code.send(Site.class, "apply", Value.class, Context.class, Value.class, Value.class);
        } else {
            code.send(Site.class, "apply", Value.class, Context.class, count == 1 ? Value.class : Value[].class);
        }
        locals.unbox(term);
    }

    private void read(Term term) {
        code.load(Frame.class, frame);
        code.pushConstant(term.detail(Detail.Variable.class).load(), Node.Load.class);
        locals.push(term.input(0), Object.class);
        code.send(TclFrame.class, "read", Value.class, Node.Load.class, Object.class);
        locals.unbox(term);
    }
}
