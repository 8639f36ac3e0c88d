package dev.entier.kernel;

import dev.entier.core.program.Node;
import dev.entier.core.program.Pass;
import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.tree.Tree;
import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What generated code of the business dialect calls as it goes through a list. */
public final class Folds {
    /** A list with longer decimals than this is left to the runtime. */
    private static final int MOST_SCALE = 9;

    private Folds() {}

    /** Counts one turn of a loop, and forgets what the turn before allocated. */
    public static void turn(Context context, long memory, int weight) {
        context.release(memory);
        context.spend(weight);
    }

    /** Applies a fold to its one operand, in words if that is a list of short decimals. */
    public static Value ofList(Site site, Context context, Value operand) {
        Fold fold = (Fold) site.operation();
        Value quick =
                operand instanceof ListValue list && HostReader.of(context).isPlain() && fold.compareTo(Fold.AVG) <= 0
                        ? unboxed(fold, context, list.items())
                        : null;
        return quick != null ? quick : site.apply(context, operand);
    }

    private static @Nullable Value unboxed(Fold fold, Context context, Collection<?> items) {
        Value small = inWords(fold, context, items);
        return small != null || context.mostBits() < 4 * Wide.BITS ? small : inLimbs(fold, context, items);
    }

    /** Does the same for longer {@code BigDecimal}s, at the greatest of their scales. */
    private static @Nullable Value inLimbs(Fold fold, Context context, Collection<?> items) {
        Wide total = Wide.of(0);
        long count = 0;
        int scale = 0;
        int places = 0;
        for (Object item : items) {
            context.spend(8);
            if (!(item instanceof BigDecimal decimal) || decimal.scale() > Wides.MOST_PLACES) {
                return null;
            }
            total = total.raise(Math.max(0, decimal.scale() - scale));
            scale = Math.max(scale, decimal.scale());
            Wide digits = Wides.unscaled(decimal, scale);
            if (total == null || digits == null) {
                return null;
            } else if (fold == Fold.SUM || fold == Fold.AVG) {
                total = total.plus(digits);
                places = scale;
            } else if (count == 0 || (fold == Fold.MIN ? digits.compare(total) < 0 : digits.compare(total) > 0)) {
                total = digits;
                places = Math.max(0, decimal.scale());
            }
            if (total == null) {
                return null;
            }
            count++;
        }
        Value result = count == 0 ? null : Wides.box(total, scale, places);
        return result != null && fold == Fold.AVG ? Exact.divide(context, result, Value.of(count)) : result;
    }

    /** Holds the total, or the extreme so far, at the least scale that has done for every element. */
    private static @Nullable Value inWords(Fold fold, Context context, Collection<?> items) {
        long total = 0;
        long count = 0;
        int scale = 0;
        int places = 0;
        for (Object item : items) {
            context.spend(4);
            long digits = Decimals.unscaled(item, scale);
            while (digits == Words.FAILED && scale < MOST_SCALE && total != Words.FAILED) {
                total = Tens.raise(total, 1);
                digits = Decimals.unscaled(item, ++scale);
            }
            if (digits == Words.FAILED || total == Words.FAILED) {
                return null;
            }
            if (fold == Fold.SUM || fold == Fold.AVG) {
                long sum = total + digits;
                total = ((total ^ sum) & (digits ^ sum)) < 0 ? Words.FAILED : sum;
                places = Math.max(places, Decimals.places(item, digits, scale));
            } else if (count == 0 || (fold == Fold.MIN ? digits < total : digits > total)) {
                total = digits;
                places = Decimals.places(item, digits, scale);
            }
            count++;
        }
        if (count == 0 || total == Words.FAILED) {
            return null;
        }
        return fold == Fold.AVG ? Exact.quotient(total, count, scale, places) : DecimalValue.of(total, scale, places);
    }

    public static Pass pass(Node.Each each, Context context, Value list, @Nullable Value start) {
        return new Pass(each, context, list, start);
    }

    /** Runs a statement by its typed tree, as an effect. Returns what it threw, or else {@link Lookups#MISSING}. */
    public static Object byTree(Tree statement, SlotFrame frame) {
        try {
            statement.value(frame.speculating(false));
            return Lookups.MISSING;
        } catch (RuntimeException e) {
            return Thrown.of(e, new Object[0]);
        } finally {
            frame.speculating(true);
        }
    }
}
