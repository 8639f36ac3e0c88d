package dev.entier.emit;

import com.google.common.base.Suppliers;
import dev.entier.core.program.Frame;
import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.ir.Block;
import dev.entier.ir.Detail;
import dev.entier.ir.Term;
import dev.entier.ir.TypedCode;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes typed code into a method: its blocks, its fast paths, and what happens when one of those fails. */
final class Body {
    private final Code code;
    private final TypedCode typed;
    private final Locals locals;
    private final FastPaths fastPaths;
    private final @Nullable Supplier<Label> giveUp;
    private final int frame;

    private Body(Code code, TypedCode typed, int[] parameters, @Nullable Supplier<Label> giveUp, int frame) {
        this.code = code;
        this.typed = typed;
        this.locals = new Locals(code, parameters);
        this.fastPaths = new FastPaths(code, locals, typed.mode());
        this.giveUp = giveUp;
        this.frame = frame;
    }

    /** Makes a body whose every failure jumps to one label. */
    static Body speculative(Code code, TypedCode typed, int[] parameters, Supplier<Label> giveUp) {
        return new Body(code, typed, parameters, giveUp, -1);
    }

    /** Makes a body whose failures call the runtime with the frame in a local. */
    static Body exact(Code code, TypedCode typed, int[] parameters, int frame) {
        return new Body(code, typed, parameters, null, frame);
    }

    Locals locals() {
        return locals;
    }

    void compute() {
        write(typed.root());
    }

    void pushResult() {
        locals.push(typed.result(), typed.signature().returns().carrier());
    }

    private void write(Block block) {
        for (Term term : block.terms()) {
            if (term.isLive()) {
                switch (term.opcode()) {
                    case BRANCH -> branch(term.input(0), term.detail(Detail.Arms.class));
                    case CALL -> slowPath(term);
                    case READ -> read(term);
                    default -> fastPath(term);
                }
            }
        }
    }

    private void branch(Term condition, Detail.Arms arms) {
        fastPaths.either(
                unless -> {
                    if (condition.isPlainComparison()) {
                        fastPaths.jumpUnless(condition, unless);
                    } else {
                        locals.push(condition, int.class);
                        code.jump(Opcodes.IFEQ, unless);
                    }
                },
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
                Suppliers.memoize(() -> code.later(() -> {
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
            code.array(Value.class, count, i -> locals.push(term.input(i), Value.class));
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
        code.send(Frame.class, "read", Value.class, Node.Load.class, Object.class);
        locals.unbox(term);
    }
}
