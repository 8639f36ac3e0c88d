package dev.entier.tree;

import static dev.entier.kernel.Words.plus;
import static dev.entier.kernel.Words.times;

import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Rounding;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.Exact;
import java.math.RoundingMode;

/** An operation on two numbers, which is done in words if it can be. */
abstract class NumberNode extends TreeNode {
    private final Site site;
    private final TreeNode left;
    private final TreeNode right;

    NumberNode(Site site, TreeNode left, TreeNode right) {
        this.site = site;
        this.left = left;
        this.right = right;
    }

    /**
     * Takes the first operand in its parts, and the digits of the second, whose other parts are in the frame. It
     * changes those only if it gives a result, and otherwise gives {@link #NONE}.
     */
    abstract long apply(SlotFrame frame, long a, int scale, int places, long denominator, long b);

    @Override
    final Value value(SlotFrame frame) {
        return box(frame, digits(frame));
    }

    @Override
    final long digits(SlotFrame frame) {
        long a = left.digits(frame);
        if (a == NONE) {
            return unbox(frame, site.apply(frame, box(frame, a), right.value(frame)));
        }
        int scale = frame.scale;
        int places = frame.places;
        long denominator = frame.denominator;
        long b = right.digits(frame);
        long result = b == NONE ? NONE : apply(frame, a, scale, places, denominator, b);
        return result != NONE
                ? result
                : unbox(frame, site.apply(frame, box(a, scale, places, denominator), box(frame, b)));
    }

    static long give(SlotFrame frame, long digits, int scale, int places, long denominator) {
        if (digits == NONE
                || denominator == NONE
                || scale > Tens.MOST
                || (places > Tens.MOST && places > frame.mostBits() / 4)) {
            return NONE;
        }
        frame.scale = scale;
        frame.places = places;
        frame.denominator = denominator;
        return digits;
    }

    static final class Sum extends NumberNode {
        private final boolean subtracts;

        Sum(Site site, TreeNode left, TreeNode right, boolean subtracts) {
            super(site, left, right);
            this.subtracts = subtracts;
        }

        @Override
        long apply(SlotFrame frame, long a, int scale, int places, long denominator, long b) {
            int common = Math.max(scale, frame.scale);
            long x = Tens.raise(a, common - scale);
            long y = Tens.raise(subtracts ? -b : b, common - frame.scale);
            long other = frame.denominator;
            return denominator == other
                    ? give(frame, plus(x, y), common, Math.max(places, frame.places), other)
                    : give(
                            frame,
                            plus(times(x, other), times(y, denominator)),
                            common,
                            Math.max(places, frame.places),
                            times(denominator, other));
        }
    }

    static final class Product extends NumberNode {
        Product(Site site, TreeNode left, TreeNode right) {
            super(site, left, right);
        }

        @Override
        long apply(SlotFrame frame, long a, int scale, int places, long denominator, long b) {
            return give(
                    frame,
                    times(a, b),
                    scale + frame.scale,
                    places + frame.places,
                    times(denominator, frame.denominator));
        }
    }

    static final class Quotient extends NumberNode {
        Quotient(Site site, TreeNode left, TreeNode right) {
            super(site, left, right);
        }

        @Override
        long apply(SlotFrame frame, long a, int scale, int places, long denominator, long b) {
            long top = times(Tens.raise(b < 0 ? -a : a, Math.max(0, frame.scale - scale)), frame.denominator);
            return b == 0
                    ? NONE
                    : give(
                            frame,
                            top,
                            Math.max(0, scale - frame.scale),
                            Math.max(0, places - frame.places),
                            times(denominator, Math.abs(b)));
        }
    }

    /** Tcl's division or remainder. */
    static final class Floored extends NumberNode {
        private final boolean remainder;

        Floored(Site site, TreeNode left, TreeNode right, boolean remainder) {
            super(site, left, right);
            this.remainder = remainder;
        }

        @Override
        long apply(SlotFrame frame, long a, int scale, int places, long denominator, long b) {
            return b == 0 ? NONE : remainder ? Math.floorMod(a, b) : Math.floorDiv(a, b);
        }
    }

    /** {@code min} or {@code max}, which gives the first of two that are equal. */
    static final class Extreme extends NumberNode {
        private final boolean greatest;

        Extreme(Site site, TreeNode left, TreeNode right, boolean greatest) {
            super(site, left, right);
            this.greatest = greatest;
        }

        @Override
        long apply(SlotFrame frame, long a, int scale, int places, long denominator, long b) {
            int common = Math.max(scale, frame.scale);
            long x = times(Tens.raise(a, common - scale), frame.denominator);
            long y = times(Tens.raise(b, common - frame.scale), denominator);
            if (x == NONE || y == NONE) {
                return NONE;
            }
            return (greatest ? y > x : y < x) ? b : give(frame, a, scale, places, denominator);
        }
    }

    /** Rounds to places and in a mode that are written out. */
    static final class Round extends TreeNode {
        private final TreeNode operand;
        private final int places;
        private final RoundingMode mode;
        private final Site site;
        private final Value[] arguments;

        /** Takes the values of the call's arguments, of which the first stands for any. */
        Round(Site site, TreeNode operand, int places, RoundingMode mode, Value[] arguments) {
            this.operand = operand;
            this.places = places;
            this.mode = mode;
            this.site = site;
            this.arguments = arguments;
        }

        @Override
        Value value(SlotFrame frame) {
            return box(frame, digits(frame));
        }

        @Override
        long digits(SlotFrame frame) {
            long a = operand.digits(frame);
            if (a != NONE && frame.denominator == 1 && frame.scale <= places) {
                return decimal(frame, a, frame.scale, places);
            }
            long top = a == NONE ? NONE : Tens.raise(a, Math.max(0, places - frame.scale));
            long bottom = a == NONE ? NONE : Tens.raise(frame.denominator, Math.max(0, frame.scale - places));
            if (top != NONE && bottom != NONE) {
                return decimal(frame, Rounding.quotient(top, bottom, mode), places, places);
            }
            Value[] all = arguments.clone();
            all[0] = box(frame, a);
            return unbox(frame, site.apply(frame, all));
        }
    }

    /** A number that is written out. */
    static final class Literal extends TreeNode {
        private final long digits;
        private final int scale;
        private final int places;
        final Value value;

        Literal(Value value) {
            this.digits = Exact.unscaled(value);
            this.scale = Exact.scale(value);
            this.places = Exact.places(value);
            this.value = value;
        }

        @Override
        Value value(SlotFrame frame) {
            return value;
        }

        @Override
        long digits(SlotFrame frame) {
            return decimal(frame, digits, scale, places);
        }
    }
}
