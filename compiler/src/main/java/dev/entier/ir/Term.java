package dev.entier.ir;

import dev.entier.core.program.Site;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One value, computed once from earlier ones.
 *
 * <p>Its fast path fails if one of its checks does, or if an input that it reads as a word has spilled. Speculative
 * code then gives up. Exact code applies the term's site to its boxed inputs, so the site must mean the same as the
 * term.
 *
 * <p><b>Speculation.</b> All that a term says describes only the evaluations that this code finishes. In a speculative
 * mode those are not all: {@code pow(a, b)} is an {@link Type#INTEGER} there, and a double in an evaluation that gave
 * up. So nothing outside the generated method may rely on a term's type or range. Inside it, {@link #range} holds
 * whether or not the term runs, and {@link #word} only once its fast path has run and succeeded.
 *
 * <p>A rule sets a term up before it adds it to a {@link Graph}. Nothing changes once the {@link TypedCode} is made.
 */
public final class Term {
    /** What makes two terms the same. */
    record Key(
            Opcode opcode,
            Type type,
            List<Term> inputs,
            @Nullable Detail detail,
            @Nullable Operation operation,
            boolean wraps) {}

    final Opcode opcode;
    final Type type;
    final List<Term> inputs;

    @Nullable
    Detail detail;

    @Nullable
    Site site;

    @Nullable
    Block block;

    Range range = Range.ALL;
    Range word = Range.LONG;
    boolean checked;
    boolean checksDivisor;
    boolean spills;
    boolean wraps;
    boolean pinned;
    boolean mixed;
    boolean mayBeNaN;
    boolean live;

    public Term(Opcode opcode, Type type, Term... inputs) {
        this.opcode = opcode;
        this.type = type;
        this.inputs = List.of(inputs);
        this.spills = type == Type.ANY;
        this.mayBeNaN = type == Type.DOUBLE && (opcode == Opcode.PARAMETER || opcode == Opcode.FOREIGN);
    }

    public Term detail(Detail detail) {
        this.detail = detail;
        return this;
    }

    public Term site(Site site) {
        this.site = site;
        return this;
    }

    /** Sets the range of a term that always fits a word. */
    public Term within(Range bounds) {
        range = bounds;
        word = bounds;
        return this;
    }

    public Term pin() {
        return pinned(true);
    }

    public Term pinned(boolean pinned) {
        this.pinned = pinned;
        return this;
    }

    public Term checked(boolean checked) {
        this.checked = checked;
        return this;
    }

    public Term checkingDivisor(boolean checksDivisor) {
        this.checksDivisor = checksDivisor;
        return this;
    }

    public Term wrapping(boolean wraps) {
        this.wraps = wraps;
        return this;
    }

    Key key() {
        return new Key(opcode, type, inputs, detail, site == null ? null : site.operation(), wraps);
    }

    public Opcode opcode() {
        return opcode;
    }

    public Type type() {
        return type;
    }

    public List<Term> inputs() {
        return inputs;
    }

    public Term input(int index) {
        return inputs.get(index);
    }

    /** Returns the detail that the term's opcode promises. */
    public <D extends Detail> D detail(Class<D> kind) {
        return kind.cast(Objects.requireNonNull(detail));
    }

    public boolean calls(Intrinsic intrinsic) {
        return intrinsic.equals(detail);
    }

    /** Returns the branch of a phi. */
    public Term branch() {
        return detail(Detail.Join.class).branch();
    }

    public Site site() {
        return Objects.requireNonNull(site);
    }

    /** Bounds the true value of an integer, whether or not any check is made. Only this may justify dropping a term. */
    public Range range() {
        return range;
    }

    /**
     * Bounds the word once the fast path has computed it. This may justify dropping a check in a term that reads it.
     */
    public Range word() {
        return word;
    }

    /** Tells whether the result is tested: for overflow, for {@link Words#FAILED}, or for NaN. */
    public boolean isChecked() {
        return checked;
    }

    /** Tells whether the last input is tested for zero. */
    public boolean checksDivisor() {
        return checksDivisor;
    }

    public boolean spills() {
        return spills;
    }

    /** Tells whether this is only the low 64 bits of the operation's result. */
    public boolean wraps() {
        return wraps;
    }

    /** Tells whether this must run even if nothing reads it, because it may raise an error or have an effect. */
    public boolean isPinned() {
        return pinned;
    }

    /** Tells whether this is a choice between words and doubles, as {@code x > 0 ? x * 1.5 : 0} is. */
    public boolean isMixed() {
        return mixed;
    }

    public boolean mayBeNaN() {
        return mayBeNaN;
    }

    public boolean isLive() {
        return live;
    }

    /** Tells whether a branch can make this comparison itself, with no word for its result. */
    public boolean isPlainComparison() {
        return opcode == Opcode.COMPARE && !inputs.get(0).spills && !inputs.get(inputs.size() - 1).spills;
    }

    public boolean isNumber() {
        return type == Type.INTEGER || type == Type.DOUBLE;
    }

    /** Tells whether this is a word or a double, and so converts to a double without a slow path. */
    public boolean isPlainNumber() {
        return (isNumber() && !spills) || mixed;
    }

    /** Returns the value of a literal, or null for any other term. */
    public @Nullable Value constant() {
        return detail instanceof Detail.Literal literal ? literal.value() : null;
    }

    /** Returns the blocks that this term runs. */
    public List<Block> blocks() {
        if (detail instanceof Repetition loop) {
            return List.of(loop.head, loop.body);
        }
        return detail instanceof Detail.Arms arms ? List.of(arms.then(), arms.otherwise()) : List.of();
    }

    /** Returns the terms that this one reads before it runs. A branch or a guard makes a plain comparison itself. */
    public List<Term> reads() {
        boolean fused = (opcode == Opcode.BRANCH || opcode == Opcode.GUARD) && input(0).isPlainComparison();
        return fused ? input(0).inputs : inputs;
    }

    /** Returns the phis of a branch, or the variables of a loop. */
    public Collection<Term> joins() {
        if (detail instanceof Repetition loop) {
            return loop.updates.keySet();
        }
        return detail instanceof Detail.Arms arms ? arms.phis() : List.of();
    }
}
