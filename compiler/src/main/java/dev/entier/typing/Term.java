package dev.entier.typing;

import dev.entier.core.program.Site;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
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
 * <p>Only this package changes a term, and only until its {@link TypedCode} is made.
 */
public final class Term {
    /** What makes two terms the same. */
    record Key(
            Opcode opcode,
            Type type,
            List<Term> inputs,
            @Nullable Object detail,
            @Nullable Operation operation,
            boolean wraps) {}

    final Opcode opcode;
    final Type type;
    final List<Term> inputs;

    @Nullable
    Object detail;

    @Nullable
    Site site;

    @Nullable
    Block block;

    /** Bounds the true value of an integer, whether or not any check is made. Only this may justify dropping a term. */
    Range range = Range.ALL;

    /**
     * Bounds the word once the fast path has computed it. This may justify dropping a check in a term that reads it.
     */
    Range word = Range.LONG;

    boolean checked;
    boolean checksDivisor;
    boolean spills;

    /** Whether it is only the low 64 bits of the operation's result. */
    boolean wraps;

    /** Whether it must run even if nothing reads it, because it may raise an error or have an effect. */
    boolean pinned;

    /** Whether it is a choice between words and doubles, as {@code x > 0 ? x * 1.5 : 0} is. */
    boolean mixed;

    boolean mayBeNaN;
    boolean live;

    Term(Opcode opcode, Type type, Term... inputs) {
        this.opcode = opcode;
        this.type = type;
        this.inputs = List.of(inputs);
        this.spills = type == Type.ANY;
        this.mayBeNaN = type == Type.DOUBLE && (opcode == Opcode.PARAMETER || opcode == Opcode.FOREIGN);
    }

    Term detail(Object detail) {
        this.detail = detail;
        return this;
    }

    Term site(Site site) {
        this.site = site;
        return this;
    }

    /** Sets the range of a term that always fits a word. */
    Term within(Range bounds) {
        range = bounds;
        word = bounds;
        return this;
    }

    Term pin() {
        pinned = true;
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

    public Object detail() {
        return Objects.requireNonNull(detail);
    }

    public Site site() {
        return Objects.requireNonNull(site);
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

    public boolean isLive() {
        return live;
    }

    /** Tells whether a branch can make this comparison itself, with no word for its result. */
    public boolean isPlainComparison() {
        return opcode == Opcode.COMPARE && !inputs.get(0).spills && !inputs.get(inputs.size() - 1).spills;
    }

    boolean isNumber() {
        return type == Type.INTEGER || type == Type.DOUBLE;
    }

    /** Tells whether this is a word or a double, and so converts to a double without a slow path. */
    boolean isPlainNumber() {
        return (isNumber() && !spills) || mixed;
    }

    /** Returns the value of a constant, or null for any other term. */
    @Nullable
    Value constant() {
        return opcode == Opcode.CONSTANT && detail instanceof Value value ? value : null;
    }
}
