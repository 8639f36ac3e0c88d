package dev.entier.emit;

import dev.entier.ir.Detail;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Boxes;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.DoubleValue;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/**
 * Where terms are kept. Each has a local of its own, and a second if it spills. Between terms the operand stack is
 * empty, so any check may jump to any slow path.
 */
final class Locals {
    private final Code code;
    private final int[] parameters;
    private final Map<Term, Integer> locals = new HashMap<>();

    Locals(Code code, int[] parameters) {
        this.code = code;
        this.parameters = parameters;
    }

    /** Returns the class in which a term's fast path gives it. */
    static Class<?> carrier(Term term) {
        return term.type() == Type.HOST ? Value.class : term.type() == Type.DOUBLE ? double.class : long.class;
    }

    private int local(Term term) {
        if (term.opcode() == Opcode.PARAMETER) {
            return parameters[term.detail(Detail.Index.class).index()];
        }
        Integer local = locals.get(term);
        if (local == null) {
            local = code.newLocal(carrier(term));
            locals.put(term, local);
            if (term.spills()) {
                code.newLocal(Value.class);
            }
        }
        return local;
    }

    /** Pushes a term as a parameter of this class wants it. As a primitive, it must not have spilled. */
    void push(Term term, Class<?> as) {
        if (as == Value.class && term.opcode() != Opcode.CONSTANT && term.type() != Type.HOST) {
            box(term);
        } else if (term.opcode() == Opcode.CONSTANT && !as.isPrimitive()) {
            code.pushConstant(
                    term.type() == Type.HOST
                            ? term.detail(Detail.Reference.class).object()
                            : literal(term),
                    as);
        } else if (term.opcode() == Opcode.CONSTANT && term.type() == Type.DOUBLE) {
            code.pushDouble(((DoubleValue) literal(term)).value());
        } else {
            if (term.opcode() == Opcode.CONSTANT) {
                code.pushLong(Boxes.word(literal(term)));
            } else {
                code.load(carrier(term), local(term));
            }
            if (carrier(term) == long.class && as != long.class) {
                code.op(as == double.class ? Opcodes.L2D : Opcodes.L2I);
            }
        }
    }

    private static Value literal(Term constant) {
        return constant.detail(Detail.Literal.class).value();
    }

    private void box(Term term) {
        push(term, carrier(term));
        if (term.spills()) {
            pushSpill(term);
            code.invoke(Boxes.class, "box", Value.class, long.class, Value.class);
        } else {
            code.invoke(Value.class, "of", Value.class, carrier(term));
        }
    }

    /** Pushes the spill of a term that has one. */
    void pushSpill(Term term) {
        if (term.opcode() == Opcode.CONSTANT) {
            code.pushConstant(literal(term), Value.class);
        } else {
            code.load(Value.class, local(term) + 2);
        }
    }

    /** Pops the result of a term's fast path. */
    void store(Term term) {
        code.store(carrier(term), local(term));
        if (term.spills()) {
            code.op(Opcodes.ACONST_NULL);
            code.store(Value.class, local(term) + 2);
        }
    }

    /** Pops a boxed value. */
    void unbox(Term term) {
        if (term.spills()) {
            unboxInto(local(term));
        } else {
            String name = term.type() == Type.DOUBLE ? "asDouble" : "asLong";
            code.invoke(Boxes.class, name, carrier(term), Object.class);
            store(term);
        }
    }

    /** Pops a boxed value into a word, and the spill after it. */
    void unboxInto(int word) {
        code.op(Opcodes.DUP);
        code.invoke(Boxes.class, "spill", Value.class, Value.class);
        code.store(Value.class, word + 2);
        code.invoke(Boxes.class, "word", long.class, Value.class);
        code.store(long.class, word);
    }

    /** Assigns a phi in one arm of its branch. */
    void move(Term from, Term to) {
        if (to.spills() && (from.spills() || from.type() == Type.DOUBLE)) {
            if (from.spills()) {
                pushSpill(from);
                push(from, long.class);
            } else {
                push(from, Value.class);
                code.pushLong(0);
            }
            code.store(long.class, local(to));
            code.store(Value.class, local(to) + 2);
        } else {
            push(from, carrier(to));
            store(to);
        }
    }
}
