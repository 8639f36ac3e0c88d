package dev.entier.emit;

import dev.entier.ir.Detail;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Boxes;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.DoubleValue;
import java.util.Comparator;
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

    private final Outline outline;

    /** The locals that hold the outline's two arrays. */
    private int words;

    private int references;

    /** Takes the local of each parameter, of which an outlined method has none. */
    Locals(Code code, int[] parameters, Outline outline) {
        this.code = code;
        this.parameters = parameters;
        this.outline = outline;
    }

    /** Makes the arrays that the methods of an outline share, and puts the parameters there. */
    void makeCells() {
        code.push(outline.words());
        code.visitor.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_LONG);
        int wordArray = code.keep(Object.class);
        code.push(outline.references());
        code.visitor.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
        useCells(wordArray, code.keep(Object.class));
        outline.shared().stream()
                .filter(term -> term.opcode() == Opcode.PARAMETER)
                .sorted(Comparator.comparing(
                        term -> term.detail(Detail.Index.class).index()))
                .forEach(this::share);
    }

    void useCells(int wordArray, int referenceArray) {
        words = wordArray;
        references = referenceArray;
    }

    void pushCells() {
        code.load(Object.class, words);
        code.load(Object.class, references);
    }

    private void share(Term term) {
        if (pushCell(term)) {
            code.load(carrier(term), local(term));
            if (term.type() == Type.DOUBLE) {
                code.invoke(Double.class, "doubleToRawLongBits", long.class, double.class);
            }
            code.op(term.type() == Type.HOST ? Opcodes.AASTORE : Opcodes.LASTORE);
        }
    }

    private boolean pushCell(Term term) {
        Integer cell = outline.cell(term);
        if (cell != null) {
            code.load(Object.class, term.type() == Type.HOST ? references : words);
            code.push(cell);
        }
        return cell != null;
    }

    private void load(Term term) {
        boolean own = term.opcode() == Opcode.PARAMETER ? parameters.length > 0 : locals.containsKey(term);
        if (own || !pushCell(term)) {
            code.load(carrier(term), local(term));
            return;
        }
        code.op(term.type() == Type.HOST ? Opcodes.AALOAD : Opcodes.LALOAD);
        if (term.type() == Type.DOUBLE) {
            code.invoke(Double.class, "longBitsToDouble", double.class, long.class);
        }
    }

    /** Returns the class in which a term's fast path gives it. */
    static Class<?> carrier(Term term) {
        return term.type() == Type.HOST ? Object.class : term.type() == Type.DOUBLE ? double.class : long.class;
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
        } else if (term.opcode() == Opcode.CONSTANT
                && term.type() == Type.HOST
                && term.detail(Detail.Reference.class) == Detail.Reference.NULL) {
            code.op(Opcodes.ACONST_NULL);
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
                load(term);
            }
            if (term.type() == Type.HOST && as != Object.class && !as.isInterface()) {
                code.cast(as);
            } else if (carrier(term) == long.class && as != long.class) {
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

    /** Pushes an array of the values of a term's inputs. */
    void pushBoxedInputs(Term term) {
        code.array(Value.class, term.inputs().size(), i -> push(term.input(i), Value.class));
    }

    /** Pops the result of a term's fast path. */
    void store(Term term) {
        code.store(carrier(term), local(term));
        share(term);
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
