package dev.entier.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The terms of one method, of which only those that its result or its errors depend on are live. */
public final class TypedCode {
    /** Speculative code for more terms than this could pass the size that HotSpot compiles. */
    private static final int MOST_TERMS = 330;

    /** Sees all code that is typed. Tests put the {@link Checker} here. */
    static volatile Consumer<TypedCode> inspector = code -> {};

    private final Unit unit;
    private final Signature signature;
    private final Mode mode;
    private final Block root;
    private final Term result;
    private final boolean real;
    private final List<Term> live = new ArrayList<>();

    /** Finishes a graph, given the result before and after its conversion to what the method returns. */
    public TypedCode(Unit unit, Signature signature, Graph graph, Term value, Term result) {
        this.unit = unit;
        this.signature = signature;
        this.mode = graph.mode();
        this.root = graph.root;
        this.result = result;
        this.real = value.type == Type.DOUBLE;
        markPinned(root);
        mark(result);
        for (int i = 0; i < live.size(); i++) {
            markNeeds(live.get(i));
        }
        inspector.accept(this);
    }

    private void markPinned(Block block) {
        for (Term term : block.terms) {
            if (term.pinned) {
                mark(term);
            }
            if (term.detail instanceof Detail.Arms arms) {
                markPinned(arms.then());
                markPinned(arms.otherwise());
            }
        }
    }

    private void markNeeds(Term term) {
        boolean fused = term.opcode == Opcode.BRANCH && term.input(0).isPlainComparison();
        (fused ? term.input(0) : term).inputs.forEach(this::mark);
        if (term.opcode == Opcode.PHI) {
            mark(term.branch());
        } else if (term.block != null && term.block.owner != null) {
            mark(term.block.owner);
        }
    }

    private void mark(Term term) {
        if (!term.live) {
            term.live = true;
            live.add(term);
        }
    }

    public Unit unit() {
        return unit;
    }

    public Signature signature() {
        return signature;
    }

    public Mode mode() {
        return mode;
    }

    public Block root() {
        return root;
    }

    public Term result() {
        return result;
    }

    /** Tells whether the result, before its conversion, is a double whenever this code does not give up. */
    public boolean isRealOnFastPath() {
        return real;
    }

    /** Tells whether the code can do without slow paths, and so may be run in a speculative mode. */
    public boolean canSpeculate() {
        for (Term term : live) {
            boolean boxedConstant = term.opcode == Opcode.CONSTANT;
            if ((term.spills && !boxedConstant) || term.opcode == Opcode.CALL || term.opcode == Opcode.FOREIGN) {
                return false;
            }
            for (Term input : term.inputs) {
                if (input.spills && term.type != Type.HOST) {
                    return false;
                }
            }
        }
        return fitsMethod() && !result.spills;
    }

    public boolean fitsMethod() {
        int computed = 0;
        for (Term term : live) {
            computed += term.inputs.isEmpty() ? 0 : 1;
        }
        return computed <= MOST_TERMS;
    }

    /** Tells whether any operation on integers may overflow, or is done in two words. */
    public boolean mayOverflow() {
        return has(term -> term.type == Type.INTEGER && term.checked);
    }

    public boolean has(Predicate<Term> test) {
        for (Term term : live) {
            if (test.test(term)) {
                return true;
            }
        }
        return false;
    }
}
