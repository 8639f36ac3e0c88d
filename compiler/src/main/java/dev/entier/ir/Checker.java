package dev.entier.ir;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Holds typed code to the rules of the intermediate form. The tests run it on everything that they compile. */
public final class Checker {
    private final TypedCode code;
    private final Set<Term> visible = new HashSet<>();

    private Checker(TypedCode code) {
        this.code = code;
    }

    /** Throws {@link IllegalStateException} at the first term that breaks a rule. */
    public static void check(TypedCode code) {
        Checker checker = new Checker(code);
        checker.check(code.root(), () -> checker.reads(code.result(), code.result()));
        checker.checkEffects();
    }

    /** Giving up goes back to the last checkpoint, so nothing may come between an effect and those on either side. */
    private void checkEffects() {
        List<Term> terms = code.root().terms.stream().filter(Term::isLive).toList();
        for (int i = 0; i < terms.size(); i++) {
            boolean fenced = i > 0
                    && i < terms.size() - 1
                    && terms.get(i - 1).opcode == Opcode.CHECKPOINT
                    && terms.get(i + 1).opcode == Opcode.CHECKPOINT;
            require(fenced || terms.get(i).opcode != Opcode.EFFECT, terms.get(i), "does not stand between checkpoints");
        }
    }

    /** Checks a block, and then what may still see its terms. */
    private void check(Block block, Runnable atItsEnd) {
        Set<Term> defined = new HashSet<>();
        for (Term term : block.terms) {
            require(term.block == block, term, "is in a block that is not its own");
            require(term.live || !term.pinned, term, "is pinned and dead");
            require(
                    block.parent == null || (term.opcode != Opcode.EFFECT && term.opcode != Opcode.CHECKPOINT),
                    term,
                    "is not in the outermost block");
            if (term.live) {
                checkShape(term);
                checkFacts(term);
                checkInputs(term, defined);
                visible.add(term);
                defined.add(term);
            }
        }
        atItsEnd.run();
        visible.removeAll(defined);
    }

    private void checkInputs(Term term, Set<Term> defined) {
        term.reads().forEach(input -> reads(term, input));
        List<Term> phis = term.joins().stream().filter(Term::isLive).toList();
        if (term.detail instanceof Detail.Arms arms) {
            check(arms.then(), () -> phis.forEach(phi -> reads(phi, phi.input(0))));
            check(arms.otherwise(), () -> phis.forEach(phi -> reads(phi, phi.input(1))));
        } else if (term.detail instanceof Repetition loop) {
            phis.forEach(variable -> reads(variable, variable.input(0)));
            visible.addAll(phis);
            check(loop.head, () -> {
                reads(term, loop.condition());
                check(
                        loop.body,
                        () -> phis.forEach(
                                variable -> reads(variable, Objects.requireNonNull(loop.updates.get(variable)))));
            });
        }
        for (Term phi : phis) {
            checkShape(phi);
            checkFacts(phi);
            require(phi.branch() == term, phi, "belongs to another branch");
        }
        visible.addAll(phis);
        defined.addAll(phis);
    }

    private void reads(Term reader, Term input) {
        boolean everywhere = input.opcode == Opcode.CONSTANT || input.opcode == Opcode.PARAMETER;
        require(everywhere || visible.contains(input), reader, "reads " + input.opcode + " where that has not run");
    }

    private void checkShape(Term term) {
        int count = term.inputs.size();
        Detail detail = term.detail;
        boolean sound = switch (term.opcode) {
            case CONSTANT -> count == 0 && (detail instanceof Detail.Literal || detail instanceof Detail.Reference);
            case PARAMETER -> count == 0 && detail instanceof Detail.Index;
            case BRANCH -> count == 1 && detail instanceof Detail.Arms;
            case PHI -> count == 2 && detail instanceof Detail.Join;
            case ADD, SUBTRACT, MULTIPLY, QUOTIENT, REMAINDER, AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT ->
                count == 2 && detail == null;
            case NEGATE -> count == 1 && detail == null;
            case COPY -> count == 1 && (detail == null || detail instanceof Detail.HighWord);
            case COMPARE -> (count == 1 || count == 2) && detail instanceof Detail.Relation;
            case NARROW -> count == 2 && detail instanceof Detail.Wide;
            case WIDE_QUOTIENT, WIDE_REMAINDER -> count == 3 && detail == null;
            case INTRINSIC ->
                detail instanceof Intrinsic called && called.type().parameterCount() == count;
            case FOREIGN, CALL -> term.site != null && detail == null;
            case READ -> count == 1 && detail instanceof Detail.Variable;
            case GUARD ->
                count == 1
                        && term.input(0).range.isWithin(Range.BOOLEAN)
                        && code.mode().isSpeculative();
            case IS_INSTANCE -> count == 1 && detail instanceof Detail.Reference;
            case FRAME -> count == 0 && detail instanceof Detail.Reference;
            case ARRAY -> term.inputs.stream().allMatch(input -> input.type == Type.HOST);
            case HOST_CALL, EFFECT ->
                detail instanceof Detail.Handle called && called.handle().type().parameterCount() == count;
            case CHECKPOINT -> count == 3 && detail == null;
            case LOOP -> count == 0 && detail instanceof Repetition;
            case CARRIED -> count == 1 && detail instanceof Detail.Join;
        };
        require(sound, term, "has the wrong inputs or detail");
    }

    private void checkFacts(Term term) {
        require(term.word.fitsLong(), term, "has a word of more than 64 bits");
        require(!term.mixed || (term.opcode == Opcode.PHI && term.type == Type.ANY), term, "cannot be mixed");
        require(!term.spills || term.type == Type.INTEGER || term.type == Type.ANY, term, "cannot spill");
        require(term.spills || term.type != Type.ANY, term, "has no spill for what is not a word");
        require(!term.wraps || !term.checked, term, "both wraps and is checked");
        if (!code.mode().isSpeculative()) {
            boolean fails = term.checked || term.checksDivisor;
            require(!fails || term.site != null, term, "may fail and has no slow path");
            boolean fits =
                    term.opcode == Opcode.PHI ? !term.input(0).spills && !term.input(1).spills : term.range.fitsLong();
            require(term.type != Type.INTEGER || term.spills || fits, term, "fits a word only by speculation");
        }
    }

    private void require(boolean holds, Term term, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(term.opcode + " " + otherwise + ", in " + code.mode() + " code for "
                    + code.unit().program().source());
        }
    }
}
