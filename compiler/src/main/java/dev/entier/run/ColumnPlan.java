package dev.entier.run;

import dev.entier.emit.Loop;
import dev.entier.emit.Memo;
import dev.entier.ir.Mode;
import dev.entier.ir.Opcode;
import dev.entier.ir.Signature;
import dev.entier.ir.Type;
import dev.entier.ir.TypedCode;
import dev.entier.typing.Typing;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The loops of one expression for one mix of column types.
 *
 * <p>A block whose integers are narrow enough runs in a loop without checks, which HotSpot can vectorise. The widths
 * that are safe come from range analysis, starting from the widths that the data has.
 */
final class ColumnPlan {
    /** Bounds the loops that are generated, and the analyses that come to nothing. */
    private static final int MOST_TRIES = 8;

    private final Function<Signature, Typing> typer;
    private final int places;
    private final Signature signature;
    private final TypedCode typed;
    private final boolean speculates;
    private final boolean overflows;
    private final Supplier<Loop> checked;
    private final Supplier<Loop> twoWords;
    private final List<Bounded> safe = new CopyOnWriteArrayList<>();
    private final List<Widths> unsafe = new CopyOnWriteArrayList<>();

    /** The last to have run, which is likely to suit the next block too. */
    private volatile @Nullable Bounded latest;

    private record Bounded(Widths widths, Loop loop) {}

    /** Takes what types the formula for any widths of the columns, and the places of tagged results. */
    ColumnPlan(Signature signature, Function<Signature, Typing> typer, int places) {
        this.typer = typer;
        this.places = places;
        this.signature = signature;
        this.typed = typer.apply(signature).type(Mode.BRANCHING);
        this.speculates = isLoop(typed);
        this.overflows = typed.mayOverflow();
        this.checked = Memo.of(() -> Loop.generate(typed, true));
        this.twoWords = Memo.of(() -> {
            TypedCode wide =
                    typed.next() == Mode.TWO_WORDS ? typer.apply(signature).type(Mode.TWO_WORDS) : null;
            return wide != null && isLoop(wide) ? Loop.generate(wide, true) : checked.get();
        });
    }

    /** A loop never calls the runtime: each row is an evaluation of its own, and an error must name its row. */
    private static boolean isLoop(TypedCode code) {
        return code.canSpeculate()
                && code.find(term -> term.opcode() == Opcode.FRAME
                                || (term.opcode() == Opcode.INTRINSIC && term.type() == Type.HOST && term.isPinned()))
                        .isEmpty();
    }

    int places() {
        return places;
    }

    /** Tells whether the rows that the loops compute are doubles. The others may be anything. */
    boolean isReal() {
        return typed.isRealOnFastPath();
    }

    /** Runs a block from its start, and returns the first row that no loop could compute, or its end. */
    int runBlock(Object[] columns, Object out, int from, int to) {
        if (!speculates) {
            return from;
        }
        Bounded bounded = overflows ? bound(columns, from, to) : null;
        return resume(columns, out, (bounded == null ? checked.get() : bounded.loop).run(columns, out, from, to), to);
    }

    /** Goes on in a block where something has overflowed already. */
    int resume(Object[] columns, Object out, int from, int to) {
        return speculates && from < to ? twoWords.get().run(columns, out, from, to) : from;
    }

    private @Nullable Bounded bound(Object[] columns, int from, int to) {
        Bounded likely = latest;
        if (likely != null && likely.widths.admit(columns, from, to)) {
            return likely;
        }
        Bounded found = find(Widths.measure(signature, columns, from, to));
        latest = found == null ? likely : found;
        return found != null && found.widths.admit(columns, from, to) ? found : null;
    }

    private @Nullable Bounded find(Widths widths) {
        for (Bounded bounded : safe) {
            if (widths.areWithin(bounded.widths)) {
                return bounded;
            }
        }
        for (Widths known : unsafe) {
            if (known.areWithin(widths)) {
                return null;
            }
        }
        return safe.size() < MOST_TRIES && unsafe.size() < MOST_TRIES ? analyse(widths) : null;
    }

    /** Widens all the columns alike for as long as that is safe, so that later blocks may differ a little. */
    private @Nullable Bounded analyse(Widths measured) {
        TypedCode best = withoutChecks(measured);
        if (best == null) {
            unsafe.add(measured);
            return null;
        }
        Widths widths = measured;
        for (int step = 32; step > 0; step /= 2) {
            TypedCode wider = withoutChecks(widths.plus(step));
            if (wider != null) {
                widths = widths.plus(step);
                best = wider;
            }
        }
        Bounded bounded = new Bounded(widths, Loop.generate(best, false));
        safe.add(bounded);
        return bounded;
    }

    private @Nullable TypedCode withoutChecks(Widths widths) {
        TypedCode code = typer.apply(widths.narrowedSignature()).type(Mode.BRANCHING);
        return isLoop(code) && !code.mayOverflow() ? code : null;
    }
}
