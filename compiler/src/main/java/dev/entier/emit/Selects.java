package dev.entier.emit;

import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LXOR;

import dev.entier.ir.Block;
import dev.entier.ir.Detail;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.runtime.tcl.operator.Binary;
import java.util.EnumSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/**
 * Writes a choice between cheap integers without a branch: both arms run, and a mask picks one. In a loop over columns
 * that saves the mispredictions, and lets HotSpot vectorise.
 */
final class Selects {
    /** Running more than this for nothing costs as much as a branch that is missed half the time. */
    private static final int MOST_TERMS = 24;

    private static final Set<Opcode> CHEAP = EnumSet.of(
            Opcode.ADD,
            Opcode.SUBTRACT,
            Opcode.MULTIPLY,
            Opcode.AND,
            Opcode.OR,
            Opcode.XOR,
            Opcode.SHIFT_LEFT,
            Opcode.SHIFT_RIGHT,
            Opcode.COPY);

    private final Code code;
    private final Locals locals;

    Selects(Code code, Locals locals) {
        this.code = code;
        this.locals = locals;
    }

    /** Tells whether a branch has only a few terms that cannot fail, whatever their inputs. */
    static boolean suits(Term branch) {
        return cost(branch, MOST_TERMS) <= MOST_TERMS;
    }

    private static int cost(Term term, int most) {
        if (term.opcode() != Opcode.BRANCH) {
            boolean cheap = CHEAP.contains(term.opcode()) && term.type() == Type.INTEGER && !term.isChecked();
            return cheap || isMaskable(term) ? 1 : MOST_TERMS + 1;
        }
        Term condition = term.input(0);
        boolean words = term.joins().stream().allMatch(phi -> !phi.isLive() || phi.type() == Type.INTEGER);
        int cost = words && (condition.opcode() != Opcode.COMPARE || isMaskable(condition)) ? 1 : MOST_TERMS + 1;
        for (Block block : term.blocks()) {
            for (int i = 0; i < block.terms().size() && cost <= most; i++) {
                cost += block.terms().get(i).isLive() ? cost(block.terms().get(i), most - cost) : 0;
            }
        }
        return cost;
    }

    /** Tells whether a term compares integers whose difference cannot overflow. */
    static boolean isMaskable(Term term) {
        return term.opcode() == Opcode.COMPARE
                && term.inputs().stream()
                        .allMatch(input ->
                                input.type() == Type.INTEGER && input.word().isWithin(Range.signed(61)));
    }

    /** Assigns the phis of a branch whose arms have both run. */
    void join(Term branch) {
        pushMask(branch.input(0));
        int mask = code.keep(long.class);
        for (Term phi : branch.joins()) {
            if (phi.isLive()) {
                locals.push(phi.input(0), long.class);
                locals.push(phi.input(1), long.class);
                code.op(LXOR);
                code.load(long.class, mask);
                code.op(LAND);
                locals.push(phi.input(1), long.class);
                code.op(LXOR);
                locals.store(phi);
            }
        }
    }

    /** Assigns a comparison its 0 or 1. */
    void compare(Term comparison) {
        pushMask(comparison);
        code.op(LNEG);
        locals.store(comparison);
    }

    /** Pushes all ones if a condition holds, and otherwise zero. */
    private void pushMask(Term condition) {
        if (condition.opcode() != Opcode.COMPARE) {
            locals.push(condition, long.class);
            code.op(LNEG);
            return;
        }
        Binary relation = condition.detail(Detail.Relation.class).operator();
        boolean reversed = relation == Binary.GREATER || relation == Binary.LESS_OR_EQUAL;
        pushOperand(condition, reversed ? 1 : 0);
        pushOperand(condition, reversed ? 0 : 1);
        code.op(LSUB);
        if (relation == Binary.EQUAL || relation == Binary.NOT_EQUAL) {
            code.op(Opcodes.DUP2, LNEG, LOR);
        }
        code.push(63);
        code.op(LSHR);
        if (relation == Binary.EQUAL || relation == Binary.LESS_OR_EQUAL || relation == Binary.GREATER_OR_EQUAL) {
            code.pushLong(-1);
            code.op(LXOR);
        }
    }

    private void pushOperand(Term comparison, int index) {
        if (index < comparison.inputs().size()) {
            locals.push(comparison.input(index), long.class);
        } else {
            code.pushLong(0);
        }
    }
}
