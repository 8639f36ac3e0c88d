package dev.entier.run;

import com.google.common.base.Suppliers;
import dev.entier.emit.Loop;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.typing.tcl.Typer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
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

    private final Unit unit;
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

    ColumnPlan(Unit unit, Signature signature) {
        this.unit = unit;
        this.signature = signature;
        this.typed = Typer.type(unit, signature, Mode.BRANCHING);
        this.speculates = typed.canSpeculate();
        this.overflows = typed.mayOverflow();
        this.checked = Suppliers.memoize(() -> Loop.generate(typed, true));
        this.twoWords = Suppliers.memoize(() -> {
            TypedCode wide = overflows ? Typer.type(unit, signature, Mode.TWO_WORDS) : null;
            return wide != null && wide.canSpeculate() ? Loop.generate(wide, true) : checked.get();
        });
    }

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
        TypedCode code = Typer.type(unit, widths.narrowedSignature(), Mode.BRANCHING);
        return code.canSpeculate() && !code.mayOverflow() ? code : null;
    }
}
