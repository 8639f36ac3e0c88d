package dev.entier.tree;

import static dev.entier.kernel.Words.times;

import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.ir.Facts;
import dev.entier.kernel.Decimals;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node that gives true or false, as its language spells them. */
abstract class TestNode extends TreeNode {
    @Override
    abstract boolean test(SlotFrame frame);

    @Override
    final boolean isTest() {
        return true;
    }

    @Override
    final Value value(SlotFrame frame) {
        return frame.dialect() == Dialect.BUSINESS ? BooleanValue.of(test(frame)) : Value.of(test(frame));
    }

    static boolean holds(int outcomes, long a, long b) {
        return (outcomes & (a < b ? 0b001 : a == b ? 0b010 : 0b100)) != 0;
    }

    /** A run of {@code and}s or of {@code or}s. */
    static final class Junction extends TestNode {
        final TreeNode first;
        final TreeNode rest;

        /** The truth of the first operand that decides. */
        final boolean decisive;

        private Junction(TreeNode first, TreeNode rest, boolean decisive) {
            this.first = first;
            this.rest = rest;
            this.decisive = decisive;
        }

        /** Groups a run from the right, so that its first test is reached at once. */
        static Junction of(TreeNode left, TreeNode right, boolean decisive) {
            return left instanceof Junction run && run.decisive == decisive
                    ? new Junction(run.first, of(run.rest, right, decisive), decisive)
                    : new Junction(left, right, decisive);
        }

        @Override
        boolean test(SlotFrame frame) {
            return first.test(frame) == decisive ? decisive : rest.test(frame);
        }
    }

    static final class Not extends TestNode {
        private final TreeNode operand;

        Not(TreeNode operand) {
            this.operand = operand;
        }

        @Override
        boolean test(SlotFrame frame) {
            return !operand.test(frame);
        }
    }

    /** A value that must be a boolean, which its site sees to. */
    static final class Checked extends TestNode {
        private final Site site;
        private final TreeNode operand;

        Checked(Site site, TreeNode operand) {
            this.site = site;
            this.operand = operand;
        }

        @Override
        boolean test(SlotFrame frame) {
            Value value = operand.value(frame);
            return value instanceof BooleanValue truth
                    ? truth.value()
                    : site.apply(frame, value).toBoolean();
        }
    }

    /** An operation that is known to give true or false. */
    static final class Known extends TestNode {
        private final TreeNode operation;

        Known(TreeNode operation) {
            this.operation = operation;
        }

        @Override
        boolean test(SlotFrame frame) {
            return operation.test(frame);
        }
    }

    /** Compares two operands, which are most likely numbers. */
    static final class Compare extends TestNode {
        private final Site site;
        private final int outcomes;
        private final TreeNode left;
        private final TreeNode right;

        Compare(Site site, Binary relation, TreeNode left, TreeNode right) {
            this.site = site;
            this.outcomes = Facts.outcomes(relation);
            this.left = left;
            this.right = right;
        }

        @Override
        boolean test(SlotFrame frame) {
            long a = left.digits(frame);
            if (a == NONE) {
                return site.apply(frame, box(frame, a), right.value(frame)).toBoolean();
            }
            int scale = frame.scale;
            int places = frame.places;
            long denominator = frame.denominator;
            long b = right.digits(frame);
            int common = Math.max(scale, frame.scale);
            long x = b == NONE ? NONE : times(Tens.raise(a, common - scale), frame.denominator);
            long y = b == NONE ? NONE : times(Tens.raise(b, common - frame.scale), denominator);
            return (x != NONE && y != NONE)
                    ? holds(outcomes, x, y)
                    : site.apply(frame, box(a, scale, places, denominator), box(frame, b))
                            .toBoolean();
        }
    }

    /** Compares what the host holds with a decimal that is written out. */
    static final class CompareWithNumber extends TestNode {
        private final HostNode left;
        private final long digits;
        private final byte scale;
        private final byte outcomes;
        private final Site site;
        private final Value constant;

        CompareWithNumber(Site site, Binary relation, HostNode left, Value constant) {
            this.left = left;
            this.digits = Exact.unscaled(constant);
            this.scale = (byte) Exact.scale(constant);
            this.outcomes = (byte) Facts.outcomes(relation);
            this.site = site;
            this.constant = constant;
        }

        @Override
        boolean test(SlotFrame frame) {
            long a = left.digits(frame, left.find(frame));
            long x = a == NONE ? NONE : Tens.raise(a, Math.max(0, scale - frame.scale));
            long y = a == NONE ? NONE : Tens.raise(digits, Math.max(0, frame.scale - scale));
            return (x != NONE && y != NONE)
                    ? holds(outcomes, x, y)
                    : site.apply(frame, box(frame, a), constant).toBoolean();
        }
    }

    /** In Tcl, compares what the host holds with a number that is written out and is exact as a double. */
    static final class CompareWithReal extends TestNode {
        private final HostNode left;
        private final double real;
        private final int outcomes;
        private final Site site;
        private final Value constant;

        CompareWithReal(Site site, Binary relation, HostNode left, Value constant, double real) {
            this.left = left;
            this.real = real;
            this.outcomes = Facts.outcomes(relation);
            this.site = site;
            this.constant = constant;
        }

        @Override
        boolean test(SlotFrame frame) {
            Object found = left.find(frame);
            double x = real(found);
            return Double.isNaN(x)
                    ? site.apply(frame, left.convert(frame, found), constant).toBoolean()
                    : (outcomes & (x < real ? 0b001 : x == real ? 0b010 : 0b100)) != 0;
        }

        /** Returns the double that an object compares as, or NaN. A decimal's text reads as its nearest double. */
        private static double real(@Nullable Object found) {
            if (found instanceof Integer whole) {
                return whole;
            } else if (found instanceof Double real) {
                return real;
            } else if (found instanceof Long whole) {
                return Decimals.toDouble(whole, 1);
            }
            return found instanceof BigDecimal number
                            && number.scale() >= 0
                            && number.scale() <= JavaNumbers.MOST_UNPADDED
                    ? Decimals.toDouble(JavaNumbers.digits(number), Tens.word(number.scale()))
                    : Double.NaN;
        }
    }

    /** Tells whether what the host holds is a text that is written out, or one of several. */
    static final class AmongTexts extends TestNode {
        private final HostNode left;
        private final String only;
        private final @Nullable Set<String> several;
        private final boolean negated;
        private final Site site;
        private final Value constant;

        AmongTexts(Site site, boolean negated, HostNode left, Value constant, List<String> texts) {
            this.left = left;
            this.only = texts.get(0).intern();
            this.several = texts.size() == 1 ? null : Set.copyOf(texts);
            this.negated = negated;
            this.site = site;
            this.constant = constant;
        }

        @Override
        boolean test(SlotFrame frame) {
            Object found = left.find(frame);
            String text =
                    found instanceof String string ? string : found instanceof Enum<?> choice ? choice.name() : null;
            if (text == null) {
                return site.apply(frame, left.convert(frame, found), constant).toBoolean();
            }
            return (several == null ? only.equals(text) : several.contains(text)) != negated;
        }
    }
}
