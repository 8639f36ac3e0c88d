package dev.entier.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The terms of one method, of which only those that its result or its errors depend on are live. */
public final class TypedCode {
    /** Code with slow paths for more terms than this could pass the size that HotSpot compiles. */
    private static final int MOST_TERMS = 330;

    /** Speculative code is cut into methods, of which a class holds enough for so many terms. */
    private static final int MOST_SPECULATIVE_TERMS = 20_000;

    /** Sees all code that is typed. Tests put the {@link Checker} here. */
    static volatile Consumer<TypedCode> inspector = code -> {};

    private final Unit unit;
    private final Signature signature;
    private final Mode mode;
    private final Block root;
    private final Term result;
    private final boolean real;
    private final boolean allowsTwoWords;
    private final List<Term> live = new ArrayList<>();

    /** Finishes a graph, given the result before and after its conversion to what the method returns. */
    public TypedCode(Unit unit, Signature signature, Graph graph, Term value, Term result) {
        this.unit = unit;
        this.signature = signature;
        this.mode = graph.mode();
        this.root = graph.root;
        this.allowsTwoWords = graph.allowsTwoWords();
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
            term.blocks().forEach(this::markPinned);
        }
    }

    private void markNeeds(Term term) {
        term.reads().forEach(this::mark);
        if (term.detail instanceof Repetition loop) {
            mark(loop.condition());
        } else if (term.opcode == Opcode.CARRIED) {
            mark(Objects.requireNonNull(
                    term.branch().detail(Repetition.class).updates.get(term)));
        }
        if (term.detail instanceof Detail.Join join) {
            mark(join.branch());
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
        return live.size() <= MOST_SPECULATIVE_TERMS && !result.spills;
    }

    /** Returns the mode to try when this code gives up. */
    public Mode next() {
        if (mode == Mode.NARROW) {
            return Mode.TRAPPING;
        }
        return mode != Mode.TWO_WORDS && allowsTwoWords && mayOverflow() ? Mode.TWO_WORDS : Mode.EXACT;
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
        return overflowChecks() > 0;
    }

    public int overflowChecks() {
        int checks = 0;
        for (Term term : live) {
            checks += term.type == Type.INTEGER && term.checked ? 1 : 0;
        }
        return checks;
    }

    /** Returns the number of live terms. */
    public int size() {
        return live.size();
    }

    public Optional<Term> find(Predicate<Term> test) {
        for (Term term : live) {
            if (test.test(term)) {
                return Optional.of(term);
            }
        }
        return Optional.empty();
    }
}
