package dev.entier.run;

import com.google.common.base.Suppliers;
import dev.entier.emit.Loop;
import dev.entier.typing.Mode;
import dev.entier.typing.Range;
import dev.entier.typing.Signature;
import dev.entier.typing.TypedCode;
import dev.entier.typing.Typer;
import dev.entier.typing.Unit;
import java.util.ArrayList;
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

    private static final int WIDEST = 62;

    private final Unit unit;
    private final Signature signature;
    private final TypedCode typed;
    private final boolean speculates;
    private final boolean overflows;
    private final Supplier<Loop> checked;
    private final Supplier<Loop> twoWords;
    private final List<Bounded> safe = new CopyOnWriteArrayList<>();
    private final List<int[]> unsafe = new CopyOnWriteArrayList<>();

    /** The last to have run, which is likely to suit the next block too. */
    private volatile @Nullable Bounded latest;

    /** A loop for columns whose words have at most these bits and a sign. */
    private record Bounded(int[] widths, Loop loop) {}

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
        return typed.isReal();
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
        if (likely != null && fit(columns, likely.widths, from, to)) {
            return likely;
        }
        int[] widths = new int[columns.length];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = columns[i] instanceof long[] words ? width(words, from, to) : 0;
        }
        Bounded found = find(widths);
        latest = found == null ? likely : found;
        return found != null && fit(columns, found.widths, from, to) ? found : null;
    }

    private boolean fit(Object[] columns, int[] widths, int from, int to) {
        for (int i = 0; i < columns.length; i++) {
            boolean tagged = signature.parameters().get(i).kind() == Signature.Kind.TAGGED;
            if (columns[i] instanceof long[] words && !fit(words, widths[i], tagged ? 1 : 0, from, to)) {
                return false;
            }
        }
        return true;
    }

    /** Adding a bias makes the words in range exactly those with no high bit. Taking a tag off clears the low bit. */
    private static boolean fit(long[] words, int width, long tag, int from, int to) {
        long bias = (1L << width) - tag;
        long bits = 0;
        for (int i = from; i < to; i++) {
            bits |= words[i] + bias;
        }
        return (bits & ((-2L << width) | tag)) == 0;
    }

    private static int width(long[] words, int from, int to) {
        long bits = 1;
        for (int i = from; i < to; i++) {
            bits |= words[i] ^ (words[i] >> 63);
        }
        return Long.SIZE - Long.numberOfLeadingZeros(bits);
    }

    private @Nullable Bounded find(int[] widths) {
        for (Bounded bounded : safe) {
            if (isWithin(widths, bounded.widths)) {
                return bounded;
            }
        }
        for (int[] known : unsafe) {
            if (isWithin(known, widths)) {
                return null;
            }
        }
        return safe.size() < MOST_TRIES && unsafe.size() < MOST_TRIES ? analyse(widths) : null;
    }

    private static boolean isWithin(int[] narrow, int[] wide) {
        for (int i = 0; i < narrow.length; i++) {
            if (narrow[i] > wide[i]) {
                return false;
            }
        }
        return true;
    }

    /** Widens all the columns alike for as long as that is safe, so that later blocks may differ a little. */
    private @Nullable Bounded analyse(int[] measured) {
        TypedCode best = withoutChecks(measured);
        if (best == null) {
            unsafe.add(measured);
            return null;
        }
        int[] widths = measured;
        for (int step = 32; step > 0; step /= 2) {
            int[] wider = widths.clone();
            for (int i = 0; i < wider.length; i++) {
                wider[i] = Math.max(wider[i], Math.min(WIDEST, wider[i] + step));
            }
            TypedCode candidate = withoutChecks(wider);
            widths = candidate == null ? widths : wider;
            best = candidate == null ? best : candidate;
        }
        Bounded bounded = new Bounded(widths, Loop.generate(best, false));
        safe.add(bounded);
        return bounded;
    }

    private @Nullable TypedCode withoutChecks(int[] widths) {
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            parameters.add(new Signature.Parameter(signature.parameters().get(i).kind(), Range.signed(widths[i])));
        }
        TypedCode code = Typer.type(unit, new Signature(parameters, signature.returns()), Mode.BRANCHING);
        return code.canSpeculate() && !code.mayOverflow() ? code : null;
    }
}
